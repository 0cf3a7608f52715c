package org.isopar.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.api.Test;

class StressTest {
    @Test
    void principalStressesAreTheEigenvalues() {
        Random random = new Random(11);
        for (int i = 0; i < 200; i++) {
            double[] s = random.doubles(6, -1, 1).toArray();
            Stress stress = i % 2 == 0
                    ? new Stress(s[0], s[1], s[2], s[3], s[4], s[5])
                    : new Stress(s[0], s[1], s[2], s[3], 0, 0);
            var oracle = DecompositionFactory_DDRM.eig(3, false, true);
            oracle.decompose(new DMatrixRMaj(new double[][] {
                {s[0], s[3], stress.zx()}, {s[3], s[1], stress.yz()}, {stress.zx(), stress.yz(), s[2]}
            }));
            double[] expected = IntStream.range(0, 3)
                    .mapToDouble(k -> oracle.getEigenvalue(k).real)
                    .sorted()
                    .toArray();
            assertThat(new double[] {stress.principal(2), stress.principal(1), stress.principal(0)})
                    .containsExactly(expected, within(1e-10));
        }
    }

    @Test
    void vonMisesOfPureShearIsRootThreeTimesIt() {
        assertThat(new Stress(5, 5, 5, 0, 2, 0).mises()).isCloseTo(2 * Math.sqrt(3), within(1e-14));
    }
}
