package org.isopar.io.inp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.isopar.element.Dof;
import org.isopar.model.Records;
import org.isopar.model.TimeHistory;
import org.isopar.units.Expression;
import org.jspecify.annotations.Nullable;

/** Turns the velocities of nodes into the model's formulas of position. */
final class InitialVelocities {
    /** Differences below this share of the largest velocity are round-off in the deck's numbers. */
    private static final double NOISE = 1e-6;

    private final DeckMesh mesh;
    private final Transforms transforms;
    private final Map<Dof, Map<Integer, Double>> given = new TreeMap<>();
    private @Nullable Card first;

    InitialVelocities(DeckMesh mesh, Transforms transforms) {
        this.mesh = mesh;
        this.transforms = transforms;
    }

    void read(Card card) {
        for (Line line : card.lines()) {
            line.requireAtMost(3, "nodes, freedom, velocity");
            Dof dof = Boundaries.dof(card, line, 1);
            double value = line.number(2, "the velocity");
            for (int node : mesh.nodes().select("", line.field(0), line).members()) {
                if (value != 0
                        && (dof.isRotation()
                                || !mesh.has(node, dof)
                                || transforms.at(node).isPresent())) {
                    throw line.error(
                            "*INITIAL CONDITIONS gives node " + node
                                    + " a velocity that is not supported. Use a displacement that its elements have, in global axes.");
                }
                if (value != 0 || given.containsKey(dof)) {
                    given.computeIfAbsent(dof, key -> new HashMap<>()).put(node, value);
                    first = first == null ? card : first;
                }
            }
        }
    }

    /** The first card that sets anything in motion. */
    Optional<Card> card() {
        return Optional.ofNullable(first);
    }

    /** Supports overrule a velocity, so the formula need not fit the nodes that they hold. */
    TimeHistory starting(TimeHistory step, Boundaries boundaries) {
        TimeHistory started = step;
        for (Map.Entry<Dof, Map<Integer, Double>> entry : given.entrySet()) {
            Map<Integer, Double> values = entry.getValue();
            List<Integer> free = mesh.cells().values().stream()
                    .flatMap(cell -> cell.nodes().stream())
                    .distinct()
                    .filter(node -> !boundaries.holds(node, entry.getKey()))
                    .toList();
            double largest =
                    values.values().stream().mapToDouble(Math::abs).max().orElse(0);
            if (!free.isEmpty()) {
                Expression field = NodalField.linear(
                                mesh, free, node -> values.getOrDefault(node, 0.0), NOISE * largest)
                        .orElseThrow(
                                () -> card().orElseThrow()
                                        .error(
                                                "gives a velocity that is neither even nor linear in x, y and z, which is not supported. Remove it, and give the step the velocity as an expression of position."));
                started = Records.with(started, "v" + entry.getKey().key().substring(1), field);
            }
        }
        return started;
    }
}
