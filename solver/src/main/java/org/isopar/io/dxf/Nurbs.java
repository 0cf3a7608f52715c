package org.isopar.io.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isopar.geometry.CubicSpline;
import org.isopar.geometry.PlaneCurve;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;

/** A rational B-spline, and the splines through points that stand for it in a sketch. */
final class Nurbs {
    /** How far those may stray from it, as a share of its size. */
    private static final double STRAY = 2e-5;

    private static final int HIGHEST_DEGREE = 25;
    private static final int MOST_REFINEMENTS = 10;
    private static final double CORNER = Math.toRadians(0.5);

    private final int degree;
    private final double[] knots;
    private final Vec2 origin;

    /** Each control point, from the first and times its weight, with the weight as z. */
    private final Vec3[] control;

    private final double size;

    Nurbs(Item spline) {
        List<Vec2> points = spline.points(10);
        double[] weights = spline.numbers(41);
        degree = (int) spline.number(71, 3);
        knots = spline.numbers(40);
        if (degree < 1 || degree > HIGHEST_DEGREE || degree >= points.size()) {
            throw spline.wrong("has degree " + degree + ", which must be from 1 to " + HIGHEST_DEGREE
                    + " and less than its " + points.size() + " control points.");
        }
        double[] sorted = Arrays.stream(knots).sorted().toArray();
        if (knots.length != points.size() + degree + 1
                || !Arrays.equals(knots, sorted)
                || knots[degree] == knots[points.size()]) {
            throw spline.wrong("needs " + (points.size() + degree + 1) + " knots that rise, and has " + knots.length
                    + ". Export the drawing again.");
        }
        if (weights.length > 0
                && (weights.length != points.size() || Arrays.stream(weights).anyMatch(w -> w <= 0))) {
            throw spline.wrong("needs a positive weight for each control point, or none. Export the drawing again.");
        }
        origin = points.get(0);
        control = new Vec3[points.size()];
        Arrays.setAll(
                control,
                i -> new Vec3(points.get(i).x() - origin.x(), points.get(i).y() - origin.y(), 1)
                        .times(weights.length == 0 ? 1 : weights[i]));
        size = points.stream().mapToDouble(origin::distance).max().orElseThrow();
    }

    /** The points of one line or spline for each stretch between corners. */
    List<List<Vec2>> stretches() {
        double[] breaks =
                Arrays.stream(knots, degree, control.length + 1).distinct().toArray();
        int last = breaks.length - 1;
        List<List<Vec2>> stretches = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= last; i++) {
            if (i == last || isCorner(heading(breaks[i], breaks[i - 1]), heading(breaks[i], breaks[i + 1]))) {
                List<Double> parameters = new ArrayList<>(List.of(breaks[start]));
                for (int span = start; span < i; span++) {
                    for (int third = 1; third <= 3; third++) {
                        parameters.add(breaks[span] + (breaks[span + 1] - breaks[span]) * third / 3);
                    }
                }
                addStretch(parameters, stretches);
                start = i;
            }
        }
        return stretches;
    }

    /** A spline that closes is smooth there, so a loop with a corner has to be two. */
    private void addStretch(List<Double> parameters, List<List<Vec2>> stretches) {
        int last = parameters.size() - 1;
        boolean closed = at(parameters.get(0)).distance(at(parameters.get(last))) <= 1e-7 * size;
        if (closed
                && isCorner(
                        heading(parameters.get(0), parameters.get(1)),
                        heading(parameters.get(last), parameters.get(last - 1)))) {
            stretches.add(sampled(parameters.subList(0, last / 2 + 1), false));
            stretches.add(sampled(parameters.subList(last / 2, last + 1), false));
        } else {
            stretches.add(sampled(parameters, closed));
        }
    }

    private Vec2 heading(double from, double towards) {
        return at(from + 1e-4 * (towards - from)).minus(at(from)).unit();
    }

    private static boolean isCorner(Vec2 back, Vec2 ahead) {
        return -back.dot(ahead) < Math.cos(CORNER);
    }

    /** Halves each interval over which the spline through the samples strays. */
    private List<Vec2> sampled(List<Double> first, boolean closed) {
        List<Double> parameters = first;
        for (int round = 0; ; round++) {
            List<Double> kept = new ArrayList<>();
            List<Vec2> points = new ArrayList<>();
            for (double t : parameters) {
                if (points.isEmpty() || at(t).distance(points.get(points.size() - 1)) > 1e-9 * size) {
                    kept.add(t);
                    points.add(at(t));
                }
            }
            if (closed) {
                points.set(points.size() - 1, points.get(0));
            }
            parameters = points.size() < 2 || round == MOST_REFINEMENTS ? kept : refined(kept, points);
            if (parameters.size() == kept.size()) {
                PlaneCurve chord = new PlaneCurve.Segment(points.get(0), points.get(points.size() - 1));
                boolean straight = points.stream().allMatch(point -> gap(chord, point) <= 1e-9 * size);
                return (straight ? chord.polyline() : points)
                        .stream().map(origin::plus).toList();
            }
        }
    }

    private List<Double> refined(List<Double> parameters, List<Vec2> points) {
        CubicSpline spline = CubicSpline.through(points);
        double[] along = new double[points.size()];
        for (int i = 1; i < along.length; i++) {
            along[i] = along[i - 1] + points.get(i).distance(points.get(i - 1));
        }
        double total = along[along.length - 1];
        List<Double> refined = new ArrayList<>(List.of(parameters.get(0)));
        for (int i = 1; i < along.length; i++) {
            PlaneCurve piece = spline.part(along[i - 1] / total, along[i] / total);
            double from = parameters.get(i - 1);
            double to = parameters.get(i);
            if (Math.max(gap(piece, at((2 * from + to) / 3)), gap(piece, at((from + 2 * to) / 3)))
                    > 0.8 * STRAY * size) {
                refined.add((from + to) / 2);
            }
            refined.add(to);
        }
        return refined;
    }

    private static double gap(PlaneCurve curve, Vec2 point) {
        return curve.at(curve.nearest(point)).distance(point);
    }

    /** De Boor's algorithm, relative to the first control point. */
    private Vec2 at(double t) {
        int found = Arrays.binarySearch(knots, degree, control.length, t);
        int span = Math.max(degree, found >= 0 ? found : -found - 2);
        while (span < control.length - 1 && knots[span + 1] <= t) {
            span++;
        }
        while (knots[span] == knots[span + 1]) {
            span--;
        }
        Vec3[] blend = Arrays.copyOfRange(control, span - degree, span + 1);
        for (int level = 1; level <= degree; level++) {
            for (int j = degree; j >= level; j--) {
                double low = knots[span - degree + j];
                blend[j] = blend[j - 1].towards(blend[j], (t - low) / (knots[span + 1 + j - level] - low));
            }
        }
        return new Vec2(blend[degree].x(), blend[degree].y()).times(1 / blend[degree].z());
    }
}
