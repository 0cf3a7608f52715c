package org.isopar.linalg;

import static org.isopar.linalg.Permutations.NONE;

import java.util.ArrayList;
import java.util.List;

/**
 * Groups consecutive steps of an elimination tree into relaxed supernodes (Ashcraft and Grimes 1989): columns of L that
 * are stored as if they had one pattern. A few explicit zeros buy fewer and larger dense fronts.
 */
final class Supernodes {
    private Supernodes() {}

    /** Steps from {@code first} on, with the parent of the last, and the entries that are not padding. */
    private record Run(int first, int parent, int width, int border, long entries) {
        Run after(Run child) {
            return new Run(child.first, parent, child.width + width, border, child.entries + entries);
        }

        /** A narrow front costs more to set up than to eliminate, so it may hold a larger share of zeros. */
        boolean isDenseEnough() {
            double zeros = 1 - (double) entries / EliminationTree.trapezoid(width, border);
            return zeros <= (width <= 8 ? 0.5 : width <= 32 ? 0.2 : 0.03);
        }
    }

    /** The first step of each supernode, and after them the number of steps. */
    static int[] starts(EliminationTree tree) {
        List<Run> runs = new ArrayList<>();
        int step = 0;
        while (step < tree.size()) {
            Run run = single(tree, step++);
            // Columns that truly share a pattern join first, so that padding never splits them.
            while (run.parent == step && run.border == tree.width()[step] + tree.border()[step]) {
                run = single(tree, step++).after(run);
            }
            while (!runs.isEmpty()) {
                Run previous = runs.get(runs.size() - 1);
                boolean isChild = previous.parent != NONE && previous.parent < step;
                if (!isChild || !run.after(previous).isDenseEnough()) {
                    break;
                }
                run = run.after(runs.remove(runs.size() - 1));
            }
            runs.add(run);
        }
        int[] starts = new int[runs.size() + 1];
        for (int k = 0; k < runs.size(); k++) {
            starts[k] = runs.get(k).first;
        }
        starts[runs.size()] = tree.size();
        return starts;
    }

    private static Run single(EliminationTree tree, int step) {
        int width = tree.width()[step];
        int border = tree.border()[step];
        return new Run(step, tree.parent()[step], width, border, EliminationTree.trapezoid(width, border));
    }
}
