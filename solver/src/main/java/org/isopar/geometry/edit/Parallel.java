package org.isopar.geometry.edit;

import java.util.Optional;
import org.isopar.geometry.CubicSpline;
import org.isopar.geometry.PlaneCurve;
import org.isopar.geometry.Vec2;

/**
 * The curve at a constant distance beside another, and its continuation past both ends.
 *
 * @param reversed whether it runs against the other
 * @param left how far it lies to the left of the other, looking along itself
 */
record Parallel(PlaneCurve base, boolean reversed, double left) {
    /** The parameters at which two such curves cross. */
    record Meeting(double first, double second) {}

    private static final double STEP = 1e-6;

    /** The point of the other curve beside a parameter. */
    Vec2 foot(double t) {
        double own = reversed ? 1 - t : t;
        double within = base instanceof CubicSpline ? Math.max(0, Math.min(1, own)) : own;
        return base.at(within).plus(base.derivative(within).times(own - within));
    }

    /** The direction of the other curve, the way this one runs. */
    Vec2 heading(double t) {
        double own = reversed ? 1 - t : t;
        return base.derivative(base instanceof CubicSpline ? Math.max(0, Math.min(1, own)) : own)
                .unit()
                .times(reversed ? -1 : 1);
    }

    Vec2 at(double t) {
        return foot(t).plus(heading(t).left().times(left));
    }

    /** Whether it has passed the centre of curvature, and so runs backwards. */
    boolean isInverted(double t) {
        return derivative(t).dot(heading(t)) <= 1e-6 * base.derivative(0.5).length();
    }

    /** The crossing that Newton's method reaches from a parameter on each. */
    Optional<Meeting> meet(double from, Parallel other, double otherFrom) {
        double s = from;
        double t = otherFrom;
        double size = Math.min(
                base.derivative(0.5).length(), other.base.derivative(0.5).length());
        for (int step = 0; step < 60; step++) {
            Vec2 gap = other.at(t).minus(at(s));
            Vec2 a = derivative(s);
            Vec2 b = other.derivative(t);
            boolean close = gap.length() <= 1e-9 * size + 1e-11 * at(s).length();
            if (Math.abs(a.unit().cross(b.unit())) < 1e-7) {
                return gap.length() <= 1e-6 * size ? Optional.of(new Meeting(s, t)) : Optional.empty();
            }
            double alongThis = gap.cross(b) / a.cross(b);
            double alongOther = gap.cross(a) / a.cross(b);
            double brake = Math.max(1, Math.max(Math.abs(alongThis) / stride(), Math.abs(alongOther) / other.stride()));
            s += alongThis / brake;
            t += alongOther / brake;
            if (close) {
                return Optional.of(new Meeting(s, t));
            }
        }
        return Optional.empty();
    }

    /** A step of the parameter over which the tangent is still a fair guide. */
    private double stride() {
        return base instanceof PlaneCurve.Segment ? Double.POSITIVE_INFINITY : 8.0 / base.steps();
    }

    private Vec2 derivative(double t) {
        return at(t + STEP).minus(at(t - STEP)).times(0.5 / STEP);
    }
}
