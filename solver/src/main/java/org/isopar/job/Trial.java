package org.isopar.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isopar.model.Comparison;
import org.isopar.model.Model;
import org.isopar.model.Probe;
import org.isopar.model.Records;
import org.isopar.model.View;
import org.isopar.problem.InputException;
import org.isopar.problem.ProblemException;
import org.isopar.progress.Progress;
import org.isopar.result.Fields;
import org.isopar.result.Reading;
import org.isopar.result.Results;
import org.isopar.units.Expression;
import org.isopar.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * One variant of a comparison, solved at one setting of the controls.
 *
 * @param results null if the run failed before its first frame
 * @param failure why the run stopped; empty if it did not
 * @param reading of the variant's probe, or not a number
 * @param reference not a number if there is none
 */
public record Trial(
        Comparison.Variant variant,
        Model model,
        @Nullable Results results,
        String failure,
        double reading,
        double reference,
        Quantity quantity) {
    /** Solves each variant of a model's comparison, with each control at a stop. */
    public static List<Trial> all(Model model, Comparison comparison, List<Integer> stops, Progress progress) {
        comparison.check(model);
        Model set = Records.with(Records.with(model, "comparison", null), "lesson", null);
        for (int i = 0; i < stops.size(); i++) {
            set = comparison.controls().get(i).applyTo(set, stops.get(i));
        }
        List<Trial> trials = new ArrayList<>();
        for (Comparison.Variant variant : comparison.variants()) {
            trials.add(of(variant.applyTo(set), comparison, variant, progress));
        }
        return trials;
    }

    /** The stops at which a model itself stands. */
    public static List<Integer> stopsOf(Model model, Comparison comparison) {
        comparison.check(model);
        return comparison.controls().stream()
                .map(control -> control.stopOf(model))
                .toList();
    }

    private static Trial of(Model model, Comparison comparison, Comparison.Variant variant, Progress progress) {
        AtomicReference<@Nullable Supplier<Results>> sofar = new AtomicReference<>();
        Results results;
        String failure = "";
        try {
            results = Job.solve(model, null, Job.defaultThreads(), new Pass(variant.title(), progress), sofar::set);
        } catch (ProblemException e) {
            failure = e.problems().get(0).message();
            results = Optional.ofNullable(sofar.get()).map(Supplier::get).orElse(null);
        }
        Predicate<Probe> judged = probe ->
                comparison.probeOf(variant, model).filter(probe.name()::equals).isPresent();
        Optional<Reading> reading = Stream.ofNullable(failure.isEmpty() ? results : null)
                .flatMap(each -> each.readings().stream())
                .filter(each -> judged.test(each.probe()))
                .findFirst();
        Quantity quantity =
                quantityOf(model.probes().stream().filter(judged).findFirst().orElse(null), model, results);
        Expression reference = comparison.reference();
        try {
            return new Trial(
                    variant,
                    model,
                    results,
                    failure,
                    reading.map(Reading::value).orElse(Double.NaN),
                    reference == null || results == null
                            ? Double.NaN
                            : model.scope().value(reference, quantity),
                    quantity);
        } catch (InputException e) {
            throw e.in("The comparison's reference");
        }
    }

    private static Quantity quantityOf(@Nullable Probe probe, Model model, @Nullable Results results) {
        if (probe == null || results == null) {
            return Quantity.NUMBER;
        }
        return probe.field().equals(Probe.VALUE)
                ? results.steps().stream()
                        .filter(step -> step.step().name().equals(probe.step()))
                        .findFirst()
                        .orElse(results.step())
                        .measure()
                        .quantity()
                : Fields.named(probe.field(), model).quantity();
    }

    public double ratio() {
        return reading / reference;
    }

    /** The view that its picture is drawn through. */
    public View view() {
        return model.views().stream()
                .filter(each -> variant.view() == null || each.name().equals(variant.view()))
                .findFirst()
                .orElse(View.DEFAULT);
    }

    /** This trial without what takes memory. */
    public Trial withoutResults() {
        return new Trial(variant, model, null, failure, reading, reference, quantity);
    }
}
