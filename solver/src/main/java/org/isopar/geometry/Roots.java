package org.isopar.geometry;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/** Finds where something changes along a parameter. */
final class Roots {
    private Roots() {}

    /** The zero of a smooth function that changes sign between two places, by the Illinois kind of false position. */
    static double zero(DoubleUnaryOperator function, double from, double to) {
        double far = from;
        double near = to;
        double atFar = function.applyAsDouble(far);
        double atNear = function.applyAsDouble(near);
        for (int step = 0; step < 60 && atNear != 0 && atNear != atFar; step++) {
            double next = near - atNear * (near - far) / (atNear - atFar);
            if (Math.abs(next - near) < 1e-16) {
                break;
            }
            double atNext = function.applyAsDouble(next);
            boolean crossed = (atNext < 0) != (atNear < 0);
            far = crossed ? near : far;
            atFar = crossed ? atNear : atFar / 2;
            near = next;
            atNear = atNext;
        }
        return near;
    }

    /** The place between two others at which a test that holds before it stops holding. */
    static double bisect(DoublePredicate before, double from, double to) {
        double low = from;
        double high = to;
        for (int halving = 0; halving < 52; halving++) {
            double middle = (low + high) / 2;
            if (before.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low == from ? from : high;
    }
}
