package org.isopar.model;

import java.util.Objects;
import java.util.function.UnaryOperator;
import org.isopar.linalg.Vec3;
import org.isopar.units.Expression;
import org.isopar.units.Formula;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.isopar.units.Variables;
import org.jspecify.annotations.Nullable;

/** Three expressions as one vector that may vary with position. A component that is left out is zero. */
public record VectorField(Formula x, Formula y, Formula z) implements UnaryOperator<Vec3> {
    public static VectorField of(
            Scope scope, Quantity quantity, @Nullable Expression x, @Nullable Expression y, @Nullable Expression z) {
        return new VectorField(formula(scope, quantity, x), formula(scope, quantity, y), formula(scope, quantity, z));
    }

    private static Formula formula(Scope scope, Quantity quantity, @Nullable Expression expression) {
        return scope.formula(Objects.requireNonNullElse(expression, Expression.ZERO), quantity, Variables.POSITION);
    }

    @Override
    public Vec3 apply(Vec3 at) {
        return new Vec3(x.at(at.x(), at.y(), at.z()), y.at(at.x(), at.y(), at.z()), z.at(at.x(), at.y(), at.z()));
    }
}
