package org.isopar.shape;

import java.util.Arrays;

/**
 * The 8-node quadrilateral and the 20-node brick (Cook, Malkus, Plesha 1989, 6.6 and 6.7).
 *
 * <p>A mid-side function is quadratic along its side and linear across. A corner function is the linear one times
 * the plane that vanishes at the neighbouring mid-side nodes.
 */
record Serendipity() implements Interpolation {
    @Override
    public void evaluate(double[][] nodes, double[] point, double[] values, double[] gradients) {
        int dimension = nodes[0].length;
        for (int a = 0; a < nodes.length; a++) {
            double[] node = nodes[a];
            values[a] = 1;
            Arrays.fill(gradients, 3 * a, 3 * a + dimension, 1);
            double plane = 1 - dimension;
            for (int axis = 0; axis < dimension; axis++) {
                double r = point[axis];
                double value = node[axis] == 0 ? 1 - r * r : (1 + r * node[axis]) / 2;
                double slope = node[axis] == 0 ? -2 * r : node[axis] / 2;
                values[a] *= value;
                for (int k = 0; k < dimension; k++) {
                    gradients[3 * a + k] *= k == axis ? slope : value;
                }
                plane += r * node[axis];
            }
            if (a < 1 << dimension) {
                for (int k = 0; k < dimension; k++) {
                    gradients[3 * a + k] = gradients[3 * a + k] * plane + values[a] * node[k];
                }
                values[a] *= plane;
            }
        }
    }
}
