package org.isopar.linalg;

import java.util.Arrays;

/**
 * Builds the pattern in which the members of each clique couple. It sweeps the rows twice, to count and then to fill,
 * so nothing larger than the result is stored and every column comes out sorted.
 */
final class CliquePattern {
    private final int size;
    private final int[] cliqueStart;
    private final int[] members;
    private final Buckets cliquesOfEquation;

    CliquePattern(int size, int[] cliqueStart, int[] members) {
        this.size = size;
        this.cliqueStart = cliqueStart;
        this.members = members;
        this.cliquesOfEquation = transpose();
    }

    private Buckets transpose() {
        int[] start = new int[size + 1];
        for (int clique = 0; clique + 1 < cliqueStart.length; clique++) {
            for (int at = cliqueStart[clique]; at < cliqueStart[clique + 1]; at++) {
                if (members[at] >= size) {
                    throw new IllegalArgumentException(
                            "Clique " + clique + " names equation " + members[at] + " of only " + size);
                }
                if (members[at] >= 0) {
                    start[members[at] + 1]++;
                }
            }
        }
        int[] next = Buckets.accumulate(start);
        int[] cliques = new int[start[size]];
        for (int clique = 0; clique + 1 < cliqueStart.length; clique++) {
            for (int at = cliqueStart[clique]; at < cliqueStart[clique + 1]; at++) {
                if (members[at] >= 0) {
                    cliques[next[members[at]]++] = clique;
                }
            }
        }
        return new Buckets(start, cliques);
    }

    SymmetricMatrix matrix() {
        int[] lastRow = Permutations.unassigned(size);
        int[] columns = new int[size];
        int[] columnStart = new int[size + 1];
        for (int row = 0; row < size; row++) {
            int count = columnsOf(row, lastRow, columns);
            for (int k = 0; k < count; k++) {
                columnStart[columns[k] + 1]++;
            }
        }
        int[] next = Buckets.accumulate(columnStart);
        int[] rowIndex = new int[columnStart[size]];
        Arrays.fill(lastRow, Permutations.NONE);
        for (int row = 0; row < size; row++) {
            int count = columnsOf(row, lastRow, columns);
            for (int k = 0; k < count; k++) {
                rowIndex[next[columns[k]]++] = row;
            }
        }
        return new SymmetricMatrix(columnStart, rowIndex);
    }

    /** Lists the columns of a row up to its diagonal, each once, and returns how many there are. */
    private int columnsOf(int row, int[] lastRow, int[] columns) {
        int count = 0;
        columns[count++] = row;
        for (int k = cliquesOfEquation.start()[row]; k < cliquesOfEquation.start()[row + 1]; k++) {
            int clique = cliquesOfEquation.items()[k];
            for (int at = cliqueStart[clique]; at < cliqueStart[clique + 1]; at++) {
                int column = members[at];
                if (column >= 0 && column < row && lastRow[column] != row) {
                    lastRow[column] = row;
                    columns[count++] = column;
                }
            }
        }
        return count;
    }
}
