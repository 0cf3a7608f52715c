package org.isopar.element.continuum;

import java.util.Arrays;
import java.util.Optional;
import org.isopar.element.CellState;
import org.isopar.element.ModelKind;
import org.isopar.element.StrainMatrix;
import org.isopar.element.finite.TotalLagrangian;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;

/**
 * The hybrid quadrilateral with five stress parameters (Pian and Sumihara 1984; on a rectangle, Cook, Malkus, Plesha
 * 1989, eq. 8.5-12).
 *
 * <p>The stress is a constant plus a bending stress along each tangent g of the centre:
 *
 * <pre>
 * σ = σ₀ + β₁ (s - s̄) g_r ⊗ g_r + β₂ (r - r̄) g_s ⊗ g_s
 * </pre>
 *
 * <p>Its strain C σ must do the same work on each of these stresses as the strain of the displacements does: H β = G u.
 * That strain is what the element then integrates, which gives the hybrid stiffness Gᵀ H⁻¹ G. It has no parasitic shear
 * and no volumetric locking, but a tapered element is still too stiff in bending.
 */
final class AssumedStress extends StrainField {
    private final PlaneStrains centre = point(0, 0);
    private final PlaneStrains mean = point(0, 0);
    private final PlaneStrains[] samples = points(Quadrature.gauss(2, 2));
    private final Moduli moduli = new Moduli();

    /** The parent coordinates of the centroid. Measured from there, the bending stresses do not couple with σ₀. */
    private final double[] centroid = new double[2];

    private final double[] flexibility = new double[4];

    /** The rows of G, and then those of H⁻¹ G. */
    private final double[][] bending = new double[2][size];

    AssumedStress(ModelKind kind) {
        super(Shape.QUAD4, kind);
    }

    @Override
    void prepare(CellState cell) {
        moduli.read(this, cell);
        centre.evaluate(cell);
        average(cell);
        Arrays.fill(flexibility, 0);
        for (int k = 0; k < 2; k++) {
            Arrays.fill(bending[k], 0);
            for (PlaneStrains sample : samples) {
                double weight = sample.volume * lever(k, sample);
                sample.addAlong(tangent(k, 0), tangent(k, 1), weight, bending[k]);
                for (int l = 0; l < 2; l++) {
                    flexibility[2 * k + l] += weight
                            * lever(l, sample)
                            * moduli.flexibility(tangent(k, 0), tangent(k, 1), tangent(l, 0), tangent(l, 1));
                }
            }
        }
        double determinant = flexibility[0] * flexibility[3] - flexibility[1] * flexibility[2];
        for (int i = 0; i < size; i++) {
            double first = bending[0][i];
            bending[0][i] = (flexibility[3] * first - flexibility[1] * bending[1][i]) / determinant;
            bending[1][i] = (flexibility[0] * bending[1][i] - flexibility[2] * first) / determinant;
        }
    }

    @Override
    void assume(CellState cell, PlaneStrains here) {
        here.clear();
        here.add(1, mean);
        for (int k = 0; k < 2; k++) {
            for (int i = 0; i < Moduli.IN_PLANE.length; i++) {
                double strain = lever(k, here) * moduli.strainUnderPull(i, tangent(k, 0), tangent(k, 1));
                StrainMatrix.addScaled(strain, bending[k], here.row(Moduli.IN_PLANE[i]), 0);
            }
        }
    }

    private void average(CellState cell) {
        double volume = 0;
        for (PlaneStrains sample : samples) {
            sample.evaluate(cell);
            volume += sample.volume;
        }
        mean.clear();
        Arrays.fill(centroid, 0);
        for (PlaneStrains sample : samples) {
            mean.add(sample.volume / volume, sample);
            centroid[0] += sample.volume / volume * sample.place(0);
            centroid[1] += sample.volume / volume * sample.place(1);
        }
    }

    private double tangent(int axis, int component) {
        return centre.jacobian.tangent(axis, component);
    }

    /** The bending stress along one parent axis grows along the other. */
    private double lever(int axis, PlaneStrains at) {
        return at.place(1 - axis) - centroid[1 - axis];
    }

    @Override
    Optional<TotalLagrangian.Cure> finiteStrainForm() {
        return Optional.empty();
    }
}
