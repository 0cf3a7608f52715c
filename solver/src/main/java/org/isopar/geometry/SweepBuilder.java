package org.isopar.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isopar.geometry.Topology.Anchor;
import org.isopar.geometry.Topology.Edge;
import org.isopar.geometry.Topology.Entity;
import org.isopar.geometry.Topology.Face;
import org.isopar.geometry.Topology.Motion;
import org.isopar.geometry.Topology.Trim;
import org.isopar.geometry.Topology.Vertex;
import org.isopar.linalg.Vec3;
import org.isopar.problem.InputException;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;

/** Builds what an extrusion or a revolution makes. */
final class SweepBuilder {
    private final TopologyBuilder builder;
    private final String prefix;
    private final Motion motion;
    private final boolean wholeTurn;

    private SweepBuilder(TopologyBuilder builder, String id, Motion motion, boolean wholeTurn) {
        this.builder = builder;
        this.prefix = id + ".";
        this.motion = motion;
        this.wholeTurn = wholeTurn;
    }

    static void add(TopologyBuilder builder, Feature.Sweep sweep, List<Layout> layouts, Scope scope) {
        if (sweep.of().isEmpty()) {
            throw new InputException("it sweeps nothing. Give it a curve, or delete it.");
        }
        for (String source : sweep.of()) {
            Layout layout = layouts.stream()
                    .filter(each -> each.sketch().ids().anyMatch(source::equals))
                    .findFirst()
                    .filter(each -> !builder.find(source).isEmpty())
                    .orElseThrow(() -> new InputException(
                            "it sweeps " + source + ", which is no point, curve or region of a sketch."));
            SweepBuilder one = sweep instanceof Feature.Extrusion extrusion
                    ? new SweepBuilder(builder, sweep.id(), extrusion(extrusion, layout, scope), false)
                    : revolution(builder, (Feature.Revolution) sweep, layouts, scope);
            Entity made = one.sweep(builder.find(source).get(0))
                    .orElseThrow(() -> new InputException(source + " lies on the axis, so it sweeps nothing."));
            builder.name(sweep.id(), made);
            builder.name(one.prefix + source, made);
        }
    }

    private static Motion extrusion(Feature.Extrusion extrusion, Layout layout, Scope scope) {
        double length = scope.value(extrusion.length(), Quantity.LENGTH);
        double twist = scope.valueOrZero(extrusion.twist(), Quantity.ANGLE);
        if (length == 0) {
            throw new InputException("its length is zero.");
        }
        Vec3 normal = layout.sketch().plane().normal();
        return (point, t) -> (twist == 0 ? point : point.rotated(normal, twist * t)).plus(normal.times(length * t));
    }

    private static SweepBuilder revolution(
            TopologyBuilder builder, Feature.Revolution revolution, List<Layout> layouts, Scope scope) {
        double angle = scope.value(revolution.angle(), Quantity.ANGLE);
        double beyondTurn = Math.abs(angle) - 2 * Math.PI;
        if (angle == 0 || beyondTurn > 1e-9) {
            throw new InputException("its angle must be more than 0° and at most 360°, either way.");
        }
        List<Vec3> axis = axis(revolution.axis(), layouts);
        Vec3 origin = axis.get(0);
        Vec3 direction = axis.get(1).minus(origin).unit();
        Motion motion = (point, t) -> origin.plus(point.minus(origin).rotated(direction, angle * t));
        return new SweepBuilder(builder, revolution.id(), motion, beyondTurn > -1e-9);
    }

    /** Two points on the axis. */
    private static List<Vec3> axis(String name, List<Layout> layouts) {
        for (Layout layout : layouts) {
            if (layout.curves().get(name) instanceof PlaneCurve.Segment line) {
                return List.of(layout.toSpace(line.from()), layout.toSpace(line.to()));
            }
        }
        int index = List.of("x", "y", "z").indexOf(name);
        if (index < 0) {
            throw new InputException("its axis is '" + name + "', but must be x, y, z or the id of a straight line.");
        }
        return List.of(Vec3.ZERO, Vec3.axis(index));
    }

