package org.isopar.geometry;

/**
 * Bounds the search for a solution that does not exist. It counts arithmetic and not time, so the outcome is the same
 * on every machine.
 */
final class Effort {
    /** About a second's work, in products of one sparse row with a vector. */
    private long left = 30_000_000;

    void spend(long amount) {
        left -= amount;
    }

    boolean isSpent() {
        return left <= 0;
    }
}
