package org.isopar.geometry;

import java.util.function.DoublePredicate;

/** Finds where something changes along a parameter. */
final class Roots {
    private Roots() {}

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
