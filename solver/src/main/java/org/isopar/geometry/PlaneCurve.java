package org.isopar.geometry;

import java.util.List;
import java.util.stream.IntStream;

/** A curve of a sketch in numbers. Its parameter runs from 0 to 1. */
public sealed interface PlaneCurve permits PlaneCurve.Segment, PlaneCurve.Conic, CubicSpline {
    Vec2 at(double t);

    /** The derivative of position by the parameter. */
    Vec2 derivative(double t);

    /** How many equal steps of the parameter draw it smoothly. */
    int steps();

    default List<Vec2> polyline() {
        int steps = steps();
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> at((double) i / steps))
                .toList();
    }

    /** The parameter of the point of this curve that is nearest to another. */
    default double nearest(Vec2 point) {
        int steps = steps();
        double best = at(1).distance(point) < at(0).distance(point) ? 1 : 0;
        double before = approach(0, point);
        for (int i = 0; i < steps; i++) {
            double after = approach((i + 1.0) / steps, point);
            // The distance has a minimum where the offset turns from against the tangent to along it.
            if (before < 0 && after >= 0) {
                double t = Roots.zero(s -> approach(s, point), (double) i / steps, (i + 1.0) / steps);
                best = at(t).distance(point) < at(best).distance(point) ? t : best;
            }
            before = after;
        }
        return best;
    }

    private double approach(double t, Vec2 point) {
        return at(t).minus(point).dot(derivative(t));
    }

    /** A straight line. */
    record Segment(Vec2 from, Vec2 to) implements PlaneCurve {
        @Override
        public Vec2 at(double t) {
            return t == 1 ? to : from.towards(to, t);
        }

        @Override
        public Vec2 derivative(double t) {
            return to.minus(from);
        }

        @Override
        public int steps() {
            return 1;
        }

        @Override
        public double nearest(Vec2 point) {
            Vec2 along = to.minus(from);
            return from.equals(to)
                    ? 0
                    : Math.max(0, Math.min(1, point.minus(from).dot(along) / along.dot(along)));
        }
    }

    /**
     * An arc of an ellipse or circle, counterclockwise.
     *
     * @param turn the angle of the ellipse's own x axis
     * @param start the eccentric angle at the first end
     * @param sweep how far the eccentric angle advances, up to a whole turn
     */
    record Conic(Vec2 centre, double radiusX, double radiusY, double turn, double start, double sweep)
            implements PlaneCurve {
        public static Conic circle(Vec2 centre, double radius) {
            return new Conic(centre, radius, radius, 0, 0, 2 * Math.PI);
        }

        /** The counterclockwise arc of the same ellipse between two points; all of it if they coincide. */
        public Conic between(Vec2 from, Vec2 to) {
            double first = eccentricAngle(from);
            double advance = eccentricAngle(to) - first;
            return new Conic(centre, radiusX, radiusY, turn, first, advance > 0 ? advance : advance + 2 * Math.PI);
        }

        public boolean isCircular() {
            return radiusX == radiusY;
        }

        /** How far a point lies outside the whole circle; for an ellipse, exact only in the limit of lying on it. */
        public double distanceOutside(Vec2 point) {
            Vec2 local = point.minus(centre).rotated(-turn);
            Vec2 scaled = new Vec2(local.x() / radiusX, local.y() / radiusY);
            double slope = new Vec2(scaled.x() / radiusX, scaled.y() / radiusY).length();
            return slope == 0 ? -Math.min(radiusX, radiusY) : (scaled.length() - 1) * scaled.length() / slope;
        }

        /** The outward unit normal at a point on or beside the curve. */
        public Vec2 normalNear(Vec2 point) {
            Vec2 local = point.minus(centre).rotated(-turn);
            return new Vec2(local.x() / (radiusX * radiusX), local.y() / (radiusY * radiusY))
                    .rotated(turn)
                    .unit();
        }

        @Override
        public double nearest(Vec2 point) {
            if (!isCircular()) {
                return PlaneCurve.super.nearest(point);
            }
            double fromMiddle = Math.IEEEremainder(eccentricAngle(point) - start - sweep / 2, 2 * Math.PI);
            return Math.max(0, Math.min(1, 0.5 + fromMiddle / sweep));
        }

        public double eccentricAngle(Vec2 point) {
            Vec2 local = point.minus(centre).rotated(-turn);
            return Math.atan2(local.y() / radiusY, local.x() / radiusX);
        }

        @Override
        public Vec2 at(double t) {
            double angle = start + sweep * t;
            return centre.plus(new Vec2(radiusX * Math.cos(angle), radiusY * Math.sin(angle)).rotated(turn));
        }

        @Override
        public Vec2 derivative(double t) {
            double angle = start + sweep * t;
            return new Vec2(-radiusX * Math.sin(angle), radiusY * Math.cos(angle))
                    .rotated(turn)
                    .times(sweep);
        }

        @Override
        public int steps() {
            return Math.max(4, (int) Math.ceil(sweep / Math.toRadians(2.5)));
        }
    }
}
