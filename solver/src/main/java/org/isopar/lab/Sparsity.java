package org.isopar.lab;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.linalg.SymbolicFactor;
import org.isopar.linalg.SymmetricMatrix;
import org.isopar.progress.Progress;

/**
 * Where a matrix and its factor L have entries under an ordering, on a grid of squares.
 *
 * @param side how many squares the grid has each way: one for each equation, unless there are too many
 * @param stiffness the squares, row by row below the diagonal, that hold an entry of the matrix
 * @param factor those that hold one of L
 * @param factorEntries with the diagonal; above {@link #MOST_ENTRIES} the count and the picture stop short
 */
public record Sparsity(
        int side, BitSet stiffness, BitSet factor, long stiffnessEntries, long factorEntries, int halfBandwidth) {
    public static final long MOST_ENTRIES = 200_000_000;

    private static final int MOST_SQUARES = 150;

    /** Row i of L holds the paths in the elimination tree from each entry of row i of the matrix up to i. */
    public static Sparsity of(SymmetricMatrix matrix, SymbolicFactor.Ordering ordering, Progress progress) {
        int size = matrix.size();
        int side = Math.min(size, MOST_SQUARES);
        int[][] rows = rows(
                matrix,
                ordering == SymbolicFactor.Ordering.NATURAL || size == 0
                        ? IntStream.range(0, size).toArray()
                        : SymbolicFactor.of(matrix, ordering, progress).permutation());
        int[] square = IntStream.range(0, size)
                .map(i -> (int) ((long) i * side / size))
                .toArray();
        int[] parent = new int[size];
        int[] visited = new int[size];
        Arrays.fill(parent, -1);
        BitSet stiffness = new BitSet();
        BitSet factor = new BitSet();
        long entries = size;
        int band = 0;
        for (int i = 0; i < size; i++) {
            progress.stopIfCancelled();
            visited[i] = i;
            for (int column : rows[i]) {
                stiffness.set(square[i] * side + square[column]);
                band = Math.max(band, i - column);
                for (int j = column; visited[j] != i && entries <= MOST_ENTRIES; j = parent[j]) {
                    visited[j] = i;
                    parent[j] = parent[j] < 0 ? i : parent[j];
                    factor.set(square[i] * side + square[j]);
                    entries++;
                }
            }
        }
        return new Sparsity(side, stiffness, factor, matrix.rowIndex().length, entries, band);
    }

    /** The columns of each row of the lower triangle, once the equations are in an order. */
    private static int[][] rows(SymmetricMatrix matrix, int[] order) {
        int[] place = new int[order.length];
        IntStream.range(0, order.length).forEach(i -> place[order[i]] = i);
        List<IntStream.Builder> rows =
                Stream.generate(IntStream::builder).limit(order.length).toList();
        for (int column = 0; column < order.length; column++) {
            for (int at = matrix.columnStart()[column]; at < matrix.columnStart()[column + 1]; at++) {
                int row = place[matrix.rowIndex()[at]];
                rows.get(Math.max(row, place[column])).add(Math.min(row, place[column]));
            }
        }
        return rows.stream().map(row -> row.build().toArray()).toArray(int[][]::new);
    }
}
