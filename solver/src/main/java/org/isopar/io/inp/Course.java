package org.isopar.io.inp;

import java.util.List;
import org.isopar.model.Amplitude;
import org.isopar.units.Scope;
import org.isopar.units.UnitSystem;

/**
 * How strongly a load or a prescribed value acts in one step.
 *
 * @param table by the time of the step, to multiply the factor; empty if it has no amplitude
 */
record Course(double factor, List<Amplitude.Entry> table) {
    static final Course WHOLE = new Course(1, List.of());

    Course times(double scale) {
        double product = factor * scale + 0.0;
        return new Course(product, product == 0 ? List.of() : table);
    }

    /** The factor at a time of the step. */
    double at(double time) {
        return table.isEmpty()
                ? factor
                : factor
                        * new Amplitude("", null, table)
                                .in(new Scope(UnitSystem.NONE, List.of()))
                                .applyAsDouble(time);
    }
}
