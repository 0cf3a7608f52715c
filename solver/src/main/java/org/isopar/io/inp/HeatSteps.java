package org.isopar.io.inp;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.isopar.model.AnalysisStep;
import org.isopar.model.FieldStep;
import org.isopar.problem.Problem;
import org.isopar.units.Expression;

/** Makes the model's steps of *HEAT TRANSFER. */
record HeatSteps(Temperatures temperatures, ThermalScale scale, Consumer<Problem> warnings) {
    private static final Set<String> THERMAL = Set.of("*CFLUX", "*DFLUX", "*FILM", "*RADIATE");
    private static final Set<String> STRUCTURAL = Set.of(
            "*STATIC",
            "*BUCKLE",
            "*FREQUENCY",
            "*DYNAMIC",
            "*MODALDYNAMIC",
            "*CLOAD",
            "*DLOAD",
            "*DSLOAD",
            "*TEMPERATURE",
            "*EQUATION",
            "*RIGIDBODY");

    /** Whether a deck is one of heat. Throws if it mixes that with forces. */
    static boolean conducts(List<Card> cards) {
        boolean heat = cards.stream().anyMatch(card -> card.keyword().equals("*HEATTRANSFER"));
        boolean analysed = cards.stream().anyMatch(card -> card.keyword().equals("*STEP"));
        for (Card card : cards) {
            if (heat && STRUCTURAL.contains(card.keyword())) {
                throw card.error(
                        "is not supported in a deck with *HEAT TRANSFER. Remove it; a thermal stress can be added to the model.");
            }
            if (!heat
                    && (THERMAL.contains(card.keyword())
                            || (analysed
                                    && card.keyword().equals("*ELEMENT")
                                    && Line.key(card.required("TYPE")).startsWith("DC")))) {
                throw card.error("is for heat, but the deck has no *HEAT TRANSFER. Add such a step, or change this.");
            }
        }
        return heat;
    }

    AnalysisStep step(Procedure step, Cases.Case own, boolean first) {
        if (!step.isTransientHeat()) {
            return new FieldStep.SteadyHeat(own.name(), null);
        }
        if (step.start().choice("AMPLITUDE", "STEP", "RAMP").equals("RAMP")) {
            throw step.start()
                    .error("with AMPLITUDE=RAMP is not supported in a transient. Give the conditions an *AMPLITUDE.");
        }
        if (!step.card().has("DIRECT")) {
            warnings.accept(
                    step.card()
                            .head()
                            .warning(
                                    "Isopar keeps the first increment of *HEAT TRANSFER throughout, as with DIRECT. Check that it is short enough."));
        }
        return new FieldStep.TransientHeat(
                own.name(),
                null,
                Expression.of(step.period()),
                first ? temperatures.initial(step.card(), scale.shift()) : null,
                Expression.of(step.period() / step.count(step.increment())),
                null,
                Expression.of(1),
                false,
                own.amplitudes(1));
    }
}
