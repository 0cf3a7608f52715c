package org.isopar.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.isopar.geometry.Topology;
import org.isopar.mesh.Mesh;
import org.isopar.model.MeshedModel;
import org.isopar.model.Model;
import org.isopar.model.Probe;
import org.isopar.model.Records;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.units.Numbers;

/**
 * All that a run found. It knows the model that it came from, so a stale one can be told.
 *
 * @param frames one for each load case
 * @param seconds how long each stage took, in order
 */
public record Results(
        MeshedModel meshed,
        List<Frame> frames,
        List<Reading> readings,
        int equations,
        List<Problem> warnings,
        Map<String, Double> seconds) {
    public Model model() {
        return meshed.model();
    }

    public Mesh mesh() {
        return meshed.mesh();
    }

    /** The first frame, which is the only one unless the model has load cases. */
    public Frame frame() {
        return frames.get(0);
    }

    /** These results with only the frame of one case; with the first, if none has that name. */
    public Results ofCase(String name) {
        return new Results(
                meshed,
                List.of(frames.stream()
                        .filter(frame -> frame.name().equals(name))
                        .findFirst()
                        .orElse(frame())),
                readings,
                equations,
                warnings,
                seconds);
    }

    public Reading reading(String probe) {
        return readings.stream()
                .filter(reading -> reading.probe().name().equals(probe))
                .findFirst()
                .orElseThrow(() -> new InputException("The model has no probe '" + probe + "'."));
    }

    /** These results with what was noticed before the run, as when the file was read. */
    public Results withEarlierWarnings(List<Problem> earlier) {
        return new Results(
                meshed,
                frames,
                readings,
                equations,
                Stream.concat(earlier.stream(), warnings.stream()).toList(),
                seconds);
    }

    /** The size of the run and its time, in one line. */
    public String summary() {
        return mesh().nodeCount() + " nodes, " + mesh().cellCount() + " elements, " + equations
                + " equations, solved in " + Numbers.rounded(seconds.getOrDefault("total", 0.0), 2) + " s";
    }

    /** The probes; or if the model has none, the largest displacement and stress. */
    public List<Reading> readingsOrExtremes() {
        return !readings.isEmpty()
                ? readings
                : Stream.of(
                                new Probe("largest displacement", List.of(), "u", null, null),
                                new Probe("largest von Mises stress", List.of(), "mises", null, null))
                        .map(probe -> Probes.place(probe, meshed).apply(frames))
                        .toList();
    }

    /** These results for an edited model, if the edit changed only its probes or its wording. */
    public Optional<Results> reusedFor(Model edited, Topology topology) {
        Model physics = Records.with(
                Records.with(edited.withProbes(model().probes()), "title", model().title()),
                "description",
                model().description());
        if (!physics.equals(model()) || !Probes.check(edited).isEmpty()) {
            return Optional.empty();
        }
        return meshed.reusedFor(edited, topology)
                .map(reused -> new Results(
                        reused,
                        frames,
                        edited.probes().stream()
                                .map(probe -> Probes.place(probe, reused).apply(frames))
                                .toList(),
                        equations,
                        warnings,
                        seconds));
    }
}
