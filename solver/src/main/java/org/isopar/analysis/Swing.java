package org.isopar.analysis;

import java.util.function.DoubleUnaryOperator;

/**
 * The peak of a reading over one cycle.
 *
 * @param lag the angle ω t at which it comes, from 0 to 2π: how far it is behind the loads
 */
record Swing(double amplitude, double lag) {
    private static final int SAMPLES = 12;
    private static final int REFINEMENTS = 3;

    /** A component of the motion is a sinusoid, which two readings fix. A magnitude or an extreme is searched. */
    static Swing of(DoubleUnaryOperator reading) {
        double cosine = reading.applyAsDouble(0);
        double sine = reading.applyAsDouble(Math.PI / 2);
        double amplitude = Math.hypot(cosine, sine);
        double check = 4;
        if (Math.abs(reading.applyAsDouble(check) - cosine * Math.cos(check) - sine * Math.sin(check))
                <= 1e-8 * amplitude) {
            return new Swing(amplitude, turn(Math.atan2(sine, cosine)));
        }
        DoubleUnaryOperator size = angle -> Math.abs(reading.applyAsDouble(angle));
        double reach = 2 * Math.PI / SAMPLES;
        Swing best = new Swing(Math.abs(cosine), 0);
        for (int i = 1; i < SAMPLES; i++) {
            best = best.or(size, i * reach);
        }
        for (int pass = 0; pass < REFINEMENTS; pass++) {
            double before = size.applyAsDouble(best.lag - reach);
            double after = size.applyAsDouble(best.lag + reach);
            double bend = 2 * best.amplitude - before - after;
            best = bend > 0 ? best.or(size, best.lag + reach * (after - before) / (2 * bend)) : best;
            reach /= 8;
        }
        return new Swing(best.amplitude, turn(best.lag));
    }

    /** A magnitude peaks twice in a cycle, and the first is kept. */
    private Swing or(DoubleUnaryOperator size, double angle) {
        double other = size.applyAsDouble(angle);
        return other > amplitude * (1 + 1e-12) ? new Swing(other, angle) : this;
    }

    private static double turn(double angle) {
        return angle < -1e-9 ? angle + 2 * Math.PI : Math.max(0, angle);
    }
}
