package org.isopar.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.isopar.linalg.Matrices.factor;
import static org.isopar.linalg.Matrices.full;
import static org.isopar.linalg.Matrices.load;
import static org.isopar.linalg.Matrices.solved;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.isopar.linalg.SymbolicFactor.Ordering;
import org.isopar.progress.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LdltTest {
    @ParameterizedTest
    @EnumSource
    void randomDefiniteSystemsAgreeWithEjml(Ordering ordering) {
        for (int seed = 0; seed < 25; seed++) {
            assertAgreesWithEjml(Matrices.random(1 + 11 * seed, seed), ordering, 1e-10);
        }
    }

    @ParameterizedTest
    @EnumSource
    void planeAndSolidGridsAgreeWithEjml(Ordering ordering) {
        assertAgreesWithEjml(Matrices.grid(17, 1, 2), ordering, 1e-10);
        assertAgreesWithEjml(Matrices.grid(6, 5, 3), ordering, 1e-10);
    }

    @ParameterizedTest
    @EnumSource
    void indefiniteSystemsAgreeWithEjml(Ordering ordering) {
        for (SymmetricMatrix matrix : List.of(Matrices.random(150, 5), Matrices.grid(12, 1, 2))) {
            Matrices.shift(matrix, -3);
            assertThat(factor(matrix).negativePivots()).isPositive();
            assertAgreesWithEjml(matrix, ordering, 1e-8);
        }
    }

    @Test
    void negativePivotsCountTheEigenvaluesBelowAShift() {
        SymmetricMatrix matrix = Matrices.grid(11, 1, 2);
        var eigen = DecompositionFactory_DDRM.eig(matrix.size(), false, true);
        assertThat(eigen.decompose(Matrices.dense(matrix))).isTrue();
        SymbolicFactor symbolic = SymbolicFactor.of(matrix, Progress.NONE);

        for (int shift = 0; shift < 30; shift++) {
            double limit = shift;
            long below = IntStream.range(0, matrix.size())
                    .filter(k -> eigen.getEigenvalue(k).real < limit)
                    .count();
            assertThat(Ldlt.factor(symbolic, matrix, 1, Progress.NONE).negativePivots())
                    .isEqualTo(below);
            Matrices.shift(matrix, -1);
        }
    }

    @Test
    void pivotRatioIsThePivotOverTheDiagonal() {
        Ldlt factor = factor(full(new double[] {4, 2}, new double[] {2, 2}));

        assertThat(factor.pivotRatio(0)).isEqualTo(1);
        assertThat(factor.pivotRatio(1)).isEqualTo(0.5);
        assertThat(factor.weakestEquation()).isEqualTo(1);
    }

    @Test
    void freeSpringSolvesToItsRigidMotion() {
        Ldlt factor = factor(full(new double[] {5, -5}, new double[] {-5, 5}));

        double[] motion = solved(factor, new double[] {1, 0});

        assertThat(factor.pivotRatio(factor.weakestEquation())).isZero();
        assertThat(factor.negativePivots()).isZero();
        assertThat(motion[0]).isGreaterThan(1e12);
        assertThat(motion[1] / motion[0]).isCloseTo(1, within(1e-12));
    }

    @Test
    void floatingGridSolvesToItsRigidMotion() {
        Ldlt factor = factor(Matrices.springs(900, Matrices.cells(30, 1, 1), 0));

        double[] motion = solved(factor, load(900));

        assertThat(factor.pivotRatio(factor.weakestEquation())).isCloseTo(0, within(1e-11));
        for (double each : motion) {
            assertThat(each / motion[0]).isCloseTo(1, within(1e-9));
        }
    }

    @Test
    void equationWithoutStiffnessIsTheWeakest() {
        Ldlt factor = factor(full(new double[] {2, 0, 1}, new double[] {0, 0, 0}, new double[] {1, 0, 2}));

        double[] motion = solved(factor, new double[] {3, 1, 3});

        assertThat(factor.weakestEquation()).isEqualTo(1);
        assertThat(factor.pivotRatio(1)).isZero();
        assertThat(motion[0]).isCloseTo(1, within(1e-14));
        assertThat(motion[1]).isGreaterThan(1e12).isFinite();
    }

    @Test
    void matricesWithManyMechanismsStayFinite() {
        List<int[]> cells = Matrices.cells(20, 1, 3);
        SymmetricMatrix matrix = Matrices.pattern(1200, cells);
        assertThat(DoubleStream.of(solved(factor(matrix), load(1200)))).allMatch(Double::isFinite);

        // One stiff mode in each cell leaves most of the motions free.
        DMatrixRMaj mode = new DMatrixRMaj(load(12));
        double[] rankOne = CommonOps_DDRM.multTransB(mode, mode, null).data;
        cells.forEach(cell -> matrix.add(cell, 12, rankOne, 0));
        assertThat(DoubleStream.of(solved(factor(matrix), load(1200)))).allMatch(Double::isFinite);
    }

    @Test
    void zeroDiagonalThatGainsAPivotIsNotSingular() {
        Ldlt factor = factor(full(new double[] {1e12, 1}, new double[] {1, 0}));

        assertThat(solved(factor, new double[] {0, 2})).containsExactly(new double[] {2, -2e12}, within(1e-3));
        assertThat(factor.pivotRatio(1)).isCloseTo(-1, within(1e-12));
        assertThat(factor.negativePivots()).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource
    void systemWithoutEquationsSolves(Ordering ordering) {
        SymmetricMatrix matrix = Matrices.pattern(0, List.of());
        Ldlt factor = Ldlt.factor(SymbolicFactor.of(matrix, ordering, Progress.NONE), matrix, 4, Progress.NONE);

        assertThat(solved(factor, new double[0])).isEmpty();
        assertThat(factor.weakestEquation()).isEqualTo(-1);
    }

    @Test
    void anotherPatternOrLengthIsRefused() {
        SymmetricMatrix matrix = Matrices.random(30, 1);
        SymbolicFactor other = SymbolicFactor.of(Matrices.random(30, 2), Progress.NONE);

        assertThatIllegalArgumentException().isThrownBy(() -> Ldlt.factor(other, matrix, 1, Progress.NONE));
        assertThatIllegalArgumentException().isThrownBy(() -> factor(matrix).solve(new double[31]));
    }

    private static void assertAgreesWithEjml(SymmetricMatrix matrix, Ordering ordering, double tolerance) {
        double[] load = load(matrix.size());
        DMatrixRMaj expected = new DMatrixRMaj(matrix.size(), 1);
        assertThat(CommonOps_DDRM.solve(Matrices.dense(matrix), new DMatrixRMaj(load), expected))
                .isTrue();

        Ldlt factor = Ldlt.factor(SymbolicFactor.of(matrix, ordering, Progress.NONE), matrix, 2, Progress.NONE);

        assertThat(solved(factor, load))
                .containsExactly(expected.data, within(tolerance * CommonOps_DDRM.elementMaxAbs(expected)));
    }
}
