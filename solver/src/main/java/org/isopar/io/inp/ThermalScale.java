package org.isopar.io.inp;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.isopar.problem.Problem;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.units.Scale;
import org.isopar.units.Scope;
import org.isopar.units.UnitSystem;

/**
 * How a deck's temperatures become the model's. A deck that radiates needs units, which its Stefan-Boltzmann constant
 * gives away.
 *
 * @param shift what is added to each temperature
 * @param strength the deck's constant over the true one
 */
record ThermalScale(UnitSystem units, double shift, double strength) {
    static final ThermalScale PLAIN = new ThermalScale(UnitSystem.NONE, 0, 1);

    /** People round the constant to three digits. */
    private static final double ROUNDING = 0.01;

    static double stefanBoltzmann(UnitSystem units) {
        return new Scope(units, List.of())
                .value(Expression.of("5.670374419e-8 W/m^2/K^4"), Quantity.RADIATION_CONSTANT);
    }

    static ThermalScale of(List<Card> cards, Consumer<Problem> warnings) {
        Optional<Card> radiation = cards.stream()
                .filter(card ->
                        card.keyword().equals("*RADIATE") && !card.lines().isEmpty())
                .findFirst();
        if (radiation.isEmpty()) {
            return PLAIN;
        }
        Card constants = cards.stream()
                .filter(card -> card.keyword().equals("*PHYSICALCONSTANTS"))
                .reduce((earlier, later) -> later)
                .filter(card -> card.has("ABSOLUTEZERO") && card.has("STEFANBOLTZMANN"))
                .orElseThrow(() -> radiation
                        .get()
                        .error("needs *PHYSICAL CONSTANTS with ABSOLUTE ZERO and STEFAN BOLTZMANN. Add it."));
        for (UnitSystem units : List.of(UnitSystem.M_N_PA, UnitSystem.MM_N_MPA, UnitSystem.IN_LBF_PSI)) {
            double strength = constants.number("STEFANBOLTZMANN") / stefanBoltzmann(units);
            if (Math.abs(strength - 1) < ROUNDING) {
                double shift = Math.rint(1e9 * (Scale.KELVIN.zeroIn(units) - constants.number("ABSOLUTEZERO"))) / 1e9;
                warnings.accept(constants
                        .head()
                        .warning("by these constants the model is in " + units + "."
                                + (shift == 0
                                        ? ""
                                        : " Its temperatures are in " + Quantity.TEMPERATURE_LEVEL.unit(units)
                                                + ": the deck's plus " + Numbers.exact(shift) + ".")));
                return new ThermalScale(units, shift, strength);
            }
        }
        throw constants.error(
                "has a STEFAN BOLTZMANN of no unit system that Isopar knows. Use metres (5.67e-8), millimetres (5.67e-11) or inches and pounds (3.08e-11).");
    }

    Expression level(double temperature) {
        return Expression.of(temperature + shift);
    }
}
