package org.isopar.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One named number of the results: a field at a position, or a statistic of it over what the probe is on. With neither
 * a position nor a target, it looks at the whole model.
 *
 * @param field a name such as {@code uy} or {@code mises}
 * @param take the value of largest magnitude if left out
 * @param loadCase if left out, the statistic is taken over all cases too
 */
public record Probe(
        String name,
        List<String> on,
        String field,
        @Nullable Statistic take,
        @Nullable Position at,
        @Nullable String loadCase)
        implements Assignment {
    /** A probe that looks at every load case. */
    public Probe(String name, List<String> on, String field, @Nullable Statistic take, @Nullable Position at) {
        this(name, on, field, take, at, null);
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
