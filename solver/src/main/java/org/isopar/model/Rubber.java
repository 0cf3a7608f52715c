package org.isopar.model;

import java.util.stream.Stream;
import org.isopar.material.MaterialLaw;
import org.isopar.material.OgdenRubber;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/** A nearly incompressible hyperelastic material. With small displacements it is Hooke's law with its moduli at rest. */
public sealed interface Rubber extends Material {
    /** How many times the shear modulus the bulk modulus is, unless it is given. */
    double USUAL_BULK = 1000;

    @Nullable
    Expression bulkModulus();

    @Nullable
    Expression thermalExpansion();

    /** Each μ of Ogden's sum. */
    double[] moduli(Scope scope);

    /** Each α. */
    double[] exponents(Scope scope);

    @Override
    default boolean expands() {
        return thermalExpansion() != null;
    }

    @Override
    default MaterialLaw law(Scope scope) {
        return nonlinearLaw(scope).atRest();
    }

    @Override
    default OgdenRubber nonlinearLaw(Scope scope) {
        Expression bulk = bulkModulus();
        return new OgdenRubber(
                moduli(scope),
                exponents(scope),
                bulk == null
                        ? USUAL_BULK * OgdenRubber.shearModulus(moduli(scope), exponents(scope))
                        : scope.value(bulk, Quantity.STRESS),
                OgdenRubber.Swelling.QUADRATIC,
                scope.valueOrZero(thermalExpansion(), Quantity.EXPANSION));
    }

    /** W = C₁₀ (Ī₁ − 3) + C₀₁ (Ī₂ − 3). */
    record MooneyRivlin(
            String name,
            @Measures(Quantity.STRESS) Expression c10,
            @Measures(Quantity.STRESS) @Nullable Expression c01,
            @Measures(Quantity.STRESS) @Nullable Expression bulkModulus,
            @Measures(Quantity.DENSITY) @Nullable Expression density,
            @Measures(Quantity.EXPANSION) @Nullable Expression thermalExpansion)
            implements Rubber {
        @Override
        public double[] moduli(Scope scope) {
            return new double[] {2 * scope.value(c10, Quantity.STRESS), -2 * scope.valueOrZero(c01, Quantity.STRESS)};
        }

        @Override
        public double[] exponents(Scope scope) {
            return new double[] {2, -2};
        }
    }

    /** W = Σ μ/α (λ̄₁^α + λ̄₂^α + λ̄₃^α − 3), with up to three terms. */
    record Ogden(
            String name,
            @Measures(Quantity.STRESS) Expression mu1,
            @Measures(Quantity.NUMBER) Expression alpha1,
            @Measures(Quantity.STRESS) @Nullable Expression mu2,
            @Measures(Quantity.NUMBER) @Nullable Expression alpha2,
            @Measures(Quantity.STRESS) @Nullable Expression mu3,
            @Measures(Quantity.NUMBER) @Nullable Expression alpha3,
            @Measures(Quantity.STRESS) @Nullable Expression bulkModulus,
            @Measures(Quantity.DENSITY) @Nullable Expression density,
            @Measures(Quantity.EXPANSION) @Nullable Expression thermalExpansion)
            implements Rubber {
        @Override
        public double[] moduli(Scope scope) {
            if ((mu2 == null) != (alpha2 == null) || (mu3 == null) != (alpha3 == null)) {
                throw new InputException("each term needs both its μ and its α.");
            }
            return Stream.of(mu1, mu2, mu3)
                    .mapToDouble(each -> scope.valueOrZero(each, Quantity.STRESS))
                    .toArray();
        }

        @Override
        public double[] exponents(Scope scope) {
            return Stream.of(alpha1, alpha2, alpha3)
                    .mapToDouble(each -> scope.valueOrZero(each, Quantity.NUMBER))
                    .toArray();
        }
    }
}
