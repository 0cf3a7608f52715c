package org.isopar.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.Models;
import org.isopar.analysis.Snapshot;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.progress.Progress;
import org.isopar.shape.Quadrature;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** For conforming elements the square of the true error is the exact work of the loads less the computed one. */
class ErrorEstimateTest {
    private static final double A = 100;
    private static final double B = 40;

    /** The body force is that of ux = sin(πx/a) sin(πy/b), uy = 0. */
    @ParameterizedTest
    @CsvSource({
        "T3, mapped",
        "T3, free",
        "Q4, mapped",
        "Q4, free",
        "T6, mapped",
        "T6, free",
        "Q8, mapped",
        "Q8, free",
        "Q9, mapped",
        "Q9, free"
    })
    void effectivityIsNearOneOnASineWave(String element, String method) {
        Results results = Models.solve(
                Models.rectangle("plane-stress", element, """
                "supports": [{"type": "fixed", "name": "Rim", "on": ["left", "right", "top", "bottom"]}],
                "loads": [{"type": "body-force", "name": "Wave",
                  "x": "200 GPa * 1 mm * pi^2 * (1/(1 - nu^2)/a^2 + 1/(2 + 2*nu)/b^2) * sin(pi*x/a) * sin(pi*y/b)",
                  "y": "-200 GPa * 1 mm * pi^2 * (nu/(1 - nu^2) + 1/(2 + 2*nu))/a/b * cos(pi*x/a) * cos(pi*y/b)"}]""")
                        .replace("\"size\": \"h\"", "\"size\": \"h\", \"method\": \"" + method + "\""),
                "h",
                "4");
        double exact = Models.E
                * Math.PI
                * Math.PI
                * A
                * B
                / 4
                * Models.THICKNESS
                * (1 / (1 - Models.NU * Models.NU) / (A * A) + 1 / (2 + 2 * Models.NU) / (B * B));
        assertEffective(results, exact - work(results));
    }

    /** Lamé's cylinder in plane strain, with radii 40 and 140. */
    @ParameterizedTest
    @CsvSource({"Q4", "T6", "Q8"})
    void effectivityIsNearOneInAThickCylinder(String element) {
        Results results = Models.solve(Models.rectangle("axisymmetric", element, """
                "supports": [{"type": "roller", "name": "Ends", "on": ["top", "bottom"]}],
                "loads": [{"type": "pressure", "name": "Inside", "on": ["left"], "pressure": 1}]"""), "x0", "40", "h", "4");
        double bore =
                (1 + Models.NU) / Models.E * 40 * ((1 - 2 * Models.NU) * 40 * 40 + 140 * 140) / (140 * 140 - 40 * 40);
        assertEffective(results, bore * 2 * Math.PI * 40 * B - work(results));
    }

    /** Navier's thin plate under one sine wave. A shell does not conform, so its stresses are compared point by point. */
    @ParameterizedTest
    @CsvSource({"MITC4", "MITC9"})
    void effectivityIsNearOneInBending(String element) {
        Results results = Models.solve(Models.rectangle("shell", element, """
                "supports": [{"type": "simply-supported", "name": "Rim", "on": ["left", "right", "top", "bottom"]},
                  {"type": "pinned", "name": "Held", "on": ["p1", "p2"]}],
                "loads": [{"type": "traction", "name": "Wave", "on": ["r"], "z": "1 kPa * sin(pi*x/a) * sin(pi*y/b)"}]"""), "t", "0.1", "h", "5");
        double p = Math.PI / A;
        double q = Math.PI / B;
        double nu = Models.NU;
        double scale = 6 * 1e-3 / (0.1 * 0.1) / Math.pow(p * p + q * q, 2);
        Frame own = results.frame().perElement();
        Mesh mesh = results.mesh();
        List<Field> fields = Stream.of("sxx_top", "syy_top", "sxy_top")
                .map(name -> Fields.named(name, results.model()))
                .toList();
        Quadrature rule = Quadrature.gauss(2, 4);
        double square = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int i = 0; i < rule.size(); i++) {
                Location at = new Location(cell, mesh.shape(cell).at(rule.points()[i]), 0);
                Vec3 place = at.vector(mesh, mesh::position);
                double wave = scale * Math.sin(p * place.x()) * Math.sin(q * place.y());
                double xx = at.value(fields.get(0), own, mesh) - (p * p + nu * q * q) * wave;
                double yy = at.value(fields.get(1), own, mesh) - (q * q + nu * p * p) * wave;
                double xy = at.value(fields.get(2), own, mesh)
                        + scale * (1 - nu) * p * q * Math.cos(p * place.x()) * Math.cos(q * place.y());
                square += rule.weights()[i]
                        / 4
                        * A
                        * B
                        / mesh.cellCount()
                        * 0.1
                        / 3
                        * (xx * xx + yy * yy - 2 * nu * xx * yy + 2 * (1 + nu) * xy * xy)
                        / Models.E;
            }
        }
        assertEffective(results, square);
    }

    private static void assertEffective(Results results, double trueSquare) {
        double effectivity = results.frame().error(Progress.NONE).norm() / Math.sqrt(trueSquare);
        assertThat(effectivity).isBetween(0.8, 1.2);
    }

    private static double work(Results results) {
        Snapshot state = results.frame().state();
        return IntStream.range(0, state.displacements().length)
                .mapToDouble(i -> state.displacements()[i] * state.applied().forces()[i])
                .sum();
    }
}
