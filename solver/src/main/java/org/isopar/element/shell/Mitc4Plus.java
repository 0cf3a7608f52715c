package org.isopar.element.shell;

import static org.isopar.element.shell.CovariantStrains.RR;
import static org.isopar.element.shell.CovariantStrains.RS;
import static org.isopar.element.shell.CovariantStrains.SS;

import org.isopar.element.CellState;
import org.isopar.shape.Jacobian;

/**
 * MITC4+ (Ko, Lee, Bathe 2017, eq. 15e, 21 and 22): MITC4 with assumed membrane strains.
 *
 * <p>With x = x₀ + r x_r + s x_s + r s x_d, and u likewise, each membrane strain holds the term x_d · u_d. On a warped
 * element bending arouses it, and that is membrane locking. On a flat one it equals a combination of the strains at
 * five tying points, so that combination is used on every element. Equation 21 then reads
 *
 * <pre>
 * ẽ_rr = e_rr + (s² - 1) δ      ẽ_ss = e_ss + (r² - 1) δ      ẽ_rs = e_rs + r s δ
 * δ = a_A e_rr(A) + a_B e_rr(B) + a_C e_ss(C) + a_D e_ss(D) + a_E e_rs(E) - x_d · u_d
 * </pre>
 *
 * <p>A flat element is MITC4, and like it is too stiff when bent in its own plane.
 */
final class Mitc4Plus extends Mitc4 {
    /** The coefficients' denominator vanishes as a side collapses. The element is then flat, and needs no cure. */
    private static final double COLLAPSED = -1e-6;

    private final CovariantStrains a = middlePoint(0, 1);
    private final CovariantStrains b = middlePoint(0, -1);
    private final CovariantStrains c = middlePoint(1, 0);
    private final CovariantStrains d = middlePoint(-1, 0);
    private final CovariantStrains e = middlePoint(0, 0);
    private final double[] change = new double[e.size()];
    private final double[] plane = new double[9];
    private final double[] duals = new double[9];

    Mitc4Plus(Columns columns) {
        super(columns);
    }

    @Override
    void begin() {
        System.arraycopy(e.basis, 0, plane, 0, 6);
        Triples.cross(plane, 0, 1, 2);
        Jacobian.invert(plane, duals);
        // The distortion vector x_d is half the change of g_r from B to A.
        double cr = (Triples.dot(duals, 0, a.basis, 0) - Triples.dot(duals, 0, b.basis, 0)) / 2;
        double cs = (Triples.dot(duals, 1, a.basis, 0) - Triples.dot(duals, 1, b.basis, 0)) / 2;
        double denominator = cr * cr + cs * cs - 1;
        for (int i = 0; i < change.length; i++) {
            double assumed = cr * (cr - 1) / 2 * a.rows[RR][i]
                    + cr * (cr + 1) / 2 * b.rows[RR][i]
                    + cs * (cs - 1) / 2 * c.rows[SS][i]
                    + cs * (cs + 1) / 2 * d.rows[SS][i]
                    + 2 * cr * cs * e.rows[RS][i];
            double actual = (a.rows[RR][i] + b.rows[RR][i]) / 2 - e.rows[RR][i];
            change[i] = denominator < COLLAPSED ? assumed / denominator - actual : 0;
        }
    }

    @Override
    void assume(CellState cell, CovariantStrains here) {
        super.assume(cell, here);
        double r = here.r();
        double s = here.s();
        here.add(RR, s * s - 1, change);
        here.add(SS, r * r - 1, change);
        here.add(RS, r * s, change);
    }
}
