package org.isopar.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.isopar.element.Dof;
import org.isopar.element.StrainMatrix;
import org.isopar.linalg.Vec3;
import org.isopar.linalg.Vectors;
import org.isopar.problem.AnalysisException;

/**
 * An eigenvector of a free element's stiffness (Cook, Malkus, Plesha 1989, 6.12 and 18.8).
 *
 * @param vector of unit length
 */
public record Eigenmode(Nature nature, double eigenvalue, double[] vector) {
    /** An eigenvalue below this share of the largest is zero. */
    private static final double ZERO = 1e-13;

    /** What a mode does to the element. */
    public enum Nature {
        /** It moves it without changing its shape. */
        RIGID,
        /** It changes its shape, but the rule sees no strain. */
        SPURIOUS,
        STRAINING
    }

    /**
     * All the modes, from the softest. Rigid and spurious ones share the eigenvalue zero, so an eigensolver would mix
     * them. The rigid ones are therefore set apart first, and the others found among the motions square to them.
     */
    public static List<Eigenmode> of(Specimen specimen) {
        int size = specimen.size();
        DMatrixRMaj stiffness = DMatrixRMaj.wrap(size, size, specimen.stiffness());
        List<Dof> dofs = specimen.dofs();
        Vec3 centre = Lattice.mean(specimen.nodes());
        List<double[]> basis = new ArrayList<>();
        for (Dof motion : specimen.kind().rigidMotions()) {
            extend(
                    basis,
                    size,
                    i -> dofs.get(i % dofs.size())
                            .under(motion, specimen.nodes().get(i / dofs.size()).minus(centre)));
        }
        List<Eigenmode> modes = new ArrayList<>();
        basis.forEach(vector -> modes.add(new Eigenmode(Nature.RIGID, 0, vector)));
        IntStream.range(0, size).forEach(unit -> extend(basis, size, i -> i == unit ? 1 : 0));
        DMatrixRMaj rest = new DMatrixRMaj(basis.subList(modes.size(), size).toArray(double[][]::new));
        DMatrixRMaj projected = CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(rest, stiffness, null), rest, null);
        var eigen = DecompositionFactory_DDRM.eig(rest.numRows, true, true);
        if (!eigen.decompose(projected)) {
            throw new AnalysisException("The eigenvalues of this element were not found. Move a node a little.");
        }
        double[] values = IntStream.range(0, rest.numRows)
                .mapToDouble(i -> eigen.getEigenvalue(i).real)
                .toArray();
        double zero = ZERO * Arrays.stream(values).max().orElse(0);
        IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .forEach(i -> modes.add(new Eigenmode(
                        values[i] <= zero ? Nature.SPURIOUS : Nature.STRAINING,
                        values[i] <= zero ? 0 : values[i],
                        CommonOps_DDRM.multTransA(rest, eigen.getEigenVector(i), null).data)));
        return modes;
    }

    /** Adds what is new in a vector to an orthonormal basis. The second pass removes the round-off of the first. */
    private static void extend(List<double[]> basis, int size, IntToDoubleFunction entries) {
        double[] vector = IntStream.range(0, size).mapToDouble(entries).toArray();
        for (int pass = 0; pass < 2; pass++) {
            basis.forEach(other -> StrainMatrix.addScaled(-Vectors.dot(other, vector), other, vector, 0));
        }
        double length = Vectors.norm(vector);
        if (length > 1e-6) {
            basis.add(Arrays.stream(vector).map(value -> value / length).toArray());
        }
    }
}
