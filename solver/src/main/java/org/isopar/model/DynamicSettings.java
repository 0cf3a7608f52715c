package org.isopar.model;

import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/** The checks that the steps with inertia share. */
final class DynamicSettings {
    private DynamicSettings() {}

    static void requireDensities(Model model) {
        model.sections().stream()
                .filter(section -> !(section instanceof Section.Spring))
                .flatMap(section -> section.materials().stream())
                .flatMap(name -> model.material(name).stream())
                .filter(material -> material.density() == null)
                .findFirst()
                .ifPresent(material -> {
                    throw new InputException(
                            "it needs mass, but the material " + material.name()
                                    + " has no density. Give it one, or 0 if its mass does not matter.",
                            material.name());
                });
    }

    static int modes(@Nullable Expression given, Scope scope) {
        return AnalysisStep.count(given, 10, 1000, "modes", scope);
    }

    static double notNegative(@Nullable Expression given, Quantity quantity, String what, Scope scope) {
        double value = scope.valueOrZero(given, quantity);
        if (value < 0) {
            throw new InputException("the " + what + " is " + Numbers.brief(value) + ", but cannot be negative.");
        }
        return value;
    }

    static double positive(Expression given, Quantity quantity, String what, Scope scope) {
        double value = scope.value(given, quantity);
        if (value <= 0) {
            throw new InputException("the " + what + " is " + Numbers.brief(value) + ", but must be positive.");
        }
        return value;
    }

    static double between(
            @Nullable Expression given, double otherwise, double low, double high, String what, Scope scope) {
        double value = given == null ? otherwise : scope.value(given, Quantity.NUMBER);
        if (value < low || value > high) {
            throw new InputException(what + " is " + Numbers.brief(value) + ", but must lie between "
                    + Numbers.brief(low) + " and " + Numbers.brief(high) + ".");
        }
        return value;
    }
}
