package org.isopar.model;

import org.isopar.units.Expression;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/**
 * A step's damping in numbers: Rayleigh's C = a M + b K, and a ratio that is added in every mode.
 *
 * @param ofMass a
 * @param ofStiffness b
 */
public record Damping(double ofMass, double ofStiffness, double ratio) {
    static Damping of(
            @Nullable Expression mass, @Nullable Expression stiffness, @Nullable Expression ratio, Scope scope) {
        return new Damping(
                DynamicSettings.notNegative(mass, Quantity.FREQUENCY, "mass damping", scope),
                DynamicSettings.notNegative(stiffness, Quantity.TIME, "stiffness damping", scope),
                DynamicSettings.between(ratio, 0, 0, 1, "the damping ratio, a share of critical such as 0.02,", scope));
    }

    /** 2 ξ ω of the mode whose root is ω². */
    public double inMode(double root) {
        return ofMass + ofStiffness * root + modal(root);
    }

    /** The part of that which comes from the ratio. */
    public double modal(double root) {
        return 2 * ratio * Math.sqrt(Math.abs(root));
    }
}
