package org.isopar.analysis;

import org.isopar.element.StrainMatrix;

/** Arithmetic on whole arrays. */
final class Vectors {
    private Vectors() {}

    static double[] difference(double[] a, double[] b) {
        return sum(a, -1, b);
    }

    /** A new array: a + factor b. */
    static double[] sum(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        StrainMatrix.addScaled(factor, b, sum, 0);
        return sum;
    }

    static double[] scaled(double factor, double[] a) {
        return sum(new double[a.length], factor, a);
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
