package org.isopar.samples;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isopar.geometry.PlaneCurve;
import org.isopar.geometry.Vec2;

/** Compares a load path with the points of a published one, in a plane where each axis spans the range of those points. */
final class Curves {
    /** How far the worst point lies from the path, and what the path reads where it is nearest to the last. */
    record Fit(double worst, double atLast) {}

    private Curves() {}

    /** The path and the points both start from the origin. */
    static Fit fit(double[] factors, double[] readings, List<VerificationCase.Point> points) {
        double across = range(points.stream().mapToDouble(VerificationCase.Point::factor));
        double up = range(points.stream().mapToDouble(VerificationCase.Point::reading));
        IntFunction<Vec2> corner = i -> i < 0 ? Vec2.ZERO : new Vec2(factors[i] / across, readings[i] / up);
        Fit fit = new Fit(0, 0);
        for (VerificationCase.Point point : points) {
            Vec2 wanted = new Vec2(point.factor() / across, point.reading() / up);
            Vec2 nearest = IntStream.range(0, factors.length)
                    .mapToObj(i -> new PlaneCurve.Segment(corner.apply(i - 1), corner.apply(i)))
                    .map(piece -> piece.at(piece.nearest(wanted)))
                    .min(Comparator.comparingDouble(wanted::distance))
                    .orElseThrow();
            fit = new Fit(Math.max(fit.worst(), nearest.distance(wanted)), nearest.y() * up);
        }
        return fit;
    }

    private static double range(DoubleStream values) {
        DoubleSummaryStatistics all =
                DoubleStream.concat(DoubleStream.of(0), values).summaryStatistics();
        return all.getMax() - all.getMin();
    }
}
