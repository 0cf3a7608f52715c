package org.isopar.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class SymmetricMatrixTest {
    @Test
    void couplingSortsRowsSkipsHeldMembersAndKeepsEveryDiagonal() {
        SymmetricMatrix matrix = Matrices.pattern(5, List.of(new int[] {4, -1, 0, 4}, new int[] {2, 0, 4}, new int[0]));

        assertThat(matrix.columnStart()).containsExactly(0, 3, 4, 6, 7, 8);
        assertThat(matrix.rowIndex()).containsExactly(0, 2, 4, 1, 2, 4, 3, 4);
        assertThat(matrix.values()).containsOnly(0);
    }

    @Test
    void addSkipsHeldEquationsAndSumsRepeatedOnes() {
        SymmetricMatrix matrix = Matrices.pattern(2, List.of(new int[] {0, 1}));
        double[] block = {99, 1, 2, 3, 4, 2, 5, 6, 7, 3, 6, 8, 9, 4, 7, 9, 10};

        matrix.add(new int[] {1, -1, 0, 1, 99}, 4, block, 1);

        assertThat(matrix.values()).containsExactly(8, 3 + 9, 1 + 4 + 4 + 10);
    }

    @Test
    void productAgreesWithTheDenseOne() {
        SymmetricMatrix matrix = Matrices.random(60, 1);
        double[] vector = Matrices.load(60);
        double[] product = Matrices.load(60);

        matrix.multiply(vector, product);

        DMatrixRMaj expected = CommonOps_DDRM.mult(Matrices.dense(matrix), new DMatrixRMaj(vector), null);
        assertThat(product).containsExactly(expected.data, within(1e-12));
    }

    @Test
    void entryOutsideThePatternIsRefusedByName() {
        SymmetricMatrix matrix = Matrices.pattern(3, List.of(new int[] {0, 1}));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> matrix.add(new int[] {0, 2}, 2, new double[4], 0))
                .withMessageContaining("row 2, column 0");
    }

    @Test
    void malformedPatternsAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new SymmetricMatrix(new int[] {0, 1, 2}, new int[] {1, 1}))
                .withMessageContaining("diagonal");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new SymmetricMatrix(new int[] {0, 3, 4, 5}, new int[] {0, 2, 1, 1, 2}))
                .withMessageContaining("ascend");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Matrices.pattern(2, List.of(new int[] {0, 2})))
                .withMessageContaining("equation 2");
    }
}
