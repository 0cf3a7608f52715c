package org.isopar.io.inp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The samples that CalculiX runs in a moment. {@link SlowSamplePeers} has all the others that it can express. */
class SamplePeerTest {
    @TempDir
    Path folder;

    static List<String> samples() {
        return SampleExports.QUICK;
    }

    @ParameterizedTest
    @MethodSource("samples")
    void anExportedSampleAgrees(String name) {
        assertThat(SampleExports.error(name, folder)).isLessThan(SampleExports.AGREES);
    }
}
