package org.isopar.model;

import java.util.List;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/** One procedure of a run. Steps run in order, each from the state that the static steps before it left. */
public sealed interface AnalysisStep extends Named {
    /** The case whose loads act in it; if left out, all loads act in full. */
    @Nullable
    String loadCase();

    /** How single loads and prescribed supports vary within it. */
    default List<Amplitude> amplitudes() {
        return List.of();
    }

    default String title() {
        return Named.title("Step", name());
    }

    /** Throws if a setting is impossible, or the model lacks something that this procedure needs. */
    default void check(Model model) {}

    /** Small displacements and Hooke's law, from rest. Without a case it solves each case that the model has. */
    record Linear(String name, @Nullable String loadCase) implements AnalysisStep {}

    /** A step in which mass matters. */
    sealed interface Dynamic extends AnalysisStep permits Frequency, TimeHistory, Harmonic {}

    /** A setting that counts something. */
    static int count(@Nullable Expression given, int otherwise, int most, String what, Scope scope) {
        double value = given == null ? otherwise : scope.value(given, Quantity.NUMBER);
        if (value != Math.rint(value) || value < 1 || value > most) {
            throw new InputException("the number of " + what + " is " + Numbers.brief(value)
                    + ", but must be a whole number from 1 to " + most + ".");
        }
        return (int) value;
    }
}
