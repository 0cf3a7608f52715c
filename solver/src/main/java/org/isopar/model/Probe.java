package org.isopar.model;

import java.util.List;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * One named number of the results: a field at a position, or a statistic of it over what the probe is on. With neither
 * a position nor a target, it looks at the whole model.
 *
 * @param field a name such as {@code uy} or {@code mises}, or {@link #VALUE}
 * @param take the value of largest magnitude if left out
 * @param loadCase if left out, the statistic is taken over all cases too
 * @param step in which it reads; the last if left out
 * @param frame the mode or the frame that it reads, from 1. If left out it is the first mode, or the end of a history.
 * @param when the load factor, time or frequency at which it reads, in place of a frame
 * @param wholeStep whether the statistic is taken over the step's history too
 */
public record Probe(
        String name,
        List<String> on,
        String field,
        @Nullable Statistic take,
        @Nullable Position at,
        @Nullable String loadCase,
        @Nullable String step,
        @Measures(Quantity.NUMBER) @Nullable Expression frame,
        @Measures(Quantity.NUMBER) @Nullable Expression when,
        boolean wholeStep,
        @Nullable Axes axes)
        implements Assignment {
    /** In place of a field: the frame's own load factor, time, frequency or buckling factor. */
    public static final String VALUE = "value";

    /** A probe that looks at every load case, or at the end of the run. */
    public Probe(String name, List<String> on, String field, @Nullable Statistic take, @Nullable Position at) {
        this(name, on, field, take, at, null, null, null, null, false, null);
    }

    /** How many values at nodes become one. */
    public enum Statistic {
        /** The value of largest magnitude, with its sign. */
        LARGEST,
        MAXIMUM,
        MINIMUM,
        /** For reactions. */
        SUM
    }
}
