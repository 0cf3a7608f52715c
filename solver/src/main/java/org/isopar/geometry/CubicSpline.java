package org.isopar.geometry;

import java.util.Arrays;
import java.util.List;

/** The cubic spline through points, by chord length: natural at free ends, periodic if the last point is the first. */
public final class CubicSpline implements PlaneCurve {
    private final List<Vec2> points;
    private final double[] knots;
    private final Vec2[] curvatures;
    private final double first;
    private final double span;

    private CubicSpline(List<Vec2> points, double[] knots, Vec2[] curvatures, double first, double span) {
        this.points = points;
        this.knots = knots;
        this.curvatures = curvatures;
        this.first = first;
        this.span = span;
    }

    /** Neighbouring points must differ. */
    public static CubicSpline through(List<Vec2> points) {
        int last = points.size() - 1;
        double[] knots = new double[last + 1];
        for (int i = 1; i <= last; i++) {
            knots[i] = knots[i - 1] + points.get(i).distance(points.get(i - 1));
        }
        boolean closed = points.get(0).equals(points.get(last));
        Vec2[] curvatures = new Vec2[last + 1];
        Arrays.fill(curvatures, Vec2.ZERO);
        // The equations of continuous slope are diagonally dominant by two, so each sweep at least halves the error.
        Vec2[] previous = new Vec2[0];
        for (int sweep = 0; sweep < 54 && !Arrays.equals(previous, curvatures); sweep++) {
            previous = curvatures.clone();
            for (int i = closed ? 0 : 1; i < last; i++) {
                int before = i == 0 ? last - 1 : i - 1;
                double left = knots[before + 1] - knots[before];
                double right = knots[i + 1] - knots[i];
                Vec2 kink = points.get(i + 1)
                        .minus(points.get(i))
                        .times(1 / right)
                        .minus(points.get(i).minus(points.get(before)).times(1 / left));
                curvatures[i] = kink.times(6)
                        .minus(curvatures[before].times(left))
                        .minus(curvatures[i + 1].times(right))
                        .times(0.5 / (left + right));
                curvatures[last] = curvatures[0];
            }
        }
        return new CubicSpline(List.copyOf(points), knots, curvatures, 0, knots[last]);
    }

    public boolean isClosed() {
        return points.get(0).equals(points.get(points.size() - 1));
    }

    /** The part between two parameters. On a closed spline it runs forward, past the seam if it has to. */
    public CubicSpline part(double from, double to) {
        double advance = to <= from && isClosed() ? to - from + 1 : to - from;
        return new CubicSpline(points, knots, curvatures, first + from * span, advance * span);
    }

    @Override
    public Vec2 at(double t) {
        return evaluate(t, false);
    }

    @Override
    public Vec2 derivative(double t) {
        return evaluate(t, true).times(span);
    }

    @Override
    public int steps() {
        return Math.max(8, (int) Math.ceil(24 * (knots.length - 1) * Math.abs(span) / knots[knots.length - 1]));
    }

    private Vec2 evaluate(double t, boolean slope) {
        double total = knots[knots.length - 1];
        double s = first + t * span;
        s = s > total && isClosed() ? s - total : s;
        int found = Arrays.binarySearch(knots, s);
        int i = Math.max(0, Math.min(knots.length - 2, found >= 0 ? found : -found - 2));
        double h = knots[i + 1] - knots[i];
        double b = (s - knots[i]) / h;
        double a = 1 - b;
        if (slope) {
            return points.get(i + 1)
                    .minus(points.get(i))
                    .times(1 / h)
                    .plus(curvatures[i].times((1 - 3 * a * a) * h / 6))
                    .plus(curvatures[i + 1].times((3 * b * b - 1) * h / 6));
        }
        return points.get(i)
                .times(a)
                .plus(points.get(i + 1).times(b))
                .plus(curvatures[i].times((a * a * a - a) * h * h / 6))
                .plus(curvatures[i + 1].times((b * b * b - b) * h * h / 6));
    }
}
