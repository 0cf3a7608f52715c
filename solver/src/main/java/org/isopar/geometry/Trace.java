package org.isopar.geometry;

import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** A curve of a layout, prepared for many questions about what lies near it. */
public final class Trace {
    private final Curve curve;
    private final PlaneCurve shape;
    private final List<Vec2> ends;
    private final List<Vec2> polyline;
    private final Envelope box = new Envelope();

    public Trace(Layout layout, Curve curve) {
        this(
                curve,
                layout.curve(curve.id()),
                curve.ends().stream().map(layout::point).toList());
    }

    private Trace(Curve curve, PlaneCurve shape, List<Vec2> ends) {
        this.curve = curve;
        this.shape = shape;
        this.ends = ends;
        this.polyline = shape.polyline();
        double longest = 0;
        for (int i = 0; i < polyline.size(); i++) {
            box.expandToInclude(polyline.get(i).x(), polyline.get(i).y());
            longest = Math.max(longest, polyline.get(i).distance(polyline.get(Math.max(0, i - 1))));
        }
        // A curve bulges beyond its chords.
        box.expandBy(shape instanceof PlaneCurve.Segment ? 0 : longest / 4);
    }

    public Curve curve() {
        return curve;
    }

    public PlaneCurve shape() {
        return shape;
    }

    /** The point of the curve that is nearest to another. */
    public Vec2 foot(Vec2 point) {
        return shape.at(nearest(point));
    }

    public boolean passes(Vec2 point, double tolerance) {
        return isNear(point, tolerance) && foot(point).distance(point) <= tolerance;
    }

    List<Vec2> ends() {
        return ends;
    }

    List<Vec2> polyline() {
        return polyline;
    }

    Envelope box(double margin) {
        Envelope wider = new Envelope(box);
        wider.expandBy(margin);
        return wider;
    }

    boolean isNear(Vec2 point, double margin) {
        return point.x() >= box.getMinX() - margin
                && point.x() <= box.getMaxX() + margin
                && point.y() >= box.getMinY() - margin
                && point.y() <= box.getMaxY() + margin;
    }

    /** As {@link PlaneCurve#nearest}, but a long spline is searched only beside its nearest chord. */
    double nearest(Vec2 point) {
        if (!(shape instanceof CubicSpline)) {
            return shape.nearest(point);
        }
        int steps = polyline.size() - 1;
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < steps; i++) {
            PlaneCurve chord = new PlaneCurve.Segment(polyline.get(i), polyline.get(i + 1));
            double distance = chord.at(chord.nearest(point)).distance(point);
            if (distance < least) {
                least = distance;
                best = i;
            }
        }
        return Roots.bisect(
                t -> shape.at(t).minus(point).dot(shape.derivative(t)) < 0,
                Math.max(0, best - 1.0) / steps,
                Math.min(steps, best + 2.0) / steps);
    }
}
