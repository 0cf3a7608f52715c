package org.isopar.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isopar.geometry.Topology.Anchor;
import org.isopar.geometry.Topology.Edge;
import org.isopar.geometry.Topology.Entity;
import org.isopar.geometry.Topology.Face;
import org.isopar.geometry.Topology.Solid;
import org.isopar.geometry.Topology.Trim;
import org.isopar.geometry.Topology.Vertex;
import org.isopar.linalg.Vec3;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.units.Scope;

/** Collects the entities of a {@link Topology}, joining those that coincide. */
final class TopologyBuilder {
    /** Places closer than this share of the sketches' size are one. */
    private static final double SAME_PLACE = 1e-7;

    /** Curves that join the same vertices are one if they stay within this share of their length. */
    private static final double SAME_CURVE = 1e-3;

    private final List<Vertex> vertices = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<Face> faces = new ArrayList<>();
    private final List<Solid> solids = new ArrayList<>();
    private final Map<String, List<Entity>> named = new LinkedHashMap<>();
    private final NavigableMap<Double, List<Vertex>> verticesAlongSlant = new TreeMap<>();
    private final Map<Vertex, List<Edge>> edgesAtVertex = new HashMap<>();
    private final double scale;

    private TopologyBuilder(double scale) {
        this.scale = scale;
    }

    static Topology build(Geometry geometry, Scope scope) {
        Set<String> seen = new HashSet<>();
        geometry.ids().forEach(id -> checkId(id, seen));
        List<Layout> layouts = geometry.sketches().stream()
                .map(sketch -> Layout.of(sketch, scope))
                .toList();
        TopologyBuilder builder = new TopologyBuilder(
                layouts.stream().mapToDouble(Layout::extent).max().orElse(0));
        layouts.forEach(builder::addSketch);
        for (Feature feature : geometry.features()) {
            try {
                if (feature instanceof Feature.Sweep sweep) {
                    SweepBuilder.add(builder, sweep, layouts, scope);
                } else {
                    SurfaceBuilder.add(builder, feature, scope);
                }
            } catch (InputException e) {
                throw e.in("Feature " + feature.id(), feature.id());
            }
        }
        // A solid holds its faces as they were made, and has no use for their sides.
        List<Face> oriented = builder.solids.isEmpty()
                ? Orientation.consistent(builder.faces, builder.flipped(geometry))
                : builder.faces;
        builder.named.replaceAll((id, entities) -> entities.stream()
                .map(entity -> entity instanceof Face ? oriented.get(entity.index()) : entity)
                .toList());
        return new Topology(builder.vertices, builder.edges, oriented, builder.solids, builder.named);
    }

    private static void checkId(String id, Set<String> seen) {
        if (id.isEmpty() || id.chars().anyMatch(c -> c == '.' || Character.isWhitespace(c))) {
            throw new InputException("'" + id + "' cannot be an id: it needs a letter, and no space or full stop.", id);
        }
        if (!seen.add(id)) {
            throw new InputException("The id " + id + " is used twice in the geometry. Give each thing its own.", id);
        }
    }

    private List<Entity> flipped(Geometry geometry) {
        return geometry.flipped().stream().flatMap(id -> find(id).stream()).toList();
    }

    private void addSketch(Layout layout) {
        CurveIndex curves = CurveIndex.ofDrawn(layout);
        List<Problem> crossings = Crossings.in(curves, layout.tolerance());
        if (!crossings.isEmpty()) {
            throw new InputException(crossings);
        }
        layout.points().forEach((id, point) -> name(id, vertex(id, layout.toSpace(point))));
        for (Curve curve : layout.sketch().curves()) {
            if (!curve.construction()) {
                PlaneCurve plane = layout.curve(curve.id());
                SpaceCurve path = new SpaceCurve(t -> layout.toSpace(plane.at(t)));
                List<Vertex> ends = curve.ends().isEmpty()
                        ? Collections.nCopies(2, vertex(curve.id() + ".start", path.at(0)))
                        : curve.ends().stream()
                                .map(id -> (Vertex) find(id).get(0))
                                .toList();
                name(curve.id(), edge(curve.id(), ends.get(0), ends.get(1), path));
            }
        }
        addRegions(layout, curves);
        for (Region region : layout.sketch().regions()) {
            if (find(region.id()).isEmpty()) {
                throw new InputException(
                        "Region " + region.id() + " is not the outline of one closed area: check its curves "
                                + String.join(", ", region.boundary()) + ".",
                        region.id());
            }
        }
    }

    private void addRegions(Layout layout, CurveIndex curves) {
        List<Area> areas = Areas.of(layout);
        AreaIndex index = new AreaIndex(areas);
        Map<Set<String>, List<Anchor>> anchors = new HashMap<>();
        Set<Entity> taken = new HashSet<>();
        curves.traces().forEach(trace -> trace.curve().ends().forEach(id -> taken.addAll(find(id))));
        layout.points().forEach((id, point) -> {
            Vertex vertex = (Vertex) find(id).get(0);
            if (taken.add(vertex)
                    && curves.near(point, tolerance(vertex.position())).isEmpty()) {
                index.at(point)
                        .ifPresent(area -> anchors.computeIfAbsent(area.boundary(), key -> new ArrayList<>())
                                .add(new Anchor(vertex, point)));
            }
        });
        Map<Set<String>, Region> regions = new HashMap<>();
        layout.sketch().regions().forEach(region -> regions.putIfAbsent(Set.copyOf(region.boundary()), region));
        for (Area area : areas) {
            Region region = regions.get(area.boundary());
            if (region != null) {
                addRegion(region, area, layout, anchors.getOrDefault(area.boundary(), List.of()));
            }
        }
    }

