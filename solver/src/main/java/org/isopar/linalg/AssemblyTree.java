package org.isopar.linalg;

import static org.isopar.linalg.Permutations.NONE;

import java.util.Arrays;
import org.isopar.progress.Progress;

/**
 * The fronts of a factorisation, children before parents, and where each entry of the matrix goes in them. Equations
 * are numbered in order of elimination.
 *
 * @param entries for each column, the indices of its entries among the matrix's values
 * @param entryPlace the row of each of those entries, as a place in the front that eliminates the column
 */
record AssemblyTree(Front[] fronts, Buckets children, Buckets entries, int[] entryPlace) {
    static AssemblyTree of(SymmetricMatrix matrix, int[] permutation, EliminationTree tree, Progress progress) {
        AssemblyTree assembly = outline(matrix, permutation, tree, progress);
        int[] seenBy = Permutations.unassigned(matrix.size());
        int[] placeOf = new int[matrix.size()];
        for (int index = 0; index < assembly.fronts.length; index++) {
            progress.stopIfCancelled();
            assembly.findBorder(index, seenBy);
            assembly.findPlaces(index, placeOf);
        }
        return assembly;
    }

    /** The tree with its borders still blank, and with rows where the entries' places will be. */
    private static AssemblyTree outline(
            SymmetricMatrix matrix, int[] permutation, EliminationTree tree, Progress progress) {
        int[] starts = Supernodes.starts(tree);
        Front[] fronts = new Front[starts.length - 1];
        int[] frontOf = new int[tree.size()];
        for (int index = 0; index < fronts.length; index++) {
            Arrays.fill(frontOf, starts[index], starts[index + 1], index);
        }
        int[] parents = new int[fronts.length];
        int equation = 0;
        for (int index = 0; index < fronts.length; index++) {
            int last = starts[index + 1] - 1;
            int border = tree.border()[last];
            int size = border;
            for (int step = starts[index]; step <= last; step++) {
                size += tree.width()[step];
            }
            int[] rows = new int[size];
            for (int place = size - 1; place >= border; place--) {
                rows[place] = equation++;
            }
            parents[index] = tree.parent()[last] == NONE ? NONE : frontOf[tree.parent()[last]];
            fronts[index] = new Front(rows, border, parents[index], new int[border]);
        }
        int[] entryRow = new int[matrix.rowIndex().length];
        Buckets entries = permute(matrix, Permutations.inverse(permutation), entryRow, progress);
        return new AssemblyTree(fronts, Buckets.of(parents, fronts.length), entries, entryRow);
    }

    /** Files each entry under whichever of its row and column is eliminated first, and notes the other. */
    private static Buckets permute(SymmetricMatrix matrix, int[] rank, int[] entryRow, Progress progress) {
        int[] columnStart = matrix.columnStart();
        int[] rowIndex = matrix.rowIndex();
        int[] start = new int[rank.length + 1];
        for (int column = 0; column < rank.length; column++) {
            Graph.poll(column, progress);
            for (int at = columnStart[column]; at < columnStart[column + 1]; at++) {
                start[Math.min(rank[column], rank[rowIndex[at]]) + 1]++;
            }
        }
        int[] next = Buckets.accumulate(start);
        int[] source = new int[rowIndex.length];
        for (int column = 0; column < rank.length; column++) {
            Graph.poll(column, progress);
            for (int at = columnStart[column]; at < columnStart[column + 1]; at++) {
                int to = next[Math.min(rank[column], rank[rowIndex[at]])]++;
                source[to] = at;
                entryRow[to] = Math.max(rank[column], rank[rowIndex[at]]);
            }
        }
        return new Buckets(start, source);
    }

    /** The border is whatever the pivots' own entries and the children's borders reach beyond the pivots. */
    private void findBorder(int index, int[] seenBy) {
        Front front = fronts[index];
        int[] rows = front.rows();
        int lastPivot = rows[front.border()];
        IntList found = new IntList();
        for (int at = entries.start()[rows[rows.length - 1]]; at < entries.start()[lastPivot + 1]; at++) {
            int row = entryPlace[at];
            if (row > lastPivot && seenBy[row] != index) {
                seenBy[row] = index;
                found.add(row);
            }
        }
        for (int child : children.get(index)) {
            for (int row : fronts[child].rows()) {
                if (row > lastPivot && seenBy[row] != index) {
                    seenBy[row] = index;
                    found.add(row);
                }
            }
        }
        int[] ascending = found.toArray();
        Arrays.sort(ascending);
        for (int place = 0; place < front.border(); place++) {
            rows[place] = ascending[front.border() - 1 - place];
        }
    }

    private void findPlaces(int index, int[] placeOf) {
        int[] rows = fronts[index].rows();
        for (int place = 0; place < rows.length; place++) {
            placeOf[rows[place]] = place;
        }
        int lastPivot = rows[fronts[index].border()];
        for (int at = entries.start()[rows[rows.length - 1]]; at < entries.start()[lastPivot + 1]; at++) {
            entryPlace[at] = placeOf[entryPlace[at]];
        }
        for (int childIndex : children.get(index)) {
            Front child = fronts[childIndex];
            for (int place = 0; place < child.border(); place++) {
                child.placesInParent()[place] = placeOf[child.rows()[place]];
            }
        }
    }

    int largestFront() {
        int largest = 0;
        for (Front front : fronts) {
            largest = Math.max(largest, front.size());
        }
        return largest;
    }

    double flops() {
        double flops = 0;
        for (Front front : fronts) {
            flops += front.flops();
        }
        return flops;
    }

    /**
     * The most that L, the fronts and the spare columns can hold at once, however threads share the work. A branch peaks either while all
     * its children do, or while its top front is assembled from what they left.
     */
    long peakBytes() {
        // The extra slot gathers the roots.
        long[] childPeaks = new long[fronts.length + 1];
        long[] childColumns = new long[fronts.length + 1];
        long[] childUpdates = new long[fronts.length + 1];
        long largestUpdate = 0;
        for (int index = 0; index < fronts.length; index++) {
            Front front = fronts[index];
            int parent = front.parent() == NONE ? fronts.length : front.parent();
            long assembling = childColumns[index] + childUpdates[index] + front.bytes();
            childPeaks[parent] += Math.max(childPeaks[index], assembling);
            childColumns[parent] += childColumns[index] + front.bytes() - front.updateBytes();
            childUpdates[parent] += front.updateBytes();
            largestUpdate = Math.max(largestUpdate, front.updateBytes());
        }
        return childPeaks[fronts.length] + ColumnPool.SPARES_PER_LENGTH * largestUpdate;
    }
}
