package org.isopar.element.shell;

import org.isopar.element.CellState;
import org.isopar.shape.Shape;

/**
 * The displacement-based shell (Ahmad, Irons, Zienkiewicz 1970; Bathe 1996, 5.4.2), which keeps every strain.
 *
 * <p>With the full rule it cannot bend without false transverse shear, nor if curved without false stretching, and so
 * locks when thin. A reduced rule sees less of both, at the price of spurious modes.
 */
final class Untied extends TyingScheme {
    Untied(Shape shape, Columns columns) {
        super(shape, Bubble.Motion.NONE, columns);
    }

    @Override
    void assume(CellState cell, CovariantStrains here) {}
}
