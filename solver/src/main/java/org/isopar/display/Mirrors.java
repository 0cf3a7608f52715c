package org.isopar.display;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.isopar.element.ModelKind;
import org.isopar.geometry.Bounds;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.model.Axis;
import org.isopar.model.Support;
import org.isopar.result.Results;
import org.isopar.result.TurnedFields;

/** Completes a model across the planes on which its symmetry supports lie, where those are normal to a global axis. */
public final class Mirrors {
    private record Mirror(int axis, double position) {}

    private Mirrors() {}

    public static boolean areIn(Results results) {
        return !of(results).isEmpty();
    }

    /** A component that changes its sign in a mirror does so here, if it is in global axes. */
    public static Contours completed(Contours part, boolean globalAxes) {
        Contours whole = part;
        for (Mirror mirror : of(part.results())) {
            Contours half = whole;
            SkinBuilder builder = new SkinBuilder();
            int sign = globalAxes ? TurnedFields.parity(part.field(), mirror.axis()) : 1;
            builder.copy(half, half.skin()::position, v -> half.values()[v], false);
            int second = builder.copy(
                    half,
                    v -> half.skin()
                            .position(v)
                            .plus(Vec3.axis(mirror.axis())
                                    .times(2
                                            * (mirror.position()
                                                    - half.skin().position(v).component(mirror.axis())))),
                    v -> sign * half.values()[v],
                    true);
            IntStream.of(0, second)
                    .forEach(first -> Arrays.stream(half.bars()).forEach(v -> builder.bars.add(first + v)));
            whole = builder.build(half);
            double reach = Math.max(-whole.range().low(), whole.range().high());
            whole = sign < 0 ? whole.within(new Contours.Range(-reach, reach)) : whole;
        }
        return whole;
    }

    /** One for each axis at most, since a second would repeat the model without end. */
    private static List<Mirror> of(Results results) {
        Mesh mesh = results.mesh();
        Bounds box = Bounds.of(mesh.coordinates());
        Map<Integer, Mirror> mirrors = new TreeMap<>();
        for (Support support : results.model().supports()) {
            for (String id : support instanceof Support.Symmetry ? support.on() : List.<String>of()) {
                int[] nodes = results.meshed().group(id).nodes();
                Bounds own = Bounds.of(Arrays.stream(nodes).mapToObj(mesh::position));
                Axis given = ((Support.Symmetry) support).normal();
                IntStream.range(0, 3)
                        .filter(axis -> given == null || given.ordinal() == axis)
                        .filter(axis ->
                                size(own, axis) <= 1e-7 * box.diagonal() && size(box, axis) > 1e-7 * box.diagonal())
                        .filter(axis ->
                                Math.abs(Math.abs(own.low().minus(box.centre()).component(axis)) - size(box, axis) / 2)
                                        <= 1e-7 * box.diagonal())
                        .filter(axis -> Arrays.stream(nodes).allMatch(node -> isHeld(results, node, axis)))
                        .filter(axis -> axis != 0 || results.model().kind() != ModelKind.AXISYMMETRIC)
                        .forEach(axis -> mirrors.putIfAbsent(
                                axis, new Mirror(axis, own.low().component(axis))));
            }
        }
        return List.copyOf(mirrors.values());
    }

    /** A straight edge lies in two planes, and the support holds it across only one of them. */
    private static boolean isHeld(Results results, int node, int axis) {
        Vec3 moved = results.frame().translation(node);
        return Math.abs(moved.component(axis)) <= 1e-6 * moved.length();
    }

    private static double size(Bounds box, int axis) {
        return box.high().minus(box.low()).component(axis);
    }
}
