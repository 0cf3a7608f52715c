package org.isopar.assembly;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.isopar.element.Dof;
import org.isopar.linalg.Vec3;

/**
 * One linear condition on freedoms: the weighted sum of them has a value.
 *
 * @param freedoms places in an array over all freedoms
 * @param source the name of the support that asks for it
 */
public record Restraint(int[] freedoms, double[] weights, double value, String source) {
    /** The source of the restraints that keep a node from spinning where every beam is hinged. They hold no beam. */
    public static final String IDLE = "of a hinge";

    /** Gives one freedom a value. */
    static Restraint of(int node, Dof dof, double value, String source) {
        return new Restraint(new int[] {dof.of(node)}, new double[] {1}, value, source);
    }

    /** Holds the displacement along a direction, or the rotation about it. */
    static Restraint along(int node, Vec3 direction, boolean rotation, String source) {
        int[] axes = IntStream.range(0, 3)
                .filter(axis -> Math.abs(direction.component(axis)) > 1e-9)
                .toArray();
        return new Restraint(
                Arrays.stream(axes)
                        .map(axis -> (rotation ? Dof.RX : Dof.UX).of(node) + axis)
                        .toArray(),
                Arrays.stream(axes).mapToDouble(direction::component).toArray(),
                0,
                source);
    }
}
