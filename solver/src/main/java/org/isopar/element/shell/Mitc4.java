package org.isopar.element.shell;

import static org.isopar.element.shell.CovariantStrains.RT;
import static org.isopar.element.shell.CovariantStrains.ST;

/**
 * MITC4 (Dvorkin and Bathe 1984, eq. 3).
 *
 * <p>A bilinear element cannot bend without false transverse shear, except at the middles of its sides. So the shear
 * along each side is sampled there and interpolated linearly across the element, which cures shear locking and adds no
 * spurious mode. The membrane strains are left alone: warped elements on a thin curved shell still lock in membrane.
 */
public final class Mitc4 extends TyingScheme {
    private static final int A = 0;
    private static final int B = 1;
    private static final int C = 2;
    private static final int D = 3;

    @Override
    public double[][] points() {
        return new double[][] {{0, 1}, {-1, 0}, {0, -1}, {1, 0}};
    }

    @Override
    void assume(double r, double s, CovariantStrains[] tied, CovariantStrains here) {
        here.tie(RT, (1 + s) / 2, tied[A], (1 - s) / 2, tied[C]);
        here.tie(ST, (1 + r) / 2, tied[D], (1 - r) / 2, tied[B]);
    }
}
