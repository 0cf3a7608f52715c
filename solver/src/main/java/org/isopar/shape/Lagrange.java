package org.isopar.shape;

import java.util.Arrays;

/** Products of one-dimensional Lagrange polynomials on lines, quadrilaterals and bricks (Hughes 1987, 3.6). */
record Lagrange(int order) implements Interpolation {
    @Override
    public void evaluate(double[][] nodes, double[] point, double[] values, double[] gradients) {
        int dimension = nodes[0].length;
        for (int a = 0; a < nodes.length; a++) {
            values[a] = 1;
            Arrays.fill(gradients, 3 * a, 3 * a + dimension, 1);
            for (int axis = 0; axis < dimension; axis++) {
                double value = 1;
                double slope = 0;
                for (int i = 0; i <= order; i++) {
                    double root = -1 + 2.0 * i / order;
                    double span = nodes[a][axis] - root;
                    if (Math.abs(span) > 1e-9) {
                        slope = (slope * (point[axis] - root) + value) / span;
                        value *= (point[axis] - root) / span;
                    }
                }
                values[a] *= value;
                for (int k = 0; k < dimension; k++) {
                    gradients[3 * a + k] *= k == axis ? slope : value;
                }
            }
        }
    }
}
