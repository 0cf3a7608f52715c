package org.isopar.linalg;

import java.util.Arrays;
import org.isopar.progress.Progress;

/**
 * A division of a graph into a left part, a right part, and a cut between them that every path from one to the other
 * must cross.
 *
 * <p>It improves by the method of Fiduccia and Mattheyses (1982), in its form for vertices (Ashcraft and Liu 1994). A
 * move takes a vertex from the cut into one part, which pulls its neighbours in the other part into the cut. A pass
 * makes the cheapest move again and again, even uphill, and then returns to the best state it met.
 */
final class Separator {
    static final byte LEFT = 0;
    static final byte RIGHT = 1;
    static final byte CUT = 2;

    private static final int MOST_PASSES = 6;
    private static final int MOST_FRUITLESS_MOVES = 300;
    private static final int FRUITLESS_MOVES_PER_CUT_VERTEX = 2;

    private final Graph graph;
    private final Progress progress;
    private final byte[] side;
    private final int[] sideWeight = new int[3];
    /** Of a vertex in the cut: by how much the cut would grow if it moved. */
    private final int[] growth;

    private final VertexQueue queue;
    /** The vertices that changed side in this pass, in order, so that changes can be taken back. */
    private final IntList changes = new IntList();

    private Separator(Graph graph, byte[] side, Progress progress) {
        this.graph = graph;
        this.side = side;
        this.progress = progress;
        growth = new int[side.length];
        queue = new VertexQueue(side.length);
        for (int vertex = 0; vertex < side.length; vertex++) {
            sideWeight[side[vertex]] += graph.weight()[vertex];
        }
    }

    /** Grows the left part from one vertex of a connected graph until it matches the right, and refines the cut. */
    static Separator grownFrom(int seed, Graph graph, Progress progress) {
        byte[] side = new byte[graph.size()];
        Arrays.fill(side, RIGHT);
        side[seed] = CUT;
        Separator separator = new Separator(graph, side, progress);
        separator.enqueueCut(RIGHT);
        while (!separator.queue.isEmpty() && separator.sideWeight[LEFT] < separator.sideWeight[RIGHT]) {
            separator.moveCheapest(LEFT, RIGHT);
        }
        separator.refine();
        return separator;
    }

    /** This division carried to the next finer graph, and refined there. */
    Separator projected(Graph finer, int[] coarseOf) {
        byte[] fineSide = new byte[finer.size()];
        for (int vertex = 0; vertex < fineSide.length; vertex++) {
            fineSide[vertex] = side[coarseOf[vertex]];
        }
        Separator separator = new Separator(finer, fineSide, progress);
        separator.refine();
        return separator;
    }

    byte side(int vertex) {
        return side[vertex];
    }

    /**
     * The weight of the cut over the product of the parts' weights. Unlike a limit on imbalance, this gives up balance
     * just where a much shorter cut repays it. Infinite if a part is empty.
     */
    double cost() {
        double product = (double) sideWeight[LEFT] * sideWeight[RIGHT];
        return product == 0 ? Double.POSITIVE_INFINITY : sideWeight[CUT] / product;
    }

    /** Passes push the cut each way in turn; moving one way at a time lets a whole stretch of it shift. */
    private void refine() {
        byte to = sideWeight[LEFT] < sideWeight[RIGHT] ? LEFT : RIGHT;
        int fruitless = 0;
        for (int pass = 0; pass < MOST_PASSES && fruitless < 2; pass++) {
            byte from = to == LEFT ? RIGHT : LEFT;
            fruitless = improve(to, from) ? 0 : fruitless + 1;
            to = from;
        }
    }

    private boolean improve(byte to, byte from) {
        int patience = Math.min(FRUITLESS_MOVES_PER_CUT_VERTEX * enqueueCut(from), MOST_FRUITLESS_MOVES);
        double best = cost();
        int keep = 0;
        int fruitless = 0;
        while (!queue.isEmpty() && fruitless++ < patience && sideWeight[from] > 0) {
            moveCheapest(to, from);
            if (cost() < best) {
                best = cost();
                keep = changes.size();
                fruitless = 0;
            }
        }
        while (changes.size() > keep) {
            int vertex = changes.removeLast();
            assign(vertex, side[vertex] == CUT ? from : CUT);
        }
        return keep > 0;
    }

    /** Starts a pass, and returns how many vertices the cut has. */
    private int enqueueCut(byte from) {
        progress.stopIfCancelled();
        queue.clear();
        changes.truncate(0);
        int count = 0;
        for (int vertex = 0; vertex < side.length; vertex++) {
            if (side[vertex] == CUT) {
                growth[vertex] = -graph.weight()[vertex];
                for (int at = graph.start()[vertex]; at < graph.start()[vertex + 1]; at++) {
                    int other = graph.adjacent()[at];
                    growth[vertex] += side[other] == from ? graph.weight()[other] : 0;
                }
                queue.put(vertex, growth[vertex]);
                count++;
            }
        }
        return count;
    }

    private void moveCheapest(byte to, byte from) {
        int vertex = queue.cheapest();
        queue.remove(vertex);
        assign(vertex, to);
        changes.add(vertex);
        Graph.poll(changes.size(), progress);
        for (int at = graph.start()[vertex]; at < graph.start()[vertex + 1]; at++) {
            if (side[graph.adjacent()[at]] == from) {
                pullIntoCut(graph.adjacent()[at], from);
            }
        }
    }

    private void pullIntoCut(int vertex, byte from) {
        assign(vertex, CUT);
        changes.add(vertex);
        int weight = graph.weight()[vertex];
        int pulled = 0;
        for (int at = graph.start()[vertex]; at < graph.start()[vertex + 1]; at++) {
            int other = graph.adjacent()[at];
            if (side[other] == from) {
                pulled += graph.weight()[other];
            } else if (side[other] == CUT) {
                growth[other] -= weight;
                queue.put(other, growth[other]);
            }
        }
        growth[vertex] = pulled - weight;
        queue.put(vertex, growth[vertex]);
    }

    private void assign(int vertex, byte to) {
        sideWeight[side[vertex]] -= graph.weight()[vertex];
        sideWeight[to] += graph.weight()[vertex];
        side[vertex] = to;
    }
}
