package org.isopar.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.isopar.linalg.Vec3;

/** A curve in space, walked by fractions of its length. */
public final class SpaceCurve {
    private static final int STEPS = 128;

    private final DoubleFunction<Vec3> position;
    private final double[] lengths = new double[STEPS + 1];

    /** @param position for a parameter from 0 to 1, at any pace */
    public SpaceCurve(DoubleFunction<Vec3> position) {
        this.position = position;
        Vec3 previous = position.apply(0);
        for (int i = 1; i <= STEPS; i++) {
            Vec3 next = position.apply((double) i / STEPS);
            lengths[i] = lengths[i - 1] + next.distance(previous);
            previous = next;
        }
    }

    /** The length of a fine polygon on the curve: short by 1e-4 on a whole circle. */
    public double length() {
        return lengths[STEPS];
    }

    public boolean isStraight() {
        return length() <= at(0).distance(at(1)) * (1 + 1e-12);
    }

    /** The point, exactly on the curve, at a fraction of its length. */
    public Vec3 at(double fraction) {
        return position.apply(parameter(fraction));
    }

    /** The curve's own parameter at a fraction of its length. */
    public double parameter(double fraction) {
        if (fraction <= 0 || fraction >= 1 || length() == 0) {
            return Math.max(0, Math.min(1, fraction));
        }
        double wanted = fraction * length();
        int found = Arrays.binarySearch(lengths, wanted);
        if (found >= 0) {
            return (double) found / STEPS;
        }
        int i = Math.min(STEPS - 1, -found - 2);
        return (i + (wanted - lengths[i]) / (lengths[i + 1] - lengths[i])) / STEPS;
    }

    /** Points that draw the curve. */
    public List<Vec3> polyline() {
        int steps = isStraight() ? 1 : STEPS;
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> position.apply((double) i / steps))
                .toList();
    }
}
