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
 * @param stiffness of the spring that holds it; infinite if it is met exactly
 * @param isLink whether it ties nodes to one another, so that its force is no reaction
 */
public record Restraint(
        int[] freedoms, double[] weights, double value, String source, double stiffness, boolean isLink) {
    /** A condition that the ground holds exactly. */
    public Restraint(int[] freedoms, double[] weights, double value, String source) {
        this(freedoms, weights, value, source, Double.POSITIVE_INFINITY, false);
    }

    static Restraint link(int[] freedoms, double[] weights, double value, String source) {
        return new Restraint(freedoms, weights, value, source, Double.POSITIVE_INFINITY, true);
    }

    static Restraint spring(int[] freedoms, double[] weights, double stiffness, String source) {
        return new Restraint(freedoms, weights, 0, source, stiffness, false);
    }

    public boolean isExact() {
        return Double.isInfinite(stiffness);
    }

    public Restraint withValue(double changed) {
        return new Restraint(freedoms, weights, changed, source, stiffness, isLink);
    }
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
