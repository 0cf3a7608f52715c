package org.isopar.element.continuum;

import java.util.Arrays;
import java.util.Optional;
import org.isopar.element.CellState;
import org.isopar.element.ModelKind;
import org.isopar.element.finite.TotalLagrangian;
import org.isopar.shape.Jacobian;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;

/**
 * The B-bar method (Hughes 1987, 4.5.2), which is the mixed element with a pressure that each element has to itself.
 *
 * <p>A full rule asks a nearly incompressible material to keep its volume at every point, and the mesh locks. So the
 * dilatation gives way to its least-squares fit: a constant on four nodes (Nagtegaal, Parks, Rice 1974), and linear in x
 * and y on nine (Cook, Malkus, Plesha 1989, 9.6). The deviatoric strain stays as it is, parasitic shear and all.
 */
final class ProjectedDilatation extends StrainField {
    private final int terms;
    private final double[] weights;
    private final PlaneStrains[] samples;

    /** The integral of each term of the fit times the dilatation. */
    private final double[][] moments = new double[3][size];

    private final double[] gram = new double[9];
    private final double[] inverse = new double[9];
    private final double[] basis = {1, 0, 0};

    ProjectedDilatation(Shape shape, ModelKind kind) {
        super(shape, kind);
        terms = shape.order() == 1 ? 1 : 3;
        Quadrature rule = Quadrature.gauss(2, shape.order() + 1);
        weights = rule.weights();
        samples = points(rule);
    }

    @Override
    void prepare(CellState cell) {
        Arrays.fill(gram, 0);
        for (int k = 0; k < 3; k++) {
            Arrays.fill(moments[k], 0);
            gram[4 * k] = k < terms ? 0 : 1;
        }
        for (int p = 0; p < samples.length; p++) {
            samples[p].evaluate(cell);
            locate(cell, samples[p]);
            for (int k = 0; k < terms; k++) {
                double weight = weights[p] * samples[p].volume * basis[k];
                for (int l = 0; l < terms; l++) {
                    gram[3 * k + l] += weight * basis[l];
                }
                for (int i = 0; i < size; i++) {
                    moments[k][i] += weight * samples[p].dilatation(i);
                }
            }
        }
        Jacobian.invert(gram, inverse);
    }

    @Override
    void assume(CellState cell, PlaneStrains here) {
        locate(cell, here);
        // In plane stress the law sets the third strain, so the change is shared between two.
        int axes = kind == ModelKind.PLANE_STRESS ? 2 : 3;
        for (int i = 0; i < size; i++) {
            double change = -here.dilatation(i);
            for (int k = 0; k < terms; k++) {
                for (int l = 0; l < terms; l++) {
                    change += basis[k] * inverse[3 * k + l] * moments[l][i];
                }
            }
            for (int axis = 0; axis < axes; axis++) {
                here.row(axis)[i] += change / axes;
            }
        }
    }

    @Override
    Optional<TotalLagrangian.Cure> finiteStrainForm() {
        return Optional.of(TotalLagrangian.Cure.FITTED_VOLUME);
    }

    /** Sets the terms 1, x and y, measured from the first node. */
    private void locate(CellState cell, PlaneStrains at) {
        for (int k = 1; k < terms; k++) {
            basis[k] = at.point.interpolate(cell.coordinates, k - 1) - cell.coordinates[k - 1];
        }
    }
}
