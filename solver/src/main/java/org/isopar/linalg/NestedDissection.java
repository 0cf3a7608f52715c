package org.isopar.linalg;

import static org.isopar.linalg.Permutations.NONE;

import java.util.ArrayDeque;
import java.util.Deque;
import org.isopar.progress.Progress;

/**
 * Nested dissection (George 1973): number a separator last, and no fill can join the pieces it leaves; then treat each
 * piece likewise. On a plane mesh of n nodes L then has O(n log n) entries, where a band has O(n√n). Small pieces are
 * left to minimum degree.
 */
final class NestedDissection {
    private static final int LEAF_SIZE = 200;

    private final Graph graph;
    private final Progress progress;
    private final MultilevelBisection bisection;
    /** The number of each vertex within the subgraph being built; none at other times. */
    private final int[] localOf;

    private final Deque<int[]> pieces = new ArrayDeque<>();
    /** Filled from the end, because a separator is known before the pieces that precede it. */
    private final int[] order;

    private int unnumbered;

    private NestedDissection(Graph graph, Progress progress) {
        this.graph = graph;
        this.progress = progress;
        bisection = new MultilevelBisection(progress);
        localOf = Permutations.unassigned(graph.size());
        order = new int[graph.size()];
        unnumbered = graph.size();
    }

    static int[] order(Graph graph, Progress progress) {
        NestedDissection dissection = new NestedDissection(graph, progress);
        WorkMeter meter = new WorkMeter(graph.size(), progress);
        dissection.pushComponents(graph, Permutations.identity(graph.size()), new boolean[graph.size()]);
        while (!dissection.pieces.isEmpty()) {
            int before = dissection.unnumbered;
            dissection.dissect(dissection.pieces.pop());
            meter.add(before - dissection.unnumbered);
        }
        return dissection.order;
    }

    private void dissect(int[] piece) {
        if (piece.length <= LEAF_SIZE) {
            numberLeaf(piece);
            return;
        }
        Graph subgraph = subgraph(piece, false);
        Separator separator = bisection.separate(subgraph);
        if (Double.isInfinite(separator.cost())) {
            // Nearly a clique: there is nothing to separate.
            numberLeaf(piece);
            return;
        }
        boolean[] cut = new boolean[piece.length];
        for (int local = 0; local < piece.length; local++) {
            cut[local] = separator.side(local) == Separator.CUT;
            if (cut[local]) {
                order[--unnumbered] = piece[local];
            }
        }
        pushComponents(subgraph, piece, cut);
    }

    private void numberLeaf(int[] piece) {
        int[] localOrder = MinimumDegree.order(subgraph(piece, true), piece.length, progress);
        unnumbered -= piece.length;
        for (int step = 0; step < piece.length; step++) {
            order[unnumbered + step] = piece[localOrder[step]];
        }
    }

    /** Each connected part of what the cut leaves becomes a piece. */
    private void pushComponents(Graph subgraph, int[] piece, boolean[] cut) {
        int[] componentOf = Permutations.unassigned(piece.length);
        int count = 0;
        IntList reached = new IntList();
        for (int seed = 0; seed < piece.length; seed++) {
            if (cut[seed] || componentOf[seed] != NONE) {
                continue;
            }
            componentOf[seed] = count;
            reached.add(seed);
            while (reached.size() > 0) {
                int vertex = reached.removeLast();
                Graph.poll(vertex, progress);
                for (int at = subgraph.start()[vertex]; at < subgraph.start()[vertex + 1]; at++) {
                    int other = subgraph.adjacent()[at];
                    if (!cut[other] && componentOf[other] == NONE) {
                        componentOf[other] = count;
                        reached.add(other);
                    }
                }
            }
            count++;
        }
        Buckets components = Buckets.of(componentOf, count);
        for (int component = 0; component < count; component++) {
            int[] vertices = components.get(component);
            for (int k = 0; k < vertices.length; k++) {
                vertices[k] = piece[vertices[k]];
            }
            pieces.push(vertices);
        }
    }

    /** The graph among some vertices. With a halo, their other neighbours follow them, with no edges of their own. */
    private Graph subgraph(int[] piece, boolean withHalo) {
        IntList vertices = new IntList(piece, 0, piece.length);
        int mostEdges = 0;
        for (int local = 0; local < piece.length; local++) {
            localOf[piece[local]] = local;
            mostEdges += graph.degree(piece[local]);
        }
        int[] adjacent = new int[mostEdges];
        int edges = 0;
        IntList start = new IntList();
        for (int vertex : piece) {
            Graph.poll(start.size(), progress);
            start.add(edges);
            for (int at = graph.start()[vertex]; at < graph.start()[vertex + 1]; at++) {
                int other = graph.adjacent()[at];
                if (withHalo && localOf[other] == NONE) {
                    localOf[other] = vertices.size();
                    vertices.add(other);
                }
                if (localOf[other] != NONE) {
                    adjacent[edges++] = localOf[other];
                }
            }
        }
        int[] weight = new int[vertices.size()];
        for (int local = 0; local < weight.length; local++) {
            weight[local] = graph.weight()[vertices.get(local)];
            localOf[vertices.get(local)] = NONE;
        }
        while (start.size() <= weight.length) {
            start.add(edges);
        }
        return new Graph(start.toArray(), adjacent, weight);
    }
}
