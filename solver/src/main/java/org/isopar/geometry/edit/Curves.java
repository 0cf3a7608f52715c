package org.isopar.geometry.edit;

import java.util.List;
import java.util.function.UnaryOperator;
import org.isopar.geometry.Curve;
import org.jspecify.annotations.Nullable;

/** Makes changed copies of curves of any kind. */
final class Curves {
    private Curves() {}

    /** The same kind of curve on other points. */
    static Curve copy(Curve curve, String id, UnaryOperator<String> point, boolean construction) {
        if (curve instanceof Curve.Line line) {
            return new Curve.Line(id, point.apply(line.from()), point.apply(line.to()), construction);
        }
        if (curve instanceof Curve.Arc arc) {
            return new Curve.Arc(
                    id, point.apply(arc.from()), point.apply(arc.to()), point.apply(arc.centre()), construction);
        }
        if (curve instanceof Curve.Circle circle) {
            return new Curve.Circle(id, point.apply(circle.centre()), circle.radius(), construction);
        }
        if (curve instanceof Curve.Ellipse ellipse) {
            return new Curve.Ellipse(
                    id,
                    ifGiven(ellipse.from(), point),
                    ifGiven(ellipse.to(), point),
                    point.apply(ellipse.centre()),
                    ellipse.radiusX(),
                    ellipse.radiusY(),
                    ellipse.angle(),
                    construction);
        }
        Curve.Spline spline = (Curve.Spline) curve;
        return new Curve.Spline(
                id,
                ifGiven(spline.from(), point),
                ifGiven(spline.to(), point),
                spline.through().stream().map(point).toList(),
                construction);
    }

    /** The stretch of a curve between two points that lie on it. */
    static Curve part(Curve curve, String id, String from, String to) {
        if (curve instanceof Curve.Line) {
            return new Curve.Line(id, from, to, curve.construction());
        }
        if (curve instanceof Curve.Ellipse whole) {
            return new Curve.Ellipse(
                    id,
                    from,
                    to,
                    whole.centre(),
                    whole.radiusX(),
                    whole.radiusY(),
                    whole.angle(),
                    curve.construction());
        }
        if (curve instanceof Curve.Spline spline) {
            List<String> through = spline.through();
            return new Curve.Spline(
                    id,
                    from.equals(through.get(0)) ? null : from,
                    to.equals(through.get(through.size() - 1)) ? null : to,
                    through,
                    curve.construction());
        }
        return new Curve.Arc(id, from, to, centre(curve), curve.construction());
    }

    static boolean isRound(@Nullable Curve curve) {
        return curve instanceof Curve.Arc || curve instanceof Curve.Circle;
    }

    /** The centre of an arc, circle or ellipse. */
    static String centre(Curve curve) {
        return curve.points().get(curve.points().size() - 1);
    }

    static String otherEnd(Curve curve, String end) {
        return curve.ends().get(curve.ends().get(0).equals(end) ? 1 : 0);
    }

    private static @Nullable String ifGiven(@Nullable String id, UnaryOperator<String> point) {
        return id == null ? null : point.apply(id);
    }
}
