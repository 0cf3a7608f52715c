package org.isopar.mesh;

import java.util.ArrayList;
import java.util.List;
import org.isopar.geometry.Curve;
import org.isopar.geometry.Feature;
import org.isopar.geometry.Geometry;
import org.isopar.geometry.Plane;
import org.isopar.geometry.Point;
import org.isopar.geometry.Region;
import org.isopar.geometry.Sketch;
import org.isopar.geometry.Topology;
import org.isopar.linalg.Vec3;
import org.isopar.units.Expression;
import org.isopar.units.Scope;
import org.isopar.units.UnitSystem;

/** Draws a sketch for a test. Side {@code k} of a path {@code p} is the curve {@code pk}, and starts at {@code pk_}. */
final class Drawing {
    private final List<Point> points = new ArrayList<>();
    private final List<Vec3> positions = new ArrayList<>();
    private final List<Curve> curves = new ArrayList<>();
    private final List<Region> regions = new ArrayList<>();
    private final List<Feature> features = new ArrayList<>();
    private final List<Sketch> finished = new ArrayList<>();
    private final List<String> flipped = new ArrayList<>();
    private Plane plane = Plane.XY;
    private double offset;

    /** The region {@code face}, with the outer loop {@code a} and the holes {@code b}, {@code c} and so on. */
    static Drawing of(Outline outline) {
        Drawing drawing = new Drawing();
        for (int loop = 0; loop < outline.loops().size(); loop++) {
            List<String> ids = drawing.add(
                    String.valueOf((char) ('a' + loop)), outline.loops().get(loop));
            if (loop == 0) {
                drawing.regions.add(new Region("face", ids));
            }
        }
        return drawing;
    }

    static Drawing of(String... loops) {
        return of(Outline.of("", 0, loops));
    }

    /** An open path, written as a loop of an {@link Outline} is. */
    Drawing path(String id, String text) {
        List<Outline.Side> sides = Outline.of("", 0, text).loops().get(0);
        add(id, sides.subList(0, sides.size() - 1));
        return this;
    }

    Drawing region(String id, String... boundary) {
        regions.add(new Region(id, List.of(boundary)));
        return this;
    }

    Drawing point(String id, double x, double y) {
        pointAt(id, new Vec3(x, y, 0));
        return this;
    }

    /** Goes on in a new sketch. */
    Drawing on(Plane nextPlane, double nextOffset) {
        finished.add(new Sketch(
                "sketch" + finished.size(), plane, Expression.of(offset), points, curves, regions, List.of()));
        List.of(points, positions, curves, regions).forEach(List::clear);
        plane = nextPlane;
        offset = nextOffset;
        return this;
    }

    Drawing extrude(String id, double length, String... of) {
        return with(new Feature.Extrusion(id, List.of(of), Expression.of(length), null));
    }

    /** About the y axis. */
    Drawing revolve(String id, double degrees, String... of) {
        return with(new Feature.Revolution(id, List.of(of), "y", Expression.of(degrees + " deg")));
    }

    Drawing surface(String id, String x, String y, String z) {
        return with(new Feature.Parametric(id, Expression.of(x), Expression.of(y), Expression.of(z)));
    }

    Drawing with(Feature feature) {
        features.add(feature);
        return this;
    }

    Drawing flip(String id) {
        flipped.add(id);
        return this;
    }

    Topology topology() {
        on(Plane.XY, 0);
        return Topology.of(new Geometry(finished, features, flipped), new Scope(UnitSystem.NONE, List.of()));
    }

    private List<String> add(String name, List<Outline.Side> sides) {
        List<String> ids = new ArrayList<>();
        for (Outline.Side side : sides) {
            String id = name + ids.size();
            String from = pointAt(id + "_", side.from());
            String to = pointAt(name + (ids.size() + 1) + "_", side.to());
            if (side.turn() == 0) {
                curves.add(new Curve.Line(id, from, to, false));
            } else {
                String centre = pointAt(id + "centre", side.centre());
                curves.add(new Curve.Arc(id, side.turn() > 0 ? from : to, side.turn() > 0 ? to : from, centre, false));
            }
            ids.add(id);
        }
        return ids;
    }

    private String pointAt(String id, Vec3 position) {
        for (int i = 0; i < positions.size(); i++) {
            if (positions.get(i).distance(position) <= 1e-12 * position.length()) {
                return points.get(i).id();
            }
        }
        positions.add(position);
        points.add(new Point(id, Expression.of(position.x()), Expression.of(position.y())));
        return id;
    }
}