    private void addRegion(Region region, Area area, Layout layout, List<Anchor> anchors) {
        Patch patch = (u, v) -> layout.toSpace(new Vec2(u, v));
        Function<Area.Step, Trim> trim = step -> {
            PlaneCurve curve = layout.curve(step.curve());
            Trim forward = trim((Edge) find(step.curve()).get(0), patch, curve::at);
            return new Trim(forward.edge(), forward.reversed() != step.reversed(), forward.uv());
        };
        List<List<Trim>> loops = area.loops().stream()
                .map(loop -> loop.steps().stream().map(trim).toList())
                .toList();
        List<Trim> inner = area.inner().stream()
                .map(curve -> trim.apply(new Area.Step(curve, false)))
                .toList();
        face(region.id(), patch, loops, List.of(), inner, anchors);
    }

    List<Entity> find(String id) {
        return named.getOrDefault(id, List.of());
    }

    void name(String id, Entity entity) {
        List<Entity> entities = named.computeIfAbsent(id, key -> new ArrayList<>());
        if (!entities.contains(entity)) {
            entities.add(entity);
        }
    }

    double tolerance(Vec3 near) {
        // Without a sketch, the distance from the origin is all there is to go by. With one, a small part far
        // from the origin must keep its detail, down to the rounding of its coordinates.
        return SAME_PLACE * Math.max(scale, (scale > 0 ? 1e-3 : 1) * near.length());
    }

    /** The vertex at a place, made if there is none. */
    Vertex vertex(String id, Vec3 position) {
        double tolerance = tolerance(position);
        // Sorting along a direction that no grid follows leaves few candidates to compare.
        double slant = position.dot(new Vec3(0.53, 0.31, 0.79));
        for (List<Vertex> near : verticesAlongSlant
                .subMap(slant - 2 * tolerance, true, slant + 2 * tolerance, true)
                .values()) {
            for (Vertex vertex : near) {
                if (vertex.position().distance(position) <= tolerance) {
                    return vertex;
                }
            }
        }
        Vertex vertex = new Vertex(vertices.size(), id, position);
        vertices.add(vertex);
        verticesAlongSlant.computeIfAbsent(slant, key -> new ArrayList<>()).add(vertex);
        name(id, vertex);
        return vertex;
    }

    /** The edge along a curve, made if there is none. One that was there may run the other way. */
    Edge edge(String id, Vertex start, Vertex end, SpaceCurve curve) {
        if (curve.length() <= tolerance(start.position())) {
            throw new InputException("Curve " + id + " is too short to mesh. Delete it or lengthen it.", id);
        }
        for (Edge edge : edgesAtVertex.getOrDefault(start, List.of())) {
            Vertex other = edge.start().equals(start) ? edge.end() : edge.start();
            if (other.equals(end)
                    && Math.min(gap(edge, curve, false), gap(edge, curve, true)) < SAME_CURVE * curve.length()) {
                return edge;
            }
        }
        Edge edge = new Edge(edges.size(), id, start, end, curve);
        edges.add(edge);
        Stream.of(start, end)
                .distinct()
                .forEach(vertex -> edgesAtVertex
                        .computeIfAbsent(vertex, key -> new ArrayList<>())
                        .add(edge));
        return edge;
    }

    /** Lays an edge on a patch, along a trace in its parameters that a loop follows from 0 to 1. */
    static Trim trim(Edge edge, Patch patch, DoubleFunction<Vec2> trace) {
        SpaceCurve curve = new SpaceCurve(t -> patch.at(trace.apply(t)));
        boolean reversed = gap(edge, curve, true) < gap(edge, curve, false);
        return new Trim(edge, reversed, fraction -> trace.apply(curve.parameter(reversed ? 1 - fraction : fraction)));
    }

    private static double gap(Edge edge, SpaceCurve curve, boolean reversed) {
        return DoubleStream.of(0.2, 0.45, 0.7)
                .map(f -> edge.curve().at(f).distance(curve.at(reversed ? 1 - f : f)))
                .max()
                .orElseThrow();
    }

    Face face(
            String id,
            Patch patch,
            List<List<Trim>> loops,
            List<List<Trim>> sides,
            List<Trim> inner,
            List<Anchor> anchors) {
        Face face = new Face(faces.size(), id, patch, loops, sides, inner, List.copyOf(anchors), false);
        faces.add(face);
        name(id, face);
        return face;
    }

    /** Adds the image of the unit square. */
    Face square(String id, Patch patch, List<List<Trim>> sides) {
        Vec3 middle = patch.at(0.47, 0.43);
        Vec3 alongU = patch.at(0.48, 0.43).minus(middle);
        Vec3 alongV = patch.at(0.47, 0.44).minus(middle);
        if (alongU.cross(alongV).length() <= 1e-9 * Math.max(alongU.dot(alongU), alongV.dot(alongV))) {
            throw new InputException("surface " + id + " has no area.");
        }
        return face(id, patch, List.of(sides.stream().flatMap(List::stream).toList()), sides, List.of(), List.of());
    }

    Solid solid(String id, Face base, Face end, List<Face> walls, List<Edge> rails, Topology.Motion motion) {
        Solid solid = new Solid(solids.size(), id, base, end, walls, rails, motion);
        solids.add(solid);
        name(id, solid);
        return solid;
    }
}
