package org.isopar.shape;

/**
 * The quadrilateral with a node at the middle of some of its sides (Bathe 1996, 5.3.1; Hughes 1987, 3.7).
 *
 * <p>It starts from the bilinear functions. Each mid-side node adds its function, and takes half of it from the
 * corners at the ends of its side. A side without such a node stays linear.
 */
record Transition() implements Interpolation {
    @Override
    public void evaluate(double[][] nodes, double[] point, double[] values, double[] gradients) {
        double r = point[0];
        double s = point[1];
        for (int a = 0; a < nodes.length; a++) {
            double[] node = nodes[a];
            double alongR = node[0] == 0 ? 1 - r * r : (1 + r * node[0]) / 2;
            double alongS = node[1] == 0 ? 1 - s * s : (1 + s * node[1]) / 2;
            values[a] = alongR * alongS;
            gradients[3 * a] = (node[0] == 0 ? -2 * r : node[0] / 2) * alongS;
            gradients[3 * a + 1] = alongR * (node[1] == 0 ? -2 * s : node[1] / 2);
            for (int corner = 0; a >= 4 && corner < 4; corner++) {
                if (nodes[corner][0] * node[0] + nodes[corner][1] * node[1] > 0) {
                    values[corner] -= values[a] / 2;
                    gradients[3 * corner] -= gradients[3 * a] / 2;
                    gradients[3 * corner + 1] -= gradients[3 * a + 1] / 2;
                }
            }
        }
    }
}
