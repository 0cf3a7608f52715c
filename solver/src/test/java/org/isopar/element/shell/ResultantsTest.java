package org.isopar.element.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isopar.element.shell.Coupons.CLAMPED;
import static org.isopar.element.shell.Coupons.assertField;
import static org.isopar.element.shell.Coupons.homogeneous;
import static org.isopar.element.shell.Coupons.rectangle;
import static org.isopar.element.shell.Coupons.withSection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.isopar.Models;
import org.isopar.element.Catalogue;
import org.isopar.element.ElementType;
import org.isopar.element.Family;
import org.isopar.element.ModelKind;
import org.isopar.job.Job;
import org.isopar.linalg.Vec3;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.ExplicitModels;
import org.isopar.model.Model;
import org.isopar.model.Records;
import org.isopar.result.Results;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultantsTest {
    private static final String STEEL = homogeneous("Steel", "\"thickness\": \"t\"");

    /** A force of 1 per length lifts the tip. With no Poisson's ratio the plate is a beam. */
    private static final String LIFTED = CLAMPED + """
        , "loads": [{"type": "line-load", "name": "Tip", "on": ["right"], "z": 1}]""";

    static Stream<String> elements() {
        return Catalogue.forKind(ModelKind.SHELL).stream()
                .filter(type -> type.family() == Family.SHELL && type.recommended())
                .map(ElementType::name);
    }

    @ParameterizedTest
    @MethodSource("elements")
    void aCantileverHasTheResultantsOfStatics(String element) {
        String model = rectangle("shell", element, STEEL, LIFTED.replace("\"z\": 1", "\"x\": 3, \"z\": 1"));
        for (String meshed : List.of(model, graded(model, "p1"))) {
            Results results = Models.solve(meshed, "nu", "0", "h", "5", "t", "0.5");
            assertField(results, "n11", 50, 20, 3, 0.01);
            assertField(results, "m11", 50, 20, -50, 1);
            assertField(results, "q1", 50, 20, 1, 2);
            assertField(results, "s11", 50, 20, 6, 0.01);
            assertField(results, "s11_bottom", 50, 20, 6 + 1200, 1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"MITC4", "MITC9", "DKT"})
    void aPlatesResultantsTurnWithItsDirections(String element) {
        Results results = Models.solve(
                rectangle(
                        "plate",
                        element,
                        STEEL + ", \"orientation\": {\"reference\": {\"y\": 1, \"z\": 5}, \"angle\": -45}",
                        LIFTED),
                "nu",
                "0",
                "h",
                "5");
        assertField(results, "m22", 50, 20, -25, 1);
        assertField(results, "m12", 50, 20, 25, 1);
        assertField(results, "q1", 50, 20, Math.sqrt(0.5), 2);
        assertField(results, "q2", 50, 20, -Math.sqrt(0.5), 2);
    }

    /** Navier's plate, with a/t = 1000. Here the cells' own shears are off by up to several times the peak. */
    @ParameterizedTest
    @MethodSource("elements")
    void theShearOfAThinPlateIsSmoothOnAFreeMesh(String element) {
        Results results = Models.solve(
                graded(rectangle("shell", element, STEEL, """
        "supports": [{"type": "simply-supported", "name": "Edges", "on": ["left", "right", "top", "bottom"]},
                     {"type": "pinned", "name": "Corners", "on": ["p1", "p2"]}],
        "loads": [{"type": "traction", "name": "Sine", "on": ["r"], "z": "sin(x / a * 180 deg) * sin(y / a * 180 deg)"}]"""), "p1\", \"top"), "b", "100", "t", "0.1", "h", "4");
        double[] shears = Models.values(results, "q1");
        double squares = 0;
        for (int node = 0; node < shears.length; node++) {
            Vec3 phase = results.mesh().position(node).times(Math.PI / 100);
            squares += Math.pow(shears[node] * Math.PI / 50 - Math.cos(phase.x()) * Math.sin(phase.y()), 2);
        }
        assertThat(Math.sqrt(squares / shears.length)).isLessThan(0.02);
    }

    /** The edge bending of a built-in cylinder under pressure, by thin shell theory. Direction 2 runs down its axis. */
    @ParameterizedTest
    @MethodSource("elements")
    void aCylinderHasTheResultantsOfItsBoundaryLayer(String element) {
        double beta = Math.pow(3 * 0.91 / 1e6, 0.25);
        for (String meshed : List.of(cylinder(element), graded(cylinder(element), "p2"))) {
            Results results = Models.solve(meshed, "a", "1000", "h", element.equals("MITC9") ? "6" : "3");
            double x = 1000 * Math.cos(Math.toRadians(0.75));
            double y = 1000 * Math.sin(Math.toRadians(0.75));
            assertThat(Models.at(results, "n11", x, y, 200)).isCloseTo(1000, withinPercentage(0.2));
            // There x is normal to the surface, and direction 1 still runs around it.
            assertThat(Models.at(results, "n11", 1000, 0, 200)).isCloseTo(1000, withinPercentage(0.2));
            assertThat(Models.at(results, "m22", x, y, Math.PI / 2 / beta))
                    .isCloseTo(Math.exp(-Math.PI / 2) / (2 * beta * beta), withinPercentage(2));
            assertThat(Models.at(results, "q2", x, y, 0.5 / beta))
                    .isCloseTo(-Math.exp(-0.5) * Math.cos(0.5) / beta, withinPercentage(2));
        }
    }

    @ParameterizedTest
    @MethodSource("elements")
    void theNumberingOfTheMeshChangesNothing(String element) {
        String model = cylinder(element)
                .replace(
                        STEEL,
                        Coupons.laminate("Ply 1 30", "Ply 1 -60")
                                + ", \"offset\": 0.5, \"orientation\": {\"reference\": {\"z\": 1}}");
        Model given = ExplicitModels.of(
                Models.solve(graded(model, "p2"), "a", "1000", "h", "12").meshed());
        ExplicitMesh mesh = given.explicitMesh();
        Results first = Job.solve(given);
        Results second = Job.solve(given.withExplicitMesh(new ExplicitMesh(
                mesh.nodes(),
                mesh.blocks().stream().map(ResultantsTest::renumbered).toList(),
                mesh.groups().stream()
                        .map(group -> renumbered(group, first.mesh().shape(0).sideCount()))
                        .toList())));
        for (String field : List.of("n11", "n12", "m11", "m22", "m12", "q1", "q2", "s12_top", "s22_ply2", "tsai_wu")) {
            double[] expected = Models.values(first, field);
            double peak = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
            assertThat(Models.values(second, field)).as(field).containsExactly(expected, within(1e-6 * peak));
        }
    }

    /** The cells in reverse order, each from its next corner. */
    private static ExplicitMesh.Block renumbered(ExplicitMesh.Block block) {
        List<ExplicitMesh.Cell> cells = new ArrayList<>();
        for (ExplicitMesh.Cell cell : block.cells()) {
            List<Integer> nodes = new ArrayList<>(cell.nodes());
            int corners = Math.min(4, nodes.size());
            for (int from = 0; from + corners <= nodes.size(); from += corners) {
                Collections.rotate(nodes.subList(from, from + corners), -1);
            }
            cells.add(0, new ExplicitMesh.Cell(cell.number(), nodes));
        }
        return new ExplicitMesh.Block(block.element(), cells);
    }

    private static ExplicitMesh.NamedGroup renumbered(ExplicitMesh.NamedGroup group, int sides) {
        return Records.with(
                group,
                "sides",
                group.sides().stream()
                        .map(side -> new ExplicitMesh.Side(side.element(), side.side() == 1 ? sides : side.side() - 1))
                        .toList());
    }

    /** A slice of 1.5°, built in at z = 0, with a pressure of 1 inside. */
    private static String cylinder(String element) {
        return withSection(Models.model("shell", element, """
        {"sketches": [{"id": "s", "plane": "xy",
          "points": [{"id": "o", "x": 0, "y": 0}, {"id": "p1", "x": "a", "y": 0}, {"id": "p2", "x": "a * cos(1.5 deg)", "y": "a * sin(1.5 deg)"}],
          "curves": [{"type": "arc", "id": "foot", "from": "p1", "to": "p2", "centre": "o"}]}],
         "features": [{"type": "extrusion", "id": "e", "of": ["foot"], "length": 220}]}""", ""), STEEL, """
        "supports": [{"type": "fixed", "name": "Root", "on": ["foot"]},
                     {"type": "cylindrical", "name": "Cut", "on": ["e.p1", "e.p2"], "axis": "z", "tangential": 0},
                     {"type": "prescribed", "name": "Level", "on": ["e.p1", "e.p2"], "rz": 0}],
        "loads": [{"type": "pressure", "name": "Inside", "on": ["e"], "pressure": -1}]""").replace("\"2 mm\"", "\"1 mm\"");
    }

    /** A free mesh, made irregular by a finer size in one place. */
    private static String graded(String model, String place) {
        return model.replace("\"size\": \"h\"", """
        "size": "h", "method": "free", "controls": [{"type": "local-size", "name": "Fine", "on": ["%s"], "size": "h / 2"}]""".formatted(place));
    }
}
