package org.isopar.model;

import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * What is asked about a model beyond one run.
 *
 * @param estimateError whether a run also estimates its discretisation error
 * @param probe the one whose convergence is studied
 * @param reportWorking whether the report sets out the matrices of a hand calculation
 */
public record Studies(
        boolean estimateError,
        @Nullable String probe,
        @Nullable Sweep sweep,
        boolean reportWorking) {
    public static final Studies NONE = new Studies(false, null, null, false);

    /**
     * Runs at evenly spaced values of a parameter.
     *
     * @param from the first value, as the parameter itself would take it
     */
    public record Sweep(
            String parameter,
            String from,
            String to,
            @Measures(Quantity.NUMBER) Expression runs) {}

    /** Whether a model's results have the error estimate. */
    public static boolean estimatesError(Model model) {
        return model.studies().estimateError() || model.mesh().refineUntil() != null;
    }
}
