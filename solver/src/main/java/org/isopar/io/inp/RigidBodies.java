package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.isopar.element.Dof;
import org.isopar.element.ModelKind;
import org.isopar.linalg.Vec3;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Support;

/**
 * Turns *RIGID BODY into rigid links. A reference node that belongs to no element has no freedoms in the model, so each of
 * its own is said as a sum of those of a few nodes of the body. That is exact, since the body is rigid.
 */
final class RigidBodies {
    /** A freedom of the mesh, with its part in one of a reference node. */
    record Term(int node, Dof dof, double weight) {}

    /**
     * A node that stands for a body's motion.
     *
     * @param turning whether its displacements are the body's rotations, as those of a ROT NODE are
     */
    private record Handle(List<Integer> anchors, boolean turning) {}

    private final DeckMesh mesh;
    private final Transforms transforms;
    private final Map<Integer, Handle> handles = new HashMap<>();
    private final List<Support> links = new ArrayList<>();

    RigidBodies(DeckMesh mesh, Transforms transforms) {
        this.mesh = mesh;
        this.transforms = transforms;
    }

    void read(Card card) {
        card.requireAtMostLines(0);
        if (mesh.kind() == ModelKind.AXISYMMETRIC) {
            throw card.error("is not supported on axisymmetric elements. Tie the nodes with *EQUATION.");
        }
        Set<Integer> nodes = members(card);
        Optional<Integer> reference = single(card, "REFNODE");
        reference.filter(mesh::isConnected).ifPresent(nodes::add);
        List<Integer> body = nodes.stream().filter(mesh::isConnected).toList();
        Optional<Integer> rotation = single(card, "ROTNODE");
        if (body.size() < 2 || rotation.filter(mesh::isConnected).isPresent()) {
            throw card.error("needs two nodes of elements or more, and a ROT NODE of none. Correct its sets.");
        }
        List<Integer> anchors = anchors(body);
        reference.ifPresent(nodes::add);
        rotation.ifPresent(nodes::add);
        for (int node : nodes) {
            if (!mesh.isConnected(node)
                    && handles.put(node, new Handle(anchors, rotation.equals(Optional.of(node)))) != null) {
                throw card.error("shares node " + node + " with another rigid body. Make one body of the two.");
            }
        }
        links.add(new Support.RigidLink(
                "Rigid body " + (links.size() + 1),
                body.stream().map(ExplicitMesh::nodeId).toList()));
    }

    List<Support> supports() {
        return links;
    }

    /** Whether a node of no element moves with a body. */
    boolean carries(int node) {
        return handles.containsKey(node);
    }

    /** A freedom of any node, in its own axes, as a sum of the mesh's. Empty if the body of a plane model cannot move so. */
    List<Term> terms(Card card, int node, Dof dof, Line line) {
        Handle handle = handles.get(node);
        if (handle == null) {
            return transforms.required(card, node, dof, line).stream()
                    .map(share -> new Term(node, share.dof(), share.weight()))
                    .toList();
        }
        Vec3 direction = transforms.shares(node, dof, line).stream()
                .map(share -> Vec3.axis(share.dof().axis()).times(share.weight()))
                .reduce(Vec3.ZERO, Vec3::plus);
        if (handle.turning() && dof.isRotation()) {
            return List.of();
        }
        boolean turns = handle.turning() || dof.isRotation();
        List<Term> terms = new ArrayList<>();
        // By virtual work, the weights are the nodal forces that are equivalent to a unit load on the freedom.
        Vec3 force = turns ? Vec3.ZERO : direction;
        int first = handle.anchors().get(0);
        Vec3 moment = turns
                ? direction
                : mesh.position(node).minus(mesh.position(first)).cross(force);
        add(terms, first, Dof.UX, force);
        if (handle.anchors().size() == 1) {
            add(terms, first, Dof.RX, moment);
        } else {
            addCouples(terms, handle.anchors(), moment, line);
        }
        return terms.stream().filter(term -> mesh.has(term.node(), term.dof())).toList();
    }

    /** The same, where it is an error if there is no such freedom. */
    List<Term> required(Card card, int node, Dof dof, Line line) {
        List<Term> terms = terms(card, node, dof, line);
        if (terms.isEmpty()) {
            throw line.error(card.title() + " acts on freedom " + (dof.ordinal() + 1) + " of node " + node
                    + ", which its rigid body does not have. Remove it.");
        }
        return terms;
    }

