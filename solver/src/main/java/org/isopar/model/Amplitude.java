package org.isopar.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Formula;
import org.isopar.units.Measures;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.isopar.units.Variables;
import org.jspecify.annotations.Nullable;

/**
 * How a load or a prescribed support varies with the time t of a step. It multiplies the factor of the step's case.
 *
 * @param table in place of a formula: straight between its rows, and level before the first and after the last
 */
public record Amplitude(
        String of,

        @Measures(value = Quantity.NUMBER, of = Variables.TIME) @Nullable
        Expression formula,

        List<Entry> table) {
    public Amplitude {
        table = List.copyOf(table);
    }

    /** The factor at a time in seconds. */
    @Row
    public record Entry(double time, double factor) {}

    /** The factor as a function of time; throws if it is not one. */
    public DoubleUnaryOperator in(Scope scope) {
        if ((formula == null) == table.isEmpty()) {
            throw new InputException("the amplitude of " + of + " needs a formula or a table, and not both.");
        }
        if (formula != null) {
            Formula compiled = scope.formula(formula, Quantity.NUMBER, Variables.TIME);
            return time -> compiled.at(time, 0, 0);
        }
        double[] times = table.stream().mapToDouble(Entry::time).toArray();
        for (int i = 1; i < times.length; i++) {
            if (times[i] <= times[i - 1]) {
                throw new InputException("the times in the amplitude of " + of + " must rise, but row " + (i + 1)
                        + " has " + Numbers.brief(times[i]) + " after " + Numbers.brief(times[i - 1]) + ".");
            }
        }
        return time -> {
            int found = Arrays.binarySearch(times, time);
            int after = found >= 0 ? found : -found - 1;
            if (after == 0 || after == times.length) {
                return table.get(Math.min(after, times.length - 1)).factor();
            }
            double share = (time - times[after - 1]) / (times[after] - times[after - 1]);
            return (1 - share) * table.get(after - 1).factor()
                    + share * table.get(after).factor();
        };
    }
}
