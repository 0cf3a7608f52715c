package org.isopar.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds where two curves cross or touch, by walking along one and watching its signed distance from the other. A
 * change of sign is a crossing, and an extreme within the tolerance of zero is a tangency.
 */
public final class Intersections {
    /** How far a place on the walked curve lies to the left of the other, and how fast that changes. */
    private record Gap(double t, double size, double slope, boolean atEnd) {}

    private final PlaneCurve walked;
    private final Trace other;
    private final double tolerance;

    private Intersections(PlaneCurve walked, Trace other, double tolerance) {
        this.walked = walked;
        this.other = other;
        this.tolerance = tolerance;
    }

    /** The places where the curves meet, other than where one of them ends, and other than along an overlap. */
    public static List<Vec2> between(Trace first, Trace second, double tolerance) {
        if (difficulty(first) < difficulty(second)) {
            return between(second, first, tolerance);
        }
        List<Vec2> ends = Stream.concat(
                        first.ends().stream().filter(end -> second.passes(end, tolerance)),
                        second.ends().stream().filter(end -> first.passes(end, tolerance)))
                .toList();
        if (first.shape() instanceof PlaneCurve.Segment a && second.shape() instanceof PlaneCurve.Segment b) {
            return ends.isEmpty() ? ofSegments(a, b) : List.of();
        }
        Intersections search = new Intersections(first.shape(), second, tolerance);
        if (first.ends().isEmpty()) {
            search = search.fromWidestGap();
        }
        return search.find(ends).stream()
                .filter(point -> second.passes(point, tolerance))
                .map(point -> second.shape() instanceof PlaneCurve.Segment ? second.foot(point) : point)
                .toList();
    }

    private static int difficulty(Trace trace) {
        if (trace.shape() instanceof PlaneCurve.Conic conic) {
            return conic.isCircular() ? 1 : 2;
        }
        return trace.shape() instanceof CubicSpline ? 3 : 0;
    }

    private static List<Vec2> ofSegments(PlaneCurve.Segment a, PlaneCurve.Segment b) {
        double cross = a.derivative(0).cross(b.derivative(0));
        double s = b.from().minus(a.from()).cross(b.derivative(0)) / cross;
        double t = b.from().minus(a.from()).cross(a.derivative(0)) / cross;
        if (!(s > 0 && s < 1 && t > 0 && t < 1)) {
            return List.of();
        }
        // A line along an axis knows one coordinate exactly.
        return List.of(new Vec2(
                b.from().x() == b.to().x() ? b.from().x() : a.at(s).x(),
                b.from().y() == b.to().y() ? b.from().y() : a.at(s).y()));
    }

    /** A whole circle or ellipse is walked from where it is clear of the other, so that no contact spans its seam. */
    private Intersections fromWidestGap() {
        PlaneCurve.Conic whole = (PlaneCurve.Conic) walked;
        double t = IntStream.range(0, 7)
                .mapToObj(i -> gap(i / 7.0))
                .max(Comparator.comparingDouble(gap -> Math.abs(gap.size())))
                .orElseThrow()
                .t();
        return new Intersections(
                new PlaneCurve.Conic(
                        whole.centre(),
                        whole.radiusX(),
                        whole.radiusY(),
                        whole.turn(),
                        t * whole.sweep(),
                        whole.sweep()),
                other,
                tolerance);
    }

    private List<Vec2> find(List<Vec2> ends) {
        List<Vec2> found = new ArrayList<>();
        List<Gap> atEnds = new ArrayList<>();
        for (Vec2 end : ends) {
            atEnds.add(new Gap(walked.nearest(end), 0, 0, true));
            if (walked.at(1).distance(end) <= tolerance && walked.at(0).distance(end) <= tolerance) {
                atEnds.addAll(List.of(new Gap(0, 0, 0, true), new Gap(1, 0, 0, true)));
            }
        }
        for (List<Gap> stretch : stretchesNearOther()) {
            double from = stretch.get(0).t();
            double to = stretch.get(stretch.size() - 1).t();
            atEnds.stream().filter(end -> end.t() >= from && end.t() <= to).forEach(stretch::add);
            stretch.sort(Comparator.comparingDouble(Gap::t));
            contacts(stretch, found);
        }
        return found;
    }

    /** Samples and extremes of the gap, between which it only rises or only falls. */
    private List<List<Gap>> stretchesNearOther() {
        List<List<Gap>> stretches = new ArrayList<>();
        List<Gap> stretch = new ArrayList<>();
        int steps = walked.steps();
        Vec2 start = walked.at(0);
        for (int i = 0; i < steps; i++) {
            Vec2 end = walked.at((i + 1.0) / steps);
            if (other.isNear(start, 1.5 * start.distance(end) + tolerance)) {
                if (stretch.isEmpty()) {
                    stretches.add(stretch);
                    stretch.add(gap((double) i / steps));
                }
                Gap low = stretch.get(stretch.size() - 1);
                Gap high = gap((i + 1.0) / steps);
                if (low.slope() * high.slope() < 0 && Math.abs(low.size()) < start.distance(end) + tolerance) {
                    stretch.add(gap(Roots.bisect(t -> gap(t).slope() * low.slope() > 0, low.t(), high.t())));
                }
                stretch.add(high);
            } else if (!stretch.isEmpty()) {
                stretch = new ArrayList<>();
            }
            start = end;
        }
        return stretches;
    }

    /** Gaps that follow one another within the tolerance are one contact, or an overlap if they go on. */
    private void contacts(List<Gap> gaps, List<Vec2> found) {
        int before = -1;
        for (int after = 0; after <= gaps.size(); after++) {
            if (after < gaps.size() && Math.abs(gaps.get(after).size()) <= tolerance) {
                continue;
            }
            List<Gap> touching = gaps.subList(before + 1, after);
            if (touching.stream().noneMatch(Gap::atEnd)) {
                if (before >= 0
                        && after < gaps.size()
                        && gaps.get(before).size() * gaps.get(after).size() < 0) {
                    Gap low = gaps.get(before);
                    found.add(walked.at(Roots.bisect(
                            t -> gap(t).size() * low.size() > 0,
                            low.t(),
                            gaps.get(after).t())));
                } else if (touching.size() < gaps.size()) {
                    touching.stream()
                            .min(Comparator.comparingDouble(gap -> Math.abs(gap.slope())))
                            .ifPresent(gap -> found.add(walked.at(gap.t())));
                }
            }
            before = after;
        }
    }

    private Gap gap(double t) {
        Vec2 point = walked.at(t);
        Vec2 normal;
        double size;
        if (other.shape() instanceof PlaneCurve.Conic conic) {
            normal = conic.normalNear(point);
            size = conic.distanceOutside(point);
        } else {
            double foot = other.nearest(point);
            normal = other.shape().derivative(foot).unit().left();
            size = point.minus(other.shape().at(foot)).dot(normal);
        }
        return new Gap(t, size, normal.dot(walked.derivative(t)), false);
    }
}
