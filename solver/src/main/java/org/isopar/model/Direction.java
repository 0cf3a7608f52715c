package org.isopar.model;

import org.isopar.linalg.Vec3;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/** A direction by its global components, of any length. One that is left out is zero. */
public record Direction(
        @Measures(Quantity.NUMBER) @Nullable Expression x,
        @Measures(Quantity.NUMBER) @Nullable Expression y,
        @Measures(Quantity.NUMBER) @Nullable Expression z) {
    /** The unit vector. */
    public Vec3 in(Scope scope) {
        Vec3 vector = new Vec3(
                scope.valueOrZero(x, Quantity.NUMBER),
                scope.valueOrZero(y, Quantity.NUMBER),
                scope.valueOrZero(z, Quantity.NUMBER));
        if (vector.length() == 0) {
            throw new InputException("a direction needs a component that is not 0.");
        }
        return vector.unit();
    }
}