    private Optional<? extends Entity> sweep(Entity source) {
        if (source instanceof Vertex vertex) {
            return rail(vertex);
        }
        return source instanceof Edge edge ? wall(edge) : Optional.of(solid((Face) source));
    }

    private Vertex end(Vertex vertex) {
        String id = prefix + vertex.id() + ".end";
        Vertex end = builder.vertex(id, motion.move(vertex.position(), 1));
        builder.name(id, end);
        return end;
    }

    private Edge end(Edge edge) {
        String id = prefix + edge.id() + ".end";
        Edge end = builder.edge(
                id,
                end(edge.start()),
                end(edge.end()),
                new SpaceCurve(f -> motion.move(edge.curve().at(f), 1)));
        builder.name(id, end);
        return end;
    }

    private boolean staysPut(Vec3 point) {
        return motion.move(point, 0.5).distance(point) <= builder.tolerance(point);
    }

    private Optional<Edge> rail(Vertex vertex) {
        if (staysPut(vertex.position())) {
            return Optional.empty();
        }
        Edge rail = builder.edge(
                prefix + vertex.id(), vertex, end(vertex), new SpaceCurve(t -> motion.move(vertex.position(), t)));
        builder.name(prefix + vertex.id(), rail);
        return Optional.of(rail);
    }

    private Optional<Face> wall(Edge edge) {
        if (edge.curve().polyline().stream().allMatch(this::staysPut)) {
            return Optional.empty();
        }
        List<Entity> made = builder.find(prefix + edge.id());
        if (!made.isEmpty()) {
            return Optional.of((Face) made.get(0));
        }
        checkOneSideOfAxis(edge.id(), edge.curve().polyline());
        Patch patch = (u, v) -> motion.move(edge.curve().at(u), v);
        List<Optional<Edge>> around =
                List.of(Optional.of(edge), rail(edge.end()), Optional.of(end(edge)), rail(edge.start()));
        List<List<Trim>> sides = Arrays.stream(UnitSquare.values())
                .map(side ->
                        around.get(side.ordinal()).map(each -> TopologyBuilder.trim(each, patch, side::at)).stream()
                                .toList())
                .toList();
        return Optional.of(builder.square(prefix + edge.id(), patch, sides));
    }

    /** Points on opposite sides of an axis set off in opposite directions, and the surface would pass through itself. */
    private void checkOneSideOfAxis(String id, List<Vec3> points) {
        List<Vec3> moves = points.stream()
                .filter(point -> !staysPut(point))
                .map(point -> motion.move(point, 1e-6).minus(point).unit())
                .toList();
        if (moves.stream().anyMatch(move -> move.dot(moves.get(0)) < -0.999)) {
            throw new InputException(id + " crosses the axis. Keep it on one side.");
        }
    }

    private Entity solid(Face base) {
        List<Edge> edges = Stream.concat(
                        base.boundary().stream(), base.inner().stream().map(Trim::edge))
                .toList();
        checkOneSideOfAxis(
                base.id(),
                edges.stream().flatMap(edge -> edge.curve().polyline().stream()).toList());
        List<Face> walls = edges.stream().flatMap(edge -> wall(edge).stream()).toList();
        List<Edge> rails = edges.stream()
                .flatMap(edge -> Stream.of(edge.start(), edge.end()))
                .distinct()
                .flatMap(vertex -> rail(vertex).stream())
                .toList();
        return builder.solid(prefix + base.id(), base, wholeTurn ? base : lid(base), walls, rails, motion);
    }

    private Face lid(Face base) {
        Patch patch = (u, v) -> motion.move(base.patch().at(u, v), 1);
        Function<Trim, Trim> moved = trim ->
                TopologyBuilder.trim(end(trim.edge()), patch, t -> trim.uv().apply(trim.reversed() ? 1 - t : t));
        return builder.face(
                prefix + base.id() + ".end",
                patch,
                base.loops().stream()
                        .map(loop -> loop.stream().map(moved).toList())
                        .toList(),
                List.of(),
                base.inner().stream().map(moved).toList(),
                base.anchors().stream()
                        .map(anchor -> new Anchor(end(anchor.vertex()), anchor.uv()))
                        .toList());
    }
}
