package org.isopar.shape;

/**
 * The shape functions at one point of a reference cell. The arrays are shared: read them only.
 *
 * @param gradients the derivative of function a along parent axis k, at {@code 3 * a + k}
 */
public record ShapeValues(double[] point, int dimension, double[] values, double[] gradients) {
    public int nodeCount() {
        return values.length;
    }

    /** Interpolates one number given at the nodes. */
    public double interpolate(double[] nodal) {
        double sum = 0;
        for (int a = 0; a < values.length; a++) {
            sum += values[a] * nodal[a];
        }
        return sum;
    }

    /** Interpolates one component of the triples given at the nodes. */
    public double interpolate(double[] triples, int component) {
        double sum = 0;
        for (int a = 0; a < values.length; a++) {
            sum += values[a] * triples[3 * a + component];
        }
        return sum;
    }
}
