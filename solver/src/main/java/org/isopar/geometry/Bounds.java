package org.isopar.geometry;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.linalg.Vec3;

/** A box with its sides along the axes. */
public record Bounds(Vec3 low, Vec3 high) {
    /** The box around some points; a point at the origin if there are none. */
    public static Bounds of(Stream<Vec3> points) {
        return points.map(point -> new Bounds(point, point))
                .reduce(Bounds::union)
                .orElse(new Bounds(Vec3.ZERO, Vec3.ZERO));
    }

    /** The box around a flat array of triples. */
    public static Bounds of(double[] triples) {
        return of(IntStream.range(0, triples.length / 3).mapToObj(i -> Vec3.at(triples, i)));
    }

    public Bounds union(Bounds other) {
        return new Bounds(
                new Vec3(
                        Math.min(low.x(), other.low.x()),
                        Math.min(low.y(), other.low.y()),
                        Math.min(low.z(), other.low.z())),
                new Vec3(
                        Math.max(high.x(), other.high.x()),
                        Math.max(high.y(), other.high.y()),
                        Math.max(high.z(), other.high.z())));
    }

    public Vec3 centre() {
        return low.towards(high, 0.5);
    }

    public double diagonal() {
        return low.distance(high);
    }
}
