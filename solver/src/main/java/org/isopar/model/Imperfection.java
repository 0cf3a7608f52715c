package org.isopar.model;

import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.isopar.units.Variables;
import org.jspecify.annotations.Nullable;

/**
 * How the unloaded structure departs from its drawing, free of stress: by a buckling mode, by formulas, or by both.
 *
 * @param size the largest displacement of the mode; a negative one turns it over
 * @param mode of the last buckling step before; the first if left out
 */
public record Imperfection(
        @Measures(Quantity.LENGTH) @Nullable Expression size,
        @Measures(Quantity.NUMBER) @Nullable Expression mode,

        @Measures(value = Quantity.LENGTH, of = Variables.POSITION) @Nullable
        Expression x,

        @Measures(value = Quantity.LENGTH, of = Variables.POSITION) @Nullable
        Expression y,

        @Measures(value = Quantity.LENGTH, of = Variables.POSITION) @Nullable
        Expression z) {
    public static final Imperfection NONE = new Imperfection(null, null, null, null, null);

    public int modeNumber(Scope scope) {
        return AnalysisStep.count(mode, 1, AnalysisStep.Buckling.MOST_MODES, "the mode", scope);
    }
}
