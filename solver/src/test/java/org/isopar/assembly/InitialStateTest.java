package org.isopar.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isopar.Models.E;
import static org.isopar.Models.NU;

import java.util.stream.Stream;
import org.isopar.Models;
import org.isopar.element.Catalogue;
import org.isopar.element.ElementType;
import org.isopar.element.ModelKind;
import org.isopar.element.Patches;
import org.isopar.model.Records;
import org.isopar.result.Results;
import org.isopar.shape.Figure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Temperature and initial stress, on every element of the catalogue. */
class InitialStateTest {
    private static final double ALPHA = 1e-5;
    private static final String HEATED = "\"loads\": [{\"type\": \"temperature\", \"name\": \"heat\", \"change\": 40}]";

    static Stream<Arguments> sheets() {
        return Stream.of(ModelKind.PLANE_STRESS, ModelKind.PLANE_STRAIN, ModelKind.AXISYMMETRIC, ModelKind.SHELL)
                .flatMap(kind -> sound(kind).map(name -> Arguments.of(Records.words(kind.name(), "-"), name)));
    }

    static Stream<Arguments> bending() {
        return Stream.of(ModelKind.PLATE, ModelKind.SHELL)
                .flatMap(kind -> sound(kind).map(name -> Arguments.of(Records.words(kind.name(), "-"), name)));
    }

    static Stream<String> solids() {
        return sound(ModelKind.SOLID);
    }

    static Stream<String> beams() {
        return sound(ModelKind.PLANE_FRAME);
    }

    /** Those that a sketch can be meshed with, and that no spurious mode troubles. */
    private static Stream<String> sound(ModelKind kind) {
        return Catalogue.forKind(kind).stream()
                .filter(type -> type.spuriousModes() == 0
                        && type.shape().figure() != Figure.TETRAHEDRON
                        && type.shape().name().matches("[A-Z]+(2|3|4|6|8|9|10|15|16|20|27)"))
                .map(ElementType::name);
    }

    private static Results solve(String text) {
        return Models.solve(
                text.replace("\"density\"", "\"thermalExpansion\": \"1e-5 /K\", \"density\""), "h", "50", "x0", "20");
    }

    @ParameterizedTest
    @MethodSource("sheets")
    void aSheetHeldOneWayIsStressedThatWayAndGrowsTheOther(String kind, String element) {
        Results results = solve(Models.rectangle(
                kind,
                element,
                """
                "supports": [{"type": "prescribed", "name": "ends", "on": ["top", "bottom"], "uy": 0, "uz": 0, "rx": 0, "ry": 0, "rz": 0}%s],
                """.formatted(
                                        kind.equals("axisymmetric")
                                                ? ""
                                                : ", {\"type\": \"roller\", \"name\": \"r\", \"on\": [\"p1\"], \"holds\": \"x\"}")
                        + HEATED));
        boolean strain = kind.equals("plane-strain");
        Patches.assertUniform(results, "syy", -E * ALPHA * 40 / (strain ? 1 - NU : 1));
        Patches.assertUniform(results, "exx", ALPHA * 40 * (1 + NU) / (strain ? 1 - NU : 1));
    }

    @ParameterizedTest
    @MethodSource("bending")
    void aClampedSheetThatIsHotterOnTopIsCompressedThere(String kind, String element) {
        Results results = solve(Models.rectangle(kind, element, """
                "supports": [{"type": "fixed", "name": "f", "on": ["left", "right", "top", "bottom"]}], "loads": [{"type": "temperature", "name": "sun", "across": 30}]"""));
        Patches.assertUniform(results, "sxx_top", -E * ALPHA * 15 / (1 - NU));
    }

    @ParameterizedTest
    @MethodSource("solids")
    void aBlockHeldOneWayIsStressedThatWay(String element) {
        Results results = solve(
                Models.rectangle("solid", element, """
                "supports": [{"type": "symmetry", "name": "s", "on": ["r", "e.r.end", "e.left", "e.bottom"]}],
                """ + HEATED)
                        .replace(", \"thickness\": \"t\"", "")
                        .replace(
                                "\"left\"]}]}]}",
                                "\"left\"]}]}], \"features\": [{\"type\": \"extrusion\", \"id\": \"e\", \"of\": [\"r\"], \"length\": 30}]}"));
        Patches.assertUniform(results, "szz", -E * ALPHA * 40);
        Patches.assertUniform(results, "eyy", ALPHA * 40 * (1 + NU));
    }