    /** A couple on the first two anchors takes the moment across their line, and one on the third the moment about it. */
    private void addCouples(List<Term> terms, List<Integer> anchors, Vec3 moment, Line line) {
        Vec3 origin = mesh.position(anchors.get(0));
        Vec3 arm = mesh.position(anchors.get(1)).minus(origin);
        Vec3 rest = moment;
        if (anchors.size() == 3) {
            Vec3 lever = mesh.position(anchors.get(2)).minus(origin);
            Vec3 across = arm.cross(lever);
            Vec3 force = across.times(moment.dot(arm) / across.dot(across));
            add(terms, anchors.get(2), Dof.UX, force);
            add(terms, anchors.get(0), Dof.UX, force.times(-1));
            rest = moment.minus(lever.cross(force));
        } else if (arm.length() == 0
                || (!mesh.kind().isPlanar() && Math.abs(moment.dot(arm)) > 1e-9 * moment.length() * arm.length())) {
            throw line.error(
                    "the nodes of this rigid body lie in a line, so it cannot turn the mesh about that line. Add a node off it.");
        }
        Vec3 force = rest.cross(arm).times(1 / arm.dot(arm));
        add(terms, anchors.get(1), Dof.UX, force);
        add(terms, anchors.get(0), Dof.UX, force.times(-1));
    }

    private static void add(List<Term> terms, int node, Dof first, Vec3 weights) {
        for (int axis = 0; axis < 3; axis++) {
            Dof dof = Dof.ALL.get(first.ordinal() + axis);
            List<Term> earlier = terms.stream()
                    .filter(term -> term.node() == node && term.dof() == dof)
                    .toList();
            terms.removeAll(earlier);
            double weight = weights.component(axis)
                    + earlier.stream().mapToDouble(Term::weight).sum();
            if (Math.abs(weight) > 1e-12 * weights.length()) {
                terms.add(new Term(node, dof, weight));
            }
        }
    }

    /** One node that has rotations, or else two or three that lie far apart. */
    private List<Integer> anchors(List<Integer> body) {
        Optional<Integer> turning =
                body.stream().filter(node -> mesh.has(node, Dof.RX)).findFirst();
        if (turning.isPresent()) {
            return List.of(turning.get());
        }
        Vec3 origin = mesh.position(body.get(0));
        int second = Collections.max(
                body, Comparator.comparingDouble(node -> mesh.position(node).distance(origin)));
        Vec3 arm = mesh.position(second).minus(origin);
        ToDoubleFunction<Integer> area =
                node -> arm.cross(mesh.position(node).minus(origin)).length();
        int third = Collections.max(body, Comparator.comparingDouble(area));
        return mesh.kind().isPlanar() || area.applyAsDouble(third) <= 1e-6 * arm.dot(arm)
                ? List.of(body.get(0), second)
                : List.of(body.get(0), second, third);
    }

    private Set<Integer> members(Card card) {
        Set<Integer> nodes = new LinkedHashSet<>(nodes(card, "PINNSET"));
        // CalculiX ties only the displacements of an NSET.
        nodes.addAll(nodes(card, "NSET"));
        if (nodes.stream().anyMatch(node -> mesh.has(node, Dof.RX))) {
            throw card.error(
                    "with an NSET or a PIN NSET of beams or shells is not supported: a rigid link ties rotations too. Use TIE NSET.");
        }

        nodes.addAll(nodes(card, "TIENSET"));
        if (card.has("ELSET")) {
            mesh.elements()
                    .select(card.instance().name(), card.required("ELSET"), card.head())
                    .members()
                    .forEach(element -> nodes.addAll(mesh.element(element).nodes()));
        }
        return nodes;
    }

    private Optional<Integer> single(Card card, String parameter) {
        Set<Integer> nodes = nodes(card, parameter);
        if (card.has(parameter) && nodes.size() != 1) {
            throw card.error("needs one node as its " + parameter + ", but has " + nodes.size() + ". Name one.");
        }
        return nodes.stream().findFirst();
    }

    private Set<Integer> nodes(Card card, String parameter) {
        return card.has(parameter)
                ? mesh.nodes()
                        .select(card.instance().name(), card.required(parameter), card.head())
                        .members()
                : Set.of();
    }
}
