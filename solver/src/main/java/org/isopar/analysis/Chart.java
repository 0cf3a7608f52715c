package org.isopar.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.units.UnitSystem;

/**
 * Columns of numbers that a step has to show beside its frames. The first column is the abscissa.
 *
 * @param title unique within its step
 */
public record Chart(String title, Style style, List<Column> columns) {
    /** The title of the chart of a nonlinear step's iterations. */
    public static final String CONVERGENCE = "Convergence";

    /** The titles of the columns, and then the numbers row by row. */
    public List<List<String>> rows(UnitSystem units) {
        return IntStream.range(-1, columns.get(0).values().length)
                .mapToObj(row -> columns.stream()
                        .map(column -> row < 0 ? column.title(units) : Numbers.rounded(column.values()[row], 6))
                        .toList())
                .toList();
    }

    /** How the columns are best shown. */
    public enum Style {
        LINES,
        /** Lines with the first column upright, as a load is drawn over its displacement. */
        PATH,
        /** Lines on a logarithmic ordinate. */
        LOGARITHMIC,
        TABLE
    }

    /** The array is shared: read it only. */
    public record Column(String label, Quantity quantity, double[] values) {
        /** The label with its unit. */
        public String title(UnitSystem units) {
            return quantity.titled(label, units);
        }
    }
}