    private static Results member(String kind, String element, String section, String held, String load) {
        return solve(Models.model(
                        kind,
                        element,
                        """
                {"sketches": [{"id": "s", "plane": "xy", "points": [{"id": "a", "x": 500, "y": 0}, {"id": "b", "x": %s, "y": 800}], "curves": [{"type": "line", "id": "ab", "from": "a", "to": "b"}]}]}""".formatted(kind.equals("axisymmetric") ? 500 : 1100),
                        "\"supports\": [{\"type\": \"fixed\", \"name\": \"f\", \"on\": [" + held + "]}], \"loads\": ["
                                + load + "]")
                .replaceFirst(
                        "\\{\"type\": \"homogeneous\"[^}]*}",
                        "{\"name\": \"All\", \"on\": [\"ab\"], \"material\": \"Steel\", " + section + "}"));
    }

    @ParameterizedTest
    @MethodSource("beams")
    void aHeatedBeamCurlsFreelyOrIsHeldStraight(String element) {
        String section = "\"type\": \"beam\", \"profile\": {\"type\": \"rectangle\", \"width\": 10, \"height\": 60}";
        String heat = "{\"type\": \"temperature\", \"name\": \"t\", \"change\": 40, \"across\": 30}";
        Results held = member("plane-frame", element, section, "\"a\", \"b\"", heat);
        Patches.assertUniform(held, "axial", -E * 600 * ALPHA * 40);
        Patches.assertUniform(held, "moment_z", E * 180_000 * ALPHA * 30 / 60);
        if (Catalogue.named(element, ModelKind.PLANE_FRAME).recommended()) {
            Results free = member("plane-frame", element, section, "\"a\"", heat);
            assertThat(Models.at(free, "rz", 1100, 800, 0)).isCloseTo(-ALPHA * 30 / 60 * 1000, withinPercentage(1e-6));
            assertThat(Models.at(free, "uy", 1100, 800, 0))
                    .isCloseTo(0.8 * ALPHA * 40 * 1000 - 0.6 * ALPHA * 0.5 * 1e6 / 2, withinPercentage(1e-6));
            assertThat(Models.values(free, "mises")).containsOnly(new double[] {0}, within(1e-6));
        }
    }

    @Test
    void aLongTubeThatIsHotterInsideHasTheStressOfAClampedPlate() {
        Results results = member(
                "axisymmetric",
                "Q9",
                "\"type\": \"wall\", \"thickness\": 2",
                "\"a\", \"b\"",
                "{\"type\": \"temperature\", \"name\": \"t\", \"across\": 30}");
        assertThat(Math.abs(Models.at(results, "szz", 500, 400, 0)))
                .isCloseTo(E * ALPHA * 15 / (1 - NU), withinPercentage(1e-4));
        assertThat(Models.at(results, "hoop_moment", 500, 400, 0))
                .isCloseTo(Models.at(results, "meridian_moment", 500, 400, 0), withinPercentage(1e-4));
    }

    @Test
    void aPrestressedBarPullsOnItsEnds() {
        Results results = member(
                "plane-frame",
                Catalogue.defaultFor(ModelKind.PLANE_FRAME).name(),
                "\"type\": \"bar\", \"area\": 5",
                "\"a\", \"b\"",
                "{\"type\": \"initial-stress\", \"name\": \"p\", \"axial\": 100}");
        Patches.assertUniform(results, "axial", 500);
    }

    @ParameterizedTest
    @CsvSource({"plane-stress, QM6", "shell, MITC4+"})
    void anInitialStressRelaxesWhereItIsNotHeld(String kind, String element) {
        Results results = solve(Models.rectangle(kind, element, """
                "supports": [{"type": "symmetry", "name": "s", "on": ["left", "right", "bottom"]}, {"type": "prescribed", "name": "z", "on": ["p1"], "uz": 0}],
                "loads": [{"type": "initial-stress", "name": "s0", "xx": 100, "yy": 50}]"""));
        Patches.assertUniform(results, "sxx", 100 - NU * 50);
        Patches.assertUniform(results, "eyy", -50 * (1 - NU * NU) / E);
    }

    @Test
    void heatOnAMaterialThatSaysNothingOfItIsRefused() {
        assertThatThrownBy(() -> Models.solve(Models.rectangle("plane-stress", "Q9", HEATED)))
                .hasMessageContaining("Load heat: the material of Section All has no thermal expansion");
    }
}
