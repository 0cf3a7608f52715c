package org.isopar.element.finite;

import org.isopar.element.StrainMatrix;

/**
 * A number with its first and second derivatives by some variables. Arithmetic on jets applies the chain rule, so a
 * formula is written once, and its exact Hessian comes with it.
 */
public final class Jet {
    private final int count;

    /** The value, the gradient, and then, if it is wanted, the Hessian's lower triangle row by row. */
    private final double[] parts;

    private Jet(int count, double[] parts) {
        this.count = count;
        this.parts = parts;
    }

    /** One of some variables, at a value. */
    static Jet variable(int index, int count, boolean secondOrder, double value) {
        double[] parts = new double[1 + count + (secondOrder ? count * (count + 1) / 2 : 0)];
        parts[0] = value;
        parts[1 + index] = 1;
        return new Jet(count, parts);
    }

    public double value() {
        return parts[0];
    }

    double slope(int i) {
        return parts[1 + i];
    }

    double curvature(int i, int j) {
        return i < j ? curvature(j, i) : parts[1 + count + i * (i + 1) / 2 + j];
    }

    public Jet plus(double constant) {
        double[] sum = parts.clone();
        sum[0] += constant;
        return new Jet(count, sum);
    }

    /** This with a multiple of another. */
    public Jet plus(double factor, Jet other) {
        double[] sum = parts.clone();
        StrainMatrix.addScaled(factor, other.parts, sum, 0);
        return new Jet(count, sum);
    }

    public Jet times(double factor) {
        double[] product = new double[parts.length];
        StrainMatrix.addScaled(factor, parts, product, 0);
        return new Jet(count, product);
    }

    public Jet times(Jet other) {
        double[] product = new double[parts.length];
        for (int i = 1; i < parts.length; i++) {
            product[i] = parts[i] * other.parts[0] + parts[0] * other.parts[i];
        }
        product[0] = parts[0] * other.parts[0];
        addOuterProducts(1, other, product);
        return new Jet(count, product);
    }

    /** A function of this, given by its value and its two derivatives here. */
    Jet through(double value, double slope, double curvature) {
        Jet result = times(slope);
        result.parts[0] = value;
        addOuterProducts(curvature / 2, this, result.parts);
        return result;
    }

    Jet power(double exponent) {
        double x = value();
        double power = Math.pow(x, exponent);
        return through(power, exponent * power / x, exponent * (exponent - 1) * power / (x * x));
    }

    private void addOuterProducts(double factor, Jet other, double[] target) {
        for (int i = 1, at = 1 + count; at < target.length; i++) {
            for (int j = 1; j <= i; j++) {
                target[at++] += factor * (parts[i] * other.parts[j] + other.parts[i] * parts[j]);
            }
        }
    }
}
