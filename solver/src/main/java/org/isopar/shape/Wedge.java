package org.isopar.shape;

/** The 6- and 15-node wedges: area coordinates L on the triangle, and t from -1 to 1 along the prism. */
record Wedge() implements Interpolation {
    @Override
    public void evaluate(double[][] nodes, double[] point, double[] values, double[] gradients) {
        double t = point[2];
        for (int a = 0; a < nodes.length; a++) {
            int i = a % 3;
            int j = (i + 1) % 3;
            double li = Simplex.barycentric(point, i, 2);
            double lj = Simplex.barycentric(point, j, 2);
            double end = nodes[a][2];
            double linear = (1 + t * end) / 2;
            double byLi;
            double byLj = 0;
            if (nodes.length == 6) {
                values[a] = li * linear;
                byLi = linear;
                gradients[3 * a + 2] = li * end / 2;
            } else if (a < 6) {
                values[a] = li * linear * (2 * li - 2 + t * end);
                byLi = linear * (4 * li - 2 + t * end);
                gradients[3 * a + 2] = li * end * ((2 * li - 2 + t * end) / 2 + linear);
            } else if (a < 12) {
                values[a] = 4 * li * lj * linear;
                byLi = 4 * lj * linear;
                byLj = 4 * li * linear;
                gradients[3 * a + 2] = 2 * li * lj * end;
            } else {
                values[a] = li * (1 - t * t);
                byLi = 1 - t * t;
                gradients[3 * a + 2] = -2 * li * t;
            }
            for (int k = 0; k < 2; k++) {
                gradients[3 * a + k] = byLi * slope(i, k) + byLj * slope(j, k);
            }
        }
    }

    private static double slope(int corner, int axis) {
        return corner == 0 ? -1 : corner == axis + 1 ? 1 : 0;
    }
}
