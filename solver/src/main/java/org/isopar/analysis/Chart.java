package org.isopar.analysis;

import java.util.List;
import org.isopar.units.Quantity;

/**
 * Columns of numbers that a step has to show beside its frames. The first column is the abscissa.
 *
 * @param title unique within its step
 */
public record Chart(String title, Style style, List<Column> columns) {
    /** How the columns are best shown. */
    public enum Style {
        LINES,
        /** Lines on a logarithmic ordinate. */
        LOGARITHMIC,
        TABLE
    }

    /** The array is shared: read it only. */
    public record Column(String label, Quantity quantity, double[] values) {}
}
