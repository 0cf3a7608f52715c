package org.isopar.element.continuum;

import java.util.Arrays;
import java.util.Optional;
import org.isopar.element.CellState;
import org.isopar.element.ModelKind;
import org.isopar.element.finite.TotalLagrangian;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Selective integration of the bilinear element (Hughes 1987, 4.4): the λ term takes one point, and the rest 2 x 2.
 *
 * <p>That cures volumetric locking, and leaves the parasitic shear. The full integral is formed, and the λ energy of the
 * dilatation's departure from its mean is taken back. In the plane the mean is the value at the centre; around an axis
 * it is not, and only the mean passes the patch test. For any law, λ is the bulk modulus less the share of the mean
 * shear modulus, which leaves the rest positive.
 */
final class SelectiveDilatation extends StrainField {
    private final PlaneStrains[] samples = points(Quadrature.gauss(2, 2));
    private final Moduli moduli = new Moduli();
    private final double[] mean = new double[size];
    private final double[] departure = new double[size];
    private double lame;

    SelectiveDilatation(ModelKind kind) {
        super(Shape.QUAD4, kind);
    }

    @Override
    void prepare(CellState cell) {
        moduli.read(this, cell);
        boolean ring = kind == ModelKind.AXISYMMETRIC;
        lame = moduli.bulk(ring) - moduli.shear() * (ring ? 2.0 / 3 : 1);
        double volume = 0;
        for (PlaneStrains sample : samples) {
            sample.evaluate(cell);
            volume += sample.volume;
        }
        Arrays.fill(mean, 0);
        for (PlaneStrains sample : samples) {
            for (int i = 0; i < size; i++) {
                mean[i] += sample.volume / volume * sample.dilatation(i);
            }
        }
    }

    @Override
    void addStiffness(CellState cell, double[] force, double @Nullable [] tangent) {
        for (PlaneStrains sample : samples) {
            addSpring(-lame * sample.volume, departure(sample), cell, force, tangent);
        }
    }

    @Override
    void addStress(CellState cell, PlaneStrains here, double[] stress) {
        double excess = lame * measure(departure(here), cell);
        for (int axis = 0; axis < (kind == ModelKind.PLANE_STRESS ? 2 : 3); axis++) {
            stress[axis] -= excess;
        }
    }

    private double[] departure(PlaneStrains at) {
        for (int i = 0; i < size; i++) {
            departure[i] = at.dilatation(i) - mean[i];
        }
        return departure;
    }

    @Override
    Optional<TotalLagrangian.Cure> finiteStrainForm() {
        return Optional.empty();
    }
}
