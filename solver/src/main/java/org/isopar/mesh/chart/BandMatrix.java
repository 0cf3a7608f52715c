package org.isopar.mesh.chart;

import org.isopar.progress.Progress;

/** A symmetric positive definite system on a grid, solved once by Cholesky's method with some unknowns prescribed. */
final class BandMatrix {
    private final int width;

    /** Entry (i, j) with j ≤ i is at {@code [i][j - i + width]}. */
    private final double[][] rows;

    private final double[] rightSide;

    BandMatrix(int size, int width) {
        this.width = width;
        rows = new double[size][width + 1];
        rightSide = new double[size];
    }

    /** Adds to entry (i, j), and so to (j, i). */
    void add(int i, int j, double value) {
        rows[Math.max(i, j)][width - Math.abs(i - j)] += value;
    }

    /** Gives an unknown its value, once all entries have been added. */
    void prescribe(int unknown, double value) {
        for (int other = Math.max(0, unknown - width); other <= Math.min(rows.length - 1, unknown + width); other++) {
            double[] row = rows[Math.max(unknown, other)];
            rightSide[other] -= row[width - Math.abs(unknown - other)] * value;
            row[width - Math.abs(unknown - other)] = 0;
        }
        rows[unknown][width] = 1;
        rightSide[unknown] = value;
    }

    double[] solve(Progress progress) {
        double[] x = rightSide;
        for (int i = 0; i < rows.length; i++) {
            progress.stopIfCancelled();
            int first = Math.max(0, i - width);
            for (int j = first; j <= i; j++) {
                double sum = rows[i][j - i + width];
                for (int k = first; k < j; k++) {
                    sum -= rows[i][k - i + width] * rows[j][k - j + width];
                }
                rows[i][j - i + width] = j < i ? sum / rows[j][width] : Math.sqrt(sum);
                x[i] = j < i ? x[i] - rows[i][j - i + width] * x[j] : x[i] / rows[i][width];
            }
        }
        for (int i = rows.length - 1; i >= 0; i--) {
            x[i] /= rows[i][width];
            for (int j = Math.max(0, i - width); j < i; j++) {
                x[j] -= rows[i][j - i + width] * x[i];
            }
        }
        return x;
    }
}
