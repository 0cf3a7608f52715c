package org.isopar.linalg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.isopar.problem.AnalysisException;

/** An approximate eigenpair of a {@link StandardForm}. The vector is either in a basis or in full. */
record Ritz(double value, double[] vector) {
    /** The residual, over θ, at which a pair has converged (Hughes 10.6.7). The error of θ is about its square. */
    private static final double TOLERANCE = 1e-10;

    /** Rounding in the largest θ spoils one this much smaller, which must wait until the largest is locked. */
    private static final double RANGE = 1e-4;

    /** The residual that rounding leaves, over the largest |θ|. */
    static final double NOISE = 1e-14;

    /** The eigenpairs of the leading block of a projected matrix, given by its lower triangle; the largest first. */
    static List<Ritz> of(double[][] projected, int size) {
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                matrix.set(i, j, projected[i][j]);
                matrix.set(j, i, projected[i][j]);
            }
        }
        double scale = Math.max(CommonOps_DDRM.elementMaxAbs(matrix), Double.MIN_NORMAL);
        CommonOps_DDRM.divide(matrix, scale);
        EigenDecomposition_F64<DMatrixRMaj> decomposition = DecompositionFactory_DDRM.eig(size, true, true);
        if (!Double.isFinite(scale) || !decomposition.decompose(matrix)) {
            throw notConverged();
        }
        List<Ritz> pairs = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            pairs.add(new Ritz(scale * decomposition.getEigenvalue(i).real, decomposition.getEigenVector(i).data));
        }
        pairs.sort(Comparator.comparingDouble(Ritz::value).reversed());
        return pairs;
    }

    /** The largest |θ| of pairs in order. */
    static double radius(List<Ritz> pairs) {
        return Math.max(pairs.get(0).value, -pairs.get(pairs.size() - 1).value);
    }

    /** How many of the leading pairs a search may end with, or 0 if it must go on. */
    static int accepted(List<Ritz> pairs, int wanted, IntToDoubleFunction residual) {
        int count = 0;
        while (count < Math.min(wanted, pairs.size())) {
            double theta = pairs.get(count).value;
            if (count > 0 && theta < RANGE * pairs.get(0).value) {
                break;
            }
            if (residual.applyAsDouble(count) > Math.max(TOLERANCE * theta, NOISE * radius(pairs))) {
                return 0;
            }
            count++;
        }
        return count;
    }

    /** The same pair, its vector taken out of a basis. */
    Ritz in(List<double[]> basis) {
        return new Ritz(value, Vectors.combination(basis, vector));
    }

    static AnalysisException notConverged() {
        return new AnalysisException("The search for modes did not converge. Ask for fewer modes, and look for"
                + " stiffnesses or masses that differ by many powers of ten.");
    }
}
