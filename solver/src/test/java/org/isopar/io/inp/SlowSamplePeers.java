package org.isopar.io.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.isopar.model.Model;
import org.isopar.model.Records;
import org.isopar.units.Expression;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every sample that CalculiX can express and {@link SamplePeerTest} leaves. It runs only when it is named. */
class SlowSamplePeers {
    @TempDir
    Path folder;

    static List<String> samples() throws IOException {
        String wanted = System.getProperty("isopar.samples", ".*");
        return SampleExports.all().stream()
                .filter(name -> !SampleExports.QUICK.contains(name) && name.matches(wanted))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void anExportedSampleAgrees(String name) {
        assumeTrue(SampleExports.isExpressed(name, folder), "CalculiX cannot express it");
        assertThat(SampleExports.error(name, folder)).as(name).isLessThan(SampleExports.AGREES);
    }

    /** Locking needs no large rotation, and fades at least in proportion as the shell gets a hundred times as thick. A fault of the export would stay. */
    @ParameterizedTest
    @CsvSource({"thin-twisted-beam, 0.32", "bent-cylinder, 0.1"})
    void theGapOnS4IsLocking(String name, double thick) {
        Model thin = SampleExports.model(name).withSteps(List.of());
        Model thicker =
                thin.withSections(List.of(Records.with(thin.sections().get(0), "thickness", Expression.of(thick))));
        assertThat(SampleExports.error(name + ", linear and thick", thicker, folder))
                .isLessThan(SampleExports.error(name + ", linear", thin, folder) / 100);
    }
}
