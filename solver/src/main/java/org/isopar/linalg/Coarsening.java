package org.isopar.linalg;

import static org.isopar.linalg.Permutations.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.isopar.progress.Progress;

/**
 * One level of a multilevel scheme, made by heavy-edge matching (Karypis and Kumar 1998). Each vertex merges with the
 * neighbour it shares the most original edges with, so the graph halves while its vertices stay compact.
 *
 * @param edgeWeight how many original edges each entry of the graph's adjacency stands for
 * @param coarseOf the vertex of this graph that each vertex of the finer one became
 */
record Coarsening(Graph graph, int[] edgeWeight, int[] coarseOf) {
    private static final int SHUFFLED_TOGETHER = 4096;

    /** The original graph, with no finer one. */
    static Coarsening finest(Graph graph) {
        int[] edgeWeight = new int[graph.adjacent().length];
        Arrays.fill(edgeWeight, 1);
        return new Coarsening(graph, edgeWeight, new int[0]);
    }

    /** The next level, in which no merged vertex weighs more than {@code heaviest}. */
    Coarsening coarser(int heaviest, SplittableRandom random, Progress progress) {
        int[] mate = Permutations.unassigned(graph.size());
        // A random order favours no direction; shuffling block by block keeps the work in the cache.
        for (int first = 0; first < mate.length; first += SHUFFLED_TOGETHER) {
            progress.stopIfCancelled();
            for (int offset : Permutations.shuffled(Math.min(SHUFFLED_TOGETHER, mate.length - first), random)) {
                int vertex = first + offset;
                if (mate[vertex] == NONE) {
                    mate[vertex] = closestUnmatched(vertex, mate, heaviest);
                    mate[mate[vertex]] = vertex;
                }
            }
        }
        return contract(mate, progress);
    }

    /** The vertex itself if no neighbour is free. */
    private int closestUnmatched(int vertex, int[] mate, int heaviest) {
        int closest = vertex;
        int strongest = 0;
        int room = heaviest - graph.weight()[vertex];
        for (int at = graph.start()[vertex]; at < graph.start()[vertex + 1]; at++) {
            int other = graph.adjacent()[at];
            if (edgeWeight[at] > strongest && mate[other] == NONE && graph.weight()[other] <= room) {
                strongest = edgeWeight[at];
                closest = other;
            }
        }
        return closest;
    }

    private Coarsening contract(int[] mate, Progress progress) {
        int[] merged = new int[mate.length];
        int size = 0;
        for (int vertex = 0; vertex < mate.length; vertex++) {
            merged[vertex] = mate[vertex] < vertex ? merged[mate[vertex]] : size++;
        }
        // The arrays of edges keep their spare room: a level is short-lived.
        Graph coarse = new Graph(new int[size + 1], new int[graph.start()[mate.length]], new int[size]);
        Coarsening next = new Coarsening(coarse, new int[coarse.adjacent().length], merged);
        int[] slotOf = Permutations.unassigned(size);
        for (int vertex = 0; vertex < mate.length; vertex++) {
            Graph.poll(vertex, progress);
            if (mate[vertex] >= vertex) {
                coarse.start()[merged[vertex] + 1] = coarse.start()[merged[vertex]];
                next.append(this, vertex, slotOf);
                if (mate[vertex] > vertex) {
                    next.append(this, mate[vertex], slotOf);
                }
            }
        }
        return next;
    }

    /** Adds the weight and edges of a finer vertex to the newest vertex of this level, summing parallel edges. */
    private void append(Coarsening finer, int fineVertex, int[] slotOf) {
        Graph fine = finer.graph;
        int vertex = coarseOf[fineVertex];
        int first = graph.start()[vertex];
        int end = graph.start()[vertex + 1];
        for (int at = fine.start()[fineVertex]; at < fine.start()[fineVertex + 1]; at++) {
            int other = coarseOf[fine.adjacent()[at]];
            if (other != vertex) {
                if (slotOf[other] < first) {
                    slotOf[other] = end;
                    graph.adjacent()[end++] = other;
                }
                edgeWeight[slotOf[other]] += finer.edgeWeight[at];
            }
        }
        graph.start()[vertex + 1] = end;
        graph.weight()[vertex] += fine.weight()[fineVertex];
    }
}
