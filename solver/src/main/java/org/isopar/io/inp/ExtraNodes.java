package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.isopar.assembly.Restraint;
import org.isopar.assembly.Structure;
import org.isopar.element.Dof;
import org.isopar.element.ModelKind;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.model.Load;
import org.isopar.model.PointMass;
import org.isopar.model.Support;
import org.isopar.problem.InputException;
import org.isopar.units.Quantity;

/** Writes what needs elements or nodes which the mesh has not: springs to the ground, masses and rigid bodies. */
final class ExtraNodes {
    private final Structure structure;
    private final Mesh mesh;
    private final MeshCards sets;
    private final DeckText deck;
    private final Set<Integer> tied = new HashSet<>();

    private int lastNode;
    private int lastElement;

    private record Rate(String support, int dof, double stiffness) {}

    ExtraNodes(Structure structure, MeshCards sets, DeckText deck) {
        this.structure = structure;
        this.mesh = structure.mesh();
        this.sets = sets;
        this.deck = deck;
        lastNode =
                IntStream.range(0, mesh.nodeCount()).map(mesh::nodeNumber).max().orElse(0);
        lastElement =
                IntStream.range(0, mesh.cellCount()).map(mesh::cellNumber).max().orElse(0);
    }

    /**
     * A foundation has a spring at each integration point. Each gets a node that an equation moves with that point, and
     * whose factor is scaled so that all share one stiffness.
     */
    void writeSprings(List<Restraint> springs, LocalAxes axes) {
        Map<Rate, List<Integer>> nodes = new LinkedHashMap<>();
        int wedges = structure.kind() == ModelKind.AXISYMMETRIC ? Springs.WEDGES : 1;
        Map<String, Double> shared = new HashMap<>();
        for (Restraint spring : springs) {
            int freedom = spring.freedoms()[0];
            if (spring.freedoms().length == 1) {
                nodes.computeIfAbsent(
                                new Rate(spring.source(), freedom % Dof.PER_NODE + 1, spring.stiffness()),
                                key -> new ArrayList<>())
                        .add(mesh.nodeNumber(freedom / Dof.PER_NODE));
                continue;
            }
            double stiffness = shared.computeIfAbsent(spring.source(), key -> spring.stiffness());
            int node = node(mesh.position(freedom / Dof.PER_NODE));
            nodes.computeIfAbsent(new Rate(spring.source(), 1, stiffness / wedges), key -> new ArrayList<>())
                    .add(node);
            Map<Integer, Double> terms = axes.terms(spring);
            deck.keyword("*EQUATION");
            deck.data(terms.size() + 1);
            deck.data(node, 1, -Math.sqrt(stiffness / spring.stiffness()));
            terms.forEach(
                    (term, weight) -> deck.data(mesh.nodeNumber(term / Dof.PER_NODE), term % Dof.PER_NODE + 1, weight));
            deck.keyword("*BOUNDARY");
            deck.data(node, 2, 3);
        }
        nodes.forEach((rate, sharing) -> {
            String name = deck.name(rate.support());
            deck.keyword("*ELEMENT, TYPE=SPRING1, ELSET=" + name);
            sharing.forEach(node -> deck.data(++lastElement, node));
            deck.keyword("*SPRING, ELSET=" + name);
            deck.data(rate.dof());
            deck.data(DeckText.pointed(rate.stiffness()));
        });
    }

    /** In a deck the nodes of a rigid body have no freedoms left to hold. CalculiX would not tie their rotations. */
    void writeBody(Support body, LocalAxes axes) {
        int[] nodes = structure.meshed().group(body).nodes();
        axes.restraints()
                .forEach(each -> Arrays.stream(each.freedoms()).forEach(freedom -> tied.add(freedom / Dof.PER_NODE)));
        for (int node : nodes) {
            if (!tied.add(node)) {
                throw new InputException(
                        body.title()
                                + " cannot be written to a deck, where a rigid body of beams or shells may not be held: "
                                + structure.meshed().describeNode(node)
                                + " is, by another support or by the plane of the model."
                                + " Keep the supports apart, in a shell model or a space frame.",
                        body.name());
            }
        }
        String set = sets.nodeSet(body.on(), body.name(), nodes);
        deck.keyword("*RIGID BODY, TIE NSET=" + set + ", REF NODE=" + node(mesh.position(nodes[0])));
    }

    void writeMass(PointMass mass) {
        if (structure.kind() == ModelKind.AXISYMMETRIC
                || structure.model().loads().stream().anyMatch(Load.Spin.class::isInstance)) {
            throw new InputException(
                    mass.title()
                            + " cannot be written to a deck in axisymmetry, or beside a spin. Model it with dense elements.",
                    mass.name());
        }
        String name = deck.name(mass.name());
        deck.keyword("*ELEMENT, TYPE=MASS, ELSET=" + name);
        Arrays.stream(structure.meshed().group(mass).nodes())
                .forEach(node -> deck.data(++lastElement, mesh.nodeNumber(node)));
        deck.keyword("*MASS, ELSET=" + name);
        deck.data(DeckText.pointed(structure.scope().value(mass.mass(), Quantity.MASS)));
    }

    private int node(Vec3 at) {
        deck.under("*NODE");
        deck.data(++lastNode, at.x(), at.y(), at.z());
        return lastNode;
    }
}
