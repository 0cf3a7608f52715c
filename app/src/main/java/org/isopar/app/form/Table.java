package org.isopar.app.form;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        return Stream.concat(
                        Stream.of(String.join("\t", columns)),
                        IntStream.range(0, rows)
                                .mapToObj(row -> IntStream.range(0, columns.size())
                                        .mapToObj(column -> cells.text(row, column))
                                        .collect(Collectors.joining("\t"))))
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
