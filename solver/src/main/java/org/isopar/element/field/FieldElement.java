package org.isopar.element.field;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.isopar.element.InvertedCellException;
import org.isopar.linalg.Vec3;
import org.isopar.shape.Extrapolation;
import org.isopar.shape.Jacobian;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;
import org.isopar.shape.ShapeValues;

/**
 * The isoparametric element with one scalar at each node, on any shape (Cook, Malkus, Plesha 1989, 16.5 and 16.6). It is
 * integrated fully, so it has no spurious modes, and a scalar cannot lock. One object is refreshed for cell after cell.
 */
public final class FieldElement {
    private final int nodes;
    private final boolean axisymmetric;
    private final Quadrature rule;
    private final ShapeValues[] points;
    private final Extrapolation extrapolation;
    private final Jacobian jacobian = new Jacobian();
    /** B: at each point, the gradient of each shape function. */
    private final double[][] gradients;

    private final double[] volumes;
    private final double[] kappa = new double[9];
    private final double[] flow = new double[3];

    public FieldElement(Shape shape, boolean axisymmetric) {
        this.axisymmetric = axisymmetric;
        nodes = shape.nodeCount();
        rule = Quadrature.ofDegree(shape.figure(), 2 * shape.order() + (axisymmetric ? 1 : 0));
        points = rule.tabulate(shape);
        extrapolation = new Extrapolation(shape, rule);
        gradients = new double[points.length][3 * nodes];
        volumes = new double[points.length];
    }

    /** Maps a cell. The depth at its nodes is a thickness, a bar's area or one. Throws if the cell is inverted. */
    public void place(double[] coordinates, double[] depths) {
        for (int p = 0; p < points.length; p++) {
            ShapeValues at = points[p];
            if (at.dimension() == 1) {
                jacobian.mapInSpace(at, coordinates);
            } else {
                jacobian.map(at, coordinates);
            }
            if (!(jacobian.determinant() > 0)) {
                throw new InvertedCellException("is inverted or has no size");
            }
            volumes[p] = rule.weights()[p]
                    * jacobian.determinant()
                    * (axisymmetric ? 2 * Math.PI * at.interpolate(coordinates, 0) : at.interpolate(depths));
            for (int i = 0; i < 3 * nodes; i++) {
                gradients[p][i] = jacobian.gradient(at, i / 3, i % 3);
            }
        }
    }

    public int pointCount() {
        return points.length;
    }

    public ShapeValues at(int point) {
        return points[point];
    }

    /** The share of the cell's volume that a point stands for. */
    public double volume(int point) {
        return volumes[point];
    }

    /** The gradient of one shape function. */
    public Vec3 gradient(int point, int node) {
        return Vec3.at(gradients[point], node);
    }

    /** The gradient of a field that is given at the nodes. */
    public Vec3 gradient(int point, double[] field) {
        Vec3 sum = Vec3.ZERO;
        for (int a = 1; a < nodes; a++) {
            sum = sum.plus(gradient(point, a).times(field[a] - field[0]));
        }
        return sum;
    }

    /** Writes k = ∫ Bᵀ κ B dV by rows, with κ taken at the given field. */
    public void conductance(Conductivity law, double[] field, double[] matrix) {
        law.tensor(kappa);
        Arrays.fill(matrix, 0, nodes * nodes, 0);
        for (int p = 0; p < points.length; p++) {
            double weight = volumes[p] * law.factor().applyAsDouble(points[p].interpolate(field));
            double[] b = gradients[p];
            for (int a = 0; a < nodes; a++) {
                for (int i = 0; i < 3; i++) {
                    flow[i] = weight
                            * (kappa[3 * i] * b[3 * a]
                                    + kappa[3 * i + 1] * b[3 * a + 1]
                                    + kappa[3 * i + 2] * b[3 * a + 2]);
                }
                for (int c = 0; c < nodes; c++) {
                    matrix[a * nodes + c] += flow[0] * b[3 * c] + flow[1] * b[3 * c + 1] + flow[2] * b[3 * c + 2];
                }
            }
        }
    }

    /** Writes c = ∫ Nᵀ ρc N dV by rows. Lumping scales its diagonal to the whole, which stays positive on every shape. */
    public void capacity(double perVolume, boolean lumped, double[] matrix) {
        Arrays.fill(matrix, 0, nodes * nodes, 0);
        for (int p = 0; p < points.length; p++) {
            double[] n = points[p].values();
            for (int i = 0; i < nodes * nodes; i++) {
                matrix[i] += n[i / nodes] * n[i % nodes] * perVolume * volumes[p];
            }
        }
        if (lumped) {
            double scale = Arrays.stream(matrix, 0, nodes * nodes).sum()
                    / IntStream.range(0, nodes)
                            .mapToDouble(a -> matrix[a * nodes + a])
                            .sum();
            for (int i = 0; i < nodes * nodes; i++) {
                matrix[i] *= i / nodes == i % nodes ? scale : 0;
            }
        }
    }

    /** Writes q = −κ ∇T at each node, carried there from the points. */
    public void flux(Conductivity law, double[] field, double[] triples) {
        law.tensor(kappa);
        Arrays.fill(triples, 0, 3 * nodes, 0);
        for (int p = 0; p < points.length; p++) {
            Vec3 slope = gradient(p, field).times(law.factor().applyAsDouble(points[p].interpolate(field)));
            for (int i = 0; i < 3; i++) {
                double component = -Vec3.at(kappa, i).dot(slope);
                for (int a = 0; a < nodes; a++) {
                    triples[3 * a + i] += extrapolation.weight(a, p) * component;
                }
            }
        }
    }
}
