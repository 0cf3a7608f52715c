package org.isopar.analysis;

import org.isopar.linalg.Vectors;

/**
 * Wilson's θ-method (Hughes 1987, eq. 9.3.20 to 9.3.24): the acceleration is linear over θ time steps, and equilibrium
 * is met at their end, under the loads of that time. It is of second order, but overshoots in the first steps of a mode
 * that the step does not resolve.
 */
final class Wilson extends DirectIntegrator {
    private static final double BETA = 1.0 / 6;
    private static final double GAMMA = 0.5;

    private final double theta;
    private final Corrector corrector;

    Wilson(EquationOfMotion equation, boolean zeroInitialAcceleration, double theta) {
        super(equation, zeroInitialAcceleration);
        this.theta = theta;
        corrector = new Corrector(equation, BETA * Math.pow(theta * step, 2), GAMMA * theta * step, 1);
    }

    @Override
    public Motion advance(Motion now, double later) {
        Motion beyond = corrector.balance(now.predicted(now.time() + theta * step, theta * step, BETA, GAMMA));
        double[] acceleration = Vectors.sum(1 - 1 / theta, now.a(), 1 / theta, beyond.a());
        return now.predicted(later, step, BETA, GAMMA).corrected(acceleration, BETA * step * step, GAMMA * step);
    }
}
