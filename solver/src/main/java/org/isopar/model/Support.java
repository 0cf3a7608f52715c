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
            implements Support {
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
}
