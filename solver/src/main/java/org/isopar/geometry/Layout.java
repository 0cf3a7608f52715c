package org.isopar.geometry;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isopar.linalg.Vec3;
import org.isopar.problem.InputException;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.locationtech.jts.geom.Envelope;

/**
 * A sketch in numbers, in the model's units.
 *
 * @param offset of the sketch's plane along its normal
 */
public record Layout(Sketch sketch, double offset, Map<String, Vec2> points, Map<String, PlaneCurve> curves) {
    /** Evaluates a sketch. */
    public static Layout of(Sketch sketch, Scope scope) {
        return asDrawn(sketch, scope);
    }

    /** Evaluates a sketch as its coordinates stand, whether or not they meet its constraints. */
    public static Layout asDrawn(Sketch sketch, Scope scope) {
        Map<String, Vec2> points = new LinkedHashMap<>();
        for (Point point : sketch.points()) {
            try {
                points.put(
                        point.id(),
                        new Vec2(scope.value(point.x(), Quantity.LENGTH), scope.value(point.y(), Quantity.LENGTH)));
            } catch (InputException e) {
                throw e.in("Point " + point.id(), point.id());
            }
        }
        Map<String, PlaneCurve> curves = new LinkedHashMap<>();
        Layout layout = new Layout(
                sketch,
                offset(sketch, scope),
                Collections.unmodifiableMap(points),
                Collections.unmodifiableMap(curves));
        for (Curve curve : sketch.curves()) {
            try {
                curves.put(curve.id(), layout.evaluate(curve, scope));
            } catch (InputException e) {
                throw e.in("Curve " + curve.id(), curve.id());
            }
        }
        return layout;
    }

    public Vec2 point(String id) {
        Vec2 point = points.get(id);
        if (point == null) {
            throw new InputException("sketch " + sketch.id() + " has no point " + id + ".");
        }
        return point;
    }

    public PlaneCurve curve(String id) {
        PlaneCurve curve = curves.get(id);
        if (curve == null) {
            throw new InputException("sketch " + sketch.id() + " has no curve " + id + ".");
        }
        return curve;
    }

    /** The diagonal of the box around its points, whole circles and whole ellipses. */
    public double extent() {
        Envelope box = new Envelope();
        points.values().forEach(point -> box.expandToInclude(point.x(), point.y()));
        for (PlaneCurve curve : curves.values()) {
            if (curve instanceof PlaneCurve.Conic conic && conic.sweep() > Math.PI) {
                double radius = Math.max(conic.radiusX(), conic.radiusY());
                box.expandToInclude(conic.centre().x() - radius, conic.centre().y() - radius);
                box.expandToInclude(conic.centre().x() + radius, conic.centre().y() + radius);
            }
        }
        return box.getDiameter();
    }

    /** Things closer than this touch. Far from the origin it allows for coordinates rounded to twelve digits. */
    public double tolerance() {
        double farthest =
                points.values().stream().mapToDouble(Vec2::length).max().orElse(0);
        return Math.max(1e-6 * extent(), 1e-9 * farthest);
    }

    public Vec3 toSpace(Vec2 point) {
        return sketch.plane().toSpace(point, offset);
    }

    private static double offset(Sketch sketch, Scope scope) {
        try {
            return scope.valueOrZero(sketch.offset(), Quantity.LENGTH);
        } catch (InputException e) {
            throw e.in("Sketch " + sketch.id() + ", offset", sketch.id());
        }
    }

    private PlaneCurve evaluate(Curve curve, Scope scope) {
        if (curve instanceof Curve.Line line) {
            if (point(line.from()).equals(point(line.to()))) {
                throw new InputException("its two ends are at the same place.");
            }
            return new PlaneCurve.Segment(point(line.from()), point(line.to()));
        }
        if (curve instanceof Curve.Circle circle) {
            return PlaneCurve.Conic.circle(
                    point(circle.centre()), radius(scope.value(circle.radius(), Quantity.LENGTH)));
        }
        if (curve instanceof Curve.Arc arc) {
            Vec2 centre = point(arc.centre());
            return cut(PlaneCurve.Conic.circle(centre, radius(centre.distance(point(arc.from())))), arc.ends());
        }
        if (curve instanceof Curve.Ellipse ellipse) {
            PlaneCurve.Conic whole = new PlaneCurve.Conic(
                    point(ellipse.centre()),
                    radius(scope.value(ellipse.radiusX(), Quantity.LENGTH)),
                    radius(scope.value(ellipse.radiusY(), Quantity.LENGTH)),
                    scope.valueOrZero(ellipse.angle(), Quantity.ANGLE),
                    0,
                    2 * Math.PI);
            return ellipse.ends().isEmpty() ? whole : cut(whole, ellipse.ends());
        }
        return spline((Curve.Spline) curve);
    }

    private PlaneCurve cut(PlaneCurve.Conic whole, List<String> ends) {
        if (ends.size() != 2) {
            throw new InputException("an arc needs both of its ends, 'from' and 'to'.");
        }
        return whole.between(point(ends.get(0)), point(ends.get(1)));
    }

    private PlaneCurve spline(Curve.Spline spline) {
        List<Vec2> through = spline.through().stream().map(this::point).toList();
        for (int i = 1; i < through.size(); i++) {
            if (through.get(i).equals(through.get(i - 1))) {
                throw new InputException("it passes through the same place twice in a row, at "
                        + spline.through().get(i) + ".");
            }
        }
        CubicSpline whole = CubicSpline.through(through);
        String from = spline.from();
        String to = spline.to();
        return whole.part(from == null ? 0 : whole.nearest(point(from)), to == null ? 1 : whole.nearest(point(to)));
    }

    private static double radius(double radius) {
        if (radius <= 0) {
            throw new InputException("its radius is " + Numbers.brief(radius) + ", but must be positive.");
        }
        return radius;
    }
}
