package org.isopar.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.analysis.Chart;
import org.isopar.analysis.Snapshot;
import org.isopar.result.Charts;
import org.isopar.result.Frame;
import org.isopar.result.Results;
import org.isopar.result.Stress;
import org.isopar.units.Quantity;
import org.isopar.units.UnitSystem;

/** A chart of lines. A value that is not a number leaves a gap. */
public record Plot(String across, String up, Scale scale, List<Line> lines) {
    /** How values become lengths. */
    public enum Scale {
        LINEAR,
        LOGARITHMIC_UP,
        LOGARITHMIC_ACROSS,
        LOGARITHMIC,
        /** Linear, and the same both ways, so that circles are round. */
        EQUAL
    }

    /** Points joined in their order. The arrays are shared: read them only. */
    public record Line(String name, double[] x, double[] y, Style style, Map<Integer, String> remarks) {
        public Line(String name, double[] x, double[] y, Style style) {
            this(name, x, y, style, Map.of());
        }
    }

    /** How a line is drawn. */
    public enum Style {
        PLAIN,
        /** With a dot at each point. */
        DOTTED,
        /** Thin and broken, for a reference. */
        DASHED
    }

    /** The plot of a chart's columns, with remarks on some rows of the first line. */
    public static Plot of(Chart chart, UnitSystem units, Map<Integer, String> remarks) {
        List<Chart.Column> columns = chart.columns();
        Chart.Column first = columns.get(0);
        Chart.Column second = columns.get(1);
        boolean upright = chart.style() == Chart.Style.PATH;
        List<Line> lines = columns.stream()
                .skip(1)
                .map(column -> new Line(
                        column.label(),
                        (upright ? column : first).values(),
                        (upright ? first : column).values(),
                        first.quantity() == Quantity.LENGTH ? Style.PLAIN : Style.DOTTED,
                        column.equals(second) ? remarks : Map.of()))
                .toList();
        String values = second.quantity()
                .titled(
                        columns.size() == 2
                                ? second.label()
                                : upright && second.quantity() == Quantity.LENGTH ? "Displacement" : chart.title(),
                        units);
        return new Plot(
                upright ? values : first.title(units),
                upright ? first.title(units) : values,
                chart.style() == Chart.Style.LOGARITHMIC ? Scale.LOGARITHMIC_UP : Scale.LINEAR,
                lines);
    }

    /** The plot of one of a step's charts, with its critical points named. */
    public static Plot of(Chart chart, Results results) {
        List<Frame> frames = results.step().measure() == Snapshot.Measure.LOAD_FACTOR
                ? Charts.framesOf(chart, results.step())
                : List.of();
        return of(
                chart,
                results.model().units(),
                IntStream.range(0, frames.size())
                        .filter(i -> !frames.get(i).name().isEmpty())
                        .boxed()
                        .collect(Collectors.toMap(i -> i, i -> frames.get(i).name())));
    }

    /** Mohr's three circles, with the principal stresses named. */
    public static Plot mohr(Stress stress, UnitSystem units) {
        List<Line> circles = new ArrayList<>();
        for (int[] pair : new int[][] {{0, 2}, {0, 1}, {1, 2}}) {
            double centre = (stress.principal(pair[0]) + stress.principal(pair[1])) / 2;
            double radius = stress.principal(pair[0]) - centre;
            circles.add(new Line(
                    "",
                    IntStream.rangeClosed(0, 72)
                            .mapToDouble(i -> centre + radius * Math.cos(i * Math.PI / 36))
                            .toArray(),
                    IntStream.rangeClosed(0, 72)
                            .mapToDouble(i -> radius * Math.sin(i * Math.PI / 36))
                            .toArray(),
                    Style.PLAIN,
                    circles.isEmpty() ? Map.of(0, "σ1", 36, "σ3") : Map.of()));
        }
        return new Plot(Quantity.STRESS.titled("Normal stress", units), "Shear stress", Scale.EQUAL, circles);
    }
}
