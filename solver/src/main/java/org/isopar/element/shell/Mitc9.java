package org.isopar.element.shell;

import static org.isopar.element.shell.CovariantStrains.RR;
import static org.isopar.element.shell.CovariantStrains.RS;
import static org.isopar.element.shell.CovariantStrains.RT;
import static org.isopar.element.shell.CovariantStrains.SS;
import static org.isopar.element.shell.CovariantStrains.ST;

import org.isopar.element.CellState;
import org.isopar.shape.Shape;
import org.jspecify.annotations.Nullable;

/**
 * MITC9 (Bucalem and Bathe 1993; Bathe 1996, 5.4.2).
 *
 * <p>A quadratic element's false shear and false stretching vanish at the two Gauss points along their own direction.
 * So e_rr and e_rt are tied at 2 x 3 Gauss points, e_ss and e_st at 3 x 2, and e_rs at 2 x 2. That cures shear and
 * membrane locking, with no spurious mode. Tying the in-layer strains costs the exact patch test on elements that are
 * no parallelograms; the error vanishes as they are subdivided. Some membrane locking returns on a skewed mesh of a
 * very thin curved shell.
 */
public final class Mitc9 extends TyingScheme {
    private final TyingGrid alongR = layerGrid(gauss(2), gauss(3));
    private final TyingGrid alongS = layerGrid(gauss(3), gauss(2));
    private final @Nullable TyingGrid across;

    private Mitc9(boolean inLayerToo, Columns columns) {
        super(Shape.QUAD9, Bubble.Motion.NONE, columns);
        across = inLayerToo ? layerGrid(gauss(2), gauss(2)) : null;
    }

    static Mitc9 shell(Columns columns) {
        return new Mitc9(true, columns);
    }

    /** A plate has no membrane to lock, so only its shear is tied, and it passes the patch test. */
    public static Mitc9 plate(Columns columns) {
        return new Mitc9(false, columns);
    }

    @Override
    void assume(CellState cell, CovariantStrains here) {
        alongR.tie(RT, here);
        alongS.tie(ST, here);
        if (across != null) {
            alongR.tie(RR, here);
            alongS.tie(SS, here);
            across.tie(RS, here);
        }
    }
}
