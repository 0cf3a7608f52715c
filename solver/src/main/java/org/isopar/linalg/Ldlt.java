package org.isopar.linalg;

import org.isopar.progress.Progress;

/**
 * The factorisation P A Pᵀ = L D Lᵀ of a sparse symmetric matrix, with L unit lower triangular and D diagonal. It is
 * immutable, and has the same bits on any number of threads.
 *
 * <p>Pivots are taken in a fixed order. That is stable for a positive definite matrix. An indefinite one factors too,
 * but loses digits where a pivot happens to be small, which {@link #pivotRatio} shows. A singular one factors as if a
 * very soft spring held each equation whose pivot vanishes, so a solution is the mechanism's shape, hugely scaled.
 */
public final class Ldlt {
    private final Front[] fronts;
    private final int[] permutation;
    /** In order of elimination, laid out as {@link Front} describes; each ends in its pivot. */
    private final double[][] columns;

    private final double[] ratios;
    private final int largestFront;

    private Ldlt(AssemblyTree tree, int[] permutation, double[][] columns, double[] ratios) {
        this.fronts = tree.fronts();
        this.permutation = permutation;
        this.columns = columns;
        this.ratios = ratios;
        this.largestFront = tree.largestFront();
    }

    /**
     * Factors a matrix, which is left unchanged, on at most so many threads. None of them outlives the call, even a
     * cancelled one. It reports fractions, and leaves naming the stage to the caller.
     */
    public static Ldlt factor(SymbolicFactor symbolic, SymmetricMatrix matrix, int threads, Progress progress) {
        if (!symbolic.fits(matrix)) {
            throw new IllegalArgumentException("The symbolic factor was made for another pattern");
        }
        progress.stopIfCancelled();
        int[] permutation = symbolic.permutation();
        Pivots pivots = new Pivots(matrix);
        double[][] columns =
                new Multifrontal(symbolic.tree(), permutation, matrix.values(), pivots, progress).factor(threads);
        progress.fraction(1);
        return new Ldlt(symbolic.tree(), permutation, columns, pivots.ratios());
    }

    /** Replaces b by the solution of A x = b. Several threads may solve at once. */
    public void solve(double[] rightHandSide) {
        int size = permutation.length;
        if (rightHandSide.length != size) {
            throw new IllegalArgumentException(
                    "The right-hand side has " + rightHandSide.length + " entries for " + size + " equations");
        }
        double[] permuted = new double[size];
        for (int step = 0; step < size; step++) {
            permuted[step] = rightHandSide[permutation[step]];
        }
        double[] local = new double[largestFront];
        for (Front front : fronts) {
            substituteForward(front, permuted, local);
        }
        for (int index = fronts.length - 1; index >= 0; index--) {
            substituteBack(fronts[index], permuted, local);
        }
        for (int step = 0; step < size; step++) {
            rightHandSide[permutation[step]] = permuted[step];
        }
    }

    /** R⁻ᵀ b, where A = Rᵀ R is positive definite and R = √D Lᵀ P. */
    double[] solveLowerHalf(double[] b) {
        double[] permuted = new double[b.length];
        gather(b, permutation, permuted);
        double[] local = new double[largestFront];
        for (Front front : fronts) {
            substituteForward(front, permuted, local);
        }
        for (int step = 0; step < permuted.length; step++) {
            permuted[step] *= rootOfPivot(step);
        }
        return permuted;
    }

    /** R⁻¹ y, for the same R. */
    double[] solveUpperHalf(double[] y) {
        double[] permuted = new double[y.length];
        for (int step = 0; step < y.length; step++) {
            permuted[step] = y[step] / rootOfPivot(step);
        }
        double[] local = new double[largestFront];
        for (int index = fronts.length - 1; index >= 0; index--) {
            substituteBack(fronts[index], permuted, local);
        }
        double[] x = new double[y.length];
        for (int step = 0; step < y.length; step++) {
            x[permutation[step]] = permuted[step];
        }
        return x;
    }

    private double rootOfPivot(int step) {
        return Math.sqrt(columns[step][columns[step].length - 1]);
    }

    /** One front's share of L D y = b. */
    private void substituteForward(Front front, double[] permuted, double[] local) {
        int[] rows = front.rows();
        gather(permuted, rows, local);
        for (int place = rows.length - 1; place >= front.border(); place--) {
            double[] column = columns[rows[place]];
            double value = local[place];
            for (int i = 0; i < place; i++) {
                local[i] -= value * column[i];
            }
            local[place] = value / column[place];
        }
        for (int place = 0; place < rows.length; place++) {
            permuted[rows[place]] = local[place];
        }
    }

    /** One front's share of Lᵀ x = y. */
    private void substituteBack(Front front, double[] permuted, double[] local) {
        int[] rows = front.rows();
        gather(permuted, rows, local);
        for (int place = front.border(); place < rows.length; place++) {
            local[place] -= dot(columns[rows[place]], local, place);
            permuted[rows[place]] = local[place];
        }
    }

    private static void gather(double[] permuted, int[] rows, double[] local) {
        for (int place = 0; place < rows.length; place++) {
            local[place] = permuted[rows[place]];
        }
    }

    /** Four partial sums, because each addition to a single one would wait for the last. */
    static double dot(double[] a, double[] b, int count) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i + 4 <= count; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < count; i++) {
            s0 += a[i] * b[i];
        }
        return s0 + s1 + s2 + s3;
    }

    /** By Sylvester's law of inertia, the number of negative eigenvalues. A vanished pivot does not count. */
    public int negativePivots() {
        int count = 0;
        for (double[] column : columns) {
            if (column[column.length - 1] < 0) {
                count++;
            }
        }
        return count;
    }

    /**
     * An equation's pivot over its original diagonal, or 0 if the pivot vanished. A ratio of 10⁻ⁿ means that about n
     * digits cancelled. In a large singular matrix rounding leaves a ratio that is small, of either sign, rather than
     * 0. Where the diagonal is zero, the size of pivot that the equation's neighbours would give stands in for it.
     */
    public double pivotRatio(int equation) {
        return ratios[equation];
    }

    /** The equation whose pivot ratio is nearest to zero, or -1 if there are no equations. */
    public int weakestEquation() {
        int weakest = Permutations.NONE;
        for (int equation : permutation) {
            if (weakest == Permutations.NONE || Math.abs(ratios[equation]) < Math.abs(ratios[weakest])) {
                weakest = equation;
            }
        }
        return weakest;
    }
}
