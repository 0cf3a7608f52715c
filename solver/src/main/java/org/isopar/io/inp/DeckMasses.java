package org.isopar.io.inp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isopar.element.ModelKind;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.PointMass;
import org.isopar.units.Expression;

/** Turns MASS elements into point masses. */
final class DeckMasses {
    private final DeckMesh mesh;
    private final Map<Integer, Double> given = new HashMap<>();

    DeckMasses(DeckMesh mesh) {
        this.mesh = mesh;
    }

    void read(Card card) {
        NamedSet set = mesh.elements().select(card.instance().name(), card.required("ELSET"), card.head());
        if (!set.members().isEmpty() || !mesh.masses().keySet().containsAll(set.aside())) {
            throw card.error("is only for elements of TYPE=MASS. Take the others out of its set.");
        }
        if (mesh.kind() == ModelKind.AXISYMMETRIC) {
            throw card.error(
                    "is not supported in axisymmetry, where Abaqus and CalculiX mean different shares of the ring. Use a ring of dense elements.");
        }
        Line line = card.onlyLine();
        line.requireAtMost(1, "the mass");
        double mass = line.number(0, "the mass");
        if (mass <= 0) {
            throw line.error("the mass must be positive. Correct it.");
        }
        set.aside().forEach(element -> given.put(element, mass));
    }

    List<PointMass> masses() {
        Tally points = Tally.adding();
        mesh.masses().forEach((element, at) -> {
            Double mass = given.get(element);
            if (mass == null) {
                throw at.line()
                        .error("element " + at.line().field(0) + " has no mass. Put it in the ELSET of a *MASS.");
            }
            if (!mesh.isConnected(at.node())) {
                throw at.line()
                        .error(
                                "this MASS is on a node of no other element, which is not supported. Put it on the mesh.");
            }
            points.put(0, ExplicitMesh.nodeId(at.node()), mass, at.line());
        });
        return points.batches().stream()
                .map(batch ->
                        new PointMass(batch.name("Mass"), batch.on(), Expression.of(batch.value()), null, null, null))
                .toList();
    }
}
