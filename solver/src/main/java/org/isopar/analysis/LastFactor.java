package org.isopar.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.isopar.linalg.Ldlt;
import org.isopar.linalg.SymbolicFactor;
import org.isopar.linalg.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The last stiffness that was factored, kept between runs. The same matrix is not factored again, and one of the same
 * pattern is not ordered again. The matrices themselves are compared, so no edit can be overlooked.
 */
public final class LastFactor {
    private record Kept(SymmetricMatrix matrix, SymbolicFactor order, Ldlt factor) {}

    private final boolean keeps;
    private final AtomicInteger factored = new AtomicInteger();
    private volatile @Nullable Kept kept;

    /** One that keeps nothing costs no memory. */
    public LastFactor(boolean keeps) {
        this.keeps = keeps;
    }

    /** How many matrices it has been handed the factors of. */
    public int factored() {
        return factored.get();
    }

    Optional<SymbolicFactor> order(SymmetricMatrix matrix) {
        return like(matrix).map(Kept::order);
    }

    Optional<Ldlt> factor(SymmetricMatrix matrix) {
        return like(matrix)
                .filter(last -> Arrays.equals(last.matrix().values(), matrix.values()))
                .map(Kept::factor);
    }

    void keep(SymmetricMatrix matrix, SymbolicFactor order, Ldlt factor) {
        factored.incrementAndGet();
        if (keeps) {
            SymmetricMatrix copy = new SymmetricMatrix(matrix.columnStart(), matrix.rowIndex());
            System.arraycopy(matrix.values(), 0, copy.values(), 0, copy.values().length);
            kept = new Kept(copy, order, factor);
        }
    }

    private Optional<Kept> like(SymmetricMatrix matrix) {
        return Optional.ofNullable(kept)
                .filter(last -> Arrays.equals(last.matrix().columnStart(), matrix.columnStart())
                        && Arrays.equals(last.matrix().rowIndex(), matrix.rowIndex()));
    }
}
