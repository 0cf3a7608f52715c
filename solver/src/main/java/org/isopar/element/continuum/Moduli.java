package org.isopar.element.continuum;

import static org.isopar.material.MaterialPoint.XX;
import static org.isopar.material.MaterialPoint.XY;
import static org.isopar.material.MaterialPoint.YY;
import static org.isopar.material.MaterialPoint.ZZ;

import java.util.Arrays;
import org.isopar.element.CellState;
import org.isopar.material.MaterialPoint;
import org.isopar.shape.Jacobian;

/** Measures of a law's tangent at rest that do not depend on how the axes lie in the plane. */
final class Moduli {
    /** The strains in the plane, in the order of the compliance. */
    static final int[] IN_PLANE = {XX, YY, XY};

    private final MaterialPoint rest = new MaterialPoint();
    private final double[] stiffness = new double[9];
    private final double[] compliance = new double[9];

    void read(StrainField field, CellState cell) {
        Arrays.fill(rest.strain, 0);
        field.respond(cell, rest);
        for (int i = 0; i < stiffness.length; i++) {
            stiffness[i] = rest.tangent[6 * IN_PLANE[i / 3] + IN_PLANE[i % 3]];
        }
        Jacobian.invert(stiffness, compliance);
    }

    /** One of the strains {@link #IN_PLANE} under the stress v ⊗ v, which is a pull along v. */
    double strainUnderPull(int strain, double x, double y) {
        return compliance[3 * strain] * x * x + compliance[3 * strain + 1] * y * y + compliance[3 * strain + 2] * x * y;
    }

    /** The work that the stress u ⊗ u does on the strain of the stress v ⊗ v. */
    double flexibility(double ux, double uy, double vx, double vy) {
        return ux * ux * strainUnderPull(0, vx, vy)
                + uy * uy * strainUnderPull(1, vx, vy)
                + ux * uy * strainUnderPull(2, vx, vy);
    }

    /** The shear modulus, as a mean over all directions in the plane. */
    double shear() {
        return (stiffness[0] + stiffness[4] - 2 * stiffness[1] + 4 * stiffness[8]) / 8;
    }

    /** An even pressure over the dilatation that it causes: in the plane, or around the axis too. */
    double bulk(boolean hoopToo) {
        double dilatation = 0;
        double hoopStress = 0;
        double hoopStiffness = rest.tangent[6 * ZZ + ZZ];
        for (int i = 0; i < 3; i++) {
            double strain = compliance[3 * i] + compliance[3 * i + 1];
            dilatation += i < 2 ? strain : 0;
            hoopStress += hoopCoupling(i) * strain;
            for (int j = 0; j < 3; j++) {
                hoopStiffness -= hoopCoupling(i) * compliance[3 * i + j] * hoopCoupling(j);
            }
        }
        return 1 / (dilatation + (hoopToo ? (1 - hoopStress) * (1 - hoopStress) / hoopStiffness : 0));
    }

    private double hoopCoupling(int strain) {
        return rest.tangent[6 * ZZ + IN_PLANE[strain]];
    }
}
