package org.isopar.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.Stream;
import org.isopar.Models;
import org.isopar.material.CrossSection;
import org.isopar.result.Field;
import org.isopar.result.Fields;
import org.isopar.result.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MemberTest {
    private static final String RECTANGLE = """
            "type": "beam", "material": "m", "profile": {"type": "rectangle", "width": 0.1, "height": 0.2}""";
    private static final String BAR = """
            "type": "bar", "material": "m", "area": 2""";
    private static final String ROOT = """
            {"type": "fixed", "name": "Root", "on": ["a"]}""";

    static Stream<String> beams() {
        return Catalogue.forKind(ModelKind.SPACE_FRAME).stream().map(ElementType::name);
    }

    /** The members ab and bc, of one element each, from the origin through (2, 0) to (5, y). */
    private static Results solve(String kind, String element, double y, String section, String supports, String loads) {
        return Models.solve("""
                {"version": 1, "kind": "%s", "units": "none",
                 "geometry": {"sketches": [{"id": "s", "plane": "xy",
                   "points": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 2, "y": 0}, {"id": "c", "x": 5, "y": %s}],
                   "curves": [{"type": "line", "id": "ab", "from": "a", "to": "b"}, {"type": "line", "id": "bc", "from": "b", "to": "c"}]}]},
                 "mesh": {"element": "%s", "size": 10},
                 "materials": [{"type": "isotropic", "name": "m", "youngsModulus": 1e6, "poissonsRatio": 0.25, "density": 50}],
                 "sections": [{"name": "All", %s}], "supports": [%s], "loads": [%s]}""".formatted(kind, y, element, section, supports, loads));
    }

    @ParameterizedTest
    @CsvSource({"BAR2, PLANE_FRAME, 1", "BAR2, SPACE_FRAME, 1", "SPRING, SPACE_FRAME, 1", "CONE2, AXISYMMETRIC, 5"})
    void resistsItsOwnStrainsAndNoRigidMotion(String name, ModelKind kind, int rank) {
        OneCell cell = new OneCell(Catalogue.named(name, kind), kind, 0.3, p -> OneCell.distorted(p, kind));
        cell.state.member = new Member(CrossSection.bar(1), 1, 0, 0, false, false);
        assertThat(Arrays.stream(cell.eigenvalues())
                        .filter(value -> value > 1e-12)
                        .count())
                .isEqualTo(rank);
        for (Dof motion : kind.rigidMotions()) {
            cell.moveRigidly(motion);
            assertThat(cell.force()).containsExactly(new double[cell.size], within(1e-12));
        }
    }

    @ParameterizedTest
    @MethodSource("beams")
    void offsetsAndHingesLeaveRigidMotionFree(String name) {
        ModelKind kind = ModelKind.SPACE_FRAME;
        OneCell cell = new OneCell(Catalogue.named(name, kind), kind, 0.3, p -> OneCell.distorted(p, kind));
        cell.state.member = new Member(CrossSection.rectangle(0.2, 0.5), 0, 0.3, -0.2, false, true);
        assertThat(Arrays.stream(cell.eigenvalues())
                        .filter(value -> value < 1e-12)
                        .count())
                .isEqualTo(8);
        for (Dof motion : kind.rigidMotions()) {
            cell.moveRigidly(motion);
            assertThat(cell.force()).containsExactly(new double[cell.size], within(1e-12));
        }
    }

    /** The height is along z, so the width is along -y. The load is on the nodes' line, and the weight at the centroid. */
    @ParameterizedTest
    @MethodSource("beams")
    void aCantileversForcesFollowFromStatics(String element) {
        Results results =
                solve("space-frame", element, 0, RECTANGLE + ", \"offsetY\": 0.3, \"offsetZ\": 0.1", ROOT, """
                {"type": "line-load", "name": "q", "on": ["ab", "bc"], "y": 2}, {"type": "gravity", "name": "g", "z": -3}""");
        assertThat(Models.at(results, "moment_z", 0, 0, 0)).isCloseTo(-3 * 12.5, within(1e-6));
        assertThat(Models.at(results, "shear_y", 0, 0, 0)).isCloseTo(3 * 5, within(1e-6));
        assertThat(Models.at(results, "moment_y", 2, 0, 0)).isCloseTo(2 * 4.5, within(1e-6));
        assertThat(Models.at(results, "shear_z", 2, 0, 0)).isCloseTo(-2 * 3, within(1e-6));
        assertThat(Models.at(results, "torque", 0, 0, 0)).isCloseTo(0.3 * 10, within(1e-6));
        assertThat(Models.sum(results, "rmx")).isCloseTo(-0.1 * 15, within(1e-6));
    }

    @Test
    void theMiddleNodeOfABeamHasThePeakOfTheParabola() {
        Results results = solve("plane-frame", "TIM3", 0, RECTANGLE, """
                {"type": "pinned", "name": "Ends", "on": ["a", "c"]}""", """
                {"type": "total-force", "name": "q", "on": ["ab", "bc"], "fy": -10}""");
        assertThat(Models.at(results, "moment_z", 2.5, 0, 0)).isCloseTo(10 * 5 / 8.0, within(1e-8));
    }

    @Test
    void rollingARectangleAQuarterTurnBendsItTheWeakWay() {
        String tip = """
                {"type": "point-load", "name": "P", "on": ["c"], "fz": 1}""";
        double strong = 125 / (3 * 1e6 * 0.1 * 0.008 / 12);
        assertThat(Models.at(solve("space-frame", "BEAM2", 0, RECTANGLE, ROOT, tip), "uz", 5, 0, 0))
                .isCloseTo(strong, withinPercentage(1e-6));
        assertThat(Models.at(solve("space-frame", "BEAM2", 0, RECTANGLE + ", \"roll\": 90", ROOT, tip), "uz", 5, 0, 0))
                .isCloseTo(4 * strong, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "plane-frame, '\"b\"'",
        "plane-frame, '\"b\", \"bc\"'",
        "space-frame, '\"b\"'",
        "space-frame, '\"b\", \"ab\"'"
    })
    void aHingeHangsASimpleSpanOnACantilever(String kind, String on) {
        Results results = solve(kind, "BEAM2S", 0, RECTANGLE, ROOT + """
                , {"type": "pinned", "name": "End", "on": ["c"]}, {"type": "hinge", "name": "H", "on": [%s]}""".formatted(on), """
                {"type": "line-load", "name": "q", "on": ["bc"], "y": -4}""");
        assertThat(Models.at(results, "rmz", 0, 0, 0)).isCloseTo(6 * 2, within(1e-8));
    }

    @Test
    void barsInOneLineNeedNoSupportAgainstTurningAboutIt() {
        Results results = solve("space-frame", "BEAM2", 0, BAR, ROOT + """
                , {"type": "prescribed", "name": "Guides", "on": ["b", "c"], "uy": 0, "uz": 0}""", """
                {"type": "gravity", "name": "g", "x": 1}""");
        assertThat(Models.at(results, "axial", 1, 0, 0)).isCloseTo(2 * 50 * 4, within(1e-8));
        assertThat(Fields.of(results.model())).extracting(Field::name).doesNotContain("rx", "moment_z");
    }

    @Test
    void namesWhatIsLooseAndDropsNoLoad() {
        String ends = """
                {"type": "pinned", "name": "Ends", "on": ["a", "c"]}""";
        String hinge = """
                , {"type": "hinge", "name": "H", "on": ["b"]}""";
        String moment = """
                {"type": "point-load", "name": "M", "on": ["b"], "mz": 1}""";
        assertThatThrownBy(() -> solve("plane-frame", "BEAM2", 0, BAR, ends, ""))
                .hasMessageContaining("at (2, 0) along y");
        assertThatThrownBy(() -> solve("plane-frame", "BEAM2", 0, RECTANGLE, ends + hinge, ""))
                .hasMessageContaining("mechanism");
        assertThatThrownBy(() -> solve("plane-frame", "BEAM2", 1, RECTANGLE, ROOT + hinge, ""))
                .hasMessageContaining("mechanism");
        assertThatThrownBy(() -> solve("plane-frame", "BEAM2", 1, BAR, ends, moment))
                .hasMessageContaining("cannot take a moment");
        assertThatThrownBy(() -> solve("plane-frame", "BEAM2", 1, RECTANGLE, ends + hinge, moment))
                .hasMessageContaining("every beam is hinged");
        assertThatThrownBy(() -> solve("plane-frame", "BEAM2", 1, BAR, ends + hinge, ""))
                .hasMessageContaining("at which beams end");
        assertThatThrownBy(() -> solve("plane-frame", "BAR2", 1, BAR, ends, ""))
                .hasMessageContaining("comes with the section");
        assertThatThrownBy(() -> solve("space-frame", "BEAM2", 1, RECTANGLE + ", \"up\": \"x\"", ROOT, ""))
                .hasMessageContaining("ab runs along");
        assertThatThrownBy(() -> solve("plane-frame", "BEAM2", 1, RECTANGLE, ends, """
                {"type": "line-load", "name": "q", "on": ["ab"], "z": 1}"""))
                .hasMessageContaining("along z");
    }

    /** Saint-Venant's coefficients for a square and a 2:1 rectangle, and the thin-walled limits of the others. */
    @Test
    void crossSectionsHaveTheirKnownConstants() {
        assertThat(CrossSection.rectangle(1, 1).torsion()).isCloseTo(0.1406, within(1e-4));
        assertThat(1 / CrossSection.rectangle(2, 1).shearPerTorque()).isCloseTo(0.246 * 2, within(1e-3));
        assertThat(CrossSection.tube(2, 1).torsion()).isCloseTo(Math.PI / 2, within(1e-12));
        CrossSection box = CrossSection.box(1, 1, 1e-4);
        assertThat(box.torsion()).isCloseTo(1e-4, withinPercentage(0.1));
        assertThat(box.secondMomentY()).isCloseTo(2e-4 / 3, withinPercentage(0.1));
        CrossSection flanged = CrossSection.iShape(1, 2, 1e-4, 2e-4);
        assertThat(flanged.secondMomentZ()).isCloseTo(4e-4 + 8e-4 / 12, withinPercentage(0.1));
        assertThat(flanged.secondMomentY()).isCloseTo(4e-4 / 12, withinPercentage(0.1));
        assertThat(flanged.torsion()).isCloseTo((2 * 8e-12 + 2e-12) / 3, withinPercentage(0.1));
        assertThatThrownBy(() -> CrossSection.box(1, 2, 0.5)).hasMessageContaining("walls meet");
    }

    @Test
    void aBarOnTheEdgeOfAShellSharesItsStrain() {
        Results results =
                Models.solve(Models.rectangle("shell", "MITC4", """
                "supports": [{"type": "fixed", "name": "Wall", "on": ["left"]}, {"type": "prescribed", "name": "Pull", "on": ["right"], "ux": 0.1}]""").replace("\"sections\": [", """
                "sections": [{"type": "bar", "name": "Boom", "on": ["top"], "material": "Steel", "area": 30},"""), "nu", "0");
        assertThat(Arrays.stream(Models.values(results, "axial")).max().orElseThrow())
                .isCloseTo(30 * 200, withinPercentage(1e-6));
        assertThat(Models.at(results, "sxx", 50, 20, 0)).isCloseTo(200, withinPercentage(1e-6));
    }
}
