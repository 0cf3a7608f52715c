package org.isopar.element.shell;

import static org.isopar.element.shell.CovariantStrains.RT;
import static org.isopar.element.shell.CovariantStrains.ST;

import org.isopar.element.CellState;
import org.isopar.shape.Shape;

/**
 * Selective integration, written as an assumed strain (Hughes 1987, 5.3.4 and 6.2.6).
 *
 * <p>The transverse shear is interpolated from the points of the reduced rule, so the full rule sees no more of it than
 * the reduced one would; on a parallelogram the two stiffnesses are the same. That eases shear locking, but leaves the
 * Lagrange elements spurious modes, and does nothing for membrane locking.
 */
public final class SelectiveShear extends TyingScheme {
    private final TyingGrid reduced;

    SelectiveShear(Shape shape, Columns columns) {
        this(shape, Bubble.Motion.NONE, columns);
    }

    private SelectiveShear(Shape shape, Bubble.Motion motion, Columns columns) {
        super(shape, motion, columns);
        reduced = layerGrid(gauss(shape.order()), gauss(shape.order()));
    }

    /**
     * The heterosis element (Hughes and Cohen 1978; Hughes 1987, 5.3.7): eight nodes for the deflection and nine for
     * the rotations. It has no spurious mode, and on parallelograms it does not lock as the eight-node one does.
     * On other shapes its deflection lacks a full quadratic, so a thin plate fails the patch test.
     */
    public static SelectiveShear heterosis(Columns columns) {
        return new SelectiveShear(Shape.QUAD8, Bubble.Motion.TILT, columns);
    }

    @Override
    void assume(CellState cell, CovariantStrains here) {
        reduced.tie(RT, here);
        reduced.tie(ST, here);
    }
}
