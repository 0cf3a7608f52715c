package org.isopar.result;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.isopar.analysis.Snapshot;
import org.isopar.model.AnalysisStep;
import org.isopar.model.MeshedModel;
import org.isopar.model.Probe;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;

/** Picks the one number that a probe stands for, out of all the frames of a run. */
public final class Readings {
    private Readings() {}

    /** Empty if the run never reached the step, the frame or the value that the probe asks for. */
    static Optional<Reading> of(Probe probe, MeshedModel meshed, List<StepResults> steps) {
        List<AnalysisStep> planned = meshed.model().procedure();
        String wanted = Objects.requireNonNullElse(
                probe.step(), planned.get(planned.size() - 1).name());
        return steps.stream()
                .filter(each ->
                        each.step().name().equals(wanted) && !each.frames().isEmpty())
                .findFirst()
                .flatMap(step -> of(probe, meshed, step));
    }

    private static Optional<Reading> of(Probe probe, MeshedModel meshed, StepResults step) {
        Function<Frame, Reading> reader = Probes.place(probe, meshed);
        Scope scope = meshed.model().scope();
        if (probe.frame() != null) {
            double number = scope.value(probe.frame(), Quantity.NUMBER);
            return step.frames().stream()
                    .filter(frame -> frame.number() == number)
                    .findFirst()
                    .map(reader);
        }
        if (step.measure() == Snapshot.Measure.CASE) {
            return step.frames().stream()
                    .filter(frame -> probe.loadCase() == null || frame.name().equals(probe.loadCase()))
                    .map(reader)
                    .max(Comparator.comparingDouble(reading -> Probes.rank(probe, reading.value())));
        }
        Optional<Reading> leading = step.leading().map(reader);
        double[] history = Objects.requireNonNull(step.histories().get(probe));
        OptionalDouble value = probe.when() != null
                ? interpolate(step.values(), history, scope.value(probe.when(), Quantity.NUMBER))
                : Arrays.stream(history).reduce((a, b) -> Probes.rank(probe, b) > Probes.rank(probe, a) ? b : a);
        return probe.when() == null && !probe.wholeStep() && step.measure() != Snapshot.Measure.FORCING_FREQUENCY
                ? leading
                : leading.filter(reading -> value.isPresent())
                        .map(reading -> new Reading(probe, value.orElseThrow(), reading.unit(), null, ""));
    }

    /** The ordinate where a path first passes an abscissa. */
    public static OptionalDouble interpolate(double[] abscissas, double[] ordinates, double at) {
        for (int i = 0; i < abscissas.length; i++) {
            if (Math.abs(abscissas[i] - at) <= 1e-9 * Math.abs(at)) {
                return OptionalDouble.of(ordinates[i]);
            }
            if (i > 0 && (abscissas[i - 1] < at) != (abscissas[i] < at)) {
                double share = (at - abscissas[i - 1]) / (abscissas[i] - abscissas[i - 1]);
                return OptionalDouble.of((1 - share) * ordinates[i - 1] + share * ordinates[i]);
            }
        }
        return OptionalDouble.empty();
    }
}
