package org.isopar.model;

import org.isopar.material.CrossSection;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/** The shape of a beam's cross-section. Its height lies along the beam's own y axis, and its width along z. */
public sealed interface Profile {
    /** The constants in numbers; throws if the shape is impossible. */
    CrossSection in(Scope scope);

    /** A solid rectangle. */
    record Rectangle(
            @Measures(Quantity.LENGTH) Expression width,
            @Measures(Quantity.LENGTH) Expression height) implements Profile {
        @Override
        public CrossSection in(Scope scope) {
            return CrossSection.rectangle(length(scope, width, "width"), length(scope, height, "height"));
        }
    }

    /** A solid circle. */
    record Round(@Measures(Quantity.LENGTH) Expression diameter) implements Profile {
        @Override
        public CrossSection in(Scope scope) {
            double across = length(scope, diameter, "diameter");
            return CrossSection.tube(across, across / 2);
        }
    }

    /** A hollow circle, by its outer diameter. */
    record Tube(
            @Measures(Quantity.LENGTH) Expression diameter,
            @Measures(Quantity.LENGTH) Expression wall) implements Profile {
        @Override
        public CrossSection in(Scope scope) {
            return CrossSection.tube(length(scope, diameter, "diameter"), length(scope, wall, "wall"));
        }
    }

    /** A hollow rectangle, by its outer sizes. */
    record Box(
            @Measures(Quantity.LENGTH) Expression width,
            @Measures(Quantity.LENGTH) Expression height,
            @Measures(Quantity.LENGTH) Expression wall)
            implements Profile {
        @Override
        public CrossSection in(Scope scope) {
            return CrossSection.box(
                    length(scope, width, "width"), length(scope, height, "height"), length(scope, wall, "wall"));
        }
    }

    /** Two equal flanges and a web, by the outer sizes and the two thicknesses. */
    record I(
            @Measures(Quantity.LENGTH) Expression width,
            @Measures(Quantity.LENGTH) Expression height,
            @Measures(Quantity.LENGTH) Expression web,
            @Measures(Quantity.LENGTH) Expression flange)
            implements Profile {
        @Override
        public CrossSection in(Scope scope) {
            return CrossSection.iShape(
                    length(scope, width, "width"),
                    length(scope, height, "height"),
                    length(scope, web, "web"),
                    length(scope, flange, "flange"));
        }
    }

    /**
     * Any doubly symmetric shape, by its constants.
     *
     * @param secondMomentZ for bending along the height, as in a plane frame
     * @param secondMomentY needed in space, as is the torsion constant
     * @param shearArea five sixths of the area if left out
     * @param width if it or the height is left out, stresses lack the bending that way
     */
    record General(
            @Measures(Quantity.AREA) Expression area,
            @Measures(Quantity.SECOND_MOMENT) Expression secondMomentZ,
            @Measures(Quantity.SECOND_MOMENT) @Nullable Expression secondMomentY,
            @Measures(Quantity.SECOND_MOMENT) @Nullable Expression torsionConstant,
            @Measures(Quantity.AREA) @Nullable Expression shearArea,
            @Measures(Quantity.LENGTH) @Nullable Expression width,
            @Measures(Quantity.LENGTH) @Nullable Expression height)
            implements Profile {
        @Override
        public CrossSection in(Scope scope) {
            double whole = Members.positive(scope, area, Quantity.AREA, "area");
            double shear =
                    shearArea == null ? 5 * whole / 6 : Members.positive(scope, shearArea, Quantity.AREA, "shear area");
            double aboutZ = Members.positive(scope, secondMomentZ, Quantity.SECOND_MOMENT, "second moment");
            // A plane frame neither twists nor bends sideways, so any positive number serves it for those.
            return new CrossSection(
                    whole,
                    shear,
                    shear,
                    torsionConstant == null
                            ? aboutZ
                            : Members.positive(scope, torsionConstant, Quantity.SECOND_MOMENT, "torsion constant"),
                    secondMomentY == null
                            ? aboutZ
                            : Members.positive(scope, secondMomentY, Quantity.SECOND_MOMENT, "second moment"),
                    aboutZ,
                    width == null ? 0 : length(scope, width, "width"),
                    height == null ? 0 : length(scope, height, "height"),
                    false,
                    0);
        }
    }

    private static double length(Scope scope, Expression expression, String what) {
        return Members.positive(scope, expression, Quantity.LENGTH, what);
    }
}
