package org.isopar.element;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.Models;
import org.isopar.linalg.Vec3;
import org.isopar.result.Results;
import org.isopar.shape.Shape;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On manufactured solutions over a tapered domain, the error of displacement falls as h to the element's order plus one. */
class ConvergenceTest {
    /** With these moduli both of Lamé's constants are 1, and a plate's rigidity is 2 t³ / 9. */
    private static final String MODEL = """
            {"version": 1, "kind": "%s", "units": "none",
             "parameters": [{"name": "n", "value": 1}],
             "geometry": {"sketches": [{"id": "s", "plane": "xy",
               "points": [{"id": "p1", "x": 1, "y": 0}, {"id": "p2", "x": 2.2, "y": 0.2}, {"id": "p3", "x": 2, "y": 1}, {"id": "p4", "x": 1.1, "y": 1.3}],
               "curves": [{"type": "line", "id": "a", "from": "p1", "to": "p2"}, {"type": "line", "id": "b", "from": "p2", "to": "p3"},
                          {"type": "line", "id": "c", "from": "p3", "to": "p4"}, {"type": "line", "id": "d", "from": "p4", "to": "p1"}],
               "regions": [{"id": "r", "boundary": ["a", "b", "c", "d"]}]}]},
             "mesh": {"element": "%s", "method": "mapped", "diagonals": "rising",
                      "controls": [{"type": "divisions", "name": "All", "on": ["a", "b", "c", "d"], "count": "n"}]},
             "materials": [{"type": "isotropic", "name": "m", "youngsModulus": 2.5, "poissonsRatio": 0.25}],
             "sections": [{"type": "homogeneous", "name": "s", "material": "m"%s}],
             "supports": [{"type": "prescribed", "name": "Edges", "on": ["a", "b", "c", "d"], %s}],
             "loads": [{"name": "Load", "on": ["r"], %s}]}""";

    static Stream<Arguments> elements() {
        return Stream.of(ModelKind.PLANE_STRAIN, ModelKind.AXISYMMETRIC, ModelKind.PLATE, ModelKind.SHELL)
                .flatMap(kind -> Catalogue.forKind(kind).stream()
                        .filter(type -> !type.shape().isTransition())
                        .map(type -> Arguments.of(type.name(), kind)));
    }

    @ParameterizedTest
    @MethodSource("elements")
    void theErrorFallsAtTheRateOfTheInterpolation(String name, ModelKind kind) {
        ElementType type = Catalogue.named(name, kind);
        Manufactured problem = kind.hasDirectors() ? bending(type) : kind == ModelKind.AXISYMMETRIC ? ring() : slice();
        String model = MODEL.formatted(
                kind.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                name,
                problem.thickness(),
                problem.edges(),
                problem.load());
        assertRate(type, problem, model);
    }

    /** The gradient of sin x sin y sin z, in the same domain extruded. */
    @ParameterizedTest
    @ValueSource(strings = {"H8", "H8B", "H8I", "H20", "H20R", "H27", "W6", "W15"})
    void soItDoesInASolid(String name) {
        Manufactured problem =
                new Manufactured("", """
            "ux": "cos(x) * sin(y) * sin(z)", "uy": "sin(x) * cos(y) * sin(z)", "uz": "sin(x) * sin(y) * cos(z)\"""", """
            "type": "body-force", "x": "9 * cos(x) * sin(y) * sin(z)", "y": "9 * sin(x) * cos(y) * sin(z)", "z": "9 * sin(x) * sin(y) * cos(z)\"""", "ux", p -> Math.cos(p.x()) * Math.sin(p.y()) * Math.sin(p.z()));
        String model = MODEL.formatted("solid", name, "", problem.edges(), problem.load())
                .replace(
                        "]}]}]},",
                        "]}]}], \"features\": [{\"type\": \"extrusion\", \"id\": \"e\", \"of\": [\"r\"], \"length\": 1}]},")
                .replace("\"d\"], \"count\"", "\"d\", \"e.p1\"], \"count\"")
                .replace(
                        "\"Edges\", \"on\": [",
                        "\"Faces\", \"on\": [\"r\", \"e.r.end\", \"e.a\", \"e.b\", \"e.c\", \"e.d\", ")
                .replace("\"Load\", \"on\": [\"r\"]", "\"Load\"");
        assertRate(Catalogue.named(name, ModelKind.SOLID), problem, model);
    }

    private static void assertRate(ElementType type, Manufactured problem, String model) {
        int order = type.shape().order();
        int coarse = order == 1 ? 8 : 4;
        double rate = Math.log(problem.error(model, coarse) / problem.error(model, 2 * coarse)) / Math.log(2);
        assertThat(rate).as(type.name()).isGreaterThan(order + 0.7);
    }

    private record Manufactured(
            String thickness, String edges, String load, String field, Function<Vec3, Double> exact) {
        /** The root mean square over the nodes. */
        double error(String model, int divisions) {
            Results results = Models.solve(model, "n", "" + divisions);
            double[] values = Models.values(results, field);
            return Math.sqrt(IntStream.range(0, results.mesh().nodeCount())
                    .mapToDouble(node ->
                            Math.pow(values[node] - exact.apply(results.mesh().position(node)), 2))
                    .average()
                    .orElseThrow());
        }
    }

    /** The gradient of sin x sin y, which has no rotation. */
    private static Manufactured slice() {
        return new Manufactured("", """
                "ux": "cos(x) * sin(y)", "uy": "sin(x) * cos(y)", "rz": 0""", """
                "type": "body-force", "x": "6 * cos(x) * sin(y)", "y": "6 * sin(x) * cos(y)\"""", "ux", p -> Math.cos(p.x()) * Math.sin(p.y()));
    }

    private static Manufactured ring() {
        return new Manufactured("", """
                "ux": "x * sin(y)", "uy": "x^4 / 10\"""", """
                "type": "body-force", "x": "x * sin(y)", "y": "-4 * cos(y) - 1.6 * x^2\"""", "ux", p -> p.x() * Math.sin(p.y()));
    }

    /** Navier's term with its shear deflection. An element that may lock gets a thick plate, and any other a thin one. */
    private static Manufactured bending(ElementType type) {
        double t = type.recommended() || type.shape() == Shape.TRI3 ? 1e-3 : 0.5;
        double rigidity = 2 * t * t * t / 9;
        double amplitude = 1 + 2 * rigidity / (5.0 / 6 * t);
        return new Manufactured(
                ", \"thickness\": " + t,
                """
                "ux": 0, "uy": 0, "uz": "%s * sin(x) * sin(y)", "rx": "sin(x) * cos(y)", "ry": "-cos(x) * sin(y)\"""".formatted(amplitude),
                """
                "type": "traction", "z": "%s * sin(x) * sin(y)\"""".formatted(4 * rigidity),
                "uz",
                p -> amplitude * Math.sin(p.x()) * Math.sin(p.y()));
    }
}
