package org.isopar.model;

import org.isopar.linalg.Vec3;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/** A place in global coordinates. */
public record Position(
        @Measures(Quantity.LENGTH) Expression x,
        @Measures(Quantity.LENGTH) Expression y,
        @Measures(Quantity.LENGTH) @Nullable Expression z) {
    public Vec3 in(Scope scope) {
        return new Vec3(
                scope.value(x, Quantity.LENGTH),
                scope.value(y, Quantity.LENGTH),
                scope.valueOrZero(z, Quantity.LENGTH));
    }
}
