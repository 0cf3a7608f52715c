package org.isopar.linalg;

import java.util.Arrays;

/**
 * Hands the columns of spent update matrices to new fronts. Update matrices add up to several times the size of L, and
 * every front needs one column of each length, so a few spares of each save the garbage collector most of its work.
 */
final class ColumnPool {
    /** A front usually spends the update matrices of two children. */
    static final int SPARES_PER_LENGTH = 2;

    private static final double[] EMPTY = {};

    private final double[][] spares;
    private final int[] count;

    ColumnPool(int largestFront) {
        spares = new double[SPARES_PER_LENGTH * largestFront][];
        count = new int[largestFront];
    }

    /** Fills a range of a front's places with columns of zeros. */
    void supply(double[][] front, int from, int to) {
        synchronized (this) {
            for (int place = from; place < to; place++) {
                front[place] = count[place] == 0 ? EMPTY : spares[SPARES_PER_LENGTH * place + --count[place]];
            }
        }
        for (int place = from; place < to; place++) {
            if (front[place].length == 0) {
                front[place] = new double[place + 1];
            } else {
                Arrays.fill(front[place], 0);
            }
        }
    }

    synchronized void takeBack(double[][] update) {
        for (int place = 0; place < update.length; place++) {
            if (count[place] < SPARES_PER_LENGTH) {
                spares[SPARES_PER_LENGTH * place + count[place]++] = update[place];
            }
        }
    }
}
