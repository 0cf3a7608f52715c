package org.isopar.result;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.isopar.analysis.Finding;
import org.isopar.analysis.Snapshot;
import org.isopar.geometry.Topology;
import org.isopar.mesh.Mesh;
import org.isopar.model.AnalysisStep;
import org.isopar.model.FieldStep;
import org.isopar.model.MeshedModel;
import org.isopar.model.Model;
import org.isopar.model.Probe;
import org.isopar.model.Records;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.units.Numbers;

/**
 * All that a run found, or has found so far. It knows the model that it came from, so a stale one can be told.
 *
 * @param frame the one that is looked at
 * @param seconds how long each stage took, in order
 * @param findings of the steps and of studies; {@link Checks} has them with the rest
 */
public record Results(
        MeshedModel meshed,
        List<StepResults> steps,
        Frame frame,
        List<Reading> readings,
        int equations,
        List<Problem> warnings,
        Map<String, Double> seconds,
        List<Finding> findings) {
    /** The results of some steps, of which at least one has a frame. They look at the last such step. */
    public static Results of(
            MeshedModel meshed,
            List<StepResults> steps,
            int equations,
            List<Problem> warnings,
            Map<String, Double> seconds) {
        return new Results(
                meshed,
                steps,
                steps.stream()
                        .flatMap(step -> step.leading().stream())
                        .reduce((earlier, later) -> later)
                        .orElseThrow(),
                meshed.model().probes().stream()
                        .flatMap(probe -> Readings.of(probe, meshed, steps).stream())
                        .toList(),
                equations,
                warnings,
                seconds,
                List.of());
    }

    public Model model() {
        return meshed.model();
    }

    public Mesh mesh() {
        return meshed.mesh();
    }

    /** The frames of all steps, in order. */
    public List<Frame> frames() {
        return steps.stream().flatMap(step -> step.frames().stream()).toList();
    }

    /** The step of the frame that is looked at. */
    public StepResults step() {
        return steps.get(frame.step() - 1);
    }

    /** These results, looking at another of their frames. */
    public Results at(Frame other) {
        return new Results(meshed, steps, other, readings, equations, warnings, seconds, findings);
    }

    /** These results with further findings. */
    public Results with(List<Finding> more) {
        return new Results(
                meshed,
                steps,
                frame,
                readings,
                equations,
                warnings,
                seconds,
                Stream.concat(findings.stream(), more.stream()).toList());
    }

    /** These results, looking at a load case if there is one of that name. */
    public Results ofCase(String name) {
        return at(frames().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElse(frame));
    }

    public Reading reading(String probe) {
        return readings.stream()
                .filter(reading -> reading.probe().name().equals(probe))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        model().probes().stream().anyMatch(each -> each.name().equals(probe))
                                ? "The run did not reach the frame in which the probe '" + probe + "' reads."
                                : "The model has no probe '" + probe + "'."));
    }

    /** These results with what was noticed before the run, as when the file was read. */
    public Results withEarlierWarnings(List<Problem> earlier) {
        return new Results(
                meshed,
                steps,
                frame,
                readings,
                equations,
                Stream.concat(earlier.stream(), warnings.stream()).toList(),
                seconds,
                findings);
    }

    /** The size of the run and its time, in one line. */
    public String summary() {
        return mesh().nodeCount() + " nodes, " + mesh().cellCount() + " elements, " + equations
                + " equations, solved in " + Numbers.rounded(seconds.getOrDefault("total", 0.0), 2) + " s";
    }

    /** The probes; or if the model has none, the largest displacement and stress. Those of a mode mean nothing. */
    public List<Reading> readingsOrExtremes() {
        List<Frame> frames = frame.measure() == Snapshot.Measure.CASE ? step().frames() : List.of(frame);
        return !model().probes().isEmpty() || frame.measure().isMode()
                ? readings
                : (step().step() instanceof FieldStep
                                ? ScalarFields.extremes(model())
                                : Stream.of(
                                        new Probe("largest displacement", List.of(), "u", null, null),
                                        new Probe("largest von Mises stress", List.of(), "mises", null, null)))
                        .map(probe -> frames.stream()
                                .map(Probes.place(probe, meshed))
                                .max(Comparator.comparingDouble(Reading::value))
                                .orElseThrow())
                        .toList();
    }

    /** These results for an edited model, if the edit changed only its wording, or probes that steer no step. */
    public Optional<Results> reusedFor(Model edited, Topology topology) {
        Model physics = edited;
        for (String aside :
                List.of("title", "description", "probes", "cuts", "views", "studies", "comparison", "lesson")) {
            physics = Records.with(
                    physics, aside, Records.component(Model.class, aside).get(model()));
        }
        boolean steered = model().probes().stream()
                .filter(probe -> !edited.probes().contains(probe))
                .anyMatch(probe -> model().steps().stream()
                        .anyMatch(step -> step instanceof AnalysisStep.Nonlinear each
                                && probe.name().equals(each.until())));
        if (!physics.equals(model())
                || steered
                || frame.measure() == Snapshot.Measure.MECHANISM
                || !Probes.check(edited).isEmpty()) {
            return Optional.empty();
        }
        return meshed.reusedFor(edited, topology).flatMap(reused -> {
            edited.cuts().forEach(cut -> CutReading.check(cut, reused));
            List<StepResults> read = steps.stream()
                    .flatMap(step -> step.withProbes(edited.probes(), reused).stream())
                    .toList();
            return read.size() == steps.size()
                    ? Optional.of(of(reused, read, equations, warnings, seconds).with(findings))
                    : Optional.empty();
        });
    }
}
