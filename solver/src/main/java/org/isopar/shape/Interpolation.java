package org.isopar.shape;

/** The shape functions of a reference cell. */
interface Interpolation {
    /**
     * Evaluates every shape function at a point of the reference cell.
     *
     * @param gradients receives the derivative of function a along parent axis k at {@code 3 * a + k}
     */
    void evaluate(double[][] nodes, double[] point, double[] values, double[] gradients);
}
