package org.isopar.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.isopar.linalg.Vec3;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/**
 * How a material carries and stores heat.
 *
 * @param conductivity along axis 1 of the section, and along the others unless they have their own
 * @param factors on all conductivities: straight between the rows, and level beyond them
 */
public record Conduction(
        @Measures(Quantity.CONDUCTIVITY) @Nullable Expression conductivity,
        @Measures(Quantity.CONDUCTIVITY) @Nullable Expression conductivity2,
        @Measures(Quantity.CONDUCTIVITY) @Nullable Expression conductivity3,
        @Measures(Quantity.SPECIFIC_HEAT) @Nullable Expression specificHeat,
        List<Factor> factors) {
    public static final Conduction NONE = new Conduction(null, null, null, null, List.of());

    public Conduction {
        factors = List.copyOf(factors);
    }

    /** The factor at a temperature. */
    @Row
    public record Factor(
            @Measures(Quantity.TEMPERATURE_LEVEL) Expression temperature,
            @Measures(Quantity.NUMBER) Expression factor) {}

    /** The conductivity along each axis; throws if there is none. */
    public Vec3 principal(Scope scope) {
        if (conductivity == null) {
            throw new InputException("it has no conductivity. Give it one.");
        }
        return principal(conductivity, conductivity2, conductivity3, Quantity.CONDUCTIVITY, "conductivity", scope);
    }

    static Vec3 principal(
            Expression first,
            @Nullable Expression second,
            @Nullable Expression third,
            Quantity quantity,
            String what,
            Scope scope) {
        return Vec3.at(
                Stream.of(first, second, third)
                        .mapToDouble(each ->
                                Members.positive(scope, Objects.requireNonNullElse(each, first), quantity, what))
                        .toArray(),
                0);
    }

    /** The heat that warms a unit volume by one degree; throws if it is not known. */
    public double capacity(@Nullable Expression density, Scope scope) {
        if (density == null || specificHeat == null) {
            throw new InputException("it has no " + (density == null ? "density" : "specific heat")
                    + ", which a transient needs. Give it one.");
        }
        return Members.positive(scope, density, Quantity.DENSITY, "density")
                * Members.positive(scope, specificHeat, Quantity.SPECIFIC_HEAT, "specific heat");
    }

    /** The factor on the conductivities as a function of temperature; throws if it is not one. */
    public DoubleUnaryOperator factor(Scope scope) {
        double[] levels = factors.stream()
                .mapToDouble(row -> scope.value(row.temperature(), Quantity.TEMPERATURE_LEVEL))
                .toArray();
        double[] values = factors.stream()
                .mapToDouble(
                        row -> Members.positive(scope, row.factor(), Quantity.NUMBER, "factor on the conductivity"))
                .toArray();
        for (int i = 1; i < levels.length; i++) {
            if (levels[i] <= levels[i - 1]) {
                throw new InputException(
                        "the temperatures of its factors must rise, but row " + (i + 1) + " does not.");
            }
        }
        return levels.length == 0
                ? temperature -> 1
                : temperature -> {
                    int found = Arrays.binarySearch(levels, temperature);
                    int after = found >= 0 ? found : -found - 1;
                    if (after == 0 || after == levels.length) {
                        return values[Math.min(after, levels.length - 1)];
                    }
                    double share = (temperature - levels[after - 1]) / (levels[after] - levels[after - 1]);
                    return (1 - share) * values[after - 1] + share * values[after];
                };
    }
}
