package org.isopar.linalg;

import java.util.Arrays;
import java.util.List;

/** Arithmetic on dense vectors of equal length. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        return Ldlt.dot(a, b, a.length);
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** The largest size of an entry. */
    public static double largest(double[] a) {
        return Arrays.stream(a).map(Math::abs).max().orElse(0);
    }

    /** Adds a multiple of {@code x} to {@code sum}. */
    public static void add(double[] sum, double factor, double[] x) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * x[i];
        }
    }

    /** A multiple of {@code x}, in a new array. */
    public static double[] scaled(double factor, double[] x) {
        double[] product = new double[x.length];
        add(product, factor, x);
        return product;
    }

    /** x + factor y, in a new array. */
    public static double[] sum(double[] x, double factor, double[] y) {
        double[] sum = x.clone();
        add(sum, factor, y);
        return sum;
    }

    public static double[] difference(double[] x, double[] y) {
        return sum(x, -1, y);
    }

    /** a x + b y, in a new array. */
    public static double[] sum(double a, double[] x, double b, double[] y) {
        double[] sum = scaled(a, x);
        add(sum, b, y);
        return sum;
    }

    /** The sum of the first vectors, each times its weight. */
    static double[] combination(List<double[]> vectors, double[] weights) {
        double[] sum = new double[vectors.get(0).length];
        for (int i = 0; i < weights.length; i++) {
            add(sum, weights[i], vectors.get(i));
        }
        return sum;
    }
}
