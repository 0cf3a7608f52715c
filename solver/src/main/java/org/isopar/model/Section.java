package org.isopar.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.isopar.units.Variables;
import org.jspecify.annotations.Nullable;

/** What a part is made of. A section that is on nothing covers all that no other section does. */
public sealed interface Section extends Assignment {
    /** The name of its material; empty for a spring, which has none. */
    String material();

    /** Every material that it is made of. */
    default List<String> materials() {
        return List.of(material());
    }

    /** This section with each of its materials replaced by what a function gives for it. */
    default Section withMaterials(UnaryOperator<String> successor) {
        String next = successor.apply(material());
        return this instanceof Spring ? this : Records.with(this, "material", next);
    }

    /** Fills the faces or the solids that it is on. */
    sealed interface OnBodies extends Section {
        /** From a shell's nodes to its middle surface, towards the top. */
        @Nullable
        Expression offset();

        /** Null if it is the default, so that a section has only one way to say so. */
        @Nullable
        Orientation orientation();

        /** Its orientation, given or not. */
        default Orientation axes() {
            return Objects.requireNonNullElse(orientation(), Orientation.DEFAULT);
        }
    }

    /** Makes members of the curves or the line elements that it is on. */
    sealed interface OnLines extends Section {}

    /**
     * One material throughout.
     *
     * @param thickness needed in plane stress and for shells. In plane strain it is the length that forces act on, one
     *     unit if left out. An axisymmetric model has none.
     */
    record Homogeneous(
            String name,
            List<String> on,
            String material,

            @Measures(value = Quantity.LENGTH, of = Variables.POSITION) @Nullable
            Expression thickness,

            @Measures(value = Quantity.LENGTH, of = Variables.POSITION) @Nullable
            Expression offset,

            @Nullable Orientation orientation)
            implements OnBodies {
        public Homogeneous {
            orientation = Orientation.DEFAULT.equals(orientation) ? null : orientation;
        }

        public Homogeneous(String name, List<String> on, String material, @Nullable Expression thickness) {
            this(name, on, material, thickness, null, null);
        }
    }

    /**
     * A shell or a plate of bonded plies.
     *
     * @param plies from bottom to top
     * @param symmetric whether they are only the lower half, and their mirror image follows
     */
    record Laminate(
            String name,
            List<String> on,
            List<Ply> plies,
            boolean symmetric,

            @Measures(value = Quantity.LENGTH, of = Variables.POSITION) @Nullable
            Expression offset,

            @Nullable Orientation orientation)
            implements OnBodies {
        public Laminate {
            orientation = Orientation.DEFAULT.equals(orientation) ? null : orientation;
        }

        /** All the plies from bottom to top, with the mirrored ones. */
        public List<Ply> stack() {
            List<Ply> stack = new ArrayList<>(plies);
            for (int i = plies.size() - 1; symmetric && i >= 0; i--) {
                stack.add(plies.get(i));
            }
            return stack;
        }

        /** That of the bottom ply. */
        @Override
        public String material() {
            return plies.isEmpty() ? "" : plies.get(0).material();
        }

        @Override
        public List<String> materials() {
            return plies.stream().map(Ply::material).distinct().toList();
        }

        @Override
        public Laminate withMaterials(UnaryOperator<String> successor) {
            return Records.with(
                    this,
                    "plies",
                    plies.stream()
                            .map(ply -> new Ply(successor.apply(ply.material()), ply.thickness(), ply.angle()))
                            .toList());
        }
    }

    /**
     * A member that stretches, bends and twists.
     *
     * @param up the direction that the section's height is nearest to. If left out it is the normal of the shell that
     *     the beam lies on, or else z, or x for a beam along z. In a plane frame it is always to the left of the curve.
     * @param roll turns the section from there about the beam, by the right-hand rule
     * @param offsetY from the curve to the centroid, along the height
     * @param offsetZ the same along the width
     */
    record Beam(
            String name,
            List<String> on,
            String material,
            Profile profile,
            @Nullable Axis up,
            @Measures(Quantity.ANGLE) @Nullable Expression roll,
            @Measures(Quantity.LENGTH) @Nullable Expression offsetY,
            @Measures(Quantity.LENGTH) @Nullable Expression offsetZ)
            implements OnLines {}

    /** A pin-ended member that only stretches. */
    record Bar(
            String name,
            List<String> on,
            String material,
            @Measures(Quantity.AREA) Expression area) implements OnLines {}

    /** A thin shell of revolution, whose meridian is a curve of an axisymmetric model. */
    record Wall(
            String name,
            List<String> on,
            String material,

            @Measures(value = Quantity.LENGTH, of = Variables.POSITION)
            Expression thickness)
            implements OnLines {}

    /** A weightless spring between the ends of each curve that it is on. */
    record Spring(
            String name,
            List<String> on,
            @Measures(Quantity.FORCE_PER_LENGTH) Expression stiffness) implements OnLines {
        @Override
        public String material() {
            return "";
        }
    }
}
