package org.isopar.job;

import java.util.Optional;

/**
 * The rate and the limit of value = limit + c sizeᵖ through three meshes (Cook, Malkus and Plesha 1989, 18.7).
 *
 * @param rate not positive if the steps between the values do not shrink; the limit then means nothing
 */
record Richardson(double rate, double limit) {
    /** From the last three of some falling sizes. Empty unless the values there go one way. */
    static Optional<Richardson> of(double[] sizes, double[] values) {
        int last = sizes.length - 1;
        double step = values[last] - values[last - 1];
        double ratio = (values[last - 1] - values[last - 2]) / step;
        double coarse = Math.log(sizes[last - 2] / sizes[last - 1]);
        double fine = Math.log(sizes[last - 1] / sizes[last]);
        if (!(ratio > 0 && coarse > 0 && fine > 0)) {
            return Optional.empty();
        }
        // The ratio of the steps grows with the rate. The bracket is lopsided so that no midpoint is zero.
        double low = -8;
        double high = 13;
        for (int halving = 0; halving < 48; halving++) {
            double rate = (low + high) / 2;
            if (Math.expm1(rate * coarse) / -Math.expm1(-rate * fine) < ratio) {
                low = rate;
            } else {
                high = rate;
            }
        }
        return Optional.of(new Richardson(low, values[last] + step / Math.expm1(low * fine)));
    }
}
