package org.isopar.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.analysis.Chart;
import org.isopar.analysis.Snapshot;
import org.isopar.linalg.Vectors;
import org.isopar.model.Probe;
import org.isopar.units.Quantity;

/** All that there is to plot of one step: the histories of the probes, and the step's own charts. */
public final class Charts {
    private Charts() {}

    /** Those of the step that some results look at. Probes of one quantity share a chart. */
    public static List<Chart> of(Results results) {
        StepResults step = results.step();
        Snapshot.Measure measure = step.measure();
        if (measure.isMode() || measure == Snapshot.Measure.CASE) {
            return step.charts();
        }
        Map<Quantity, List<Chart.Column>> columns = new TreeMap<>(
                Comparator.comparing((Quantity each) -> each != Quantity.LENGTH).thenComparing(Quantity::ordinal));
        for (Probe probe : results.model().probes()) {
            double[] history = step.histories().get(probe);
            if (history != null && !probe.field().equals(Probe.VALUE)) {
                Quantity quantity = Fields.named(probe.field(), results.model()).quantity();
                columns.computeIfAbsent(quantity, key -> new ArrayList<>())
                        .add(new Chart.Column(probe.name(), quantity, history));
            }
        }
        boolean isPath = measure == Snapshot.Measure.LOAD_FACTOR;
        if (isPath && !columns.containsKey(Quantity.LENGTH)) {
            double[] largest = step.frames().stream()
                    .mapToDouble(Frame::largestTranslation)
                    .toArray();
            columns.put(Quantity.LENGTH, List.of(new Chart.Column("Largest displacement", Quantity.LENGTH, largest)));
        }
        Chart.Column values = new Chart.Column(measure.label(), measure.quantity(), step.values());
        return Stream.concat(
                        columns.values().stream().map(group -> {
                            boolean upright = isPath && group.get(0).quantity() == Quantity.LENGTH;
                            return new Chart(
                                    upright
                                            ? "Load and displacement"
                                            : group.stream()
                                                    .map(Chart.Column::label)
                                                    .collect(Collectors.joining(", ")),
                                    upright ? Chart.Style.PATH : Chart.Style.LINES,
                                    Stream.concat(
                                                    Stream.of(values),
                                                    group.stream()
                                                            .map(column -> upright ? mostlyPositive(column) : column))
                                            .map(column -> upright && startsAtRest(results) ? fromZero(column) : column)
                                            .toList());
                        }),
                        step.charts().stream())
                .toList();
    }

    /** The frame that each row of a chart stands for, or is nearest to; none if its rows are no states of the step. */
    public static List<Frame> framesOf(Chart chart, StepResults step) {
        List<Frame> frames = step.frames();
        double[] first = chart.columns().get(0).values();
        if (step.measure().isMode() || chart.style() == Chart.Style.PATH || first.length == frames.size()) {
            int origins = first.length - frames.size();
            return origins < 0 || origins > 1 || chart.title().equals(Chart.CONVERGENCE)
                    ? List.of()
                    : IntStream.range(0, first.length)
                            .mapToObj(row -> frames.get(Math.max(0, row - origins)))
                            .toList();
        }
        List<Frame> nearest = new ArrayList<>();
        for (int row = 0, k = 0;
                chart.columns().get(0).label().equals(step.measure().label()) && row < first.length;
                row++) {
            while (k + 1 < frames.size()
                    && frames.get(k + 1).value() - first[row]
                            < first[row] - frames.get(k).value()) {
                k++;
            }
            nearest.add(frames.get(k));
        }
        return nearest;
    }

    private static boolean startsAtRest(Results results) {
        return results.steps().stream()
                .limit(results.frame().step() - 1L)
                .noneMatch(step -> step.measure() == Snapshot.Measure.LOAD_FACTOR);
    }

    /** A sag is drawn to the right, as the textbooks do. */
    private static Chart.Column mostlyPositive(Chart.Column column) {
        return Arrays.stream(column.values()).sum() >= 0
                ? column
                : new Chart.Column("−(" + column.label() + ")", column.quantity(), Vectors.scaled(-1, column.values()));
    }

    private static Chart.Column fromZero(Chart.Column column) {
        return new Chart.Column(
                column.label(),
                column.quantity(),
                DoubleStream.concat(DoubleStream.of(0), Arrays.stream(column.values()))
                        .toArray());
    }
}
