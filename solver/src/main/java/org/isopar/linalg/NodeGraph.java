package org.isopar.linalg;

import org.isopar.progress.Progress;

/**
 * The graph of a matrix with indistinguishable equations gathered into nodes (Ashcraft 1995). Two equations are
 * indistinguishable if they couple to each other and to the same others, as the freedoms of a mesh node do. With six
 * freedoms a node, the ordering then handles a thirty-sixth of the edges.
 *
 * @param equations the equations of each node
 */
record NodeGraph(Graph graph, Buckets equations) {
    /** Every equation is a node of its own. */
    static NodeGraph uncompressed(SymmetricMatrix matrix, Progress progress) {
        int size = matrix.size();
        return new NodeGraph(Graph.of(matrix, progress), Buckets.of(Permutations.identity(size), size));
    }

    static NodeGraph compressed(SymmetricMatrix matrix, Progress progress) {
        Graph full = Graph.of(matrix, progress);
        long[] checksum = checksums(full, progress);
        int[] nodeOf = Permutations.unassigned(full.size());
        int[] seenFrom = Permutations.unassigned(full.size());
        int nodes = 0;
        for (int equation = 0; equation < full.size(); equation++) {
            Graph.poll(equation, progress);
            if (nodeOf[equation] != Permutations.NONE) {
                continue;
            }
            nodeOf[equation] = nodes;
            seenFrom[equation] = equation;
            for (int at = full.start()[equation]; at < full.start()[equation + 1]; at++) {
                seenFrom[full.adjacent()[at]] = equation;
            }
            for (int at = full.start()[equation]; at < full.start()[equation + 1]; at++) {
                int other = full.adjacent()[at];
                if (checksum[other] == checksum[equation] && sameNeighbours(full, equation, other, seenFrom)) {
                    nodeOf[other] = nodes;
                }
            }
            nodes++;
        }
        Buckets equations = Buckets.of(nodeOf, nodes);
        return new NodeGraph(nodes == full.size() ? full : quotient(full, nodeOf, equations, progress), equations);
    }

    /** Equal for indistinguishable equations and rarely otherwise, which spares most comparisons. */
    private static long[] checksums(Graph full, Progress progress) {
        long[] checksum = new long[full.size()];
        for (int equation = 0; equation < full.size(); equation++) {
            Graph.poll(equation, progress);
            long sum = equation;
            for (int at = full.start()[equation]; at < full.start()[equation + 1]; at++) {
                sum += full.adjacent()[at];
            }
            checksum[equation] = sum;
        }
        return checksum;
    }

    private static boolean sameNeighbours(Graph full, int equation, int other, int[] seenFrom) {
        for (int at = full.start()[other]; at < full.start()[other + 1]; at++) {
            if (seenFrom[full.adjacent()[at]] != equation) {
                return false;
            }
        }
        return full.degree(equation) == full.degree(other);
    }

    /** The first equation of each node speaks for the rest. */
    private static Graph quotient(Graph full, int[] nodeOf, Buckets equations, Progress progress) {
        int nodes = equations.count();
        int[] start = new int[nodes + 1];
        int[] weight = new int[nodes];
        int[] seenFrom = Permutations.unassigned(nodes);
        IntList adjacent = new IntList();
        for (int node = 0; node < nodes; node++) {
            Graph.poll(node, progress);
            int first = equations.items()[equations.start()[node]];
            seenFrom[node] = node;
            for (int at = full.start()[first]; at < full.start()[first + 1]; at++) {
                int other = nodeOf[full.adjacent()[at]];
                if (seenFrom[other] != node) {
                    seenFrom[other] = node;
                    adjacent.add(other);
                }
            }
            start[node + 1] = adjacent.size();
            weight[node] = equations.size(node);
        }
        return new Graph(start, adjacent.toArray(), weight);
    }

    /** The order of the equations that follows from an order of the nodes. */
    int[] expand(int[] nodeOrder) {
        int[] order = new int[equations.items().length];
        int filled = 0;
        for (int node : nodeOrder) {
            System.arraycopy(equations.items(), equations.start()[node], order, filled, equations.size(node));
            filled += equations.size(node);
        }
        return order;
    }
}
