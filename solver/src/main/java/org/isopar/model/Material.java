package org.isopar.model;

import org.isopar.material.IsotropicElastic;
import org.isopar.material.MaterialLaw;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/** A named material. */
public sealed interface Material extends Named {
    /** Needed only for loads that act on mass. */
    @Nullable
    Expression density();

    /** Whether it says how it expands when it is heated. */
    boolean expands();

    /** The law in numbers; throws if a property is impossible. */
    MaterialLaw law(Scope scope);

    /** Linear elastic, the same in every direction. */
    record Isotropic(
            String name,
            @Measures(Quantity.STRESS) Expression youngsModulus,
            @Measures(Quantity.NUMBER) Expression poissonsRatio,
            @Measures(Quantity.DENSITY) @Nullable Expression density,
            @Measures(Quantity.EXPANSION) @Nullable Expression thermalExpansion)
            implements Material {
        public Isotropic(
                String name, Expression youngsModulus, Expression poissonsRatio, @Nullable Expression density) {
            this(name, youngsModulus, poissonsRatio, density, null);
        }

        @Override
        public boolean expands() {
            return thermalExpansion != null;
        }

        @Override
        public MaterialLaw law(Scope scope) {
            return new IsotropicElastic(
                    scope.value(youngsModulus, Quantity.STRESS),
                    scope.value(poissonsRatio, Quantity.NUMBER),
                    scope.valueOrZero(thermalExpansion, Quantity.EXPANSION));
        }
    }
}
