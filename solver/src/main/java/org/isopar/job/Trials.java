package org.isopar.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.model.Comparison;
import org.isopar.model.Model;
import org.isopar.progress.Progress;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A comparison run along its first control.
 *
 * @param rows the trials at each of that control's stops; one row if there is no control
 */
public record Trials(Model model, Comparison comparison, List<List<Trial>> rows) {
    /** The other controls stay at their stops. */
    public static Trials of(Model model, Comparison comparison, List<Integer> stops, Progress progress) {
        List<List<Trial>> rows = new ArrayList<>();
        int count = stops.isEmpty() ? 1 : comparison.controls().get(0).values().size();
        for (int stop = 0; stop < count; stop++) {
            List<Integer> moved = new ArrayList<>(stops);
            if (!moved.isEmpty()) {
                moved.set(0, stop);
            }
            rows.add(Trial.all(model, comparison, moved, progress).stream()
                    .map(Trial::withoutResults)
                    .toList());
        }
        return new Trials(model, comparison, rows);
    }

    /** The first control at each stop, in the unit that {@link #across()} names. */
    public double[] settings() {
        return IntStream.range(0, rows.size())
                .mapToDouble(stop -> Numbers.parse(shown(stop)[0]).orElse(Double.NaN))
                .toArray();
    }

    public String across() {
        String[] first = shown(0);
        return comparison.controls().isEmpty()
                ? ""
                : ParameterSweep.titled(
                        comparison.controls().get(0).title(), first.length > 1 ? Quantity.symbol(first[1]) : "");
    }

    /** The probe with its unit. Variants that differ in their probes share no name. */
    public String probe() {
        Set<String> names = comparison.variants().stream()
                .flatMap(each -> comparison.probeOf(each, model).stream())
                .collect(Collectors.toSet());
        return quantity().titled(names.size() == 1 ? names.iterator().next() : "Reading", model.units());
    }

    public double[] column(int variant, ToDoubleFunction<Trial> value) {
        return rows.stream().map(row -> row.get(variant)).mapToDouble(value).toArray();
    }

    /** The reference at each stop; that of the first variant that has one. */
    public double[] references() {
        return rows.stream()
                .mapToDouble(row -> row.stream()
                        .mapToDouble(Trial::reference)
                        .filter(Double::isFinite)
                        .findFirst()
                        .orElse(Double.NaN))
                .toArray();
    }

    /** The titles of the columns, and then the readings row by row. A run that failed has a dash. */
    public List<List<String>> table() {
        boolean referred = comparison.reference() != null;
        List<List<String>> lines = new ArrayList<>();
        lines.add(line(
                across(),
                comparison.variants().stream().map(Comparison.Variant::title),
                referred ? "Reference" : null));
        double[] references = references();
        for (int row = 0; row < rows.size(); row++) {
            lines.add(line(
                    shown(row)[0],
                    rows.get(row).stream().map(trial -> number(trial.reading())),
                    referred ? number(references[row]) : null));
        }
        return lines;
    }

    private List<String> line(String first, Stream<String> middle, @Nullable String last) {
        return Stream.of(
                        Stream.of(first).filter(each -> !comparison.controls().isEmpty()),
                        middle,
                        Stream.ofNullable(last))
                .flatMap(each -> each)
                .toList();
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Numbers.rounded(value, 4) : "–";
    }

    private Quantity quantity() {
        return rows.stream()
                .flatMap(List::stream)
                .filter(trial -> trial.failure().isEmpty())
                .map(Trial::quantity)
                .findFirst()
                .orElse(Quantity.NUMBER);
    }

    /** The first control's number at a stop, and then its unit if it has one. */
    private String[] shown(int stop) {
        if (comparison.controls().isEmpty()) {
            return new String[] {""};
        }
        Comparison.Control control = comparison.controls().get(0);
        String parameter = control.parameter();
        return (parameter == null
                        ? (Numbers.brief(model.scope().value(control.values().get(stop), Quantity.LENGTH)) + " "
                                        + Quantity.LENGTH.symbol(model.units()))
                                .strip()
                        : control.applyTo(model, stop).scope().display(parameter))
                .split(" ", 2);
    }
}
