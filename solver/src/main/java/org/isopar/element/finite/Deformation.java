package org.isopar.element.finite;

import java.util.Arrays;
import org.isopar.element.CellState;
import org.isopar.element.InvertedCellException;
import org.isopar.element.ModelKind;
import org.isopar.linalg.Vec3;
import org.isopar.material.MaterialPoint;
import org.isopar.material.Voigt;
import org.isopar.shape.Jacobian;
import org.isopar.shape.ShapeValues;

/** How one point of a plane, axisymmetric or solid cell has deformed. Around an axis, z stands for the hoop. */
final class Deformation {
    final ShapeValues at;
    final Jacobian jacobian = new Jacobian();

    /** Row by row: H = ∂u/∂X, and F = I + H. */
    final double[] displacementGradient = new double[9];

    final double[] gradient = new double[9];

    /** The gradient of each shape function at rest, three places to a node. Around an axis the third is N/R. */
    final double[] slopes;

    /** The same in the deformed cell. */
    final double[] spatialSlopes;

    /** At rest, per unit of parent volume. */
    double volume;

    /** The logarithm of J = det F. */
    double dilatation;

    private final ModelKind kind;
    private final int axes;
    private final double[] inverse = new double[9];

    Deformation(ShapeValues at, ModelKind kind) {
        this.at = at;
        this.kind = kind;
        axes = at.dimension();
        slopes = new double[3 * at.nodeCount()];
        spatialSlopes = new double[slopes.length];
    }

    void evaluate(CellState cell) {
        jacobian.map(at, cell.coordinates);
        boolean ring = kind == ModelKind.AXISYMMETRIC;
        double radius = at.interpolate(cell.coordinates, 0);
        volume =
                jacobian.determinant() * (ring ? 2 * Math.PI * radius : axes == 2 ? at.interpolate(cell.thickness) : 1);
        double[] h = displacementGradient;
        Arrays.fill(h, 0);
        for (int a = 0; a < at.nodeCount(); a++) {
            for (int k = 0; k < axes; k++) {
                slopes[3 * a + k] = jacobian.gradient(at, a, k);
                for (int i = 0; i < axes; i++) {
                    h[3 * i + k] += (cell.displacements[axes * a + i] - cell.displacements[i]) * slopes[3 * a + k];
                }
            }
            if (ring) {
                slopes[3 * a + 2] = at.values()[a] / radius;
                h[8] += cell.displacements[2 * a] * slopes[3 * a + 2];
            }
        }
        Arrays.setAll(gradient, i -> h[i] + (i % 4 == 0 ? 1 : 0));
        double ratio = Jacobian.invert(gradient, inverse);
        if (!(jacobian.determinant() > 0 && ratio > 0 && (!ring || gradient[8] > 0))) {
            throw new InvertedCellException("is turned inside out.");
        }
        // J − 1 from the invariants of H keeps the digits of a small strain.
        double minors = h[0] * h[4] + h[4] * h[8] + h[8] * h[0] - h[1] * h[3] - h[5] * h[7] - h[2] * h[6];
        dilatation = Math.log1p(
                h[0] + h[4] + h[8] + minors + Vec3.at(h, 0).dot(Vec3.at(h, 1).cross(Vec3.at(h, 2))));
        for (int i = 0; i < slopes.length; i++) {
            spatialSlopes[i] = Vec3.at(inverse, i % 3).dot(Vec3.at(slopes, i / 3));
        }
    }

    /** An engineering component of the Green strain E = (H + Hᵀ + HᵀH)/2. */
    double green(int component) {
        int k = Voigt.axis(component, 0);
        int l = Voigt.axis(component, 1);
        double[] h = displacementGradient;
        return (h[3 * k + l] + h[3 * l + k] + h[k] * h[l] + h[3 + k] * h[3 + l] + h[6 + k] * h[6 + l])
                / (k == l ? 2 : 1);
    }

    /** Its derivative by the displacement of a node along an axis. */
    double greenRate(int component, int node, int axis) {
        int k = Voigt.axis(component, 0);
        int l = Voigt.axis(component, 1);
        if (axes == 2 && component == MaterialPoint.ZZ) {
            return axis == 0 ? gradient[8] * slopes[3 * node + 2] : 0;
        }
        return (gradient[3 * axis + k] * slopes[3 * node + l] + gradient[3 * axis + l] * slopes[3 * node + k])
                / (k == l ? 2 : 1);
    }

    /** The derivative of the dilatation by one of the nodes' freedoms. */
    double dilatationRate(int freedom) {
        int node = 3 * (freedom / axes);
        return spatialSlopes[node + freedom % axes] + (axes == 2 && freedom % 2 == 0 ? spatialSlopes[node + 2] : 0);
    }

    /** Its second derivative. */
    double dilatationCurvature(int first, int second) {
        int a = 3 * (first / axes);
        int b = 3 * (second / axes);
        double hoop = axes == 2 && first % 2 == 0 && second % 2 == 0 ? spatialSlopes[a + 2] * spatialSlopes[b + 2] : 0;
        return -spatialSlopes[a + second % axes] * spatialSlopes[b + first % axes] - hoop;
    }

    /** Adds a multiple of S : d²E, the stiffness of a stress, to a matrix with rows of some length. */
    void addStressStiffness(double[] stress, double factor, double[] tangent, int size) {
        for (int a = 0; a < at.nodeCount(); a++) {
            for (int k = 0; k < axes; k++) {
                double pull = 0;
                for (int l = 0; l < axes; l++) {
                    pull += factor * stress[Voigt.component(k, l)] * slopes[3 * a + l];
                }
                for (int j = 0; j < axes * at.nodeCount(); j++) {
                    tangent[(axes * a + j % axes) * size + j] += pull * slopes[3 * (j / axes) + k];
                }
            }
            for (int b = 0; axes == 2 && b < at.nodeCount(); b++) {
                tangent[2 * a * size + 2 * b] +=
                        factor * stress[MaterialPoint.ZZ] * slopes[3 * a + 2] * slopes[3 * b + 2];
            }
        }
    }
}
