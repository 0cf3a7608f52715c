package org.isopar.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.isopar.geometry.Bounds;
import org.isopar.linalg.Vec3;
import org.jspecify.annotations.Nullable;

/** Small sizes at some places, which grow steadily with the distance from them. A tree of boxes finds the least. */
final class GradedSizes {
    /** Each cell may be this much larger than its neighbour. */
    static final double GROWTH = 0.25;

    /** So many rows keep the size before it grows, which moves irregular nodes away from where stresses peak. */
    private static final double EVEN_ROWS = 2;

    /** A size wanted along a straight piece, or at a point. */
    record Source(Vec3 from, Vec3 to, double size) {
        double sizeAt(Vec3 point) {
            Vec3 along = to.minus(from);
            double square = along.dot(along);
            double t =
                    square == 0 ? 0 : Math.max(0, Math.min(1, point.minus(from).dot(along) / square));
            return grown(size, point.distance(from.towards(to, t)));
        }
    }

    private record Box(Bounds bounds, double least, List<Source> sources, List<Box> halves) {
        double lowerBound(Vec3 point) {
            double square = 0;
            for (int axis = 0; axis < 3; axis++) {
                double at = point.component(axis);
                double gap = Math.max(
                        0,
                        Math.max(
                                bounds.low().component(axis) - at,
                                at - bounds.high().component(axis)));
                square += gap * gap;
            }
            return grown(least, Math.sqrt(square));
        }
    }

    private final @Nullable Box root;

    GradedSizes(List<Source> sources) {
        root = sources.isEmpty() ? null : box(new ArrayList<>(sources));
    }

    private static double grown(double size, double distance) {
        return size + GROWTH * Math.max(0, distance - EVEN_ROWS * size);
    }

    private static Box box(List<Source> sources) {
        Bounds bounds = Bounds.of(sources.stream().flatMap(source -> Stream.of(source.from(), source.to())));
        double least = sources.stream().mapToDouble(Source::size).min().orElseThrow();
        if (sources.size() <= 4) {
            return new Box(bounds, least, List.copyOf(sources), List.of());
        }
        Vec3 span = bounds.high().minus(bounds.low());
        int axis = span.x() >= Math.max(span.y(), span.z()) ? 0 : span.y() >= span.z() ? 1 : 2;
        sources.sort(Comparator.comparingDouble(source -> source.from().component(axis)));
        int half = sources.size() / 2;
        return new Box(
                bounds,
                least,
                List.of(),
                List.of(box(sources.subList(0, half)), box(sources.subList(half, sources.size()))));
    }

    /** The size at a point, but no more than a ceiling. */
    double at(Vec3 point, double ceiling) {
        return root == null ? ceiling : search(root, point, ceiling);
    }

    private static double search(Box box, Vec3 point, double ceiling) {
        double best = ceiling;
        if (box.lowerBound(point) >= best) {
            return best;
        }
        for (Source source : box.sources()) {
            best = Math.min(best, source.sizeAt(point));
        }
        if (!box.halves().isEmpty()) {
            int nearer =
                    box.halves().get(0).lowerBound(point) <= box.halves().get(1).lowerBound(point) ? 0 : 1;
            best = search(box.halves().get(nearer), point, best);
            best = search(box.halves().get(1 - nearer), point, best);
        }
        return best;
    }
}
