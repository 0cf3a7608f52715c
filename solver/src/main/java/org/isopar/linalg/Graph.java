package org.isopar.linalg;

import org.isopar.progress.Progress;

/**
 * An undirected graph without loops. The neighbours of {@code v} are {@code adjacent[start[v]]} up to {@code
 * adjacent[start[v + 1]]}, and its weight is the number of equations it stands for.
 */
record Graph(int[] start, int[] adjacent, int[] weight) {
    /** A vertex for each equation, and an edge for each entry off the diagonal. */
    static Graph of(SymmetricMatrix matrix, Progress progress) {
        int size = matrix.size();
        int[] columnStart = matrix.columnStart();
        int[] rowIndex = matrix.rowIndex();
        int[] start = new int[size + 1];
        int[] weight = new int[size];
        for (int column = 0; column < size; column++) {
            poll(column, progress);
            weight[column] = 1;
            for (int at = columnStart[column] + 1; at < columnStart[column + 1]; at++) {
                start[column + 1]++;
                start[rowIndex[at] + 1]++;
            }
        }
        int[] next = Buckets.accumulate(start);
        int[] adjacent = new int[start[size]];
        for (int column = 0; column < size; column++) {
            poll(column, progress);
            for (int at = columnStart[column] + 1; at < columnStart[column + 1]; at++) {
                adjacent[next[column]++] = rowIndex[at];
                adjacent[next[rowIndex[at]]++] = column;
            }
        }
        return new Graph(start, adjacent, weight);
    }

    /** Looks for cancellation now and then in a loop of short steps. */
    static void poll(int step, Progress progress) {
        if (step % 256 == 0) {
            progress.stopIfCancelled();
        }
    }

    int size() {
        return weight.length;
    }

    int degree(int vertex) {
        return start[vertex + 1] - start[vertex];
    }

    int totalWeight() {
        int total = 0;
        for (int each : weight) {
            total += each;
        }
        return total;
    }
}
