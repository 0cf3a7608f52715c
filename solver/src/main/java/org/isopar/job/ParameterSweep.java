package org.isopar.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isopar.analysis.Chart;
import org.isopar.analysis.Finding;
import org.isopar.model.MeshedModel;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.model.Studies;
import org.isopar.problem.AnalysisException;
import org.isopar.problem.InputException;
import org.isopar.problem.ProblemException;
import org.isopar.progress.Progress;
import org.isopar.result.Reading;
import org.isopar.result.Results;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;

/** Solves a model at evenly spaced values of a parameter, and charts each probe over it. */
public final class ParameterSweep {
    private static final int MOST_RUNS = 200;

    private ParameterSweep() {}

    /** A finding for each probe. A run that fails leaves a gap and is named, unless all do. */
    public static List<Finding> run(Model model, Studies.Sweep sweep, int threads, Progress progress) {
        String name = sweep.parameter();
        double runs = model.scope().value(sweep.runs(), Quantity.NUMBER);
        if (runs < 2 || runs > MOST_RUNS || runs != Math.rint(runs)) {
            throw new InputException("A sweep takes a whole number of runs from 2 to " + MOST_RUNS + ", not "
                    + Numbers.brief(runs) + ".");
        }
        if (model.probes().isEmpty()) {
            throw new InputException("A sweep plots the probes, and the model has none. Add a probe.");
        }
        String[] from = shown(model, name, sweep.from());
        String[] to = shown(model, name, sweep.to());
        String unit = from.length > 1 ? from[1] : "";
        if (!unit.equals(to.length > 1 ? to[1] : "") || from[0].equals(to[0])) {
            throw new InputException("The sweep of " + name + " needs two different values in one unit, not "
                    + sweep.from() + " and " + sweep.to() + ".");
        }
        double first = Numbers.parse(from[0]).orElseThrow();
        double span = Numbers.parse(to[0]).orElseThrow() - first;
        double[] values = IntStream.range(0, (int) runs)
                .mapToDouble(i -> first + span * i / (runs - 1))
                .toArray();
        double[][] readings = new double[model.probes().size()][values.length];
        Arrays.stream(readings).forEach(row -> Arrays.fill(row, Double.NaN));
        Map<String, String> units = new HashMap<>();
        List<String> failures = new ArrayList<>();
        MeshedModel earlier = null;
        for (int i = 0; i < values.length; i++) {
            String value = (Numbers.rounded(values[i], 12) + " " + unit).strip();
            try {
                Results results = Job.solve(
                        ModelEdits.setParameter(model, name, value),
                        earlier,
                        threads,
                        new Pass("Run " + (i + 1) + " of " + values.length, progress));
                earlier = results.meshed();
                for (Reading reading : results.readings()) {
                    readings[model.probes().indexOf(reading.probe())][i] = reading.value();
                    units.put(reading.probe().name(), Quantity.symbol(reading.unit()));
                }
            } catch (ProblemException e) {
                failures.add("At " + name + " = " + value + ": "
                        + e.problems().get(0).message());
            }
        }
        if (failures.size() == values.length) {
            throw new AnalysisException("No run of the sweep succeeded. " + failures.get(0));
        }
        String verdict =
                failures.isEmpty() ? "" : failures.size() + " of " + values.length + " runs failed. " + failures.get(0);
        Chart.Column across = new Chart.Column(titled(name, Quantity.symbol(unit)), Quantity.NUMBER, values);
        return IntStream.range(0, readings.length)
                .mapToObj(k -> {
                    String probe = model.probes().get(k).name();
                    String own = units.getOrDefault(probe, "");
                    DoubleSummaryStatistics range =
                            Arrays.stream(readings[k]).filter(Double::isFinite).summaryStatistics();
                    String title = probe + " over " + name;
                    return new Finding(
                            Finding.Topic.SWEEP,
                            "Sweep: " + title,
                            range.getCount() == 0
                                    ? List.of()
                                    : List.of(
                                            Finding.Fact.of("Least", range.getMin(), 6, own),
                                            Finding.Fact.of("Greatest", range.getMax(), 6, own)),
                            verdict,
                            new Chart(
                                    title,
                                    Chart.Style.LINES,
                                    List.of(
                                            across,
                                            new Chart.Column(titled(probe, own), Quantity.NUMBER, readings[k]))));
                })
                .toList();
    }

    static String titled(String label, String unit) {
        return unit.isEmpty() ? label : label + " [" + unit + "]";
    }

    /** The number that a parameter would show, and then its unit if it has one. */
    private static String[] shown(Model model, String parameter, String value) {
        return ModelEdits.setParameter(model, parameter, value)
                .scope()
                .display(parameter)
                .split(" ", 2);
    }
}
