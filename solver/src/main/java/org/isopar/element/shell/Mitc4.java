package org.isopar.element.shell;

import static org.isopar.element.shell.CovariantStrains.RT;
import static org.isopar.element.shell.CovariantStrains.ST;

import org.isopar.element.CellState;
import org.isopar.shape.Shape;

/**
 * MITC4 (Dvorkin and Bathe 1984, eq. 3).
 *
 * <p>A bilinear element cannot bend without false transverse shear, except at the middles of its sides. So the shear
 * along each side is sampled there and interpolated linearly across the element, which cures shear locking and adds no
 * spurious mode. The membrane strains are left alone: warped elements on a thin curved shell still lock in membrane.
 */
class Mitc4 extends TyingScheme {
    private final TyingGrid shearAlongR = layerGrid(CENTRE, SIDES);
    private final TyingGrid shearAlongS = layerGrid(SIDES, CENTRE);

    Mitc4(Columns columns) {
        this(Bubble.Motion.NONE, columns);
    }

    Mitc4(Bubble.Motion motion, Columns columns) {
        super(Shape.QUAD4, motion, columns);
    }

    @Override
    void assume(CellState cell, CovariantStrains here) {
        shearAlongR.tie(RT, here);
        shearAlongS.tie(ST, here);
    }
}
