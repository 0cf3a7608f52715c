package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isopar.element.Dof;
import org.isopar.linalg.Vec3;
import org.isopar.model.Axis;

/** The axes that *TRANSFORM gives to nodes. Their supports, point loads and equations are in those axes. */
final class Transforms {
    /** A component of a unit vector that is smaller is round-off. */
    private static final double NOISE = 1e-9;

    /**
     * The two points of a *TRANSFORM.
     *
     * @param cylindrical whether they lie on an axis; otherwise the first is on local x, and the second in local xy
     */
    record Axes(boolean cylindrical, Vec3 first, Vec3 second) {
        Vec3 third() {
            return (cylindrical ? second.minus(first) : first.cross(second)).unit();
        }

        /** The global axis that a cylinder lies along. */
        Optional<Axis> spindle() {
            return Arrays.stream(Axis.values())
                    .filter(axis ->
                            cylindrical && axis.direction().cross(third()).length() == 0)
                    .findFirst();
        }

        boolean isOnAxis(Vec3 at) {
            Vec3 arm = at.minus(first);
            return cylindrical && third().cross(arm).length() <= NOISE * arm.length();
        }

        /** A unit vector along a local axis. */
        Vec3 direction(int axis, Vec3 at) {
            Vec3 across = third().cross(cylindrical ? at.minus(first) : first).unit();
            return axis == 2 ? third() : axis == 1 ? across : across.cross(third());
        }
    }

    /** A global freedom's part in a local one. */
    record Share(Dof dof, double weight) {}

    private final DeckMesh mesh;
    private final Map<Integer, Axes> ofNode = new HashMap<>();

    Transforms(DeckMesh mesh) {
        this.mesh = mesh;
    }

    void read(Card card) {
        Line line = card.onlyLine();
        line.requireAtMost(6, "two points");
        Axes axes = new Axes(
                card.choice("TYPE", "R", "C").equals("C"), line.vector(0, "a point"), line.vector(3, "a point"));
        if (!(axes.third().length() > 0.5)) {
            throw line.error("the two points of *TRANSFORM mark out no axes. Move one.");
        }
        for (int node :
                mesh.nodes().select("", card.required("NSET"), card.head()).members()) {
            Axes earlier = ofNode.put(node, axes);
            if (earlier != null && !earlier.equals(axes)) {
                throw card.error("gives other axes to node " + node + ", which has some. Take it out of one set.");
            }
        }
    }

    Optional<Axes> at(int node) {
        return Optional.ofNullable(ofNode.get(node));
    }

    /** The global freedoms that make up one of a node's own, whether the node has them or not. */
    List<Share> shares(int node, Dof dof, Line line) {
        Axes axes = ofNode.get(node);
        if (axes == null) {
            return List.of(new Share(dof, 1));
        }
        if (dof.axis() < 2 && axes.isOnAxis(mesh.position(node))) {
            throw line.error("node " + node + " lies on the axis of its *TRANSFORM, where there is no radial direction."
                    + " Take it out of that set.");
        }
        Vec3 direction = axes.direction(dof.axis(), mesh.position(node));
        List<Share> shares = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            if (Math.abs(direction.component(axis)) > NOISE) {
                shares.add(new Share(Dof.ALL.get(dof.ordinal() - dof.axis() + axis), direction.component(axis)));
            }
        }
        return shares;
    }

    /** The same, where it is an error if the node lacks one. */
    List<Share> required(Card card, int node, Dof dof, Line line) {
        List<Share> shares = shares(node, dof, line);
        if (!shares.stream().allMatch(share -> mesh.has(node, share.dof()))) {
            throw line.error(card.title() + " acts on freedom " + (dof.ordinal() + 1) + " of node " + node
                    + (ofNode.containsKey(node) ? " in the axes of its *TRANSFORM" : "")
                    + ", which its elements do not have. Remove it.");
        }
        return shares;
    }
}
