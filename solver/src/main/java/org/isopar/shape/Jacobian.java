package org.isopar.shape;

import java.util.Arrays;

/** The isoparametric map at one point of one cell. One object is refreshed for point after point. */
public final class Jacobian {
    /** Row k is the derivative of position along parent axis k. */
    private final double[] tangents = new double[9];

    /** Row k is the gradient of parent coordinate k. */
    private final double[] duals = new double[9];

    private double determinant;

    /**
     * Maps a plane or solid cell. A plane cell lies in the xy plane. The determinant keeps its sign, so that an inverted
     * cell shows.
     */
    public void map(ShapeValues at, double[] coordinates) {
        differentiate(at, coordinates);
        if (at.dimension() == 2) {
            tangents[8] = 1;
        }
        determinant = invert(tangents, duals);
    }

    /**
     * Maps a curve or a surface in space. The determinant is its length or area per unit of parent measure, and the
     * last tangent of a surface is its unit normal.
     */
    public void mapInSpace(ShapeValues at, double[] coordinates) {
        differentiate(at, coordinates);
        if (at.dimension() == 1) {
            determinant = length(tangents, 0);
            for (int i = 0; i < 3; i++) {
                duals[i] = tangents[i] / (determinant * determinant);
            }
            return;
        }
        if (at.dimension() == 2) {
            cross(tangents, 0, 3, tangents, 6);
            double area = length(tangents, 6);
            for (int i = 6; i < 9 && area > 0; i++) {
                tangents[i] /= area;
            }
        }
        determinant = invert(tangents, duals);
    }

    public double determinant() {
        return determinant;
    }

    /** A component of the derivative of position along a parent axis. */
    public double tangent(int axis, int component) {
        return tangents[3 * axis + component];
    }

    /** A component of the gradient of a parent coordinate. */
    public double dual(int axis, int component) {
        return duals[3 * axis + component];
    }

    /** The derivative of a node's shape function along x, y or z. */
    public double gradient(ShapeValues at, int node, int component) {
        double sum = 0;
        for (int k = 0; k < at.dimension(); k++) {
            sum += at.gradients()[3 * node + k] * duals[3 * k + component];
        }
        return sum;
    }

    /** Writes the dual basis of three vectors, each a row, and returns their triple product. */
    public static double invert(double[] basis, double[] dual) {
        cross(basis, 3, 6, dual, 0);
        cross(basis, 6, 0, dual, 3);
        cross(basis, 0, 3, dual, 6);
        double volume = basis[0] * dual[0] + basis[1] * dual[1] + basis[2] * dual[2];
        for (int i = 0; i < 9; i++) {
            dual[i] /= volume;
        }
        return volume;
    }

    private void differentiate(ShapeValues at, double[] coordinates) {
        Arrays.fill(tangents, 0);
        double[] gradients = at.gradients();
        for (int a = 0; a < at.nodeCount(); a++) {
            for (int k = 0; k < at.dimension(); k++) {
                for (int i = 0; i < 3; i++) {
                    // Measuring from the first node keeps the digits of a small cell far from the origin.
                    tangents[3 * k + i] += gradients[3 * a + k] * (coordinates[3 * a + i] - coordinates[i]);
                }
            }
        }
    }

    private static void cross(double[] rows, int a, int b, double[] result, int at) {
        result[at] = rows[a + 1] * rows[b + 2] - rows[a + 2] * rows[b + 1];
        result[at + 1] = rows[a + 2] * rows[b] - rows[a] * rows[b + 2];
        result[at + 2] = rows[a] * rows[b + 1] - rows[a + 1] * rows[b];
    }

    private static double length(double[] rows, int at) {
        return Math.sqrt(rows[at] * rows[at] + rows[at + 1] * rows[at + 1] + rows[at + 2] * rows[at + 2]);
    }
}
