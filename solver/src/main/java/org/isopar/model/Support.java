package org.isopar.model;

import java.util.List;
import org.isopar.element.Dof;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.isopar.units.Variables;
import org.jspecify.annotations.Nullable;

/** Holds freedoms of the nodes that it is on. */
public sealed interface Support extends Assignment {
    /** A support that can give displacements a value, which a load case may scale. */
    sealed interface Valued extends Support {}

    /** A support that ties nodes to one another, and not to the ground. */
    sealed interface Link extends Support {}

    /** Holds every displacement and rotation. */
    record Fixed(String name, List<String> on) implements Support {}

    /** Holds every displacement. */
    record Pinned(String name, List<String> on) implements Support {}

    /**
     * Holds the displacement in one direction.
     *
     * @param holds that direction; if left out, the normal of the boundary or of the shell at each node
     */
    record Roller(String name, List<String> on, @Nullable Axis holds) implements Support {}

    /**
     * A simple support of the edge of a plate or shell: holds the displacement along the normal, and the rotation that
     * would twist the edge.
     *
     * @param soft leaves that rotation free
     */
    record SimplySupported(String name, List<String> on, boolean soft) implements Support {}

    /**
     * A plane of mirror symmetry: holds the displacement across it and the rotations about axes in it.
     *
     * @param normal of the plane; if left out, the plane is the one that cuts the model squarely along each boundary
     */
    record Symmetry(String name, List<String> on, @Nullable Axis normal) implements Support {}

    /**
     * Lets beams turn freely at the points that it is on, so that they take no bending moment there. If it is on curves
     * too, only those are freed; otherwise all that meet there are.
     */
    record Hinge(String name, List<String> on) implements Support {}

    /** Gives values to some freedoms, and leaves the others free. */
    record Prescribed(
            String name,
            List<String> on,

            @Measures(value = Quantity.LENGTH, of = Variables.POSITION) @Nullable
            Expression ux,

            @Measures(value = Quantity.LENGTH, of = Variables.POSITION) @Nullable
            Expression uy,

            @Measures(value = Quantity.LENGTH, of = Variables.POSITION) @Nullable
            Expression uz,

            @Measures(value = Quantity.ROTATION, of = Variables.POSITION) @Nullable
            Expression rx,

            @Measures(value = Quantity.ROTATION, of = Variables.POSITION) @Nullable
            Expression ry,

            @Measures(value = Quantity.ROTATION, of = Variables.POSITION) @Nullable
            Expression rz)
            implements Valued {
        public @Nullable Expression value(Dof dof) {
            return switch (dof) {
                case UX -> ux;
                case UY -> uy;
                case UZ -> uz;
                case RX -> rx;
                case RY -> ry;
                case RZ -> rz;
            };
        }
    }

    /** Holds the displacement along any direction, or gives it a value. */
    record Inclined(
            String name,
            List<String> on,
            @Measures(Quantity.NUMBER) @Nullable Expression x,
            @Measures(Quantity.NUMBER) @Nullable Expression y,
            @Measures(Quantity.NUMBER) @Nullable Expression z,
            @Measures(Quantity.LENGTH) @Nullable Expression value)
            implements Valued {}

    /**
     * Gives values to some displacements in cylindrical axes, and leaves the others free.
     *
     * @param through a point of the axis; the origin if left out
     */
    record Cylindrical(
            String name,
            List<String> on,
            Axis axis,
            @Nullable Position through,
            @Measures(Quantity.LENGTH) @Nullable Expression radial,
            @Measures(Quantity.LENGTH) @Nullable Expression tangential,
            @Measures(Quantity.LENGTH) @Nullable Expression axial)
            implements Valued {}

    /** Springs from each point that it is on to the ground. In axisymmetry a stiffness is the total around the circle. */
    record Elastic(
            String name,
            List<String> on,
            @Measures(Quantity.FORCE_PER_LENGTH) @Nullable Expression ux,
            @Measures(Quantity.FORCE_PER_LENGTH) @Nullable Expression uy,
            @Measures(Quantity.FORCE_PER_LENGTH) @Nullable Expression uz,

            @Measures(Quantity.MOMENT_PER_ROTATION) @Nullable
            Expression rx,

            @Measures(Quantity.MOMENT_PER_ROTATION) @Nullable
            Expression ry,

            @Measures(Quantity.MOMENT_PER_ROTATION) @Nullable
            Expression rz)
            implements Support {
        public @Nullable Expression stiffness(Dof dof) {
            return (Expression) Records.component(Elastic.class, dof.key()).get(this);
        }
    }

    /**
     * A bed of springs under a boundary, a shell or a member. It pulls as well as pushes.
     *
     * @param modulus the pressure per displacement
     * @param along the direction of the springs; the normal if left out
     * @param width of a member's underside
     */
    record Foundation(
            String name,
            List<String> on,

            @Measures(value = Quantity.FORCE_PER_VOLUME, of = Variables.POSITION)
            Expression modulus,

            @Nullable Axis along,
            @Measures(Quantity.LENGTH) @Nullable Expression width)
            implements Support {}

    /** Makes all that it is on move as one rigid body. */
    record RigidLink(String name, List<String> on) implements Link {}

    /** Gives one freedom the same value at every node that it is on. */
    record Coupling(String name, List<String> on, Dof freedom) implements Link {}

    /** Holds a weighted sum of freedoms of the points that it is on at a value, which is zero if left out. */
    record Equation(
            String name,
            List<String> on,
            List<Term> terms,
            @Measures(Quantity.LENGTH) @Nullable Expression value) implements Link {
        /** A freedom of a point, with its factor. */
        public record Term(
                String at,
                Dof freedom,
                @Measures(Quantity.NUMBER) Expression factor) {}
    }
}
