package org.isopar.app.form;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.io.Markup;
import org.isopar.units.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Rows of text for the panel below the viewport.
 *
 * @param source what the rows are made from: while that is equal, so is the table
 * @param choose is told which row was clicked
 * @param editor takes what is typed into any column but the first; null if the table can only be read
 */
public record Table(
        Object source,
        List<String> columns,
        int rows,
        Cells cells,
        IntConsumer choose,
        @Nullable Editor editor) {
    /** Gives the text of a cell. */
    @FunctionalInterface
    public interface Cells {
        String text(int row, int column);
    }

    /** Takes the new text of a cell, or throws {@link InputException}. */
    @FunctionalInterface
    public interface Editor {
        void set(int row, int column, String text);
    }

    /** The whole table with tabs between its cells, as a spreadsheet takes it. */
    public String tabSeparated() {
        return tabSeparated(IntStream.range(0, rows).boxed().toList());
    }

    /** The rows from least to greatest in a column: its numbers by their values, and then its words. */
    public List<Integer> sortedBy(int column) {
        String[] texts = IntStream.range(0, rows)
                .mapToObj(row -> cells.text(row, column))
                .toArray(String[]::new);
        double[] values = Arrays.stream(texts)
                .mapToDouble(text -> Numbers.parse(text).orElse(Double.NaN))
                .toArray();
        return IntStream.range(0, rows)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(row -> values[row]).thenComparing(row -> texts[row]))
                .toList();
    }

    /** The same with its rows in an order. */
    public String tabSeparated(List<Integer> order) {
        return Stream.concat(
                        Stream.of(columns.stream().map(Markup::cell).collect(Collectors.joining("\t"))),
                        order.stream()
                                .map(row -> IntStream.range(0, columns.size())
                                        .mapToObj(column -> Markup.cell(cells.text(row, column)))
                                        .collect(Collectors.joining("\t"))))
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
