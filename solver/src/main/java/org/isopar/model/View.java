package org.isopar.model;

import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A way to look at the results, for the window, for pictures and for the report. What is left out has its default.
 *
 * @param step the last if left out
 * @param frame within the step, from 1
 * @param least of the legend, in the model's unit for the field
 * @param scale of the displacements; zero draws the model at rest
 * @param mirrored whether the model is completed across its planes of symmetry
 * @param solid whether shells have their thickness, beams their section, and an axisymmetric model its whole body
 * @param arrows if left out, those of the flux of a scalar field
 * @param from the direction from the model to the eye
 * @param width of its image, in pixels
 */
public record View(
        String name,
        @Nullable String field,
        @Nullable String step,
        @Measures(Quantity.NUMBER) @Nullable Expression frame,
        @Nullable Sampling sampling,
        @Nullable Axes axes,
        @Measures(Quantity.NUMBER) @Nullable Expression least,
        @Measures(Quantity.NUMBER) @Nullable Expression greatest,
        @Measures(Quantity.NUMBER) @Nullable Expression scale,
        @Nullable Palette palette,
        @Nullable Bands bands,
        boolean isolines,
        boolean hideEdges,
        boolean hideOutline,
        boolean hideExtremes,
        @Nullable Arrows arrows,
        boolean mirrored,
        boolean solid,
        @Nullable Slice sectionPlane,
        @Nullable Direction from,
        @Measures(Quantity.NUMBER) @Nullable Expression width,
        @Measures(Quantity.NUMBER) @Nullable Expression height)
        implements Named {
    public static final View DEFAULT = Records.create(
            View.class, component -> component.name().equals("name") ? "View" : component.nullable() ? null : false);

    /** Where stresses and strains are taken, if not as the mean at each node. */
    public enum Sampling {
        PER_ELEMENT,
        GAUSS_POINTS
    }

    /** Colours for values from least to greatest. */
    public enum Palette {
        /** Readable with colour blindness, and in grey. The default. */
        VIRIDIS,
        BLUE_RED,
        RAINBOW
    }

    /** How many colours the legend has; twelve by default. */
    public enum Bands {
        SIX(6),
        EIGHT(8),
        TWELVE(12),
        SIXTEEN(16),
        TWENTY_FOUR(24),
        SMOOTH(240);

        private final int count;

        Bands(int count) {
            this.count = count;
        }

        public int count() {
            return count;
        }
    }

    /** What is drawn as arrows over the colours. */
    public enum Arrows {
        NONE,
        PRINCIPAL_STRESSES,
        REACTIONS
    }

    /**
     * Where a solid is cut open.
     *
     * @param at through the middle if left out
     */
    public record Slice(
            Axis across,
            @Measures(Quantity.LENGTH) @Nullable Expression at,
            boolean otherSide) {}

    public View with(String component, @Nullable Object value) {
        return Records.with(this, component, value);
    }
}
