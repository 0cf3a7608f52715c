package org.isopar.geometry;

import java.util.function.ToDoubleFunction;

/**
 * One condition on the unknowns of a sketch. Its residual is a length, and zero when it is met.
 *
 * @param owner the id of the constraint that asks for it, or of the curve whose end it keeps in place
 * @param unknowns those that the residual depends on, each once
 * @param ties whether all that it says is that its two unknowns are equal
 * @param cost of its residual, beside that of a distance between points
 */
record Equation(String owner, int[] unknowns, ToDoubleFunction<double[]> residual, boolean ties, int cost) {
    Equation(String owner, int[] unknowns, ToDoubleFunction<double[]> residual, boolean ties) {
        this(owner, unknowns, residual, ties, 1);
    }

    double at(double[] values) {
        return residual.applyAsDouble(values);
    }

    /** The derivative by each of its unknowns, by central differences. */
    double[] gradient(double[] values, double step) {
        double[] gradient = new double[unknowns.length];
        for (int i = 0; i < gradient.length; i++) {
            double value = values[unknowns[i]];
            values[unknowns[i]] = value + step;
            double above = at(values);
            values[unknowns[i]] = value - step;
            double below = at(values);
            values[unknowns[i]] = value;
            gradient[i] = (above - below) / ((value + step) - (value - step));
        }
        return gradient;
    }
}
