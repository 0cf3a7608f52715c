package org.isopar.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.isopar.geometry.Topology;
import org.isopar.geometry.Topology.Anchor;
import org.isopar.geometry.Topology.Edge;
import org.isopar.geometry.Topology.Entity;
import org.isopar.geometry.Topology.Face;
import org.isopar.geometry.Topology.Solid;
import org.isopar.geometry.Topology.Trim;
import org.isopar.geometry.Topology.Vertex;
import org.isopar.mesh.MeshSpec.Divisions;
import org.isopar.mesh.MeshSpec.Fill;
import org.isopar.problem.InputException;
import org.isopar.progress.Progress;
import org.isopar.shape.Figure;
import org.isopar.shape.Shape;
import org.jspecify.annotations.Nullable;

/** A {@link MeshSpec} that has been checked, with its ids looked up in a topology. */
final class MeshRequest {
    final Topology topology;
    final MeshSpec spec;
    final Progress progress;

    /** The faces to fill with cells: all of them, or the bases of the solids. */
    final List<Face> faces;

    final List<Sweep> sweeps;

    /** The edges to divide. */
    final List<Edge> edges;

    /** The shape of the line cells, by the index of their edge. */
    final Map<Integer, Shape> lines = new TreeMap<>();

    private final Map<Integer, Divisions> divisions = new HashMap<>();
    private final Map<Integer, Fill> fills = new HashMap<>();
    private final Set<Vertex> needed = new HashSet<>();

    MeshRequest(Topology topology, MeshSpec spec, Progress progress) {
        this.progress = progress;
        this.topology = topology;
        this.spec = spec;
        checkNumbers();
        int dimension = spec.shape().dimension();
        sweeps = dimension == 3 ? topology.solids().stream().map(Sweep::of).toList() : List.of();
        faces = dimension == 2
                ? topology.faces()
                : sweeps.stream().map(sweep -> sweep.solid().base()).distinct().toList();
        spec.lines()
                .forEach((id, shape) ->
                        find(id, Edge.class, "A line element", "edge").forEach(edge -> lines.put(edge.index(), shape)));
        for (Divisions each : spec.divisions()) {
            find(each.id(), Edge.class, "A number of divisions", "edge")
                    .forEach(edge -> divisions.put(edge.index(), each));
        }
        for (Fill fill : spec.fills()) {
            for (Entity entity : find(fill.id(), Entity.class, "A mesh method", "face")) {
                if (entity instanceof Face || entity instanceof Solid) {
                    fills.put(entity instanceof Solid solid ? solid.base().index() : entity.index(), fill);
                }
            }
        }
        spec.sizes().forEach(size -> find(size.id(), Entity.class, "A local size", "part"));
        findNeededAnchors();
        edges = Stream.of(
                        faces.stream().flatMap(MeshRequest::edgesOf),
                        sweeps.stream().flatMap(sweep -> edgesOf(sweep.solid())),
                        lines.keySet().stream().map(topology.edges()::get))
                .flatMap(some -> some)
                .distinct()
                .sorted(Comparator.comparingInt(Edge::index))
                .toList();
        if (edges.isEmpty()) {
            throw new InputException("There is nothing to mesh. "
                    + List.of(
                                    "Make a curve a bar or a beam.",
                                    "Draw a closed region or a surface.",
                                    "Extrude or revolve a region.")
                            .get(dimension - 1));
        }
    }

    private void checkNumbers() {
        if (spec.shape().figure() == Figure.TETRAHEDRON) {
            throw new InputException("Swept solids cannot be meshed with tetrahedra. Choose bricks or wedges.");
        }
        if (!(spec.size() >= 0 && Double.isFinite(spec.size()))) {
            throw new InputException("The mesh size must be a positive length.");
        }
        if (!(spec.turn() >= 0)) {
            throw new InputException("The angle that a curve may turn along one element must be positive.");
        }
        for (MeshSpec.Size size : spec.sizes()) {
            if (!(size.size() > 0)) {
                throw new InputException("The mesh size on " + size.id() + " must be a positive length.", size.id());
            }
        }
        for (Divisions each : spec.divisions()) {
            if (each.count() < 1 || !(each.bias() >= 1e-6 && each.bias() <= 1e6)) {
                throw new InputException(
                        "Edge " + each.id() + " needs at least one division, and a bias between 1e-6 and 1e6.",
                        each.id());
            }
        }
    }

    private <T extends Entity> List<T> find(String id, Class<T> kind, String subject, String noun) {
        List<T> found = topology.find(id).stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
        if (found.isEmpty()) {
            throw new InputException(
                    subject + " is set on " + id + ", which is no " + noun
                            + " of the geometry. Pick another, or delete it.",
                    id);
        }
        return found;
    }

    /** A point at the far end of a solid gets its node from the one on the base. */
    private void findNeededAnchors() {
        Stream.concat(spec.needed().stream(), spec.sizes().stream().map(MeshSpec.Size::id))
                .flatMap(id -> topology.find(id).stream())
                .filter(Vertex.class::isInstance)
                .forEach(vertex -> needed.add((Vertex) vertex));
        lines.keySet().stream()
                .map(topology.edges()::get)
                .forEach(edge -> needed.addAll(List.of(edge.start(), edge.end())));
        for (int i = sweeps.size() - 1; i >= 0; i--) {
            Solid solid = sweeps.get(i).solid();
            for (int k = 0; k < solid.base().anchors().size(); k++) {
                if (needed.contains(solid.end().anchors().get(k).vertex())) {
                    needed.add(solid.base().anchors().get(k).vertex());
                }
            }
        }
    }

    /** The shape that faces are filled with: for a solid, that of the cells' bottoms. */
    Shape faceShape() {
        return spec.shape().dimension() == 3 ? spec.shape().sideShape(0) : spec.shape();
    }

    boolean wantsQuads() {
        return faceShape().figure() == Figure.QUADRILATERAL;
    }

    Fill fill(Face face) {
        return fills.getOrDefault(face.index(), new Fill(face.id(), spec.method(), spec.diagonals(), false));
    }

    /** Whether the face must be mapped, or be refused. */
    boolean insistsOnMapping(Face face) {
        Fill fill = fill(face);
        return fill.method() == Method.MAPPED || (fill.method() == Method.AUTOMATIC && fill.distorted());
    }

    @Nullable
    Divisions divisions(Edge edge) {
        return divisions.get(edge.index());
    }

    /** The anchors of a face that must get a node. */
    List<Anchor> anchors(Face face) {
        return face.anchors().stream()
                .filter(anchor -> needed.contains(anchor.vertex()))
                .toList();
    }

    /** The loops of a face and then its inner edges. */
    static List<Trim> trimsOf(Face face) {
        List<Trim> trims = new ArrayList<>();
        face.loops().forEach(trims::addAll);
        trims.addAll(face.inner());
        return trims;
    }

    static Stream<Edge> edgesOf(Entity entity) {
        if (entity instanceof Face face) {
            return trimsOf(face).stream().map(Trim::edge);
        }
        if (entity instanceof Solid solid) {
            return Stream.concat(Stream.of(solid.base()), solid.walls().stream())
                    .flatMap(MeshRequest::edgesOf);
        }
        return entity instanceof Edge edge ? Stream.of(edge) : Stream.empty();
    }
}
