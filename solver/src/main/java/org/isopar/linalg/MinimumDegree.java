package org.isopar.linalg;

import java.util.Arrays;
import org.isopar.progress.Progress;

/**
 * Approximate minimum degree ordering (Amestoy, Davis and Duff 1996): always eliminate the variable that couples to the
 * fewest others.
 *
 * <p>Eliminating a variable couples all its neighbours. Rather than add those edges, the quotient graph keeps the
 * neighbours as a clique (the paper's "element") under the pivot's number, so it never outgrows the original graph.
 *
 * <p>The last vertices may form a halo (Pellegrini, Roman and Amestoy 2000), which counts in the degrees but is not
 * ordered. That is how a leaf of nested dissection learns of the separators around it.
 */
final class MinimumDegree {
    private static final int[] ABSORBED = {};

    private final int interior;
    private final IntList[] neighbours;
    private final IntList[] cliquesOf;
    private final int[][] members;
    private final int[] cliqueWeight;
    /** Of a clique: the weight of its members outside the newest clique, |Le \ Lp| in the paper. */
    private final int[] outside;
    /** Of a variable; zero once it is eliminated or merged into another. */
    private final int[] weight;

    private final int[] degree;
    /** The last pivot whose clique held this variable, or overlapped this clique. */
    private final int[] touchedBy;
    /** Variables merged into one form a ring, and are eliminated together. */
    private final int[] nextMerged;

    private final boolean[] marked;
    private final VertexQueue queue;
    private final IntList order = new IntList();
    private int remainingWeight;

    private MinimumDegree(Graph graph, int interior) {
        int size = graph.size();
        this.interior = interior;
        neighbours = new IntList[size];
        cliquesOf = new IntList[size];
        members = new int[size][];
        cliqueWeight = new int[size];
        outside = new int[size];
        weight = graph.weight().clone();
        degree = new int[size];
        touchedBy = Permutations.unassigned(size);
        nextMerged = Permutations.identity(size);
        marked = new boolean[size];
        queue = new VertexQueue(size);
        remainingWeight = graph.totalWeight();
        for (int variable = 0; variable < size; variable++) {
            int from = graph.start()[variable];
            int to = graph.start()[variable + 1];
            neighbours[variable] = new IntList(graph.adjacent(), from, to);
            cliquesOf[variable] = new IntList();
            for (int at = from; at < to; at++) {
                degree[variable] += weight[graph.adjacent()[at]];
            }
            if (variable < interior) {
                queue.put(variable, degree[variable]);
            }
        }
    }

    /** Orders the first {@code interior} vertices. The rest are the halo, and need not list their own neighbours. */
    static int[] order(Graph graph, int interior, Progress progress) {
        MinimumDegree state = new MinimumDegree(graph, interior);
        while (!state.queue.isEmpty()) {
            progress.stopIfCancelled();
            state.eliminate(state.queue.cheapest());
        }
        return state.order.toArray();
    }

    private void eliminate(int pivot) {
        number(pivot);
        int[] clique = formClique(pivot);
        measureOverlaps(pivot, clique);
        long[] signatures = new long[clique.length];
        int candidates = 0;
        for (int variable : clique) {
            int checksum = prune(variable, pivot);
            if (variable >= interior) {
                continue;
            }
            if (neighbours[variable].size() == 0 && cliquesOf[variable].size() == 1) {
                // Mass elimination: it couples to the new clique alone, so it follows the pivot without fill.
                number(variable);
            } else {
                signatures[candidates++] = ((long) checksum << Integer.SIZE) + variable;
            }
        }
        mergeIndistinguishable(signatures, candidates);
        members[pivot] = clique;
        for (int variable : clique) {
            cliqueWeight[pivot] += weight[variable];
        }
        for (int variable : clique) {
            if (variable < interior && weight[variable] > 0) {
                int reach = Math.min(degree[variable] + cliqueWeight[pivot], remainingWeight);
                degree[variable] = reach - weight[variable];
                queue.put(variable, degree[variable]);
            }
        }
    }

