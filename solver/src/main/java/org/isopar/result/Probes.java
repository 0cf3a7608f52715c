package org.isopar.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Group;
import org.isopar.mesh.Mesh;
import org.isopar.model.MeshedModel;
import org.isopar.model.Model;
import org.isopar.model.Position;
import org.isopar.model.Probe;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;

/** Reads a model's probes. */
public final class Probes {
    private Probes() {}

    /** What is wrong with a model's probes, as far as can be told without a mesh. */
    public static List<Problem> check(Model model) {
        List<Problem> problems = new ArrayList<>();
        for (Probe probe : model.probes()) {
            try {
                checkFrame(probe, model);
                if (probe.field().equals(Probe.VALUE)) {
                    continue;
                }
                Field field = Fields.named(probe.field(), model);
                ScalarFields.requireInStep(probe, model);
                if (probe.at() != null && (!probe.on().isEmpty() || probe.take() != null)) {
                    throw new InputException(
                            "it reads at a position, so it cannot also be on something or take a statistic.");
                }
                if (probe.loadCase() != null
                        && model.cases().stream().noneMatch(each -> each.name().equals(probe.loadCase()))) {
                    throw new InputException("there is no load case '" + probe.loadCase() + "'.");
                }
                if (probe.at() != null && field.kind() == Field.Kind.REACTION) {
                    throw new InputException(
                            "reactions act at nodes. Put it on a point or an edge, not at a position.");
                }
                if (probe.take() == Probe.Statistic.SUM && field.kind() != Field.Kind.REACTION) {
                    throw new InputException("only reactions can be summed.");
                }
            } catch (InputException e) {
                problems.addAll(e.in(probe.title(), probe.name()).problems());
            }
        }
        return problems;
    }

    private static void checkFrame(Probe probe, Model model) {
        if (probe.step() != null
                && model.steps().stream().noneMatch(each -> each.name().equals(probe.step()))) {
            throw new InputException("there is no step '" + probe.step() + "'.");
        }
        long choices = Stream.of(probe.frame() != null, probe.when() != null, probe.wholeStep())
                .filter(chosen -> chosen)
                .count();
        if (choices > 1) {
            throw new InputException(
                    "it can read in a frame, at a value or over the whole step, but only one of them.");
        }
        if (model.steps().isEmpty() && (choices > 0 || probe.field().equals(Probe.VALUE))) {
            throw new InputException("a model without steps has no modes and no history. Add a step.");
        }
        if (probe.field().equals(Probe.VALUE)
                && (probe.at() != null || !probe.on().isEmpty())) {
            throw new InputException("a frame's own value is the same everywhere. Leave its place out.");
        }
    }

    /** How well a value suits a probe's statistic. */
    static double rank(Probe probe, double value) {
        return probe.take() == Probe.Statistic.MAXIMUM
                ? value
                : probe.take() == Probe.Statistic.MINIMUM ? -value : Math.abs(value);
    }

    /** Finds where a probe reads, so that a misplaced one is refused before the solution is paid for. */
    public static Function<Frame, Reading> place(Probe probe, MeshedModel meshed) {
        Model model = meshed.model();
        if (probe.field().equals(Probe.VALUE)) {
            return frame ->
                    new Reading(probe, frame.value(), frame.measure().quantity().unit(model.units()), null, "");
        }
        Field field = TurnedFields.named(probe.field(), probe.axes(), model);
        String unit = field.quantity().unit(model.units());
        try {
            Position at = probe.at();
            if (at == null) {
                Group group = meshed.group(probe);
                return frame -> statistic(probe, field, unit, group, meshed.mesh(), frame);
            }
            Vec3 position = at.in(model.scope());
            // A stiffener lies in its shell, so the field says which of the two is meant.
            boolean ofMember = field.kind() == Field.Kind.MEMBER;
            Location location = Location.of(meshed.mesh(), position, dimension -> (dimension == 1) == ofMember)
                    .or(() -> ofMember ? Optional.empty() : Location.of(meshed.mesh(), position))
                    .orElseThrow(() -> new InputException(model.kind().describe(position)
                            + (ofMember
                                    ? " is on no member. Move the probe onto one."
                                    : " is outside the model. Move the probe onto it.")));
            return frame ->
                    new Reading(probe, location.value(field, frame, meshed.mesh()), unit, position, frame.name());
        } catch (InputException e) {
            throw e.in(probe.title(), probe.name());
        }
    }

    private static Reading statistic(Probe probe, Field field, String unit, Group group, Mesh mesh, Frame frame) {
        if (probe.take() == Probe.Statistic.SUM) {
            return new Reading(
                    probe,
                    Arrays.stream(group.nodes())
                            .mapToDouble(node -> field.reader().at(frame, node))
                            .sum(),
                    unit,
                    null,
                    frame.name());
        }

        int best = points(group, mesh, frame.points()).stream()
                .boxed()
                .max(Comparator.comparingDouble(
                        point -> rank(probe, field.reader().at(frame, point))))
                .orElseThrow();
        return new Reading(
                probe,
                field.reader().at(frame, best),
                unit,
                field.kind() == Field.Kind.CONSTANT
                        ? null
                        : mesh.position(frame.points().node(best)),
                frame.name());
    }

    /** A face has the points on its own side of a change of section; an edge or a vertex has those on every side. */
    private static BitSet points(Group group, Mesh mesh, ResultPoints points) {
        BitSet chosen = new BitSet();
        BitSet nodes = new BitSet();
        Arrays.stream(group.nodes()).forEach(nodes::set);
        for (int cell : group.cells()) {
            for (int a = 0; a < mesh.shape(cell).nodeCount(); a++) {
                chosen.set(points.ofSlot(mesh.slot(cell, a)));
                nodes.clear(mesh.node(cell, a));
            }
        }
        IntStream.range(0, points.count())
                .filter(point -> nodes.get(points.node(point)))
                .forEach(chosen::set);
        return chosen;
    }
}
