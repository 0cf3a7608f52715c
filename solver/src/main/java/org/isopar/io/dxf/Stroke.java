package org.isopar.io.dxf;

import java.util.ArrayList;
import java.util.List;
import org.isopar.geometry.CubicSpline;
import org.isopar.geometry.PlaneCurve;
import org.isopar.geometry.Vec2;

/** A curve of a drawing, not yet joined to any other. */
sealed interface Stroke {
    Stroke mapped(Affine map);

    PlaneCurve shape();

    /** Its first and last point; none for a whole circle or ellipse. */
    List<Vec2> ends();

    /** A line through two points, or a spline through more. Neighbouring points differ. */
    record Through(List<Vec2> points) implements Stroke {
        Through withEnds(List<Vec2> ends) {
            List<Vec2> moved = new ArrayList<>(points);
            moved.set(0, ends.get(0));
            moved.set(moved.size() - 1, ends.get(1));
            return new Through(moved);
        }

        @Override
        public Stroke mapped(Affine map) {
            return new Through(points.stream().map(map::point).toList());
        }

        @Override
        public PlaneCurve shape() {
            return points.size() == 2
                    ? new PlaneCurve.Segment(points.get(0), points.get(1))
                    : CubicSpline.through(points);
        }

        @Override
        public List<Vec2> ends() {
            return List.of(points.get(0), points.get(points.size() - 1));
        }
    }

    /** The image of an arc of the unit circle, which any scaling or mirroring leaves such an image. */
    record Round(Affine frame, double start, double sweep) implements Stroke {
        /** Equal angles are a whole turn, and so is a turn that was rounded on its way into the file. */
        static Round between(Affine frame, double start, double end) {
            double turn = 2 * Math.PI;
            double sweep = (end - start) - turn * Math.floor((end - start) / turn);
            boolean whole = Math.abs(Math.abs(end - start) - turn) < 1e-4 || sweep == 0;
            return new Round(frame, start, whole ? turn : sweep);
        }

        /** The arc of a polyline, whose bulge is the tangent of a quarter of its angle. */
        static Round bulging(Vec2 from, Vec2 to, double bulge) {
            Vec2 centre = from.towards(to, 0.5).plus(to.minus(from).left().times((1 / bulge - bulge) / 4));
            Vec2 radius = from.minus(centre);
            return new Round(
                    new Affine(centre, radius, radius.left().times(Math.signum(bulge))),
                    0,
                    4 * Math.atan(Math.abs(bulge)));
        }

        @Override
        public Stroke mapped(Affine map) {
            return new Round(map.after(frame), start, sweep);
        }

        /** The same arc by its principal axes, and counterclockwise. */
        @Override
        public PlaneCurve.Conic shape() {
            Vec2 x = frame.x();
            Vec2 y = frame.y();
            double toAxis = 0.5 * Math.atan2(2 * x.dot(y), x.dot(x) - y.dot(y));
            Vec2 major = frame.vector(Vec2.polar(1, toAxis));
            double minor = frame.vector(Vec2.polar(1, toAxis).left()).length();
            PlaneCurve.Conic whole = major.length() - minor <= 1e-9 * minor
                    ? PlaneCurve.Conic.circle(frame.origin(), x.length())
                    : new PlaneCurve.Conic(frame.origin(), major.length(), minor, major.angle(), 0, 2 * Math.PI);
            return ends().isEmpty() ? whole : whole.between(ends().get(0), ends().get(1));
        }

        @Override
        public List<Vec2> ends() {
            Vec2 first = frame.point(Vec2.polar(1, start));
            Vec2 last = frame.point(Vec2.polar(1, start + sweep));
            if (sweep >= 2 * Math.PI) {
                return List.of();
            }
            return frame.x().cross(frame.y()) > 0 ? List.of(first, last) : List.of(last, first);
        }
    }
}
