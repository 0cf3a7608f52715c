package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.isopar.element.Dof;
import org.isopar.linalg.Vec3;
import org.isopar.model.Axis;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Position;
import org.isopar.model.Records;
import org.isopar.model.Support;
import org.isopar.units.Expression;
import org.jspecify.annotations.Nullable;

/** Turns the *BOUNDARY lines of nodes that have a *TRANSFORM into supports. */
final class LocalSupports {
    private record Hold(double value, List<Transforms.Share> shares) {}

    private final DeckMesh mesh;
    private final Transforms transforms;
    private final Map<Integer, Map<Dof, Hold>> held = new TreeMap<>();

    LocalSupports(DeckMesh mesh, Transforms transforms) {
        this.mesh = mesh;
        this.transforms = transforms;
    }

    void put(Card card, int node, Dof dof, double value, Line line) {
        if (value == 0 && transforms.shares(node, dof, line).stream().noneMatch(share -> mesh.has(node, share.dof()))) {
            return;
        }
        List<Transforms.Share> shares = transforms.required(card, node, dof, line);
        if (dof.isRotation() && value != 0 && shares.size() > 1) {
            throw line.error("*BOUNDARY turns node " + node + " about an inclined axis of its *TRANSFORM, which is not"
                    + " supported. Give the rotation in global axes.");
        }
        held.computeIfAbsent(node, key -> new TreeMap<>()).put(dof, new Hold(value, shares));
    }

    void clear() {
        held.clear();
    }

    List<Support> supports() {
        // Supports are first made without a name or a place, so that equal ones can share their nodes.
        Map<Support, List<String>> alike = new LinkedHashMap<>();
        List<Support> rotations = new ArrayList<>();
        held.forEach((node, holds) -> {
            String id = ExplicitMesh.nodeId(node);
            Optional<Support> round = cylindrical(node, holds);
            List<Support> own = new ArrayList<>(round.stream().toList());
            holds.forEach((dof, hold) -> {
                if (dof.isRotation() && hold.shares().size() > 1) {
                    rotations.add(rotation(id, dof, hold));
                } else if (dof.isRotation() || round.isEmpty()) {
                    own.add(hold.shares().size() == 1 ? alongAxis(hold) : inclined(hold));
                }
            });
            own.forEach(support ->
                    alike.computeIfAbsent(support, key -> new ArrayList<>()).add(id));
        });
        List<Support> supports = new ArrayList<>();
        alike.forEach((support, on) -> supports.add(Records.with(
                Records.with(support, "on", List.copyOf(on)),
                "name",
                Tally.name("Local support " + (supports.size() + 1), on))));
        supports.addAll(rotations);
        return supports;
    }

    private Optional<Support> cylindrical(int node, Map<Dof, Hold> holds) {
        Transforms.Axes axes = transforms.at(node).orElseThrow();
        Optional<Axis> spindle = axes.spindle();
        if (spindle.isEmpty() || !(holds.containsKey(Dof.UX) || holds.containsKey(Dof.UY))) {
            return Optional.empty();
        }
        Vec3 through = axes.first();
        double sense = axes.third().dot(spindle.get().direction());
        return Optional.of(new Support.Cylindrical(
                "",
                List.of(),
                spindle.get(),
                new Position(Expression.of(through.x()), Expression.of(through.y()), Expression.of(through.z())),
                value(holds.get(Dof.UX), 1),
                value(holds.get(Dof.UY), sense),
                value(holds.get(Dof.UZ), sense)));
    }

    private static @Nullable Expression value(@Nullable Hold hold, double sense) {
        return hold == null ? null : Expression.of(sense * hold.value() + 0.0);
    }

    private static Support alongAxis(Hold hold) {
        Transforms.Share share = hold.shares().get(0);
        return Records.with(
                new Support.Prescribed("", List.of(), null, null, null, null, null, null),
                share.dof().key(),
                value(hold, Math.signum(share.weight())));
    }

    private static Support inclined(Hold hold) {
        @Nullable Expression[] parts = new Expression[3];
        hold.shares().forEach(share -> parts[share.dof().axis()] = Expression.of(share.weight()));
        return new Support.Inclined("", List.of(), parts[0], parts[1], parts[2], value(hold, 1));
    }

    private static Support rotation(String id, Dof dof, Hold hold) {
        return new Support.Equation(
                "Held local " + dof.key() + " on " + id,
                List.of(id),
                hold.shares().stream()
                        .map(share -> new Support.Equation.Term(id, share.dof(), Expression.of(share.weight())))
                        .toList(),
                null);
    }
}
