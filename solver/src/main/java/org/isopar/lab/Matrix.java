package org.isopar.lab;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * Numbers to read, with a name for each row and column. The array is shared: read it only.
 *
 * @param symbol its name in a program
 */
public record Matrix(
        String symbol, String title, List<String> rows, List<String> columns, double[][] values, Marks marks) {
    /** An entry this much smaller than the largest is round-off. */
    private static final double ROUND_OFF = 1e-13;

    /** How an entry stands out. */
    public enum Mark {
        PLAIN,
        LIT,
        STRUCK
    }

    /** Gives the mark of each entry. */
    @FunctionalInterface
    public interface Marks {
        Mark at(int row, int column);
    }

    /** Gives each entry. */
    @FunctionalInterface
    public interface Entries {
        double at(int row, int column);
    }

    /** Tabulates some entries, with zero in place of round-off. */
    public static Matrix of(String symbol, String title, List<String> rows, List<String> columns, Entries entries) {
        double[][] values = new double[rows.size()][columns.size()];
        for (int i = 0; i < values.length; i++) {
            int row = i;
            Arrays.setAll(values[i], column -> entries.at(row, column));
        }
        double noise = ROUND_OFF
                * Arrays.stream(values)
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .max()
                        .orElse(0);
        for (double[] row : values) {
            Arrays.setAll(row, column -> Math.abs(row[column]) <= noise ? 0 : row[column]);
        }
        return new Matrix(symbol, title, rows, columns, values, (row, column) -> Mark.PLAIN);
    }

    public static Matrix column(String symbol, String title, List<String> rows, IntToDoubleFunction entries) {
        return of(symbol, title, rows, List.of(symbol), (row, column) -> entries.applyAsDouble(row));
    }

    public double at(int row, int column) {
        return values[row][column];
    }

    public Matrix marked(Marks changed) {
        return new Matrix(symbol, title, rows, columns, values, changed);
    }

    public Matrix lit(BiPredicate<Integer, Integer> where) {
        return marked((row, column) -> where.test(row, column) ? Mark.LIT : Mark.PLAIN);
    }
}
