package org.isopar.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/** The coordinates and radii of a sketch as one vector of numbers, and its points and curves as functions of that. */
final class Unknowns {
    /** The parts of a cut ellipse share their radii. */
    private record EllipseKey(
            String centre,
            Expression radiusX,
            Expression radiusY,
            @Nullable Expression angle) {}

    private final Sketch sketch;
    private final Scope scope;
    private final List<Expression> expressions = new ArrayList<>();
    private final List<Double> drawn = new ArrayList<>();
    private final Map<String, Integer> first = new HashMap<>();
    private final Map<String, Curve> curves = new HashMap<>();
    private final Map<String, Double> turns = new HashMap<>();
    private final double size;
    private final double tolerance;

    Unknowns(Sketch sketch, Scope scope) {
        this.sketch = sketch;
        this.scope = scope;
        sketch.points().forEach(point -> add("Point", point.id(), point.x(), point.y()));
        Map<EllipseKey, Integer> ellipses = new HashMap<>();
        for (Curve curve : sketch.curves()) {
            curves.put(curve.id(), curve);
            if (curve instanceof Curve.Circle circle) {
                add("Curve", circle.id(), circle.radius());
            } else if (curve instanceof Curve.Ellipse each) {
                EllipseKey key = new EllipseKey(each.centre(), each.radiusX(), each.radiusY(), each.angle());
                first.put(
                        each.id(),
                        ellipses.computeIfAbsent(key, k -> add("Curve", each.id(), k.radiusX(), k.radiusY())));
                turns.put(each.id(), value("Curve", each.id(), each.angle(), Quantity.ANGLE));
            }
        }
        for (Curve curve : sketch.curves()) {
            for (String point : curve.points()) {
                if (!isPoint(point)) {
                    throw new InputException(
                            "Curve " + curve.id() + ": sketch " + sketch.id() + " has no point " + point + ".",
                            curve.id());
                }
            }
        }
        double[] values = drawn();
        int coordinates = 2 * sketch.points().size();
        double spread = IntStream.range(0, values.length)
                .mapToDouble(i -> Math.abs(i < coordinates ? values[i] - values[i % 2] : values[i]))
                .max()
                .orElse(0);
        size = spread > 0 ? spread : 1;
        tolerance = 1e-9 * size + (coordinates == 0 ? 0 : 1e-10 * Math.hypot(values[0], values[1]));
    }

    Sketch sketch() {
        return sketch;
    }

    Scope scope() {
        return scope;
    }

    /** About how large the sketch is. */
    double size() {
        return size;
    }

    /** A residual below this counts as met: it is what rounding to twelve digits may leave. */
    double tolerance() {
        return tolerance;
    }

    double[] drawn() {
        return drawn.stream().mapToDouble(Double::doubleValue).toArray();
    }

    double drawn(int index) {
        return drawn.get(index);
    }

    /** The drawn values, with some points put elsewhere. */
    double[] with(Map<String, Vec2> places) {
        double[] values = drawn();
        places.forEach((id, place) -> {
            values[index(id)] = place.x();
            values[index(id) + 1] = place.y();
        });
        return values;
    }

    Expression expression(int index) {
        return expressions.get(index);
    }

    /** One for a plain number, which may move, and zero for a formula over parameters, which may not. */
    double[] mobility() {
        return expressions.stream()
                .mapToDouble(each ->
                        Numbers.parse(each.text()).isPresent() || each.names().isEmpty() ? 1 : 0)
                .toArray();
    }

    boolean isPoint(String id) {
        return first.containsKey(id) && !curves.containsKey(id);
    }

    @Nullable
    Curve curve(String id) {
        return curves.get(id);
    }

    /** The index of a point's x, which its y follows, or of a curve's first radius. */
    int index(String id) {
        return Objects.requireNonNull(first.get(id), id);
    }

    /** The coordinates of a point, or the radii of a curve. */
    IntStream own(String id) {
        int count = !first.containsKey(id) ? 0 : curves.get(id) instanceof Curve.Circle ? 1 : 2;
        return IntStream.range(0, count).map(i -> index(id) + i);
    }

    /** All that some points and curves depend on. */
    int[] behind(Collection<String> ids) {
        return ids.stream()
                .flatMapToInt(id -> {
                    Curve curve = curves.get(id);
                    return curve == null
                            ? own(id)
                            : IntStream.concat(own(id), curve.points().stream().flatMapToInt(this::own));
                })
                .distinct()
                .toArray();
    }

    Vec2 point(double[] values, String id) {
        int index = index(id);
        return new Vec2(values[index], values[index + 1]);
    }

    /** A line, or the whole circle, ellipse or spline that a curve is part of. */
    PlaneCurve shape(double[] values, Curve curve) {
        if (curve instanceof Curve.Line line) {
            return new PlaneCurve.Segment(point(values, line.from()), point(values, line.to()));
        }
        if (curve instanceof Curve.Arc arc) {
            Vec2 centre = point(values, arc.centre());
            return PlaneCurve.Conic.circle(centre, centre.distance(point(values, arc.from())));
        }
        if (curve instanceof Curve.Circle circle) {
            return PlaneCurve.Conic.circle(point(values, circle.centre()), values[index(circle.id())]);
        }
        if (curve instanceof Curve.Ellipse ellipse) {
            int index = index(ellipse.id());
            double turn = turns.getOrDefault(ellipse.id(), 0.0);
            return new PlaneCurve.Conic(
                    point(values, ellipse.centre()), values[index], values[index + 1], turn, 0, 2 * Math.PI);
        }
        return CubicSpline.through(((Curve.Spline) curve)
                .through().stream().map(id -> point(values, id)).toList());
    }

    /** The sketch with new numbers. What has not changed stays as it was typed. */
    Sketch written(double[] values) {
        List<Point> points = new ArrayList<>();
        for (Point point : sketch.points()) {
            points.add(new Point(point.id(), text(values, index(point.id())), text(values, index(point.id()) + 1)));
        }
        return new Sketch(
                sketch.id(),
                sketch.plane(),
                sketch.offset(),
                points,
                sketch.curves().stream().map(curve -> written(values, curve)).toList(),
                sketch.regions(),
                sketch.constraints());
    }

    private Curve written(double[] values, Curve curve) {
        if (curve instanceof Curve.Circle circle) {
            return new Curve.Circle(
                    circle.id(), circle.centre(), text(values, index(circle.id())), circle.construction());
        }
        if (curve instanceof Curve.Ellipse each) {
            int index = index(each.id());
            return new Curve.Ellipse(
                    each.id(),
                    each.from(),
                    each.to(),
                    each.centre(),
                    text(values, index),
                    text(values, index + 1),
                    each.angle(),
                    each.construction());
        }
        return curve;
    }

    private Expression text(double[] values, int index) {
        return values[index] == drawn.get(index) ? expressions.get(index) : Expression.of(values[index]);
    }

    private int add(String kind, String id, Expression... lengths) {
        int index = expressions.size();
        first.put(id, index);
        for (Expression length : lengths) {
            expressions.add(length);
            drawn.add(value(kind, id, length, Quantity.LENGTH));
        }
        return index;
    }

    private double value(String kind, String id, @Nullable Expression expression, Quantity quantity) {
        try {
            return scope.valueOrZero(expression, quantity);
        } catch (InputException e) {
            throw e.in(kind + " " + id, id);
        }
    }
}
