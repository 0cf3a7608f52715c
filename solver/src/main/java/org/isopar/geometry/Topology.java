package org.isopar.geometry;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.isopar.linalg.Vec3;
import org.isopar.units.Scope;

/**
 * The geometry in numbers: vertices, edges, faces and solids in space, in the model's units. Neighbours share the very
 * same vertex and edge objects, and an entity's index is its place in its list.
 */
public final class Topology {
    /** Something that an assignment can refer to. */
    public sealed interface Entity {
        int index();

        /** The first id that it was given. Others may lead to it too. */
        String id();
    }

    /** A point in space. */
    public record Vertex(int index, String id, Vec3 position) implements Entity {}

    /** A curve between two vertices, which are the same if it is closed. */
    public record Edge(int index, String id, Vertex start, Vertex end, SpaceCurve curve) implements Entity {}

    /**
     * An edge as it lies on a face.
     *
     * @param reversed whether the face's loop runs against the edge
     * @param uv the face's parameters at a fraction of the edge's length, counted in the edge's own direction
     */
    public record Trim(Edge edge, boolean reversed, DoubleFunction<Vec2> uv) {}

    /** A vertex inside a face. */
    public record Anchor(Vertex vertex, Vec2 uv) {}

    /**
     * A piece of surface. It is either a region of a sketch, whose parameters are true lengths in its plane, or the
     * image of the unit square.
     *
     * @param loops the outer loop, counterclockwise in (u, v), then the holes, clockwise. On a closed surface the seam
     *     appears twice.
     * @param sides for the unit square, the outer loop cut into its four sides v = 0, u = 1, v = 1 and u = 0, of which
     *     any is empty where it collapses to a pole; for a region, no sides at all
     * @param inner edges inside the face that bound nothing
     * @param anchors vertices inside the face, other than the ends of inner edges
     * @param flipped whether the top side is the one from which (u, v) looks clockwise
     */
    public record Face(
            int index,
            String id,
            Patch patch,
            List<List<Trim>> loops,
            List<List<Trim>> sides,
            List<Trim> inner,
            List<Anchor> anchors,
            boolean flipped)
            implements Entity {
        public boolean isRegion() {
            return sides.isEmpty();
        }

        /** The edges that bound it, each once. */
        public List<Edge> boundary() {
            return loops.stream()
                    .flatMap(List::stream)
                    .map(Trim::edge)
                    .distinct()
                    .toList();
        }

        /** The unit normal on the top side. At a pole it is the normal just beside it. */
        public Vec3 normal(Vec2 uv) {
            double step = isRegion() ? 1 : 1e-6;
            double u = isRegion() ? 0 : Math.max(step, Math.min(1 - step, uv.x()));
            double v = isRegion() ? 0 : Math.max(step, Math.min(1 - step, uv.y()));
            Vec3 alongU = patch.at(u + step, v).minus(patch.at(u - step, v));
            Vec3 alongV = patch.at(u, v + step).minus(patch.at(u, v - step));
            return alongU.cross(alongV).unit().times(flipped ? -1 : 1);
        }

        Face turnedOver() {
            return new Face(index, id, patch, loops, sides, inner, anchors, !flipped);
        }
    }

    /** Where a sweep has taken a point at a fraction of its way. */
    @FunctionalInterface
    public interface Motion {
        Vec3 move(Vec3 point, double fraction);
    }

    /**
     * A swept region.
     *
     * @param end the base's copy at the far end, with the same parameters; the base itself after a whole turn
     * @param walls the faces that the base's edges sweep, with u along the edge and v along the sweep
     * @param rails the edges that the base's vertices sweep; an edge or vertex on the axis sweeps nothing
     */
    public record Solid(int index, String id, Face base, Face end, List<Face> walls, List<Edge> rails, Motion motion)
            implements Entity {}

    private final List<Vertex> vertices;
    private final List<Edge> edges;
    private final List<Face> faces;
    private final List<Solid> solids;
    private final Map<String, List<Entity>> named;
    private final double extent;

    Topology(
            List<Vertex> vertices,
            List<Edge> edges,
            List<Face> faces,
            List<Solid> solids,
            Map<String, List<Entity>> named) {
        this.vertices = List.copyOf(vertices);
        this.edges = List.copyOf(edges);
        this.faces = List.copyOf(faces);
        this.solids = List.copyOf(solids);
        this.named = Collections.unmodifiableMap(named);
        this.extent = Bounds.of(edges.stream().flatMap(edge -> edge.curve().polyline().stream()))
                .diagonal();
    }

    /** Evaluates a geometry, or throws an {@link InputException} that names what is wrong with it. */
    public static Topology of(Geometry geometry, Scope scope) {
        return TopologyBuilder.build(geometry, scope);
    }

    public List<Vertex> vertices() {
        return vertices;
    }

    public List<Edge> edges() {
        return edges;
    }

    public List<Face> faces() {
        return faces;
    }

    public List<Solid> solids() {
        return solids;
    }

    /** Every id that leads to something. */
    public Set<String> ids() {
        return named.keySet();
    }

    /** What an id leads to: one entity, or all that a sweep made; nothing if the id is unknown. */
    public List<Entity> find(String id) {
        return named.getOrDefault(id, List.of());
    }

    /** Whether a face is the first of those that continue one another, and so share their top side. */
    public boolean leadsItsSheet(Face face) {
        List<Face> plain = Orientation.consistent(faces, List.of());
        List<Face> turned = Orientation.consistent(faces, List.of(face));
        return IntStream.range(0, face.index())
                .allMatch(i -> plain.get(i).flipped() == turned.get(i).flipped());
    }

    /** The diagonal of the box around all edges. */
    public double extent() {
        return extent;
    }
}
