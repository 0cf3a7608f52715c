package org.isopar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
    private static final String BAR = Models.rectangle("plane-stress", "Q8", """
            "supports": [{"type": "symmetry", "name": "s", "on": ["left", "bottom"]}],
            "loads": [{"type": "traction", "name": "pull", "on": ["right"], "x": "100 MPa"}],
            "probes": [{"name": "stretch", "on": ["p2"], "field": "ux"}]""");

    @Test
    void aProgramBuildsVariesSolvesAndReads(@TempDir Path folder) throws IOException {
        Solution solution =
                Study.parse(BAR).withParameter("a", "0.2 m").withElement("T6").solve();
        assertThat(solution.probe("stretch")).isCloseTo(100 * 200 / Models.E, withinPercentage(1e-8));
        assertThat(solution.unit("stretch")).isEqualTo("mm");
        assertThat(solution.warnings()).isEmpty();
        solution.write(folder.resolve("out.csv"));
        assertThat(Files.readAllLines(folder.resolve("out.csv")).get(0))
                .startsWith("step,frame,value,node,x [mm],y [mm],z [mm],ux [mm],uy [mm],sxx [MPa]");
    }

    @Test
    void badInputIsToldFromAFailedAnalysis(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("loose.isopar"), BAR.replace("[\"left\", ", "["));
        assertThat(catchThrowableOfType(
                                IsoparException.class, () -> Study.open(file).solve())
                        .isBadInput())
                .isFalse();
        assertThat(catchThrowableOfType(
                                IsoparException.class, () -> Study.open(file).withParameter("q", "1"))
                        .isBadInput())
                .isTrue();
    }
}
