package org.isopar.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.isopar.analysis.Chart;
import org.isopar.analysis.Snapshot;
import org.isopar.job.Trial;
import org.isopar.job.Trials;
import org.isopar.model.Comparison;
import org.isopar.result.Charts;

/** The chart of a comparison. */
public final class ComparisonPlots {
    /** Values that span more than this factor get a logarithmic axis. */
    private static final double WIDE = 12;

    private ComparisonPlots() {}

    /** Each variant's probe over the first control. */
    public static Plot of(Trials trials) {
        Comparison comparison = trials.comparison();
        Comparison.Plotted plotted = comparison.plotted();
        double[] across = trials.settings();
        ToDoubleFunction<Trial> value = plotted == Comparison.Plotted.RATIO
                ? Trial::ratio
                : plotted == Comparison.Plotted.ERROR ? trial -> 100 * Math.abs(trial.ratio() - 1) : Trial::reading;
        List<Plot.Line> lines = new ArrayList<>();
        for (int k = 0; k < comparison.variants().size(); k++) {
            lines.add(new Plot.Line(
                    comparison.variants().get(k).title(), across, trials.column(k, value), Plot.Style.DOTTED));
        }
        if (plotted == Comparison.Plotted.ERROR) {
            return new Plot(
                    trials.across(),
                    "Error [%]",
                    isWide(across) ? Plot.Scale.LOGARITHMIC : Plot.Scale.LOGARITHMIC_UP,
                    lines);
        }
        boolean ratio = plotted == Comparison.Plotted.RATIO;
        if (comparison.reference() != null) {
            lines.add(new Plot.Line(
                    "Reference",
                    across,
                    Arrays.stream(trials.references())
                            .map(each -> ratio ? 1 : each)
                            .toArray(),
                    Plot.Style.DASHED));
        }
        return new Plot(
                trials.across(),
                ratio ? "Reading / reference" : trials.probe(),
                isWide(across) ? Plot.Scale.LOGARITHMIC_ACROSS : Plot.Scale.LINEAR,
                lines);
    }

    /** Each variant's probe through its last step, as far as it came. */
    public static Plot ofHistories(Comparison comparison, List<Trial> trials) {
        List<Plot.Line> lines = new ArrayList<>();
        Plot axes = new Plot("", "", Plot.Scale.LINEAR, List.of());
        for (Trial trial : trials) {
            Optional<Plot> own = history(comparison, trial);
            Plot.Line line = own.map(plot -> plot.lines().get(0))
                    .orElse(new Plot.Line("", new double[0], new double[0], Plot.Style.PLAIN));
            lines.add(new Plot.Line(trial.variant().title(), line.x(), line.y(), line.style()));
            axes = own.orElse(axes);
        }
        trials.stream()
                .filter(trial -> Double.isFinite(trial.reference()))
                .findFirst()
                .ifPresent(trial -> {
                    DoubleSummaryStatistics span = lines.stream()
                            .flatMapToDouble(line -> Arrays.stream(line.x()))
                            .summaryStatistics();
                    if (span.getCount() > 0
                            && Objects.requireNonNull(trial.results()).step().measure() == Snapshot.Measure.TIME) {
                        lines.add(new Plot.Line(
                                "Reference",
                                new double[] {span.getMin(), span.getMax()},
                                new double[] {trial.reference(), trial.reference()},
                                Plot.Style.DASHED));
                    }
                });
        return new Plot(axes.across(), axes.up(), Plot.Scale.LINEAR, lines);
    }

    private static Optional<Plot> history(Comparison comparison, Trial trial) {
        String probe = comparison.probeOf(trial.variant(), trial.model()).orElse("");
        return Stream.ofNullable(trial.results())
                .flatMap(results -> Charts.of(results).stream())
                .flatMap(chart -> chart.columns().stream()
                        .skip(1)
                        .filter(column ->
                                column.label().equals(probe) || column.label().equals("−(" + probe + ")"))
                        .map(column -> new Chart(
                                chart.title(),
                                chart.style(),
                                List.of(chart.columns().get(0), column))))
                .findFirst()
                .map(chart -> Plot.of(chart, trial.model().units(), Map.of()));
    }

    private static boolean isWide(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return range.getMin() > 0 && range.getMax() > WIDE * range.getMin();
    }
}
