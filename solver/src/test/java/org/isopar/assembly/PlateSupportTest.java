package org.isopar.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.isopar.Models;
import org.isopar.result.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlateSupportTest {
    private static Results solve(String kind, boolean soft, String more) {
        return Models.solve(Models.rectangle(kind, "MITC4", """
                "supports": [{"type": "simply-supported", "name": "Rim", "on": ["right", "top"], "soft": %s},
                  {"type": "symmetry", "name": "Cuts", "on": ["left", "bottom"]}],
                "loads": [{"type": "pressure", "name": "q", "on": ["r"], "pressure": 0.01}%s]""".formatted(soft, more)), "b", "100");
    }

    /** Navier's series gives 0.004062 q a⁴ / D for the square. */
    @ParameterizedTest
    @ValueSource(strings = {"plate", "shell"})
    void aHardSupportGivesNaviersDeflectionAndASoftOneMore(String kind) {
        double navier = 0.004062 * 0.01 * Math.pow(200, 4) / (Models.E * 8 / (12 * 0.91));
        double hard = -Models.at(solve(kind, false, ""), "uz", 0, 0, 0);
        assertThat(hard).isCloseTo(navier, withinPercentage(0.5));
        assertThat(-Models.at(solve(kind, true, ""), "uz", 0, 0, 0))
                .isGreaterThan(hard * 1.0001)
                .isLessThan(hard * 1.02);
    }

    /** A ring bent by a moment along its rim (Timoshenko, Woinowsky-Krieger 1959). */
    @ParameterizedTest
    @CsvSource({"plate, MITC4", "shell, MITC4+", "shell, MITC9", "plate, DKT"})
    void aCurvedHardSupportDoesNotClampWhereItMeetsAPlaneOfSymmetry(String kind, String element) {
        Results results = Models.solve(Models.ring(kind, element, """
            "supports": [{"type": "simply-supported", "name": "Rim", "on": ["outside"]},
              {"type": "symmetry", "name": "Cuts", "on": ["alongX", "alongY"]}],
            "loads": [{"type": "line-moment", "name": "M", "on": ["outside"], "x": "-1 N * y/a", "y": "1 N * x/a"}]"""), "h", "5");
        double rigidity = Models.E * 8 / (12 * 0.91);
        double exact = 1e4 / rigidity * (1 / 2.6 + 1600 / (0.7 * 8400) * Math.log(2.5));
        assertThat(Models.at(results, "uz", 40, 0, 0)).isCloseTo(exact, withinPercentage(0.5));
    }

    /** A disc under an even moment takes a spherical shape, and sags by M a² / 2 D (1 + ν). */
    @Test
    void twoSupportsThatMeetOnASmoothRimDoNotClampTheirJoint() {
        Results results = Models.solve(Models.model("plate", "MITC4", """
            {"sketches": [{"id": "s", "plane": "xy",
              "points": [{"id": "o", "x": 0, "y": 0}, {"id": "e", "x": "a", "y": 0}, {"id": "w", "x": "-a", "y": 0}],
              "curves": [{"type": "arc", "id": "north", "from": "e", "to": "w", "centre": "o"}, {"type": "arc", "id": "south", "from": "w", "to": "e", "centre": "o"}],
              "regions": [{"id": "r", "boundary": ["north", "south"]}]}]}""", """
            "supports": [{"type": "simply-supported", "name": "One", "on": ["north"]}, {"type": "simply-supported", "name": "Two", "on": ["south"]}],
            "loads": [{"type": "line-moment", "name": "M", "on": ["north", "south"], "x": "-1 N * y/a", "y": "1 N * x/a"}]"""));
        assertThat(Models.at(results, "uz", 0, 0, 0))
                .isCloseTo(1e4 / (2.6 * Models.E * 8 / (12 * 0.91)), withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource({
        "r, 0.01, goes straight into the supports",
        "left, 10, assumes small displacements;assumes small rotations"
    })
    void aLikelyMistakeIsWarnedOf(String held, double pressure, String warnings) {
        Results results = Models.solve(Models.rectangle("plate", "MITC4", """
            "supports": [{"type": "fixed", "name": "Held", "on": ["%s"]}],
            "loads": [{"type": "pressure", "name": "q", "on": ["r"], "pressure": %s}]""".formatted(held, pressure)));
        assertThat(results.warnings())
                .zipSatisfy(
                        List.of(warnings.split(";", -1)),
                        (problem, words) -> assertThat(problem.message()).contains(words));
    }

    @Test
    void aPlateRefusesALoadInItsPlane() {
        assertThatThrownBy(() -> solve("plate", false, """
                , {"type": "point-load", "name": "P", "on": ["p3"], "fx": 1}""")).hasMessageContaining("a plate cannot carry");
    }
}
