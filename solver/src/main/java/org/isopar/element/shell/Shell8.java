package org.isopar.element.shell;

import static org.isopar.element.shell.CovariantStrains.RR;
import static org.isopar.element.shell.CovariantStrains.RS;
import static org.isopar.element.shell.CovariantStrains.RT;
import static org.isopar.element.shell.CovariantStrains.SS;
import static org.isopar.element.shell.CovariantStrains.ST;

import org.isopar.element.CellState;
import org.isopar.shape.Shape;

/**
 * SHELL8 (Kim and Park 2002, eq. 24 and 28 to 31), on the degenerated kernel.
 *
 * <p>The transverse shears and the normal membrane strains are tied at two Gauss points along their own direction, on
 * the sides and the centre line; the membrane shear at 2 x 2 Gauss points. Bending is left alone. Eight nodes have too
 * few freedoms for so many ties, so with the full rule a very thin clamped plate still locks (the paper's Table 5).
 *
 * <p>The paper's reduced form also scales the shear stiffness (eq. 26), by a constant that it does not give. Here the
 * reduced rule stands alone.
 */
final class Shell8 extends TyingScheme {
    private final TyingGrid shearAlongR = layerGrid(gauss(2), SIDES_AND_CENTRE);
    private final TyingGrid shearAlongS = layerGrid(SIDES_AND_CENTRE, gauss(2));
    private final TyingGrid stretchAlongR = middleGrid(gauss(2), SIDES_AND_CENTRE);
    private final TyingGrid stretchAlongS = middleGrid(SIDES_AND_CENTRE, gauss(2));
    private final TyingGrid across = middleGrid(gauss(2), gauss(2));

    Shell8(Columns columns) {
        super(Shape.QUAD8, Bubble.Motion.NONE, columns);
    }

    @Override
    void assume(CellState cell, CovariantStrains here) {
        shearAlongR.tie(RT, here);
        shearAlongS.tie(ST, here);
        removeMembrane(cell, here);
        stretchAlongR.add(RR, here);
        stretchAlongS.add(SS, here);
        across.add(RS, here);
    }
}