    private void number(int variable) {
        int each = variable;
        do {
            order.add(each);
            each = nextMerged[each];
        } while (each != variable);
        remainingWeight -= weight[variable];
        weight[variable] = 0;
        queue.remove(variable);
    }

    /** All that the pivot couples to. The cliques it belonged to lie within the new one, which absorbs them. */
    private int[] formClique(int pivot) {
        IntList clique = new IntList();
        for (int k = 0; k < neighbours[pivot].size(); k++) {
            enrol(neighbours[pivot].get(k), pivot, clique);
        }
        for (int k = 0; k < cliquesOf[pivot].size(); k++) {
            int old = cliquesOf[pivot].get(k);
            for (int variable : members[old]) {
                enrol(variable, pivot, clique);
            }
            absorb(old);
        }
        return clique.toArray();
    }

    private void enrol(int variable, int pivot, IntList clique) {
        if (weight[variable] > 0 && touchedBy[variable] != pivot) {
            touchedBy[variable] = pivot;
            clique.add(variable);
        }
    }

    private void absorb(int clique) {
        members[clique] = ABSORBED;
    }

    /** The paper's Algorithm 2: one sweep finds how far every older clique reaches beyond the new one. */
    private void measureOverlaps(int pivot, int[] clique) {
        for (int variable : clique) {
            IntList cliques = cliquesOf[variable];
            for (int k = 0; k < cliques.size(); k++) {
                int old = cliques.get(k);
                if (touchedBy[old] != pivot) {
                    touchedBy[old] = pivot;
                    outside[old] = cliqueWeight[old];
                }
                outside[old] -= weight[variable];
            }
        }
    }

    /**
     * Drops what the new clique makes redundant from a variable's lists, and bounds its degree outside that clique.
     * Returns a checksum of what is left.
     */
    private int prune(int variable, int pivot) {
        long beyond = 0;
        int checksum = 0;
        IntList cliques = cliquesOf[variable];
        int kept = 0;
        for (int k = 0; k < cliques.size(); k++) {
            int old = cliques.get(k);
            if (outside[old] == 0) {
                absorb(old);
            } else if (members[old].length > 0) {
                cliques.set(kept++, old);
                beyond += outside[old];
                checksum += old;
            }
        }
        cliques.truncate(kept);
        cliques.add(pivot);
        IntList direct = neighbours[variable];
        kept = 0;
        for (int k = 0; k < direct.size(); k++) {
            int other = direct.get(k);
            if (weight[other] > 0 && touchedBy[other] != pivot) {
                direct.set(kept++, other);
                beyond += weight[other];
                checksum += other;
            }
        }
        direct.truncate(kept);
        degree[variable] = (int) Math.min(degree[variable], beyond);
        return checksum;
    }

    /** A signature is a checksum above a variable, so sorting brings the likely twins together. */
    private void mergeIndistinguishable(long[] signatures, int count) {
        Arrays.sort(signatures, 0, count);
        for (int i = 0; i < count; i++) {
            int variable = (int) signatures[i];
            long checksum = signatures[i] >> Integer.SIZE;
            for (int j = i + 1; weight[variable] > 0 && j < count && signatures[j] >> Integer.SIZE == checksum; j++) {
                int twin = (int) signatures[j];
                if (weight[twin] > 0
                        && sameSet(cliquesOf[variable], cliquesOf[twin])
                        && sameSet(neighbours[variable], neighbours[twin])) {
                    weight[variable] += weight[twin];
                    weight[twin] = 0;
                    queue.remove(twin);
                    int after = nextMerged[variable];
                    nextMerged[variable] = nextMerged[twin];
                    nextMerged[twin] = after;
                }
            }
        }
    }

    private boolean sameSet(IntList first, IntList second) {
        boolean same = first.size() == second.size();
        mark(first, true);
        for (int k = 0; same && k < second.size(); k++) {
            same = marked[second.get(k)];
        }
        mark(first, false);
        return same;
    }

    private void mark(IntList list, boolean value) {
        for (int k = 0; k < list.size(); k++) {
            marked[list.get(k)] = value;
        }
    }
}
