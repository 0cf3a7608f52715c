package org.isopar.element.shell;

import static org.isopar.element.shell.CovariantStrains.RR;
import static org.isopar.element.shell.CovariantStrains.RS;
import static org.isopar.element.shell.CovariantStrains.RT;
import static org.isopar.element.shell.CovariantStrains.SS;
import static org.isopar.element.shell.CovariantStrains.ST;

import java.util.Arrays;
import org.isopar.element.CellState;
import org.isopar.shape.Shape;

/**
 * QUAD9** (Huang and Hinton 1986, eq. 32, 33 and 43 to 47).
 *
 * <p>The covariant transverse shears are tied at two Gauss points along their own direction, on the sides and the centre
 * line. The membrane strains are tied at the same points, but in local Cartesian axes x' and y', and their shear is the
 * mean of both interpolations. Bending is left alone. That cures shear locking and eases membrane locking, with no
 * spurious mode; but the membrane shear is tied at twelve points, and a thin shell that is twisted or meshed askew still locks.
 *
 * <p>The paper lays x' along r at every point. Here the axes lie evenly about r and s at the centre, and are projected
 * from there onto the surface. On a rectangular mesh of a cylinder that is the same; on a distorted one it passes the
 * patch test exactly, and does not depend on which corner comes first.
 */
final class Quad9StarStar extends TyingScheme {
    private final TyingGrid shearAlongR = layerGrid(gauss(2), SIDES_AND_CENTRE);
    private final TyingGrid shearAlongS = layerGrid(SIDES_AND_CENTRE, gauss(2));
    private final TyingGrid[] membrane = {middleGrid(gauss(2), SIDES_AND_CENTRE), middleGrid(SIDES_AND_CENTRE, gauss(2))
    };
    private final CovariantStrains centre = middlePoint(0, 0);

    /** At each point of the two grids, the normal strain along that grid's axis, and the shear. */
    private final double[][][] stretch = new double[2][6][centre.size()];

    private final double[][][] shear = new double[2][6][centre.size()];

    private final CovariantStrains cartesian = newPoint();
    private final double[] centralAxes = new double[9];
    private final double[] axes = new double[9];
    private final double[] duals = new double[9];

    Quad9StarStar(Columns columns) {
        super(Shape.QUAD9, Bubble.Motion.NONE, columns);
    }

    @Override
    void begin() {
        System.arraycopy(centre.basis, 0, centralAxes, 0, 9);
        spread(centralAxes);
        for (int k = 0; k < 2; k++) {
            for (int p = 0; p < stretch[k].length; p++) {
                CovariantStrains point = membrane[k].points[p];
                align(point);
                point.invert(duals);
                Arrays.fill(stretch[k][p], 0);
                Arrays.fill(shear[k][p], 0);
                point.addBetween(cosine(k, 0), cosine(k, 1), cosine(k, 0), cosine(k, 1), 1, stretch[k][p]);
                point.addBetween(cosine(0, 0), cosine(0, 1), cosine(1, 0), cosine(1, 1), 1, shear[k][p]);
            }
        }
    }

    @Override
    void assume(CellState cell, CovariantStrains here) {
        shearAlongR.tie(RT, here);
        shearAlongS.tie(ST, here);
        cartesian.clear(RS);
        for (int k = RR; k <= SS; k++) {
            cartesian.clear(k);
            for (int p = 0; p < stretch[k].length; p++) {
                double weight = membrane[k].weight(p, here);
                cartesian.add(k, weight, stretch[k][p]);
                cartesian.add(RS, weight / 2, shear[k][p]);
            }
        }
        align(removeMembrane(cell, here));
        here.addInLayer(cartesian, axes);
    }

    private double cosine(int axis, int parentAxis) {
        return Triples.dot(axes, axis, duals, parentAxis);
    }

    /** Carries the centre's axes to the tangent plane of another point. */
    private void align(CovariantStrains point) {
        System.arraycopy(point.basis, 0, axes, 0, 6);
        Triples.cross(axes, 0, 1, 2);
        Triples.normalise(axes, 2);
        for (int k = 0; k < 2; k++) {
            double outOfPlane = Triples.dot(centralAxes, k, axes, 2);
            for (int i = 0; i < 3; i++) {
                axes[3 * k + i] = centralAxes[3 * k + i] - outOfPlane * axes[6 + i];
            }
        }
        spread(axes);
    }

    /** Turns the first two vectors by equal and opposite angles, until they are unit vectors at right angles. */
    private static void spread(double[] rows) {
        Triples.normalise(rows, 0);
        Triples.normalise(rows, 1);
        double cosine = Triples.dot(rows, 0, rows, 1);
        for (int i = 0; i < 3; i++) {
            double between = (rows[i] + rows[3 + i]) / (2 * Math.sqrt(1 + cosine));
            double apart = (rows[i] - rows[3 + i]) / (2 * Math.sqrt(1 - cosine));
            rows[i] = between + apart;
            rows[3 + i] = between - apart;
        }
    }
}
