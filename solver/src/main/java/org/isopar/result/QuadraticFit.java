package org.isopar.result;

import java.util.Arrays;
import org.isopar.element.StrainMatrix;

/** Fits a quadratic in x and y to each of a few values by least squares. One object serves patch after patch. */
final class QuadraticFit {
    /** They are 1, x, y, x², x y and y². */
    static final int TERMS = 6;

    /** A term is left out if the earlier ones explain all but this share of it, as they do y² on two rows of samples. */
    private static final double DEPENDENT = 1e-4;

    /** The normal equations, each followed by its right-hand sides. */
    private final double[][] equations;

    private final double[] row;
    private final double[] diagonal = new double[TERMS];
    private int count;

    QuadraticFit(int values) {
        row = new double[TERMS + values];
        equations = new double[TERMS][row.length];
    }

    void clear() {
        count = 0;
        for (double[] equation : equations) {
            Arrays.fill(equation, 0);
        }
    }

    int count() {
        return count;
    }

    void add(double x, double y, double[] values) {
        count++;
        row[0] = 1;
        row[1] = x;
        row[2] = y;
        row[3] = x * x;
        row[4] = x * y;
        row[5] = y * y;
        System.arraycopy(values, 0, row, TERMS, values.length);
        for (int i = 0; i < TERMS; i++) {
            StrainMatrix.addScaled(row[i], row, equations[i], 0);
        }
    }

    /** Gauss-Jordan elimination. It fails if the samples do not span a plane; with few of them it fits only a plane. */
    boolean solve() {
        for (int k = 0; k < TERMS; k++) {
            diagonal[k] = equations[k][k];
        }
        for (int k = 0; k < TERMS; k++) {
            boolean determined = equations[k][k] > DEPENDENT * diagonal[k];
            if (k < 3 && !(determined && diagonal[k] > 1e-12 * (k == 0 ? 0 : diagonal[1] + diagonal[2]))) {
                return false;
            }
            for (int i = 0; i < TERMS && determined && (k < 3 || count >= 2 * TERMS); i++) {
                StrainMatrix.addScaled(i == k ? 0 : -equations[i][k] / equations[k][k], equations[k], equations[i], 0);
            }
        }
        return true;
    }

    /** The derivative of one value at the origin, along x (0) or y (1). */
    double slope(int value, int axis) {
        return equations[1 + axis][TERMS + value] / equations[1 + axis][1 + axis];
    }
}
