package org.isopar.assembly;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.problem.InputException;
import org.isopar.progress.Progress;

/**
 * Computes something for every cell in parallel, and collects it in the order of the cells. Sums therefore have the same
 * bits on any number of threads.
 */
public final class CellLoop {
    /** Computes for one cell, on any thread. */
    @FunctionalInterface
    public interface Compute<B> {
        void into(B buffer, CellWorker worker, int cell);
    }

    private static final int BATCH = 256;

    private final Structure structure;
    private final Progress progress;
    private final CellWorker[] workers;

    public CellLoop(Structure structure, int threads, Progress progress) {
        this.structure = structure;
        this.progress = progress;
        // Threads cost more than they save on a small mesh.
        int used = Math.max(1, Math.min(Math.min(threads, 16), structure.mesh().cellCount() / BATCH));
        workers = Stream.generate(() -> new CellWorker(structure)).limit(used).toArray(CellWorker[]::new);
    }

    /** Runs through the cells. {@code collect} receives each cell's buffer, on the calling thread. */
    public <B> void run(Supplier<B> newBuffer, Compute<B> compute, ObjIntConsumer<B> collect) {
        int cells = structure.mesh().cellCount();
        List<B> buffers =
                Stream.generate(newBuffer).limit(Math.min(BATCH, cells)).toList();
        for (int start = 0; start < cells; start += BATCH) {
            progress.stopIfCancelled();
            progress.fraction((double) start / cells);
            int first = start;
            int count = Math.min(BATCH, cells - start);
            IntStream slices = IntStream.range(0, workers.length);
            List<Optional<InputException>> failures = (workers.length > 1 ? slices.parallel() : slices)
                    .mapToObj(slice -> attempt(() -> {
                        for (int i = count * slice / workers.length; i < count * (slice + 1) / workers.length; i++) {
                            compute.into(buffers.get(i), workers[slice], first + i);
                        }
                    }))
                    .toList();
            for (Optional<InputException> failure : failures) {
                if (failure.isPresent()) {
                    throw failure.get();
                }
            }
            for (int i = 0; i < count; i++) {
                collect.accept(buffers.get(i), first + i);
            }
        }
    }

    /** Holding a failure back lets the first bad cell be the one reported, whichever thread is quicker. */
    private static Optional<InputException> attempt(Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e);
        }
    }
}
