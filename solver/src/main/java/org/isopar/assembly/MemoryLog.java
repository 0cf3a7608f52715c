package org.isopar.assembly;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;
import org.isopar.element.Dof;
import org.isopar.progress.Progress;
import org.isopar.shape.Shape;

/**
 * The cells' memories along a history of converged states. Plastic strains at every point of every frame would fill the
 * heap, so most are let go when memory runs short, and worked out again from the state before.
 */
public final class MemoryLog {
    /** One state in so many keeps its memory for good. */
    private static final int SPACING = 16;

    private final Structure structure;
    private final int threads;
    private Regime last;
    private int count;

    public MemoryLog(Structure structure, int threads, Regime first) {
        this.structure = structure;
        this.threads = threads;
        last = first;
    }

    /** Takes the state that converged next, with the memory that it left, and returns the regime for its frame. */
    public Regime add(StructureState converged) {
        double[][] cells = converged.regime().memory().get();
        StructureState step = new StructureState(
                converged.displacements(), converged.applied().withinCells(), last);
        last = ++count % SPACING == 0
                ? last.remembering(cells)
                : new Regime(last.nonlinear(), last.large(), false, last.imperfection(), new Forgettable(step, cells));
        return last;
    }

    private final class Forgettable implements Supplier<double[][]> {
        private final StructureState step;
        private SoftReference<double[][]> known;

        Forgettable(StructureState step, double[][] cells) {
            this.step = step;
            known = new SoftReference<>(cells);
        }

        @Override
        public synchronized double[][] get() {
            double[][] cells = known.get();
            if (cells == null) {
                cells = replay(structure, threads, step);
                known = new SoftReference<>(cells);
            }
            return cells;
        }
    }

    /** The memory that a state leaves. */
    public static double[][] replay(Structure structure, int threads, StructureState step) {
        Regime regime = step.regime().recalled();
        double[][] cells = new double[structure.mesh().cellCount()][];
        new CellLoop(structure, threads, Progress.NONE)
                .run(
                        () -> new double[Dof.PER_NODE * Shape.MOST_NODES],
                        (force, worker, cell) -> {
                            worker.under(step.applied(), regime, cell).respond(cell, step.displacements(), force, null);
                            cells[cell] = worker.memory();
                        },
                        (force, cell) -> {});
        return cells;
    }
}
