package org.isopar.model;

import java.util.Optional;
import org.isopar.material.FailureCriteria;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/** The stresses at which a ply fails in its plane, all positive: all five, or none. */
public record Strengths(
        @Measures(Quantity.STRESS) @Nullable Expression tension1,
        @Measures(Quantity.STRESS) @Nullable Expression compression1,
        @Measures(Quantity.STRESS) @Nullable Expression tension2,
        @Measures(Quantity.STRESS) @Nullable Expression compression2,
        @Measures(Quantity.STRESS) @Nullable Expression shear12) {
    public static final Strengths NONE = new Strengths(null, null, null, null, null);

    Optional<FailureCriteria> in(Scope scope) {
        if (equals(NONE)) {
            return Optional.empty();
        }
        if (tension1 == null || compression1 == null || tension2 == null || compression2 == null || shear12 == null) {
            throw new InputException("give all five strengths, or none.");
        }
        return Optional.of(new FailureCriteria(
                scope.value(tension1, Quantity.STRESS),
                scope.value(compression1, Quantity.STRESS),
                scope.value(tension2, Quantity.STRESS),
                scope.value(compression2, Quantity.STRESS),
                scope.value(shear12, Quantity.STRESS)));
    }
}
