package org.isopar.picture;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * The range of an axis and its round marks. On a logarithmic one they are all powers of ten.
 *
 * @param spacing between the marks
 */
record PlotAxis(double least, double most, double spacing, boolean logarithmic) {
    /** An axis that covers some values with about so many marks. */
    static PlotAxis covering(DoubleStream values, int marks, boolean logarithmic) {
        DoubleSummaryStatistics range = values.map(value -> logarithmic ? Math.log10(value) : value)
                .filter(Double::isFinite)
                .summaryStatistics();
        double least = range.getCount() == 0 ? 0 : range.getMin();
        double most = range.getCount() == 0 ? 1 : range.getMax();
        double size = Math.max(Math.abs(least), Math.abs(most));
        if (most - least <= 1e-4 * size) {
            least -= size == 0 ? 1 : size / 10;
            most += size == 0 ? 1 : size / 10;
        }
        double rough = (most - least) / Math.max(2, marks);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double spacing = logarithmic
                ? Math.ceil(rough)
                : power
                        * DoubleStream.of(1, 2, 5, 10)
                                .filter(each -> each * power >= 0.9 * rough)
                                .findFirst()
                                .orElse(10);
        return new PlotAxis(
                spacing * Math.floor(least / spacing + 1e-6),
                spacing * Math.ceil(most / spacing - 1e-6),
                spacing,
                logarithmic);
    }

    double span() {
        return most - least;
    }

    /** This axis over a greater span, about the same middle. */
    PlotAxis widened(double span) {
        return new PlotAxis((least + most - span) / 2, (least + most + span) / 2, spacing, logarithmic);
    }

    /** Where a value lies, from 0 to 1. */
    double share(double value) {
        return ((logarithmic ? Math.max(least, Math.log10(value)) : value) - least) / (most - least);
    }

    double[] marks() {
        return LongStream.rangeClosed(
                        (long) Math.ceil(least / spacing - 1e-6), (long) Math.floor(most / spacing + 1e-6))
                .mapToDouble(i -> logarithmic ? Math.pow(10, i * spacing) : i * spacing)
                .toArray();
    }
}
