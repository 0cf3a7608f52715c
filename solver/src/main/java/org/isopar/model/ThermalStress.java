package org.isopar.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isopar.units.Expression;

/** Carries a model of heat on to the stresses that its temperatures cause. */
public final class ThermalStress {
    private ThermalStress() {}

    /** Whether there is a heat step whose temperatures drive nothing yet. */
    public static boolean isOpenTo(Model model) {
        return Physics.of(model).equals(Optional.of(Physics.HEAT))
                && model.loads().stream().noneMatch(Load.ComputedTemperature.class::isInstance);
    }

    /** The model with the load, and its heat steps before its structural ones, of which it gets a linear one if it has none. */
    public static Model of(Model model, Load.ComputedTemperature load, String stepName) {
        List<AnalysisStep> steps = new ArrayList<>(model.steps());
        steps.sort(Comparator.comparing(step -> !(step instanceof FieldStep)));
        if (!Physics.isStructural(model)) {
            steps.add(new AnalysisStep.Linear(stepName, null));
        }
        // A probe reads in the last step unless it names one, and must go on reading where it did.
        String last = model.steps().get(model.steps().size() - 1).name();
        return model.withLoads(
                        Stream.concat(model.loads().stream(), Stream.of(load)).toList())
                .withSteps(steps)
                .withProbes(model.probes().stream()
                        .map(probe -> probe.step() == null ? Records.with(probe, "step", last) : probe)
                        .toList())
                .withCases(
                        model.cases().isEmpty()
                                ? List.of()
                                : Stream.concat(
                                                model.cases().stream(),
                                                Stream.of(new LoadCase(
                                                        load.name() + " alone",
                                                        List.of(new LoadCase.Share(load.name(), Expression.of(1))))))
                                        .toList());
    }
}
