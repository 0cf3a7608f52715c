package org.isopar.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isopar.problem.Problem;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.isopar.units.UnitSystem;

/** Notices a modulus or a density that no material has, which mostly means a slip of units. */
final class Plausibility {
    private Plausibility() {}

    /** The moduli run from a soft gel to beyond diamond, and the densities from air to beyond osmium. */
    static List<Problem> of(Material material, Model model) {
        List<Problem> problems = new ArrayList<>();
        if (model.units() != UnitSystem.NONE) {
            Records.visit(material, (given, component) -> {
                if (component.name().startsWith("youngsModulus")) {
                    outside(given, Quantity.STRESS, "1 kPa", "1500 GPa", model)
                            .ifPresent(text -> problems.add(warning(material, "Young's modulus", text, "210 GPa")));
                } else if (component.name().equals("density")) {
                    outside(given, Quantity.DENSITY, "1 kg/m^3", "25000 kg/m^3", model)
                            .ifPresent(text -> problems.add(warning(material, "density", text, "7850 kg/m^3")));
                }
            });
        }
        return problems;
    }

    private static Optional<String> outside(
            Expression given, Quantity quantity, String least, String most, Model model) {
        Scope scope = model.scope();
        double value = scope.value(given, quantity);
        String shown = Numbers.brief(value) + " " + quantity.unit(model.units());
        if (value > scope.value(Expression.of(most), quantity)) {
            return Optional.of(shown + ", is above " + most);
        }
        return value > 0 && value < scope.value(Expression.of(least), quantity)
                ? Optional.of(shown + ", is below " + least)
                : Optional.empty();
    }

    private static Problem warning(Material material, String what, String text, String steel) {
        return Problem.warning(
                "Material " + material.name() + ": its " + what + ", " + text
                        + ", which is implausible. Type it with its unit; steel has " + steel + ".",
                material.name());
    }
}
