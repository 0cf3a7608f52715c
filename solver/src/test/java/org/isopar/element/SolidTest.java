package org.isopar.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.Models;
import org.isopar.display.Contours;
import org.isopar.display.MeshSkin;
import org.isopar.display.SectionPlane;
import org.isopar.job.Job;
import org.isopar.linalg.Vec3;
import org.isopar.model.Axis;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Material;
import org.isopar.model.Model;
import org.isopar.model.Section;
import org.isopar.result.Fields;
import org.isopar.result.Results;
import org.isopar.shape.Shape;
import org.isopar.units.Expression;
import org.isopar.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolidTest {
    private static final List<int[]> BRICK = List.<int[]>of(new int[] {0, 1, 3, 2, 4, 5, 7, 6});
    private static final List<int[]> WEDGES = List.of(new int[] {0, 1, 3, 4, 5, 7}, new int[] {0, 3, 2, 4, 7, 6});
    private static final List<int[]> TETRAHEDRA = List.of(
            new int[] {0, 1, 3, 7},
            new int[] {0, 5, 1, 7},
            new int[] {0, 3, 2, 7},
            new int[] {0, 2, 6, 7},
            new int[] {0, 4, 5, 7},
            new int[] {0, 6, 4, 7});

    private static final String EXTRUDED = """
            {"type": "extrusion", "id": "e", "of": ["r"], "length": 20}""";
    private static final String REVOLVED = """
            {"type": "revolution", "id": "e", "of": ["r"], "axis": "y", "angle": 90}""";

    static Stream<String> solids() {
        return Catalogue.forKind(ModelKind.SOLID).stream().map(ElementType::name);
    }

    static Stream<String> swept() {
        return solids().filter(name -> !name.startsWith("TET"));
    }

    /** The 100 x 40 rectangle, swept. */
    private static Results solve(String element, String feature, String rest) {
        return Models.solve(
                Models.rectangle("solid", element, rest)
                        .replace(", \"thickness\": \"t\"", "")
                        .replace("\"left\"]}]}]}", "\"left\"]}]}], \"features\": [" + feature + "]}")
                        .replace("\"size\": \"h\"", "\"size\": \"h\", \"turn\": 30"),
                "h",
                "25");
    }

    /** A cube of eight bricks, with all its inner points moved, and each brick cut into cells. */
    static Model patch(ElementType type) {
        Shape shape = type.shape();
        Map<List<Long>, ExplicitMesh.Node> nodes = new LinkedHashMap<>();
        List<Integer> outer = new ArrayList<>();
        List<ExplicitMesh.Cell> cells = new ArrayList<>();
        for (int brick = 0; brick < 8; brick++) {
            for (int[] corners : shape.cornerCount() == 8 ? BRICK : shape.cornerCount() == 6 ? WEDGES : TETRAHEDRA) {
                List<Integer> numbers = new ArrayList<>();
                for (int a = 0; a < shape.nodeCount(); a++) {
                    double[] weights = shape.linear().at(shape.node(a)).values();
                    Vec3 at = Vec3.ZERO;
                    for (int c = 0; c < corners.length; c++) {
                        at = at.plus(
                                distorted(bits(brick).plus(bits(corners[c]))).times(weights[c]));
                    }
                    Vec3 position = at;
                    numbers.add(nodes.computeIfAbsent(
                                    List.of(
                                            Math.round(1e6 * at.x()),
                                            Math.round(1e6 * at.y()),
                                            Math.round(1e6 * at.z())),
                                    key -> ExplicitMesh.Node.at(nodes.size() + 1, position))
                            .number());
                    if (IntStream.range(0, 3).anyMatch(axis -> Math.abs(position.component(axis) - 1) > 1 - 1e-9)) {
                        outer.add(numbers.get(a));
                    }
                }
                cells.add(new ExplicitMesh.Cell(cells.size() + 1, numbers));
            }
        }
        return Model.empty(ModelKind.SOLID, UnitSystem.NONE)
                .withExplicitMesh(new ExplicitMesh(
                        List.copyOf(nodes.values()),
                        List.of(new ExplicitMesh.Block(type.name(), cells)),
                        List.of(new ExplicitMesh.NamedGroup("boundary", outer, List.of(), List.of()))))
                .withMaterials(List.of(new Material.Isotropic("m", Expression.of(1e6), Expression.of(0.25), null)))
                .withSections(List.of(new Section.Homogeneous("s", List.of(), "m", null)))
                .withSupports(List.of(
                        Patches.held("1e-3 * (2*x + y + z)/2", "1e-3 * (x + 2*y + z)/2", "1e-3 * (x + y + 2*z)/2")));
    }

    private static Vec3 bits(int corner) {
        return new Vec3(corner & 1, corner >> 1 & 1, corner >> 2);
    }

    private static Vec3 distorted(Vec3 p) {
        return p.plus(new Vec3(
                p.x() == 1 ? 0.2 * Math.sin(3 * p.y() + p.z()) : 0,
                p.y() == 1 ? 0.2 * Math.cos(2 * p.x() + 5 * p.z()) : 0,
                p.z() == 1 ? 0.2 * Math.sin(p.x() - 4 * p.y()) : 0));
    }

    /** The field and the stresses are those of MacNeal and Harder (1985). */
    @ParameterizedTest
    @MethodSource("solids")
    void passesThePatchTest(String element) {
        Results results = Job.solve(patch(Catalogue.named(element, ModelKind.SOLID)));
        Stream.of("sxx", "syy", "szz").forEach(field -> Patches.assertUniform(results, field, 2000));
        Stream.of("sxy", "syz", "szx").forEach(field -> Patches.assertUniform(results, field, 400));
    }

    @ParameterizedTest
    @MethodSource("solids")
    void aSectionPlaneShowsTheFieldInsideOverItsWholeArea(String element) {
        Results results = Job.solve(patch(Catalogue.named(element, ModelKind.SOLID)));
        Contours cut = new SectionPlane(Axis.Z, 0.9, true)
                .cut(Contours.of(results, new MeshSkin(results.mesh()), Fields.named("ux", ModelKind.SOLID), 0));
        double area = cut.skin().triangles(cell -> true).stream()
                .mapToDouble(t ->
                        t.get(1).minus(t.get(0)).cross(t.get(2).minus(t.get(0))).length() / 2)
                .sum();
        assertThat(area).isCloseTo(2 * 4 + 8 * 0.9, within(1e-3));
        for (int vertex : cut.skin().triangles()) {
            Vec3 at = cut.skin().position(vertex);
            assertThat(cut.values()[vertex] - 1e-3 * (2 * at.x() + at.y() + at.z()) / 2)
                    .isCloseTo(0, within(1e-12));
        }
    }

    /** The cells on the axis repeat nodes. */
    @ParameterizedTest
    @MethodSource("swept")
    void aCylinderUnderPressureIsHydrostaticUpToItsAxis(String element) {
        Results results = solve(element, REVOLVED, """
                "supports": [{"type": "symmetry", "name": "Cuts", "on": ["r", "e.r.end"]}, {"type": "roller", "name": "Base", "on": ["e.bottom"]}],
                "loads": [{"type": "pressure", "name": "p", "on": ["e.right", "e.top"], "pressure": 10}]""");
        for (String field : List.of("sxx", "syy", "szz")) {
            assertThat(Arrays.stream(Models.values(results, field)).boxed())
                    .allSatisfy(stress -> assertThat(stress).isCloseTo(-10, withinPercentage(1)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"H8I", "H20", "W15"})
    void everyLoadReachesTheSupports(String element) {
        Results results = solve(element, EXTRUDED, """
                "supports": [{"type": "fixed", "name": "Wall", "on": ["e.left"]}],
                "loads": [{"type": "line-load", "name": "a", "on": ["e.p3"], "x": 2}, {"type": "total-force", "name": "b", "on": ["top", "right"], "fx": 7},
                  {"type": "traction", "name": "c", "on": ["e.right"], "y": 3}, {"type": "total-force", "name": "d", "on": ["r"], "fy": 5},
                  {"type": "gravity", "name": "e", "z": 10000}]""");
        assertThat(Models.sum(results, "rfx")).isCloseTo(-2 * 20 - 7, within(1e-6));
        assertThat(Models.sum(results, "rfy")).isCloseTo(-3 * 800 - 5, within(1e-6));
        assertThat(Models.sum(results, "rfz")).isCloseTo(-Models.DENSITY * 80_000 * 10_000, within(1e-6));
    }

    @Test
    void saysWhatASolidCannotTake() {
        assertThatThrownBy(() -> solve("TET10", EXTRUDED, "\"loads\": []"))
                .hasMessageContaining("only for a mesh that is imported");
        assertThatThrownBy(() -> solve("H8I", EXTRUDED, """
                "loads": [{"type": "pressure", "name": "p", "on": ["top"], "pressure": 1}]""")).hasMessageContaining("Put it on a face");
        assertThatThrownBy(() -> solve("H8I", EXTRUDED, """
                "loads": [{"type": "point-load", "name": "p", "on": ["p2"], "mz": 1}]""")).hasMessageContaining("does not rotate");
    }
}
