package org.isopar.element.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.isopar.element.shell.Coupons.CLAMPED;
import static org.isopar.element.shell.Coupons.E1;
import static org.isopar.element.shell.Coupons.E2;
import static org.isopar.element.shell.Coupons.G12;
import static org.isopar.element.shell.Coupons.NU12;
import static org.isopar.element.shell.Coupons.assertField;
import static org.isopar.element.shell.Coupons.free;
import static org.isopar.element.shell.Coupons.homogeneous;
import static org.isopar.element.shell.Coupons.pulled;
import static org.isopar.element.shell.Coupons.rectangle;
import static org.isopar.element.shell.Coupons.withSection;

import org.isopar.Models;
import org.isopar.material.AnisotropicElastic;
import org.isopar.material.MaterialPoint;
import org.isopar.result.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectionalMaterialTest {
    private static final double C = Math.cos(Math.toRadians(30));
    private static final double S = 0.5;

    /** The strains of the ply under a stress of 100 at 30° to its fibres. */
    private static final double ALONG =
            100 * (C * C * C * C / E1 + (1 / G12 - 2 * NU12 / E1) * S * S * C * C + S * S * S * S / E2);

    private static final double SHEAR = 100
            * ((2 / E1 + 2 * NU12 / E1 - 1 / G12) * S * C * C * C - (2 / E2 + 2 * NU12 / E1 - 1 / G12) * S * S * S * C);
    private static final double THROUGH = -100 * (0.25 / E1 * C * C + 0.4 / E2 * S * S);
    private static final String TURNED = homogeneous("Ply", "\"thickness\": 2, \"orientation\": {\"angle\": 30}");

    @ParameterizedTest
    @CsvSource({"plane-stress, Q8", "plane-stress, QM6", "shell, MITC4+", "shell, MITC9", "shell, MITC3+", "shell, DKT"
    })
    void offAxisTensionStretchesAndShears(String kind, String element) {
        Results results = Models.solve(rectangle(kind, element, TURNED, pulled(kind)), "h", "20");
        assertField(results, "exx", 30, 10, ALONG, 1e-5);
        assertField(results, "gxy", 30, 10, SHEAR, 1e-5);
        assertField(results, "ezz", 30, 10, THROUGH, 1e-5);
        if (kind.equals("shell")) {
            assertField(results, "n11", 30, 10, 200 * C * C, 1e-5);
            assertField(results, "s12_top", 30, 10, -100 * S * C, 1e-5);
            assertField(results, "max_stress", 30, 10, 100 * S * C / 70, 1e-5);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"angle\": 30 | gxy | ezz",
                "\"reference\": {\"x\": \"sqrt(3)\", \"z\": 1}, \"normal\": {\"y\": 1} | gzx | eyy"
            })
    void soDoesASolid(String orientation, String shear, String through) {
        String model = rectangle(
                        "solid",
                        "H8",
                        homogeneous("Ply", "\"orientation\": {" + orientation + "}"),
                        free("shell") + """
        , "loads": [{"type": "pressure", "name": "Pull", "on": ["e.left", "e.right"], "pressure": -100}]""")
                .replace(
                        "\"left\"]}]}]}",
                        "\"left\"]}]}], \"features\": [{\"type\": \"extrusion\", \"id\": \"e\", \"of\": [\"r\"], \"length\": 20}]}");
        Results results = Models.solve(model, "h", "20");
        assertField(results, "exx", 30, 10, ALONG, 1e-5);
        assertField(results, shear, 30, 10, SHEAR, 1e-5);
        assertField(results, through, 30, 10, THROUGH, 1e-5);
    }

    @ParameterizedTest
    @CsvSource({"plane-stress, Q8", "shell, MITC4+"})
    void heatSwellsAFreePlyAlongItsOwnAxes(String kind, String element) {
        Results results = Models.solve(rectangle(kind, element, TURNED, free(kind) + """
        , "loads": [{"type": "temperature", "name": "Heat", "change": 100}]"""), "h", "20");
        assertField(results, "exx", 30, 10, 1e-4 * C * C + 30e-4 * S * S, 1e-5);
        assertField(results, "gxy", 30, 10, 2 * (1e-4 - 30e-4) * S * C, 1e-5);
        assertField(results, "ezz", 30, 10, 20e-4, 1e-5);
        assertThat(Models.at(results, "mises", 30, 10, 0)).isCloseTo(0, within(1e-6));
    }

    @Test
    void aFreePlyShedsItsInitialStress() {
        Results results = Models.solve(rectangle("shell", "MITC4+", TURNED, free("shell") + """
        , "loads": [{"type": "initial-stress", "name": "Locked in", "xx": -100}]"""), "h", "20");
        assertField(results, "gxy", 30, 10, SHEAR, 1e-5);
    }

    /** Lekhnitskii's ring, with k² the hoop modulus over the radial one. It is short, so in plane stress. */
    @Test
    void aHoopWoundRingFollowsLekhnitskii() {
        Results results = Models.solve(
                rectangle(
                        "axisymmetric", "Q8", homogeneous("Ply", "\"orientation\": {\"reference\": {\"z\": 1}}"), """
        "supports": [{"type": "roller", "name": "Base", "on": ["bottom"]}],
        "loads": [{"type": "pressure", "name": "Inside", "on": ["left"], "pressure": 1}]"""),
                "x0",
                "100",
                "b",
                "1",
                "h",
                "2");
        double k = Math.sqrt(E1 / 8000);
        double power = Math.pow(0.5, 2 * k);
        assertField(results, "szz", 100, 0, k * (1 + power) / (1 - power), 0.2);
    }

    @Test
    void the21ConstantsAreInVoigtsOrder() {
        double[] upper = {100, 1, 2, 3, 4, 5, 110, 6, 7, 8, 9, 120, 10, 11, 12, 130, 13, 14, 140, 15, 150};
        MaterialPoint point = new MaterialPoint();
        point.strain[MaterialPoint.XY] = 1;
        AnisotropicElastic.of(upper, new double[3]).respond(point);
        assertThat(point.stress).containsExactly(5, 9, 12, 150, 14, 15);
        upper[13] = 200;
        assertThatThrownBy(() -> AnisotropicElastic.of(upper, new double[3]))
                .hasMessageContaining("not positive definite: c55");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"youngsModulus2\": 10000 | \"youngsModulus2\": -1 | Material Ply: Young's modulus E2",
                "\"shearModulus13\": 4000 | \"shearModulus13\": 0 | G13",
                "\"poissonsRatio12\": 0.3 | \"poissonsRatio12\": 4 | ν12 is 4",
                "\"poissonsRatio23\": 0.4 | \"poissonsRatio23\": 1.115 | impossible together",
                "\"tension2\": 50, | '' | all five strengths",
                "\"compression1\": 1200 | \"compression1\": -1200 | compression along 1",
                "\"thermalExpansion1\": 1e-6, | '' | all three thermal expansions",
                "\"angle\": 30 | \"reference\": {\"x\": 1, \"z\": 1} | shear out of it",
                "\"angle\": 30 | \"reference\": {\"x\": 0} | a direction needs",
                "\"angle\": 30 | \"normal\": {\"x\": 1} | parallel"
            })
    void impossibleValuesAreRefusedByName(String given, String changed, String message) {
        String model =
                rectangle("plane-stress", "Q8", TURNED, pulled("plane-stress")).replace(given, changed);
        assertThatThrownBy(() -> Models.solve(model)).hasMessageContaining(message);
    }

    @Test
    void aBeamTakesTheModuliOfTheFirstAxis() {
        String model = withSection(
                Models.model("plane-frame", "B2", """
        {"sketches": [{"id": "s", "plane": "xy", "points": [{"id": "left", "x": 0, "y": 0}, {"id": "tip", "x": 100, "y": 0}],
          "curves": [{"type": "line", "id": "bar", "from": "left", "to": "tip"}]}]}""", "").replace("\"element\": \"B2\", ", ""), """
        "type": "beam", "material": "Ply", "profile": {"type": "rectangle", "width": 2, "height": 5}""", CLAMPED + """
        , "loads": [{"type": "point-load", "name": "Pull", "on": ["tip"], "fx": 1000}, {"type": "temperature", "name": "Heat", "change": 100}]""");
        assertField(Models.solve(model), "ux", 100, 0, 100 * (100 / E1 + 1e-4), 1e-6);
    }
}
