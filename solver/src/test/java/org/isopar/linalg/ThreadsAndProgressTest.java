package org.isopar.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.isopar.linalg.Matrices.solved;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.isopar.linalg.SymbolicFactor.Ordering;
import org.isopar.progress.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadsAndProgressTest {
    /** Large enough that threads share both its branches and its top fronts. */
    private static final SymmetricMatrix SOLID = Matrices.grid(12, 12, 3);

    private static final SymbolicFactor SYMBOLIC = SymbolicFactor.of(SOLID, Progress.NONE);
    private static final double[] LOAD = Matrices.load(SOLID.size());

    /** Cancels once: the other threads must learn of it from the one that heard. */
    private static final class Watcher implements Progress {
        final List<Double> fractions = new CopyOnWriteArrayList<>();
        final Set<Thread> helpers = ConcurrentHashMap.newKeySet();
        final AtomicInteger polls = new AtomicInteger();
        private final Thread caller = Thread.currentThread();
        private final int cancelAt;

        Watcher(int cancelAt) {
            this.cancelAt = cancelAt;
        }

        @Override
        public void stage(String name) {}

        @Override
        public void fraction(double done) {
            fractions.add(done);
        }

        @Override
        public boolean isCancelled() {
            if (Thread.currentThread() != caller) {
                helpers.add(Thread.currentThread());
            }
            return polls.incrementAndGet() == cancelAt;
        }
    }

    @Test
    void solutionHasTheSameBitsOnOneTwoAndFourThreads() {
        double[] alone = solved(Ldlt.factor(SYMBOLIC, SOLID, 1, Progress.NONE), LOAD);
        double[] product = new double[LOAD.length];
        SOLID.multiply(alone, product);
        assertThat(product).containsExactly(LOAD, within(1e-9));

        for (int threads : new int[] {2, 4}) {
            assertThat(solved(Ldlt.factor(SYMBOLIC, SOLID, threads, Progress.NONE), LOAD))
                    .isEqualTo(alone);
        }
    }

    @Test
    void threadsCanSolveWithOneFactorAtOnce() {
        Ldlt factor = Ldlt.factor(SYMBOLIC, SOLID, 2, Progress.NONE);
        double[] alone = solved(factor, LOAD);

        List<double[]> together = IntStream.range(0, 16)
                .parallel()
                .mapToObj(k -> solved(factor, LOAD))
                .toList();

        assertThat(together).allSatisfy(solution -> assertThat(solution).isEqualTo(alone));
    }

    @Test
    void fractionsRiseToOneAndHelpersAreDaemonsThatEnd() {
        Watcher watcher = new Watcher(0);

        Ldlt.factor(SYMBOLIC, SOLID, 4, watcher);

        assertThat(watcher.fractions).hasSizeGreaterThan(20).isSorted().endsWith(1.0);
        assertThat(watcher.helpers).allMatch(Thread::isDaemon).noneMatch(Thread::isAlive);
    }

    @Test
    void smallProblemStaysOnTheCallingThread() {
        SymmetricMatrix matrix = Matrices.grid(12, 1, 2);
        Watcher watcher = new Watcher(0);

        Ldlt.factor(SymbolicFactor.of(matrix, watcher), matrix, 8, watcher);

        assertThat(watcher.helpers).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void cancelledFactorisationThrowsUnwrappedAndLeavesNoThread(int threads) {
        Watcher whole = new Watcher(0);
        Ldlt.factor(SYMBOLIC, SOLID, threads, whole);

        for (int part = 1; part <= 4; part++) {
            Watcher watcher = new Watcher(whole.polls.get() * part / 4);
            assertThatThrownBy(() -> Ldlt.factor(SYMBOLIC, SOLID, threads, watcher))
                    .isExactlyInstanceOf(CancellationException.class)
                    .hasNoCause();
            assertThat(watcher.helpers).noneMatch(Thread::isAlive);
        }
    }

    @ParameterizedTest
    @EnumSource
    void analysisCanBeCancelledMidway(Ordering ordering) {
        assertThatThrownBy(() -> SymbolicFactor.of(SOLID, ordering, new Watcher(150)))
                .isExactlyInstanceOf(CancellationException.class);
    }
}
