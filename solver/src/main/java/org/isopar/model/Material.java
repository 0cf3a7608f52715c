package org.isopar.model;

import java.util.Arrays;
import java.util.Optional;
import org.isopar.material.AnisotropicElastic;
import org.isopar.material.FailureCriteria;
import org.isopar.material.IsotropicElastic;
import org.isopar.material.LogarithmicStrain;
import org.isopar.material.MaterialLaw;
import org.isopar.material.OgdenRubber;
import org.isopar.material.VonMises;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/** A named material. */
public sealed interface Material extends Named permits Material.Isotropic, Material.Directional, Rubber, Medium {
    /** Needed only for loads that act on mass. */
    @Nullable
    Expression density();

    /** Whether it says how it expands when it is heated. */
    boolean expands();

    /** How it carries and stores heat. */
    default Conduction conduction() {
        return Conduction.NONE;
    }

    /** The law in numbers; throws if a property is impossible. */
    MaterialLaw law(Scope scope);

    /** The law that a nonlinear step uses. */
    default MaterialLaw nonlinearLaw(Scope scope) {
        return law(scope);
    }

    /** How Hooke's law goes on at large strains (Toscano and Dvorkin 2007, 3). */
    enum LargeStrain {
        /** Between the Green strain and the second Piola-Kirchhoff stress. */
        ST_VENANT_KIRCHHOFF,
        NEO_HOOKEAN,
        /** Between the logarithmic strain and its stress. */
        HENCKY
    }

    /**
     * The same in every direction.
     *
     * @param largeStrain if left out, Hencky's law for a material that yields, and St Venant-Kirchhoff's otherwise
     */
    record Isotropic(
            String name,
            @Measures(Quantity.STRESS) Expression youngsModulus,
            @Measures(Quantity.NUMBER) Expression poissonsRatio,
            @Measures(Quantity.DENSITY) @Nullable Expression density,
            @Measures(Quantity.EXPANSION) @Nullable Expression thermalExpansion,
            @Nullable LargeStrain largeStrain,
            Plasticity plasticity,
            Conduction conduction)
            implements Material {
        public Isotropic(
                String name,
                Expression youngsModulus,
                Expression poissonsRatio,
                @Nullable Expression density,
                @Nullable Expression thermalExpansion,
                @Nullable LargeStrain largeStrain,
                Plasticity plasticity) {
            this(
                    name,
                    youngsModulus,
                    poissonsRatio,
                    density,
                    thermalExpansion,
                    largeStrain,
                    plasticity,
                    Conduction.NONE);
        }

        public Isotropic(
                String name,
                Expression youngsModulus,
                Expression poissonsRatio,
                @Nullable Expression density,
                @Nullable Expression thermalExpansion) {
            this(name, youngsModulus, poissonsRatio, density, thermalExpansion, null, Plasticity.NONE);
        }

        public Isotropic(
                String name, Expression youngsModulus, Expression poissonsRatio, @Nullable Expression density) {
            this(name, youngsModulus, poissonsRatio, density, null);
        }

        @Override
        public boolean expands() {
            return thermalExpansion != null;
        }

        @Override
        public MaterialLaw nonlinearLaw(Scope scope) {
            IsotropicElastic elastic = law(scope);
            Optional<VonMises> yielding = plasticity.in(elastic, scope);
            if (yielding.isPresent() && largeStrain != null && largeStrain != LargeStrain.HENCKY) {
                throw new InputException(
                        "a material that yields follows Hencky's law at large strains. Leave the law out.");
            }
            if (yielding.isPresent()) {
                return new LogarithmicStrain(yielding.get());
            }
            return largeStrain == LargeStrain.HENCKY
                    ? new LogarithmicStrain(elastic)
                    : largeStrain == LargeStrain.NEO_HOOKEAN ? OgdenRubber.neoHookean(elastic) : elastic;
        }

        @Override
        public IsotropicElastic law(Scope scope) {
            return new IsotropicElastic(
                    scope.value(youngsModulus, Quantity.STRESS),
                    scope.value(poissonsRatio, Quantity.NUMBER),
                    scope.valueOrZero(thermalExpansion, Quantity.EXPANSION));
        }
    }

    /** Its strengths in numbers, if it has any; throws if they are impossible. */
    default Optional<FailureCriteria> criteria(Scope scope) {
        return Optional.empty();
    }

    /** A material whose properties are given in its own axes 1, 2 and 3. A section's {@link Orientation} places those. */
    sealed interface Directional extends Material {
        @Nullable
        Expression thermalExpansion1();

        @Nullable
        Expression thermalExpansion2();

        @Nullable
        Expression thermalExpansion3();

        @Override
        default boolean expands() {
            return thermalExpansion1() != null && thermalExpansion2() != null && thermalExpansion3() != null;
        }

