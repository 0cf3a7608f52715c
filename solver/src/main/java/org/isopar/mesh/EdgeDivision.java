package org.isopar.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isopar.geometry.Topology.Edge;
import org.isopar.geometry.Topology.Face;
import org.isopar.geometry.Topology.Trim;
import org.isopar.mesh.MeshSpec.Divisions;
import org.isopar.problem.InputException;

/**
 * Where the corners of cells lie along each edge. A bias carries over to the opposite side of a mapped face unless that
 * has its own, and the edges that a sweep carries into one another are divided alike.
 */
final class EdgeDivision {
    /** Another edge that copies this one's spacing: always, or only if the user gave it. */
    private record Link(Edge other, boolean reversed, boolean always) {}

    private final Map<Integer, double[]> fractions = new HashMap<>();
    private final Map<Integer, List<Link>> links = new HashMap<>();
    private final EdgeCounts counts;

    EdgeDivision(MeshPlan plan) {
        counts = plan.counts;
        MeshRequest request = plan.request;
        request.sweeps.forEach(this::link);
        List<Edge> given = new ArrayList<>();
        for (Block block : plan.blocks.values()) {
            if (request.fill(block.face()).distorted()) {
                distort(block, given);
            } else if (!block.isTriangle()) {
                link(block);
            }
        }
        for (Edge edge : request.edges) {
            Divisions divisions = request.divisions(edge);
            if (divisions != null && !fractions.containsKey(edge.index())) {
                fractions.put(edge.index(), Spacing.biased(divisions.count(), divisions.bias()));
                given.add(edge);
            }
        }
        spread(given, true);
        List<Edge> finestFirst = new ArrayList<>(request.edges);
        finestFirst.removeIf(edge -> fractions.containsKey(edge.index()));
        finestFirst.sort(
                Comparator.comparingDouble(edge -> -plan.sizing.along(edge).cells()));
        for (Edge edge : finestFirst) {
            if (!fractions.containsKey(edge.index())) {
                fractions.put(edge.index(), plan.sizing.along(edge).fractions(counts.of(edge)));
                spread(List.of(edge), false);
            }
        }
    }

    private void link(Sweep sweep) {
        sweep.walls().forEach(wall -> link(wall.start(), wall.end(), wall.endReversed(), true));
        List<Sweep.Rail> rails = List.copyOf(sweep.rails().values());
        for (Sweep.Rail rail : rails) {
            link(rails.get(0).edge(), rail.edge(), rails.get(0).reversed() != rail.reversed(), true);
        }
    }

    private void link(Block block) {
        for (int side = 0; side < 2; side++) {
            List<Trim> near = block.sides().get(side);
            List<Trim> far = block.sides().get(side + 2);
            if (near.size() == 1 && far.size() == 1) {
                link(
                        near.get(0).edge(),
                        far.get(0).edge(),
                        near.get(0).reversed() == far.get(0).reversed(),
                        false);
            }
        }
    }

    private void link(Edge a, Edge b, boolean reversed, boolean always) {
        links.computeIfAbsent(a.index(), index -> new ArrayList<>()).add(new Link(b, reversed, always));
        links.computeIfAbsent(b.index(), index -> new ArrayList<>()).add(new Link(a, reversed, always));
    }

    /** Cells grow in the direction of the loop on every side, so opposite sides grow in opposite directions. */
    private void distort(Block block, List<Edge> given) {
        Face face = block.face();
        if (block.isTriangle() || block.sides().stream().anyMatch(side -> side.size() > 1)) {
            throw new InputException(
                    "The distorted pattern needs a face with exactly four edges, which " + face.id()
                            + " is not. Turn the pattern off there.",
                    face.id());
        }
        for (List<Trim> side : block.sides()) {
            Trim trim = side.get(0);
            fractions.putIfAbsent(
                    trim.edge().index(), Spacing.turned(Spacing.arithmetic(counts.of(trim.edge())), trim.reversed()));
            given.add(trim.edge());
        }
    }

    private void spread(List<Edge> from, boolean given) {
        Deque<Edge> open = new ArrayDeque<>(from);
        while (!open.isEmpty()) {
            Edge edge = open.remove();
            for (Link link : links.getOrDefault(edge.index(), List.of())) {
                if ((given || link.always())
                        && !fractions.containsKey(link.other().index())) {
                    fractions.put(link.other().index(), Spacing.turned(of(edge), link.reversed()));
                    open.add(link.other());
                }
            }
        }
    }

    double[] of(Edge edge) {
        return Objects.requireNonNull(fractions.get(edge.index()));
    }

    /** Where the layers of a solid begin and end, as fractions of the sweep. */
    double[] layers(Sweep sweep) {
        List<double[]> rails = sweep.rails().values().stream()
                .map(rail -> Spacing.turned(of(rail.edge()), rail.reversed()))
                .toList();
        for (double[] rail : rails) {
            requireAlike(sweep, rail, rails.get(0));
        }
        sweep.walls()
                .forEach(wall ->
                        requireAlike(sweep, of(wall.start()), Spacing.turned(of(wall.end()), wall.endReversed())));
        return rails.isEmpty() ? Spacing.biased(counts.layers(sweep), 1) : rails.get(0);
    }

    private static void requireAlike(Sweep sweep, double[] first, double[] second) {
        for (int i = 0; i < first.length; i++) {
            if (Math.abs(first[i] - second[i]) > 1e-9) {
                String id = sweep.solid().id();
                throw new InputException(
                        "Solid " + id + " is meshed in layers, so its matching edges cannot have different biases."
                                + " Set the divisions on one of them only.",
                        id);
            }
        }
    }
}
