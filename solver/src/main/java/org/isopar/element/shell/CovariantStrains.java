package org.isopar.element.shell;

import java.util.Arrays;
import org.isopar.element.CellState;
import org.isopar.element.StrainMatrix;
import org.isopar.shape.Jacobian;
import org.isopar.shape.Shape;
import org.isopar.shape.ShapeValues;

/**
 * The covariant strains at one point of a shell, each as a row over some {@link Columns} (Dvorkin and Bathe 1984).
 *
 * <p>With r and s along the surface, t through the thickness, and a director d and thickness h at each node:
 *
 * <pre>
 * x = Σ N (x_a + z d_a)        u = Σ N (u_a + z θ_a × d_a),   where z = offset + t h/2
 * e_ij = (g_i · u,j + g_j · u,i) / 2,   where g_i = x,i
 * </pre>
 */
final class CovariantStrains {
    static final int RR = 0;
    static final int SS = 1;
    static final int RS = 2;
    static final int RT = 3;
    static final int ST = 4;
    /** Only where fibres stretch. */
    static final int TT = 5;

    /** The two parent axes of each component. */
    static final int[][] AXES = {{0, 0}, {1, 1}, {0, 1}, {0, 2}, {1, 2}, {2, 2}};

    /** The tangents g_r, g_s and g_t, row by row. */
    final double[] basis = new double[9];

    final double[][] rows;

    /** Where the strains were last evaluated: the point of the surface, and the height from -1 to 1. */
    ShapeValues point;

    double height;

    private final Bubble bubble;

    /** The weight of each of the {@link NodalVectors} in each tangent; none while the columns are freedoms. */
    private final double[][] shares;

    CovariantStrains(Shape shape, Bubble bubble, Columns columns) {
        this.bubble = bubble;
        rows = new double[columns == Columns.STRETCHING_PRODUCTS ? TT + 1 : TT]
                [columns.count(shape) + bubble.freedoms()];
        shares = new double[3][columns == Columns.FREEDOMS ? 0 : columns.vectors(shape)];
        point = shape.at(0, 0);
    }

    int size() {
        return rows[0].length;
    }

    double r() {
        return point.point()[0];
    }

    double s() {
        return point.point()[1];
    }

    void evaluate(CellState cell, ShapeValues at, double t) {
        point = at;
        height = t;
        Arrays.fill(basis, 0);
        for (int a = 0; a < at.nodeCount(); a++) {
            for (int axis = 0; axis < 3; axis++) {
                for (int i = 0; i < 3; i++) {
                    basis[3 * axis + i] += nodeRate(at, a, axis) * (cell.coordinates[3 * a + i] - cell.coordinates[i])
                            + fibreRate(cell, at, a, axis, t) * cell.directors[3 * a + i];
                }
            }
        }
        if (shares[0].length > 0) {
            fillProducts(cell, at, t);
        }
        for (int component = 0; shares[0].length == 0 && component < TT; component++) {
            Arrays.fill(rows[component], 0);
            addHalfProduct(rows[component], cell, at, t, AXES[component][0], AXES[component][1]);
            addHalfProduct(rows[component], cell, at, t, AXES[component][1], AXES[component][0]);
        }
        bubble.addTo(this);
    }

    /** F = Σ g_i ⊗ G^i, row by row, for the nodal vectors as they are now. */
    double[] deformationGradient(double[] vectors) {
        double[] duals = new double[9];
        double[] gradient = new double[9];
        invert(duals);
        for (int axis = 0; axis < 3; axis++) {
            for (int i = 0; i < 9 * shares[axis].length; i++) {
                gradient[i % 9] += shares[axis][i / 9] * vectors[i / 3] * duals[3 * axis + i % 3];
            }
        }
        return gradient;
    }

    void clear(int component) {
        Arrays.fill(rows[component], 0);
    }

    /** Adds a multiple of a row over the freedoms to a component. */
    void add(int component, double factor, double[] row) {
        StrainMatrix.addScaled(factor, row, rows[component], 0);
    }

