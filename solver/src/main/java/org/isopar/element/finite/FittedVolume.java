package org.isopar.element.finite;

import java.util.Arrays;
import org.isopar.element.CellState;
import org.isopar.element.ModelKind;
import org.isopar.element.StrainMatrix;
import org.isopar.material.MaterialPoint;
import org.isopar.shape.Jacobian;

/**
 * The B-bar method at finite strain. The dilatation θ = ln J gives way to its least-squares fit θ̄ over the cell, and the
 * deformation is scaled evenly to match:
 *
 * <pre>
 * C̄ = e^φ C,   φ = 2 (θ̄ − θ) / 3
 * </pre>
 *
 * <p>The strain is still the gradient of nothing but the displacements, so the tangent is symmetric.
 */
final class FittedVolume {
    private final Deformation[] points;
    private final double[] weights;
    private final int terms;
    private final double share;

    /** How much the θ of each point counts in the φ of each. */
    private final double[][] influence;

    /** The work of the stresses on a unit of each point's θ. */
    private final double[] pressures;

    private final double[] rate;
    private final double[] work;
    private final double[] basis;
    private final double[] gram = new double[9];
    private final double[] inverse = new double[9];

    /** The fit is a constant with one term, and linear in x and y with three. */
    FittedVolume(Deformation[] points, double[] weights, int terms, ModelKind kind) {
        this.points = points;
        this.weights = weights;
        this.terms = terms;
        // In plane stress the law sets the third strain, so the change is shared between two.
        share = kind == ModelKind.PLANE_STRESS ? 1 : 2.0 / 3;
        influence = new double[points.length][points.length];
        pressures = new double[points.length];
        rate = new double[points[0].at.dimension() * points[0].at.nodeCount()];
        work = new double[rate.length];
        basis = new double[3 * points.length];
    }

    void prepare(CellState cell) {
        Arrays.fill(pressures, 0);
        Arrays.setAll(gram, i -> i % 4 == 0 && i / 3 >= terms ? 1 : 0);
        for (int p = 0; p < points.length; p++) {
            for (int k = 0; k < terms; k++) {
                basis[3 * p + k] =
                        k == 0 ? 1 : points[p].at.interpolate(cell.coordinates, k - 1) - cell.coordinates[k - 1];
            }
            for (int i = 0; i < 9; i++) {
                gram[i] += weights[p] * points[p].volume * basis[3 * p + i / 3] * basis[3 * p + i % 3];
            }
        }
        Jacobian.invert(gram, inverse);
        for (int p = 0; p < points.length; p++) {
            for (int q = 0; q < points.length; q++) {
                double fit = 0;
                for (int i = 0; i < 9; i++) {
                    fit += basis[3 * p + i / 3] * inverse[i] * basis[3 * q + i % 3];
                }
                influence[p][q] = share * (fit * weights[q] * points[q].volume - (p == q ? 1 : 0));
            }
        }
    }

    /** Scales the strain of a point and its rows, dĒ = e^φ (dE + C dφ / 2), and returns e^φ. */
    double assume(int p, double[] strain, StrainMatrix matrix) {
        double exponent = 0;
        Arrays.fill(rate, 0);
        for (int q = 0; q < points.length; q++) {
            exponent += influence[p][q] * points[q].dilatation;
            for (int i = 0; i < rate.length; i++) {
                rate[i] += influence[p][q] * points[q].dilatationRate(i);
            }
        }
        double growth = Math.expm1(exponent);
        for (int c = 0; c < 6; c++) {
            strain[c] += growth * halfMetric(strain, c);
            double[] row = matrix.row(c);
            for (int i = 0; i < rate.length; i++) {
                row[i] += growth * row[i] + halfMetric(strain, c) * rate[i];
            }
        }
        return 1 + growth;
    }

    /** Adds what the scaling of the point that was last assumed gives to S : d²Ē, less the part in d²φ. */
    void addStressStiffness(int p, MaterialPoint material, StrainMatrix matrix, double volume, double[] tangent) {
        double trace = 0;
        Arrays.fill(work, 0);
        for (int c = 0; c < 6; c++) {
            trace += volume * material.stress[c] * halfMetric(material.strain, c);
            StrainMatrix.addScaled(volume * material.stress[c], matrix.row(c), work, 0);
        }
        for (int i = 0; i < rate.length; i++) {
            StrainMatrix.addScaled(work[i] - trace * rate[i], rate, tangent, i * rate.length);
            StrainMatrix.addScaled(rate[i], work, tangent, i * rate.length);
        }
        StrainMatrix.addScaled(trace, influence[p], pressures, 0);
    }

    /** Adds the part in d²φ, of all points. */
    void finish(double[] tangent) {
        for (int q = 0; q < points.length; q++) {
            for (int i = 0; i < rate.length * rate.length; i++) {
                tangent[i] += pressures[q] * points[q].dilatationCurvature(i / rate.length, i % rate.length);
            }
        }
    }

    /** An engineering component of C/2 = E + I/2. */
    private static double halfMetric(double[] strain, int component) {
        return strain[component] + (component < 3 ? 0.5 : 0);
    }
}
