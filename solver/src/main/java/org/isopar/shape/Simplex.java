package org.isopar.shape;

import java.util.Arrays;

/** Complete polynomials on triangles and tetrahedra, in area or volume coordinates (Hughes 1987, appendix 3.I). */
record Simplex(int order) implements Interpolation {
    @Override
    public void evaluate(double[][] nodes, double[] point, double[] values, double[] gradients) {
        int dimension = nodes[0].length;
        for (int a = 0; a < nodes.length; a++) {
            values[a] = 1;
            Arrays.fill(gradients, 3 * a, 3 * a + dimension, 0);
            for (int corner = 0; corner <= dimension; corner++) {
                // One factor for each row of nodes between this node and the side opposite the corner.
                long rows = Math.round(order * barycentric(nodes[a], corner, dimension));
                for (int row = 0; row < rows; row++) {
                    double factor = (order * barycentric(point, corner, dimension) - row) / (row + 1);
                    for (int k = 0; k < dimension; k++) {
                        double slope = corner == 0 ? -1 : corner == k + 1 ? 1 : 0;
                        gradients[3 * a + k] = gradients[3 * a + k] * factor + values[a] * order * slope / (row + 1);
                    }
                    values[a] *= factor;
                }
            }
        }
    }

    static double barycentric(double[] point, int corner, int dimension) {
        return corner > 0 ? point[corner - 1] : 1 - point[0] - point[1] - (dimension == 3 ? point[2] : 0);
    }
}
