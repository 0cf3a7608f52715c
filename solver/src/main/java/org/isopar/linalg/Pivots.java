package org.isopar.linalg;

/**
 * Static pivoting (Li and Demmel 1998): the order never changes, and a pivot that has vanished is replaced by a tiny
 * one. That is the same as adding a very soft spring at its equation. Threads may judge different equations at once.
 */
final class Pivots {
    /** A pivot this small against its original diagonal holds nothing but rounding error. */
    private static final double VANISHING = Math.ulp(1.0);

    /** What each equation's pivot is measured against. */
    private final double[] scale;

    private final double[] ratio;

    Pivots(SymmetricMatrix matrix) {
        scale = new double[matrix.size()];
        ratio = new double[matrix.size()];
        boolean anyZero = false;
        for (int equation = 0; equation < scale.length; equation++) {
            scale[equation] = matrix.diagonal(equation);
            anyZero |= scale[equation] == 0;
        }
        if (anyZero) {
            scaleZeroDiagonals(matrix);
        }
    }

    /**
     * A zero diagonal, such as a Lagrange multiplier's, can still gain a sound pivot from its neighbours, so it is
     * measured against the most that one of them would give. Without any, the largest entry of the matrix serves.
     */
    private void scaleZeroDiagonals(SymmetricMatrix matrix) {
        double largest = 0;
        for (int column = 0; column < scale.length; column++) {
            for (int at = matrix.columnStart()[column]; at < matrix.columnStart()[column + 1]; at++) {
                int row = matrix.rowIndex()[at];
                double value = matrix.values()[at];
                largest = Math.max(largest, Math.abs(value));
                if ((matrix.diagonal(row) == 0) != (matrix.diagonal(column) == 0)) {
                    int zero = matrix.diagonal(row) == 0 ? row : column;
                    double other = matrix.diagonal(zero == row ? column : row);
                    scale[zero] = Math.max(scale[zero], Math.abs(value / other * value));
                }
            }
        }
        for (int equation = 0; equation < scale.length; equation++) {
            if (scale[equation] == 0) {
                scale[equation] = largest > 0 ? largest : 1;
            }
        }
    }

    /** Records an equation's pivot and returns the one to divide by. */
    double accept(int equation, double pivot) {
        double tiny = Math.max(VANISHING * Math.abs(scale[equation]), Double.MIN_NORMAL);
        if (Math.abs(pivot) <= tiny) {
            ratio[equation] = 0;
            return tiny;
        }
        ratio[equation] = pivot / scale[equation];
        return pivot;
    }

    double[] ratios() {
        return ratio;
    }
}
