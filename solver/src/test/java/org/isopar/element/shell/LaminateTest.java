package org.isopar.element.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isopar.element.shell.Coupons.CLAMPED;
import static org.isopar.element.shell.Coupons.E1;
import static org.isopar.element.shell.Coupons.E2;
import static org.isopar.element.shell.Coupons.G12;
import static org.isopar.element.shell.Coupons.NU12;
import static org.isopar.element.shell.Coupons.assertField;
import static org.isopar.element.shell.Coupons.free;
import static org.isopar.element.shell.Coupons.homogeneous;
import static org.isopar.element.shell.Coupons.laminate;
import static org.isopar.element.shell.Coupons.pulled;
import static org.isopar.element.shell.Coupons.rectangle;

import java.util.List;
import java.util.Map;
import org.isopar.Models;
import org.isopar.io.json.ModelFile;
import org.isopar.material.Layup;
import org.isopar.model.LayupCode;
import org.isopar.model.Layups;
import org.isopar.model.Model;
import org.isopar.model.Section;
import org.isopar.problem.InputException;
import org.isopar.result.Results;
import org.isopar.units.Scope;
import org.isopar.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LaminateTest {
    private static final double Q11 = E1 / (1 - NU12 * NU12 * E2 / E1);
    private static final double Q22 = Q11 * E2 / E1;
    private static final double Q12 = NU12 * Q22;
    private static final String BIMETAL = laminate("Steel 1 0", "Light 2 0");

    @Test
    void theAbdMatrixIsThatOfLaminationTheory() {
        Layup crossed = layup(laminate("Ply 1 0", "Ply 1 90"));
        assertThat(crossed.stiffness(0, 2)[0]).containsExactly(new double[] {Q11 + Q22, 2 * Q12, 0}, within(1e-6));
        assertThat(crossed.stiffness(1, 2)[0]).containsExactly(new double[] {(Q22 - Q11) / 2, 0, 0}, within(1e-6));
        assertThat(crossed.stiffness(2, 2)[2]).containsExactly(new double[] {0, 0, 2 * G12 / 3}, within(1e-6));
        Layup angled = layup(laminate("Ply 1 45", "Ply 1 -45") + ", \"symmetric\": true");
        assertThat(angled.stiffness(0, 4)[2]).containsExactly(new double[] {0, 0, Q11 + Q22 - 2 * Q12}, within(1e-6));
        assertThat(angled.stiffness(1, 4)[0]).containsExactly(new double[3], within(1e-6));
        assertThat(angled.stiffness(2, 4)[0][2]).isCloseTo(Q11 - Q22, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"MITC4+", "MITC9", "MITC3+", "DKT"})
    void aCrossPlyInTensionHasTheStressesAndIndicesOfTheory(String element) {
        Results results = Models.solve(
                rectangle(
                        "shell",
                        element,
                        laminate("Ply 0.5 0", "Ply 0.5 90") + ", \"symmetric\": true",
                        pulled("shell")),
                "h",
                "20");
        double mean = (Q11 + Q22) / 2;
        double along = 100 * mean / (mean * mean - Q12 * Q12);
        double across = -along * Q12 / mean;
        double first = Q11 * across + Q12 * along;
        double second = Q12 * across + Q22 * along;
        double tsaiWu = first * (1 / 1500.0 - 1 / 1200.0)
                + second * (1 / 50.0 - 1 / 250.0)
                + first * first / (1500 * 1200)
                + second * second / (50 * 250)
                - first * second / Math.sqrt(1500.0 * 1200 * 50 * 250);
        Map.of(
                        "s11_ply4",
                        Q11 * along + Q12 * across,
                        "s11_ply2_top",
                        first,
                        "s22_ply3_bottom",
                        second,
                        "tsai_wu_ply2",
                        tsaiWu,
                        "tsai_wu",
                        tsaiWu,
                        "max_stress",
                        second / 50,
                        "max_stress_ply1",
                        (Q11 * along + Q12 * across) / 1500,
                        "n11",
                        200.0)
                .forEach((field, value) -> assertField(results, field, 30, 10, value, 1e-5));
    }

    /** Timoshenko's thermostat of 1925. With one Poisson's ratio, a free plate curls as much in both directions. */
    @ParameterizedTest
    @ValueSource(strings = {"MITC4+", "MITC9", "MITC3+", "DKT"})
    void aHeatedBimetalStripCurls(String element) {
        Results results = Models.solve(rectangle("shell", element, BIMETAL, free("shell") + """
        , "loads": [{"type": "temperature", "name": "Heat", "change": 100}]"""), "h", "20");
        double m = 0.5;
        double n = 200.0 / 70;
        double curvature =
                6 * 11e-4 * (1 + m) * (1 + m) / (3 * (3 * (1 + m) * (1 + m) + (1 + m * n) * (m * m + 1 / (m * n))));
        assertField(results, "ry", 100, 0, curvature * 50, 1e-3);
        assertThat(Models.at(results, "m11", 30, 10, 0)).isCloseTo(0, within(1e-4));
    }

    /** A pull on the nodes passes below the middle, so it bends the strip with M = −N e. */
    @ParameterizedTest
    @ValueSource(strings = {"MITC4+", "MITC9", "MITC3+", "DKT"})
    void anOffsetStripBendsWhenPulled(String element) {
        Results results = Models.solve(
                rectangle("shell", element, homogeneous("Steel", "\"thickness\": 2, \"offset\": 3"), pulled("shell")),
                "h",
                "20");
        double curvature = 600 / (200_000 * 8 / 12.0);
        assertField(results, "m11", 30, 10, -600, 1e-3);
        assertField(results, "s11_top", 30, 10, 100 - 900, 1e-3);
        assertField(results, "ry", 100, 0, -curvature * 50, 1e-3);
        assertField(results, "ux", 100, 0, 100 * (100 / 200_000.0 + 3 * curvature), 1e-3);
    }

    @Test
    void weightActsAtTheCentreOfMass() {
        Results results =
                Models.solve(rectangle("shell", "MITC4+", BIMETAL + ", \"offset\": 5", CLAMPED + """
        , "loads": [{"type": "gravity", "name": "Along", "x": 1e4}]"""), "h", "20");
        assertThat(Models.sum(results, "rfx")).isCloseTo(-4000 * 12e-5, withinPercentage(1e-6));
        assertThat(Models.sum(results, "rmy")).isCloseTo(-4000 * (8e-5 * 4 + 4e-5 * 5.5), withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"shell, MITC4+", "shell, MITC9", "shell, MITC3+", "shell, DKT", "plate, MITC4"})
    void anIsotropicLaminateIsTheHomogeneousShell(String kind, String element) {
        String rest = CLAMPED + """
        , "loads": [{"type": "point-load", "name": "Corner", "on": ["p3"], "fz": 10}, {"type": "gravity", "name": "Weight", "z": -1e4},
                    {"type": "temperature", "name": "Sun", "across": 10}]""";
        Results plain =
                Models.solve(rectangle(kind, element, homogeneous("Steel", "\"thickness\": 2"), rest), "h", "20");
        Results layered = Models.solve(
                rectangle(kind, element, laminate("Steel 0.3 20", "Steel 1.4 -50", "Steel 0.3 20"), rest), "h", "20");
        for (String field : List.of("uz", "m11", "m12", "q1", "s22_top", "sxx_bottom")) {
            assertThat(Models.values(layered, field))
                    .as(field)
                    .containsExactly(Models.values(plain, field), within(1e-6));
        }
    }

    @Test
    void aPlateRefusesWhatWouldStretchIt() {
        assertThatThrownBy(() -> Models.solve(rectangle("plate", "MITC4", BIMETAL, CLAMPED)))
                .hasMessageContaining("plies 1 and 2 differ");
        assertThatThrownBy(() -> Models.solve(
                        rectangle("plate", "MITC4", homogeneous("Steel", "\"thickness\": 2, \"offset\": 1"), CLAMPED)))
                .hasMessageContaining("offset")
                .hasMessageContaining("shell model");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "plane-stress | Q8 | Ply 1 0 | for shells and plates",
                "shell | MITC9 | Ply 0 0 | thickness of ply 1",
                "shell | MITC9 | Oak 1 0 | no material 'Oak'"
            })
    void aBadLaminateIsRefused(String kind, String element, String ply, String message) {
        assertThatThrownBy(() -> Models.solve(rectangle(kind, element, laminate(ply), CLAMPED)))
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "[0/45/-45/90]s, [0/45/-45/90]s",
        "0/90, [0/90]",
        "[±45/0_2] S, [45/-45/0/0]s",
        "[0/90]2s, [0/90/0/90]s",
        "[+-30]T, [30/-30]",
        "[±(90/4)], [(90/4)/-(90/4)]"
    })
    void aCodeIsSpeltOut(String typed, String spelt) {
        assertThat(LayupCode.parse(typed, new Scope(UnitSystem.NONE, List.of())))
                .hasToString(spelt);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[0//90]", "[0/90", "[0/90]x", "[0_999]", "[0/wide]"})
    void aBadCodeIsRefused(String typed) {
        assertThatThrownBy(() -> LayupCode.parse(typed, new Scope(UnitSystem.NONE, List.of())))
                .isInstanceOf(InputException.class);
    }

    private static Layup layup(String section) {
        Model model = ModelFile.parse(rectangle("shell", "MITC4+", section, CLAMPED));
        return Layups.of((Section.Laminate) model.sections().get(0), model);
    }
}
