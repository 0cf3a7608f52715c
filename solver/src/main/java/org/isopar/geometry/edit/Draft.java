package org.isopar.geometry.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.isopar.geometry.Area;
import org.isopar.geometry.Constraint;
import org.isopar.geometry.Curve;
import org.isopar.geometry.Layout;
import org.isopar.geometry.Plane;
import org.isopar.geometry.Point;
import org.isopar.geometry.Region;
import org.isopar.geometry.Sketch;
import org.isopar.geometry.Vec2;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/** A sketch while it is being changed. It holds the parts and their history, and knows no geometry. */
final class Draft {
    final Scope scope;
    final Ids ids;
    final Lineage lineage = new Lineage();
    final Map<String, Point> points = new LinkedHashMap<>();
    final Map<String, Curve> curves = new LinkedHashMap<>();
    final Map<String, Region> regions = new LinkedHashMap<>();
    final Map<String, Constraint> constraints = new LinkedHashMap<>();

    /** The ids that the rest of the model refers to. */
    final Set<String> used;

    /** What the user should find selected afterwards. */
    final Set<String> created = new LinkedHashSet<>();

    /** For a curve that was split or merged in the present edit, the earlier curves that it runs along. */
    final Map<String, List<Area.Step>> origins = new HashMap<>();

    /** Points that cut the curves they lie on, although they also serve as a centre or a guide. */
    final Set<String> cutting = new HashSet<>();

    @Nullable
    Expression offset;

    boolean construction;

    private final String id;
    private final Plane plane;

    Draft(Sketch sketch, Scope scope, Set<String> taken, Set<String> used) {
        this.id = sketch.id();
        this.plane = sketch.plane();
        this.offset = sketch.offset();
        this.scope = scope;
        this.ids = new Ids(taken);
        this.used = new HashSet<>(used);
        load(sketch);
        sketch.regions().forEach(region -> regions.put(region.id(), region));
        sketch.constraints().forEach(this::put);
    }

    /** Takes over the coordinates and radii of a solved copy. */
    void load(Sketch sketch) {
        sketch.points().forEach(point -> points.put(point.id(), point));
        sketch.curves().forEach(this::put);
    }

    Sketch sketch() {
        return new Sketch(
                id,
                plane,
                offset,
                List.copyOf(points.values()),
                List.copyOf(curves.values()),
                List.copyOf(regions.values()),
                List.copyOf(constraints.values()));
    }

    Layout layout() {
        return Layout.asDrawn(sketch(), scope);
    }

    boolean has(String thing) {
        return points.containsKey(thing)
                || curves.containsKey(thing)
                || regions.containsKey(thing)
                || constraints.containsKey(thing);
    }

    void require(Collection<String> things) {
        for (String thing : things) {
            if (!has(thing)) {
                throw missing("nothing called", thing);
            }
        }
    }

    Point point(String pointId) {
        Point point = points.get(pointId);
        if (point == null) {
            throw missing("no point", pointId);
        }
        return point;
    }

    Curve curve(String curveId) {
        Curve curve = curves.get(curveId);
        if (curve == null) {
            throw missing("no curve", curveId);
        }
        return curve;
    }

    Vec2 position(String pointId) {
        Point point = point(pointId);
        try {
            return position(new Place(point.x(), point.y()));
        } catch (InputException e) {
            throw e.in("Point " + pointId, pointId);
        }
    }

    Vec2 position(Place place) {
        return new Vec2(scope.value(place.x(), Quantity.LENGTH), scope.value(place.y(), Quantity.LENGTH));
    }

    /** The value of a size that has to be positive. */
    double size(Expression expression, String what) {
        double value = scope.value(expression, Quantity.LENGTH);
        if (value <= 0) {
            throw new InputException("The " + what + " is " + expression + ", but must be positive.");
        }
        return value;
    }

    /** A new point. If another is there already, they are merged when the edit ends. */
    String add(Place place) {
        position(place);
        String pointId = ids.next("p");
        points.put(pointId, new Point(pointId, place.x(), place.y()));
        return pointId;
    }

    String add(Vec2 position) {
        return add(Place.of(position));
    }

    /** A new curve that the user asked for, made from its id. */
    String draw(Function<String, Curve> maker) {
        Curve curve = maker.apply(ids.next("c"));
        put(curve);
        created.add(curve.id());
        return curve.id();
    }

    /** A new constraint, made from its id. */
    void constrain(Function<String, Constraint> maker) {
        put(maker.apply(ids.next("k")));
    }

    void put(Curve curve) {
        curves.put(curve.id(), curve);
    }

    void put(Constraint constraint) {
        constraints.put(constraint.id(), constraint);
    }

    List<Constraint> constraintsOn(String thing) {
        return constraints.values().stream()
                .filter(constraint -> constraint.on().contains(thing))
                .toList();
    }

    List<Area.Step> originsOf(String curve) {
        return origins.getOrDefault(curve, List.of(new Area.Step(curve, false)));
    }

    /** The points among some ids, and those that define the curves among them. */
    Set<String> pointsOf(Collection<String> things) {
        Set<String> found = new LinkedHashSet<>();
        for (String thing : things) {
            if (points.containsKey(thing)) {
                found.add(thing);
            } else if (curves.containsKey(thing)) {
                found.addAll(curve(thing).points());
            }
        }
        return found;
    }

    /** What is left of something that was in the sketch: itself, its parts, what it was merged with, or nothing. */
    List<String> successors(String thing) {
        List<String> left = new ArrayList<>(lineage.successors(thing));
        left.removeIf(each -> !has(each));
        return left;
    }

    private InputException missing(String what, String thing) {
        return new InputException("Sketch " + id + " has " + what + " " + thing + ".", thing);
    }
}
