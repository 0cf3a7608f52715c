package org.isopar.element.solid;

import static org.isopar.material.MaterialPoint.XX;
import static org.isopar.material.MaterialPoint.XY;
import static org.isopar.material.MaterialPoint.YY;
import static org.isopar.material.MaterialPoint.YZ;
import static org.isopar.material.MaterialPoint.ZX;
import static org.isopar.material.MaterialPoint.ZZ;

import org.isopar.element.InvertedCellException;
import org.isopar.element.StrainMatrix;
import org.isopar.shape.Jacobian;
import org.isopar.shape.ShapeValues;

/** What all solids share: the strain of a displacement field in space (Bathe 1996, 5.3.1). */
final class SolidStrains {
    private SolidStrains() {}

    /** A matrix B for some interpolation functions, each with three displacements. */
    static StrainMatrix matrix(int functions) {
        return new StrainMatrix(3 * functions, XX, YY, ZZ, XY, YZ, ZX);
    }

    /** Maps a point, and fills the columns of the nodes. */
    static void ofNodes(StrainMatrix matrix, Jacobian jacobian, ShapeValues at, double[] coordinates) {
        jacobian.map(at, coordinates);
        if (!(jacobian.determinant() > 0)) {
            throw new InvertedCellException(
                    "is inside out or folded over. List its first face counterclockwise as seen from inside, or move its nodes.");
        }
        for (int a = 0; a < at.nodeCount(); a++) {
            set(matrix, a, jacobian.gradient(at, a, 0), jacobian.gradient(at, a, 1), jacobian.gradient(at, a, 2));
        }
    }

    /** Fills the three columns of one function from its gradient. */
    static void set(StrainMatrix matrix, int function, double byX, double byY, double byZ) {
        int u = 3 * function;
        int v = u + 1;
        int w = u + 2;
        matrix.row(XX)[u] = byX;
        matrix.row(YY)[v] = byY;
        matrix.row(ZZ)[w] = byZ;
        matrix.row(XY)[u] = byY;
        matrix.row(XY)[v] = byX;
        matrix.row(YZ)[v] = byZ;
        matrix.row(YZ)[w] = byY;
        matrix.row(ZX)[w] = byX;
        matrix.row(ZX)[u] = byZ;
    }
}
