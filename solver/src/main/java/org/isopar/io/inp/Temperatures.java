package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjDoubleConsumer;
import org.isopar.linalg.Vec3;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Load;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Turns the temperatures of nodes into loads. The model's change of temperature is an expression of position on elements,
 * so only two fields can be said exactly: one that is even on each element, and one that is linear over the whole model.
 */
final class Temperatures {
    /** Differences below this share of the largest change are round-off in the deck's numbers. */
    private static final double NOISE = 1e-9;

    private final DeckMesh mesh;
    private final Step step;
    private final Map<Integer, Double> initial = new HashMap<>();
    private final Map<Integer, Double> reached = new HashMap<>();
    private @Nullable Card first;

    Temperatures(DeckMesh mesh, Step step) {
        this.mesh = mesh;
        this.step = step;
    }

    void readInitial(Card card) {
        card.required("TYPE");
        card.choice("TYPE", "TEMPERATURE");
        if (step.hasBegun()) {
            throw card.error("comes after the start of the step. Move it above *STEP.");
        }
        read(card, initial::put);
    }

    void readReached(Card card) {
        step.requireOpen(card);
        if (card.choice("OP", "MOD", "NEW").equals("NEW") && first != null) {
            throw card.error("with OP=NEW follows another in this step. Leave OP out.");
        }
        first = first == null ? card : first;
        read(card, reached::put);
    }

    List<Load> loads() {
        List<Integer> nodes = mesh.cells().values().stream()
                .flatMap(cell -> cell.nodes().stream())
                .distinct()
                .toList();
        double noise = NOISE
                * nodes.stream()
                        .mapToDouble(node -> Math.abs(change(node)))
                        .max()
                        .orElse(0);
        if (first == null || noise == 0) {
            return List.of();
        }
        if (!Double.isFinite(noise)) {
            throw first.error("is too large to compute with. Use other units.");
        }
        Tally even = Tally.adding();
        for (Map.Entry<Integer, DeckMesh.Element> cell : mesh.cells().entrySet()) {
            double change = change(cell.getValue().nodes().get(0));
            if (cell.getValue().nodes().stream().anyMatch(node -> Math.abs(change(node) - change) > noise)) {
                return List.of(new Load.Temperature("Temperature", List.of(), linear(nodes, noise), null));
            }
            even.put(0, ExplicitMesh.elementId(cell.getKey()), change, first.head());
        }
        List<Load> loads = new ArrayList<>();
        for (Tally.Batch batch : even.batches()) {
            boolean all = batch.on().size() == mesh.cells().size();
            loads.add(new Load.Temperature(
                    all ? "Temperature" : batch.name("Temperature"),
                    all ? List.of() : batch.on(),
                    batch.expression(0),
                    null));
        }
        return loads;
    }

    /** Fixes the gradient one direction after another, each towards the node that lies furthest out of those before. */
    private Expression linear(List<Integer> nodes, double noise) {
        Vec3 origin = mesh.position(nodes.get(0));
        double base = change(nodes.get(0));
        List<Vec3> known = new ArrayList<>();
        Vec3 gradient = Vec3.ZERO;
        double size = 0;
        while (known.size() < 3) {
            int far = nodes.stream()
                    .max(Comparator.comparingDouble(node ->
                            beyond(known, mesh.position(node).minus(origin)).length()))
                    .orElseThrow();
            Vec3 arm = mesh.position(far).minus(origin);
            Vec3 fresh = beyond(known, arm);
            size = Math.max(size, fresh.length());
            if (fresh.length() <= NOISE * size) {
                break;
            }
            gradient = gradient.plus(fresh.times((change(far) - base - gradient.dot(arm)) / fresh.dot(fresh)));
            known.add(fresh.unit());
        }
        for (int node : nodes) {
            if (!(Math.abs(base + gradient.dot(mesh.position(node).minus(origin)) - change(node)) <= noise)) {
                throw Objects.requireNonNull(first)
                        .error("gives a change that is neither even nor linear in x, y and z, which is not supported."
                                + " Remove it, and give the model the change as an expression of position.");
            }
        }
        return Expression.of(Numbers.exact(base - gradient.dot(origin)) + " + (" + Numbers.exact(gradient.x())
                + ")*x + (" + Numbers.exact(gradient.y()) + ")*y + (" + Numbers.exact(gradient.z()) + ")*z");
    }

    /** The part of a vector that is square to some orthonormal directions. */
    private static Vec3 beyond(List<Vec3> known, Vec3 vector) {
        Vec3 rest = vector;
        for (Vec3 direction : known) {
            rest = rest.minus(direction.times(direction.dot(rest)));
        }
        return rest;
    }

    /** A node starts at zero unless it is told otherwise, and stays where it started. */
    private double change(int node) {
        double start = initial.getOrDefault(node, 0.0);
        return reached.getOrDefault(node, start) - start;
    }

    private void read(Card card, ObjDoubleConsumer<Integer> into) {
        for (Line line : card.lines()) {
            line.requireAtMost(2, "nodes, temperature");
            double value = line.number(1, "the temperature");
            mesh.nodes().select("", line.field(0), line).members().forEach(node -> into.accept(node, value));
        }
    }
}
