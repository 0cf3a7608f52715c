package org.isopar.io.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.isopar.geometry.Vec2;

/** The strokes of each kind of entity, in the coordinates of its block. One with no length has none. */
final class Entities {
    static final Set<String> CURVES = Set.of("LINE", "ARC", "CIRCLE", "ELLIPSE", "LWPOLYLINE", "POLYLINE", "SPLINE");

    private static final int CLOSED = 1;
    private static final int IN_SPACE = 8;
    private static final int FRAME_OF_SPLINE = 16;

    /** A smaller bulge is rounding noise, and would put the centre out of reach. */
    private static final double FLAT = 1e-5;

    private record Vertex(Vec2 position, double bulge) {}

    private Entities() {}

    /** @param vertices those that follow a POLYLINE */
    static List<Stroke> strokes(Item entity, List<Item> vertices) {
        return switch (entity.type()) {
            case "LINE" -> through(List.of(entity.point(10), entity.point(11)));
            case "CIRCLE" -> round(entity, 0, 0);
            case "ARC" -> round(entity, Math.toRadians(entity.number(50)), Math.toRadians(entity.number(51)));
            case "ELLIPSE" -> ellipse(entity);
            case "LWPOLYLINE" -> polyline(entity, lightVertices(entity));
            case "POLYLINE" ->
                polyline(
                        entity,
                        vertices.stream()
                                .filter(vertex -> !vertex.hasFlag(FRAME_OF_SPLINE))
                                .map(vertex -> new Vertex(vertex.point(10), vertex.number(42, 0)))
                                .toList());
            default -> spline(entity);
        };
    }

    /** Whether the plane that an entity is drawn in is not parallel to xy. */
    static boolean isTilted(Item entity) {
        return !entity.type().equals("LINE")
                && Math.hypot(entity.number(210, 0), entity.number(220, 0)) > 1e-6 * Math.abs(entity.number(230, 1));
    }

    /** An entity that is extruded along -z is seen from behind: its own x runs the other way. */
    static Affine ownAxes(Item entity) {
        return Affine.scale(entity.number(230, 1) < 0 ? -1 : 1, 1);
    }

    private static List<Stroke> round(Item entity, double start, double end) {
        double radius = entity.number(40);
        if (radius < 0) {
            throw entity.wrong("has a negative radius. Export the drawing again.");
        }
        Affine frame = new Affine(entity.point(10), new Vec2(radius, 0), new Vec2(0, radius));
        return radius == 0
                ? List.of()
                : List.of(Stroke.Round.between(frame, start, end).mapped(ownAxes(entity)));
    }

    /** Its centre and axis are in the block's own coordinates, and only its sense depends on the extrusion. */
    private static List<Stroke> ellipse(Item entity) {
        Vec2 major = entity.point(11);
        Vec2 minor = major.left().times(entity.number(40) * ownAxes(entity).x().x());
        return minor.length() == 0
                ? List.of()
                : List.of(Stroke.Round.between(
                        new Affine(entity.point(10), major, minor),
                        entity.number(41, 0),
                        entity.number(42, 2 * Math.PI)));
    }

    private static List<Vertex> lightVertices(Item entity) {
        List<Vec2> points = entity.points(10);
        if (entity.number(90, points.size()) != points.size()) {
            throw entity.wrong("announces " + entity.name(90) + " vertices and has " + points.size()
                    + ". Export the drawing again.");
        }
        List<Vertex> vertices = new ArrayList<>();
        for (Item.Group group : entity.groups()) {
            int last = vertices.size() - 1;
            if (group.code() == 10) {
                vertices.add(new Vertex(points.get(last + 1), 0));
            } else if (group.code() == 42 && last >= 0) {
                vertices.set(last, new Vertex(points.get(last), group.number()));
            }
        }
        return vertices;
    }

    private static List<Stroke> polyline(Item entity, List<Vertex> vertices) {
        List<Stroke> strokes = new ArrayList<>();
        for (int i = 0; i < vertices.size() - (entity.hasFlag(CLOSED) ? 0 : 1); i++) {
            Vec2 from = vertices.get(i).position();
            Vec2 to = vertices.get((i + 1) % vertices.size()).position();
            double bulge = vertices.get(i).bulge();
            if (!from.equals(to)) {
                strokes.add(
                        Math.abs(bulge) < FLAT
                                ? new Stroke.Through(List.of(from, to))
                                : Stroke.Round.bulging(from, to, bulge));
            }
        }
        Affine axes = entity.hasFlag(IN_SPACE) ? Affine.scale(1, 1) : ownAxes(entity);
        return strokes.stream().map(stroke -> stroke.mapped(axes)).toList();
    }

    /** Control points say exactly what was drawn. Fit points leave the curve between them to the reader. */
    private static List<Stroke> spline(Item entity) {
        if (entity.first(10).isPresent()) {
            return new Nurbs(entity)
                    .stretches().stream()
                            .flatMap(points -> through(points).stream())
                            .toList();
        }
        List<Vec2> points = new ArrayList<>(entity.points(11));
        if (points.isEmpty()) {
            throw entity.wrong("has neither control points nor fit points. Export the drawing again.");
        }
        if (entity.hasFlag(CLOSED)) {
            points.add(points.get(0));
        }
        return through(points);
    }

    private static List<Stroke> through(List<Vec2> points) {
        List<Vec2> distinct = new ArrayList<>();
        for (Vec2 point : points) {
            if (distinct.isEmpty() || point.distance(distinct.get(distinct.size() - 1)) > 0) {
                distinct.add(point);
            }
        }
        return distinct.size() < 2 ? List.of() : List.of(new Stroke.Through(distinct));
    }
}
