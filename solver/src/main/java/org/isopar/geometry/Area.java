package org.isopar.geometry;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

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

    public double size() {
        return loops.stream().mapToDouble(Loop::signedArea).sum();
    }

    /** The region of a sketch that this area is, unless it is a hole. */
    public Optional<Region> regionIn(Sketch sketch) {
        Set<String> boundary = boundary();
        return sketch.regions().stream()
                .filter(region -> boundary.equals(Set.copyOf(region.boundary())))
                .findFirst();
    }
}
