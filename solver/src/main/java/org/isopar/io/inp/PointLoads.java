package org.isopar.io.inp;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isopar.element.Dof;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Load;

/** Turns *CLOAD lines into loads. On axisymmetric elements a force is the total around the circle, as it is in the model. */
final class PointLoads {
    private record Spread(List<RigidBodies.Term> terms, Line line) {}

    private final DeckMesh mesh;
    private final Groups groups;
    private final RigidBodies bodies;

    /** In the freedoms that the deck names, since those are what a later step replaces. */
    private final Tally given = Tally.adding();

    private final Map<Map.Entry<Integer, String>, Spread> spreads = new HashMap<>();
    private final Map<Map.Entry<Integer, String>, List<String>> sets = new LinkedHashMap<>();

    PointLoads(DeckMesh mesh, Groups groups, RigidBodies bodies) {
        this.mesh = mesh;
        this.groups = groups;
        this.bodies = bodies;
    }

    void read(Card card, Line line, NamedSet set) {
        line.requireAtMost(3, "nodes, freedom, value");
        Dof dof = Boundaries.dof(card, line, 1);
        double value = line.number(2, "the size of the load");
        List<String> ids = set.members().stream().map(ExplicitMesh::nodeId).toList();
        if (value == 0) {
            ids.forEach(id -> given.dropCarried(dof.ordinal(), id));
            return;
        }
        for (int node : set.members()) {
            if (!mesh.isConnected(node) && !bodies.carries(node)) {
                throw line.error("*CLOAD on " + line.field(0)
                        + " reaches a node of no element, where the load would be lost. Put it on the mesh.");
            }
            spreads.put(
                    Map.entry(dof.ordinal(), ExplicitMesh.nodeId(node)),
                    new Spread(bodies.required(card, node, dof, line), line));
            given.put(dof.ordinal(), ExplicitMesh.nodeId(node), value, line);
        }
        sets.put(Map.entry(dof.ordinal(), groups.nameOf(set)), ids);
    }

    Tally tally() {
        return given;
    }

    List<Load> loads() {
        Tally forces = Tally.adding();
        given.entries().forEach((key, value) -> {
            Spread spread = Objects.requireNonNull(spreads.get(key));
            spread.terms()
                    .forEach(term -> forces.put(
                            term.dof().ordinal(),
                            ExplicitMesh.nodeId(term.node()),
                            value * term.weight(),
                            spread.line()));
        });
        sets.forEach((key, ids) -> forces.offer(key.getKey(), key.getValue(), ids));
        return forces.batches().stream()
                .<Load>map(batch -> new Load.PointLoad(
                        batch.name(batch.values().keySet().stream().allMatch(dof -> dof >= 3) ? "Moment" : "Force"),
                        batch.on(),
                        batch.expression(0),
                        batch.expression(1),
                        batch.expression(2),
                        batch.expression(3),
                        batch.expression(4),
                        batch.expression(5)))
                .toList();
    }
}
