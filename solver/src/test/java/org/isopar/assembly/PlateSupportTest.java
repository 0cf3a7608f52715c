package org.isopar.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.isopar.Models;
import org.isopar.result.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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

    @Test
    void aPlateRefusesALoadInItsPlane() {
        assertThatThrownBy(() -> solve("plate", false, """
                , {"type": "point-load", "name": "P", "on": ["p3"], "fx": 1}""")).hasMessageContaining("a plate cannot carry");
    }
}
