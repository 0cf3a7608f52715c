package org.isopar.result;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.analysis.Finding;
import org.isopar.assembly.Structure;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.model.Section;
import org.isopar.problem.Problem;
import org.isopar.shape.Jacobian;
import org.isopar.shape.Shape;
import org.isopar.shape.ShapeValues;
import org.isopar.units.Numbers;
import org.isopar.units.UnitSystem;

/** Notices where a linear static solution has left what it assumes: small rotations, and an elastic material. */
public final class Assumptions {
    /** In radians. At this angle the strain that linear theory drops, half its square, is 0.5 %. */
    private static final double LARGE_ROTATION = 0.1;

    private Assumptions() {}

    public static List<Problem> brokenIn(Frame frame) {
        return Stream.concat(rotation(frame).stream(), yielding(frame).stream()).toList();
    }

    /** A model without units often has a unit load or modulus, and then the size of its motion means nothing. */
    private static Optional<Problem> rotation(Frame frame) {
        Structure structure = frame.structure();
        if (structure.model().units() == UnitSystem.NONE) {
            return Optional.empty();
        }
        Mesh mesh = structure.mesh();
        Map<Shape, ShapeValues> centres = new EnumMap<>(Shape.class);
        double[] coordinates = new double[3 * Shape.MOST_NODES];
        Jacobian jacobian = new Jacobian();
        double largest = 0;
        int worst = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            ShapeValues at = centres.computeIfAbsent(
                    mesh.shape(cell), shape -> shape.at(shape.figure().centre()));
            mesh.gather(cell, coordinates);
            jacobian.mapInSpace(at, coordinates);
            Vec3 curl = Vec3.ZERO;
            for (int a = 0; a < at.nodeCount(); a++) {
                curl = curl.plus(
                        new Vec3(jacobian.gradient(at, a, 0), jacobian.gradient(at, a, 1), jacobian.gradient(at, a, 2))
                                .cross(frame.translation(mesh.node(cell, a))));
            }
            double angle = turn(curl, at.dimension(), jacobian).length();
            if (angle > largest && !(structure.section(cell).source() instanceof Section.Spring)) {
                largest = angle;
                worst = cell;
            }
        }
        return largest <= LARGE_ROTATION
                ? Optional.empty()
                : Optional.of(Problem.warning(
                        Finding.titled(
                                        "The model turns by " + Numbers.rounded(Math.toDegrees(largest), 3) + "° at "
                                                + structure.kind().describe(mesh.centre(worst)),
                                        frame.name())
                                + ", but a linear analysis assumes small rotations. Use a nonlinear step.",
                        structure.meshed().owner(worst)));
    }

    /** A rotation shows twice in the curl where the cell spans the plane that turns, and once where it does not. */
    private static Vec3 turn(Vec3 curl, int dimension, Jacobian jacobian) {
        if (dimension != 2) {
            return dimension == 1 ? curl : curl.times(0.5);
        }
        Vec3 normal = new Vec3(jacobian.tangent(2, 0), jacobian.tangent(2, 1), jacobian.tangent(2, 2));
        return curl.minus(normal.times(normal.dot(curl) / 2));
    }

    private static Optional<Problem> yielding(Frame frame) {
        Structure structure = frame.structure();
        return Fields.of(structure.model()).stream()
                .filter(field -> field.name().equals("safety"))
                .findFirst()
                .flatMap(field -> {
                    double[] safety = field.values(frame);
                    return IntStream.range(0, safety.length)
                            .filter(point -> safety[point] < 1)
                            .boxed()
                            .min(Comparator.comparingDouble(point -> safety[point]))
                            .map(point -> Problem.warning(
                                    Finding.titled(
                                                    "The von Mises stress is "
                                                            + Numbers.rounded(1 / safety[point], 3)
                                                            + " times the yield stress at "
                                                            + structure.kind().describe(frame.position(point)),
                                                    frame.name())
                                            + ", but a linear analysis stays elastic. Use a nonlinear step.",
                                    structure.meshed().owner(frame.points().cell(point))));
                });
    }
}
