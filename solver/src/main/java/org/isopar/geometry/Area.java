package org.isopar.geometry;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * One closed area between the curves of a sketch: a region if the sketch lists it, else a hole.
 *
 * @param loops the outer loop, counterclockwise, then the inner ones, clockwise
 * @param inner curves inside it that bound nothing
 */
public record Area(List<Loop> loops, List<String> inner) {
    /** A curve as a loop runs along it. */
    public record Step(String curve, boolean reversed) {}

    /** A closed chain of curves, with the polygon that stands for it. */
    public record Loop(List<Step> steps, List<Vec2> polygon) {
        /** Positive if the loop runs counterclockwise. */
        public double signedArea() {
            double twice = 0;
            for (int i = 2; i < polygon.size(); i++) {
                twice += polygon.get(i - 1)
                        .minus(polygon.get(0))
                        .cross(polygon.get(i).minus(polygon.get(0)));
            }
            return twice / 2;
        }

        public boolean encloses(Vec2 point) {
            boolean inside = false;
            for (int i = 0; i < polygon.size(); i++) {
                Vec2 a = polygon.get(i);
                Vec2 b = polygon.get((i + 1) % polygon.size());
                if ((a.y() > point.y()) != (b.y() > point.y())
                        && (b.minus(a).cross(point.minus(a)) > 0) == (b.y() > a.y())) {
                    inside = !inside;
                }
            }
            return inside;
        }

        /** The x of each place where the loop passes a height. */
        private DoubleStream cuts(double y) {
            DoubleStream.Builder cuts = DoubleStream.builder();
            for (int i = 0; i < polygon.size(); i++) {
                Vec2 a = polygon.get(i);
                Vec2 b = polygon.get((i + 1) % polygon.size());
                if ((a.y() > y) != (b.y() > y)) {
                    cuts.add(a.towards(b, (y - a.y()) / (b.y() - a.y())).x());
                }
            }
            return cuts.build();
        }

        public Set<String> curves() {
            return steps.stream().map(Step::curve).collect(Collectors.toCollection(LinkedHashSet::new));
        }
    }

    /** The curves of the outer loop, by which a {@link Region} names this area. */
    public Set<String> boundary() {
        return loops.get(0).curves();
    }

    public boolean contains(Vec2 point) {
        return loops.get(0).encloses(point) && loops.stream().skip(1).noneMatch(loop -> loop.encloses(point));
    }

    /** A point well inside it: the middle of the longest of a few level cuts. */
    public Vec2 interiorPoint() {
        DoubleSummaryStatistics heights =
                loops.get(0).polygon().stream().mapToDouble(Vec2::y).summaryStatistics();
        Vec2 best = loops.get(0).polygon().get(0);
        double widest = 0;
        for (double share : new double[] {0.513, 0.317, 0.709}) {
            double y = heights.getMin() + share * (heights.getMax() - heights.getMin());
            double[] cuts = loops.stream()
                    .flatMapToDouble(loop -> loop.cuts(y))
                    .sorted()
                    .toArray();
            for (int i = 0; i + 1 < cuts.length; i += 2) {
                if (cuts[i + 1] - cuts[i] > widest) {
                    widest = cuts[i + 1] - cuts[i];
                    best = new Vec2(cuts[i] + widest / 2, y);
                }
            }
        }
        return best;
    }

    public double size() {
        return loops.stream().mapToDouble(Loop::signedArea).sum();
    }

    /** The region of a sketch that this area is, unless it is a hole. */
    public Optional<Region> regionIn(Sketch sketch) {
        Set<String> boundary = boundary();
        return sketch.regions().stream()
                .filter(region ->
                        boundary.containsAll(region.boundary()) && boundary.equals(Set.copyOf(region.boundary())))
                .findFirst();
    }
}