        /** The expansion along each axis. */
        default double[] expansions(Scope scope) {
            if (!expands()
                    && (thermalExpansion1() != null || thermalExpansion2() != null || thermalExpansion3() != null)) {
                throw new InputException("give all three thermal expansions, or none.");
            }
            return values(scope, Quantity.EXPANSION, thermalExpansion1(), thermalExpansion2(), thermalExpansion3());
        }
    }

    /** Linear elastic, with three planes of symmetry. A pull along i contracts it along j by the ratio ij. */
    record Orthotropic(
            String name,
            @Measures(Quantity.STRESS) Expression youngsModulus1,
            @Measures(Quantity.STRESS) Expression youngsModulus2,
            @Measures(Quantity.STRESS) Expression youngsModulus3,
            @Measures(Quantity.NUMBER) Expression poissonsRatio12,
            @Measures(Quantity.NUMBER) Expression poissonsRatio13,
            @Measures(Quantity.NUMBER) Expression poissonsRatio23,
            @Measures(Quantity.STRESS) Expression shearModulus12,
            @Measures(Quantity.STRESS) Expression shearModulus13,
            @Measures(Quantity.STRESS) Expression shearModulus23,
            @Measures(Quantity.DENSITY) @Nullable Expression density,
            @Measures(Quantity.EXPANSION) @Nullable Expression thermalExpansion1,
            @Measures(Quantity.EXPANSION) @Nullable Expression thermalExpansion2,
            @Measures(Quantity.EXPANSION) @Nullable Expression thermalExpansion3,
            Strengths strengths,
            Conduction conduction)
            implements Directional {
        @Override
        public MaterialLaw law(Scope scope) {
            return AnisotropicElastic.orthotropic(
                    values(scope, Quantity.STRESS, youngsModulus1, youngsModulus2, youngsModulus3),
                    values(scope, Quantity.NUMBER, poissonsRatio12, poissonsRatio13, poissonsRatio23),
                    values(scope, Quantity.STRESS, shearModulus12, shearModulus13, shearModulus23),
                    expansions(scope));
        }

        @Override
        public Optional<FailureCriteria> criteria(Scope scope) {
            return strengths.in(scope);
        }
    }

    /** Linear elastic, by Voigt's matrix: 1 to 6 stand for 11, 22, 33, 23, 13 and 12, with engineering shear strains. */
    record Anisotropic(
            String name,
            @Measures(Quantity.STRESS) Expression c11,
            @Measures(Quantity.STRESS) @Nullable Expression c12,
            @Measures(Quantity.STRESS) @Nullable Expression c13,
            @Measures(Quantity.STRESS) @Nullable Expression c14,
            @Measures(Quantity.STRESS) @Nullable Expression c15,
            @Measures(Quantity.STRESS) @Nullable Expression c16,
            @Measures(Quantity.STRESS) Expression c22,
            @Measures(Quantity.STRESS) @Nullable Expression c23,
            @Measures(Quantity.STRESS) @Nullable Expression c24,
            @Measures(Quantity.STRESS) @Nullable Expression c25,
            @Measures(Quantity.STRESS) @Nullable Expression c26,
            @Measures(Quantity.STRESS) Expression c33,
            @Measures(Quantity.STRESS) @Nullable Expression c34,
            @Measures(Quantity.STRESS) @Nullable Expression c35,
            @Measures(Quantity.STRESS) @Nullable Expression c36,
            @Measures(Quantity.STRESS) Expression c44,
            @Measures(Quantity.STRESS) @Nullable Expression c45,
            @Measures(Quantity.STRESS) @Nullable Expression c46,
            @Measures(Quantity.STRESS) Expression c55,
            @Measures(Quantity.STRESS) @Nullable Expression c56,
            @Measures(Quantity.STRESS) Expression c66,
            @Measures(Quantity.DENSITY) @Nullable Expression density,
            @Measures(Quantity.EXPANSION) @Nullable Expression thermalExpansion1,
            @Measures(Quantity.EXPANSION) @Nullable Expression thermalExpansion2,
            @Measures(Quantity.EXPANSION) @Nullable Expression thermalExpansion3)
            implements Directional {
        @Override
        public MaterialLaw law(Scope scope) {
            return AnisotropicElastic.of(
                    values(
                            scope,
                            Quantity.STRESS,
                            c11,
                            c12,
                            c13,
                            c14,
                            c15,
                            c16,
                            c22,
                            c23,
                            c24,
                            c25,
                            c26,
                            c33,
                            c34,
                            c35,
                            c36,
                            c44,
                            c45,
                            c46,
                            c55,
                            c56,
                            c66),
                    expansions(scope));
        }
    }

    private static double[] values(Scope scope, Quantity quantity, @Nullable Expression... given) {
        return Arrays.stream(given)
                .mapToDouble(each -> scope.valueOrZero(each, quantity))
                .toArray();
    }
}