    /** Adds to a row a multiple of the in-layer strain between two vectors, each given by its parts along g_r and g_s. */
    void addBetween(double firstR, double firstS, double secondR, double secondS, double factor, double[] row) {
        StrainMatrix.addScaled(factor * firstR * secondR, rows[RR], row, 0);
        StrainMatrix.addScaled(factor * firstS * secondS, rows[SS], row, 0);
        StrainMatrix.addScaled(factor * (firstR * secondS + firstS * secondR), rows[RS], row, 0);
    }

    /** Adds in-layer strains that are given in another basis, whose duals say how the two are related. */
    void addInLayer(CovariantStrains other, double[] otherDuals) {
        for (int component = RR; component <= RS; component++) {
            int i = AXES[component][0];
            int j = AXES[component][1];
            other.addBetween(
                    Triples.dot(basis, i, otherDuals, 0),
                    Triples.dot(basis, i, otherDuals, 1),
                    Triples.dot(basis, j, otherDuals, 0),
                    Triples.dot(basis, j, otherDuals, 1),
                    1,
                    rows[component]);
        }
    }

    /** Writes the dual basis g^r, g^s and g^t, and returns the volume that the tangents span. */
    double invert(double[] duals) {
        return Jacobian.invert(basis, duals);
    }

    private void fillProducts(CellState cell, ShapeValues at, double t) {
        int nodes = at.nodeCount();
        for (int axis = 0; axis < 3; axis++) {
            for (int a = 0; a < nodes; a++) {
                shares[axis][a] = nodeRate(at, a, axis);
                shares[axis][nodes + a] = fibreRate(cell, at, a, axis, t);
                if (rows.length > TT) {
                    shares[axis][2 * nodes + a] = cell.thickness[a]
                            / 2
                            * (axis == 2 ? 2 * t * at.values()[a] : t * t * nodeRate(at, a, axis));
                }
            }
        }
        for (int component = 0; component < TT; component++) {
            double[] first = shares[AXES[component][0]];
            double[] second = shares[AXES[component][1]];
            for (int p = 0, column = 0; p < first.length; p++) {
                for (int q = 0; q < p; q++) {
                    rows[component][column++] = first[p] * second[q] + first[q] * second[p];
                }
                rows[component][column++] = first[p] * second[p];
            }
        }
        // Between nodes whose directors part, the fibre would seem to shorten. So its stretch is taken at the nodes.
        for (int a = 0; rows.length > TT && a < nodes; a++) {
            double weight = at.values()[a] * Triples.dot(basis, 2, basis, 2);
            rows[TT][Columns.of(nodes + a, nodes + a)] = weight;
            rows[TT][Columns.of(nodes + a, 2 * nodes + a)] = weight * 4 * t;
            rows[TT][Columns.of(2 * nodes + a, 2 * nodes + a)] = weight * 4 * t * t;
        }
    }

    /** Adds g_i · u,j / 2. The rotation enters as g · (θ × d) = θ · (d × g). */
    private void addHalfProduct(double[] row, CellState cell, ShapeValues at, double t, int i, int j) {
        double[] d = cell.directors;
        for (int a = 0; a < at.nodeCount(); a++) {
            double node = nodeRate(at, a, j) / 2;
            double fibre = fibreRate(cell, at, a, j, t) / 2;
            for (int k = 0; k < 3; k++) {
                int next = (k + 1) % 3;
                int last = (k + 2) % 3;
                row[6 * a + k] += node * basis[3 * i + k];
                row[6 * a + 3 + k] +=
                        fibre * (d[3 * a + next] * basis[3 * i + last] - d[3 * a + last] * basis[3 * i + next]);
            }
        }
    }

    /** The derivative of N along a parent axis. */
    private static double nodeRate(ShapeValues at, int node, int axis) {
        return axis == 2 ? 0 : at.gradients()[3 * node + axis];
    }

    /** The derivative of N z along a parent axis. */
    private static double fibreRate(CellState cell, ShapeValues at, int node, int axis, double t) {
        return cell.thickness[node] / 2 * (axis == 2 ? at.values()[node] : t * at.gradients()[3 * node + axis])
                + cell.offsets[node] * nodeRate(at, node, axis);
    }
}
