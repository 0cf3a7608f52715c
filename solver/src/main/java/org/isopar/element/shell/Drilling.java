package org.isopar.element.shell;

import java.util.Arrays;
import org.isopar.element.CellState;
import org.isopar.element.StrainMatrix;
import org.isopar.shape.Jacobian;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;
import org.isopar.shape.ShapeValues;
import org.jspecify.annotations.Nullable;

/**
 * The stiffness of a shell's rotation about its own normal, which the shell theory lacks.
 *
 * <p>A weak spring ties that rotation to the turning of the membrane (Hughes and Brezzi 1989), so rigid motion costs
 * nothing however the model lies in space. The spring scales with the bending stiffness, not the membrane stiffness,
 * so it stays negligible however thin a curved shell is.
 */
final class Drilling {
    /** An element's whole spring, as a share of G h³. */
    static final double SHARE = 1e-4;

    private final ShapeValues[] points;
    private final double[] weights;
    private final double share;
    private final Jacobian jacobian = new Jacobian();
    private final double[] mismatch;

    /** The element has {@code freedoms} in all, those of its nodes first. */
    Drilling(Shape shape, double share, int freedoms) {
        Quadrature rule = Quadrature.ofDegree(shape.figure(), 2 * shape.order());
        this.points = rule.tabulate(shape);
        this.weights = rule.weights();
        this.share = share / Arrays.stream(weights).sum();
        this.mismatch = new double[freedoms];
    }

    void add(CellState cell, double shearModulus, double[] force, double @Nullable [] tangent) {
        for (int p = 0; p < points.length; p++) {
            ShapeValues at = points[p];
            jacobian.mapInSpace(at, cell.coordinates);
            double angle = 0;
            // The mismatch is θ · n less the membrane's turn, which is u_a · (n × ∇N_a) / 2.
            for (int a = 0; a < at.nodeCount(); a++) {
                for (int k = 0; k < 3; k++) {
                    int next = (k + 1) % 3;
                    int last = (k + 2) % 3;
                    mismatch[6 * a + k] = (jacobian.tangent(2, last) * jacobian.gradient(at, a, next)
                                    - jacobian.tangent(2, next) * jacobian.gradient(at, a, last))
                            / 2;
                    mismatch[6 * a + 3 + k] = at.values()[a] * jacobian.tangent(2, k);
                    angle += mismatch[6 * a + k] * cell.displacements[6 * a + k]
                            + mismatch[6 * a + 3 + k] * cell.displacements[6 * a + 3 + k];
                }
            }
            double thickness = at.interpolate(cell.thickness);
            double spring = share * weights[p] * shearModulus * thickness * thickness * thickness;
            StrainMatrix.addScaled(spring * angle, mismatch, force, 0);
            for (int i = 0; tangent != null && i < mismatch.length; i++) {
                StrainMatrix.addScaled(spring * mismatch[i], mismatch, tangent, i * mismatch.length);
            }
        }
    }
}
