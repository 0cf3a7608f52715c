package org.isopar.linalg;

import java.util.SplittableRandom;
import org.isopar.progress.Progress;

/**
 * Finds a small separator of a connected graph by the multilevel method (Hendrickson and Rothberg 1998; Karypis and
 * Kumar 1998): shrink the graph until cutting it is easy, then refine the cut at each level on the way back.
 */
final class MultilevelBisection {
    private static final int COARSEST_SIZE = 40;
    private static final int SEEDS = 2;

    /** Luck in coarsening decides a cut's course, so large graphs try the cheap, coarse levels several times. */
    private static final int TRIALS = 4;

    private static final int SHRINKAGE_BEFORE_TRIALS = 16;
    private static final int FEWEST_VERTICES_FOR_TRIALS = 2000;

    /** Seeded, so that a pattern always gets the same ordering. */
    private final SplittableRandom random = new SplittableRandom(1);

    private final Progress progress;

    MultilevelBisection(Progress progress) {
        this.progress = progress;
    }

    Separator separate(Graph graph) {
        int trialSize = graph.size() < FEWEST_VERTICES_FOR_TRIALS ? 0 : graph.size() / SHRINKAGE_BEFORE_TRIALS;
        return separate(Coarsening.finest(graph), trialSize);
    }

    private Separator separate(Coarsening level, int trialSize) {
        Graph graph = level.graph();
        if (graph.size() <= COARSEST_SIZE) {
            return grow(graph);
        }
        if (graph.size() <= trialSize) {
            Separator best = separate(level, 0);
            for (int trial = 1; trial < TRIALS; trial++) {
                best = cheaper(best, separate(level, 0));
            }
            return best;
        }
        Coarsening coarser = level.coarser(2 * (graph.totalWeight() / COARSEST_SIZE), random, progress);
        // Matching stalls on a star, whose points have only the centre to merge with.
        if (coarser.graph().size() > 0.9 * graph.size()) {
            return grow(graph);
        }
        return separate(coarser, trialSize).projected(graph, coarser.coarseOf());
    }

    private Separator grow(Graph graph) {
        Separator best = Separator.grownFrom(random.nextInt(graph.size()), graph, progress);
        for (int seed = 1; seed < SEEDS; seed++) {
            best = cheaper(best, Separator.grownFrom(random.nextInt(graph.size()), graph, progress));
        }
        return best;
    }

    private static Separator cheaper(Separator first, Separator second) {
        return second.cost() < first.cost() ? second : first;
    }
}
