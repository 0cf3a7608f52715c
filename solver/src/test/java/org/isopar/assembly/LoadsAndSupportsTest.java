package org.isopar.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isopar.Models.E;
import static org.isopar.Models.NU;
import static org.isopar.Models.THICKNESS;

import java.util.Arrays;
import org.isopar.Models;
import org.isopar.io.json.ModelFile;
import org.isopar.job.Job;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.progress.Progress;
import org.isopar.result.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoadsAndSupportsTest {
    private static final String CLAMPED =
            "\"supports\": [{\"type\": \"fixed\", \"name\": \"wall\", \"on\": [\"left\"]}], ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"type": "point-load", "name": "l", "on": ["p2", "p3"], "fy": "1 kN"} | 2000
            {"type": "total-force", "name": "l", "on": ["top", "right"], "fy": 500} | 500
            {"type": "traction", "name": "l", "on": ["right"], "y": 3} | 240
            {"type": "line-load", "name": "l", "on": ["top"], "y": "2 N/mm * x/a"} | 100
            {"type": "pressure", "name": "l", "on": ["top"], "pressure": "3 MPa * (x/a)^2"} | -200
            {"type": "gravity", "name": "l", "y": "-10 m/s^2"} | -0.64
            {"type": "body-force", "name": "l", "on": ["r"], "y": 0.5} | 4000
            {"type": "spin", "name": "l", "speed": 100, "axis": "x"} | 12.8
            """)
    void reactionsBalanceEachLoad(String load, double total) {
        for (String[] model : new String[][] {{"plane-stress", "Q8"}, {"plane-strain", "T6"}, {"shell", "MITC4"}}) {
            Results results = Models.solve(Models.rectangle(model[0], model[1], CLAMPED + "\"loads\": [" + load + "]"));
            assertThat(Models.sum(results, "rfy")).isCloseTo(-total, withinPercentage(1e-7));
        }
    }

    @Test
    void aUniformLoadOnAQuadraticSideIsSharedOneFourOne() {
        Results results = Models.solve(Models.rectangle("plane-stress", "Q9", """
                "supports": [{"type": "fixed", "name": "all", "on": ["r"]}], "loads": [{"type": "total-force", "name": "l", "on": ["right"], "fx": -6}]"""), "h", "500");
        assertThat(Arrays.stream(Models.values(results, "rfx"))
                        .filter(force -> force != 0)
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {1, 1, 4}, within(1e-12));
    }

    @Test
    void aRollerOnAnArcHoldsOnlyTheRadius() {
        // Lamé's u = A r + B/r, with u = 0 at r = 100 and a radial stress of -1 at r = 40.
        Results results = Models.solve(Models.ring("plane-stress", "Q9", """
                "supports": [{"type": "roller", "name": "rim", "on": ["outside"]}, {"type": "symmetry", "name": "s", "on": ["alongX", "alongY"]}],
                "loads": [{"type": "pressure", "name": "p", "on": ["bore"], "pressure": 1}]"""), "h", "5");
        double a = -(1 - NU * NU) / E / ((1 + NU) + (1 - NU) * 100 * 100 / 1600);
        assertThat(Models.at(results, "u", 40 * 0.6, 40 * 0.8, 0))
                .isCloseTo(a * (40 - 100 * 100 / 40.0), withinPercentage(0.05));
    }

    @Test
    void aBodySlidesAlongACurvedRoller() {
        Results results = Models.solve(Models.ring("plane-stress", "Q8", """
                "supports": [{"type": "roller", "name": "rim", "on": ["outside"]}, {"type": "prescribed", "name": "push", "on": ["p1"], "uy": 0.4}]"""));
        assertThat(Models.at(results, "u", 60, 80, 0)).isCloseTo(1, withinPercentage(0.05));
    }

    @Test
    void aThickSphereHasLamesStress() {
        Results results = Models.solve(Models.ring("axisymmetric", "Q9", """
                "supports": [{"type": "symmetry", "name": "s", "on": ["alongX"]}], "loads": [{"type": "pressure", "name": "p", "on": ["bore"], "pressure": 1}]"""), "h", "3");
        double hoop = (2 * 64e3 + 1e6) / (2 * (1e6 - 64e3));
        assertThat(Models.at(results, "szz", 24, 32, 0)).isCloseTo(hoop, withinPercentage(1));
        assertThat(Models.at(results, "ux", 0, 70, 0)).isCloseTo(0, within(1e-18));
        assertThat(Models.sum(results, "rfy")).isCloseTo(-Math.PI * 1600, withinPercentage(1e-7));
    }

    @Test
    void anAxisymmetricPointLoadIsTheTotalAroundTheCircle() {
        Results results = Models.solve(Models.rectangle("axisymmetric", "Q4", """
                "supports": [{"type": "roller", "name": "floor", "on": ["bottom"]}],
                "loads": [{"type": "point-load", "name": "p", "on": ["p3"], "fy": -7}, {"type": "gravity", "name": "g", "y": -1e4}]"""), "x0", "50");
        assertThat(Models.sum(results, "rfy"))
                .isCloseTo(7 + 1e4 * Models.DENSITY * Math.PI * (150 * 150 - 50 * 50) * 40, withinPercentage(1e-7));
    }

    @Test
    void aPrescribedStretchGivesItsForce() {
        Results results = Models.solve(Models.rectangle("plane-stress", "T3", """
                "supports": [{"type": "symmetry", "name": "s", "on": ["left", "bottom"]}, {"type": "prescribed", "name": "grip", "on": ["right"], "ux": 0.1}],
                "probes": [{"name": "force", "on": ["right"], "field": "rfx", "take": "sum"}]"""));
        assertThat(results.reading("force").value()).isCloseTo(E * 1e-3 * 40 * THICKNESS, withinPercentage(1e-8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.1, 0.01})
    void aClampedPlateUnderPressureDoesNotLock(double thickness) {
        // Timoshenko's 0.00126532 q L^4 / D, on a quarter of a plate with L = 200.
        Results results = Models.solve(
                Models.rectangle("shell", "MITC4+", """
                "supports": [{"type": "fixed", "name": "c", "on": ["right", "top"]}, {"type": "symmetry", "name": "s", "on": ["left", "bottom"]}],
                "loads": [{"type": "pressure", "name": "q", "on": ["r"], "pressure": 1e-8}]"""), "b", "100", "t", String.valueOf(thickness), "h", "5");
        double rigidity = E * Math.pow(thickness, 3) / (12 * (1 - NU * NU));
        assertThat(Models.at(results, "uz", 0, 0, 0))
                .isCloseTo(-0.00126532 * 1e-8 * Math.pow(200, 4) / rigidity, withinPercentage(0.2));
        assertThat(results.warnings()).isEmpty();
    }

    @Test
    void aFoldedStripCarriesAMomentRoundItsCorner() {
        String frame = """
                {"sketches": [{"id": "s", "plane": "xy", "points": [{"id": "p1", "x": 0, "y": 0}, {"id": "p2", "x": 0, "y": "b"}, {"id": "p3", "x": "a", "y": "b"}],
                  "curves": [{"type": "line", "id": "post", "from": "p1", "to": "p2"}, {"type": "line", "id": "arm", "from": "p2", "to": "p3"}]}],
                 "features": [{"type": "extrusion", "id": "e", "of": ["post", "arm"], "length": 10}]}""";
        Results results = Models.solve(Models.model("shell", "MITC4", frame, """
                "supports": [{"type": "fixed", "name": "foot", "on": ["e.p1"]}],
                "loads": [{"type": "point-load", "name": "m", "on": ["p3", "e.p3.end"], "mz": 50}]"""), "nu", "0");
        assertThat(Models.at(results, "rz", 100, 40, 5))
                .isCloseTo(100 * 140 / (E * 10 * 8 / 12), withinPercentage(0.05));
        // The two legs are stressed along different axes, so a mean across the fold would show less.
        assertThat(Arrays.stream(Models.values(results, "mises")).min().orElseThrow())
                .isCloseTo(6 * 100 / (10 * 4.0), withinPercentage(0.5));
    }

    @Test
    void anyNumberOfThreadsGivesTheSameBits() {
        Model model = ModelEdits.setParameter(ModelFile.parse(Models.ring("plane-stress", "Q8", """
                "supports": [{"type": "fixed", "name": "f", "on": ["alongX"]}], "loads": [{"type": "gravity", "name": "g", "x": 1}]""")), "h", "2");
        assertThat(Models.values(Job.solve(model, null, 4, Progress.NONE), "mises"))
                .containsExactly(Models.values(Job.solve(model, null, 1, Progress.NONE), "mises"));
    }
}
