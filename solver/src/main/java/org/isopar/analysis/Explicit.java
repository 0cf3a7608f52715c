package org.isopar.analysis;

import org.isopar.linalg.Ldlt;
import org.isopar.linalg.SymmetricMatrix;

/**
 * Central differences, and the implicit-explicit partition (Hughes 1987, eq. 9.4.12 and 9.4.13). The forces are found
 * once, at Newmark's predictors, and only the implicit part of the stiffness joins the mass:
 *
 * <pre>(M + γ Δt Cᴵ + β Δt² Kᴵ) aₙ₊₁ = Fₙ₊₁ - C ṽₙ₊₁ - f(d̃ₙ₊₁).</pre>
 *
 * With a lumped mass the explicit nodes couple to no others, so they cost nothing to solve for. Stiffness damping lags by
 * half a step in the explicit part, and is of first order there.
 */
final class Explicit extends DirectIntegrator {
    private static final double GAMMA = 0.5;

    private final double beta;
    private final Ldlt factor;

    /** Central differences have β = 0 and nothing implicit; a partition has β = ¼. */
    Explicit(EquationOfMotion equation, boolean zeroInitialAcceleration, double beta, SymmetricMatrix implicit) {
        super(equation, zeroInitialAcceleration);
        this.beta = beta;
        factor =
                Corrector.factor(equation.system(), equation.effectiveMass(GAMMA * step, beta * step * step, implicit));
    }

    @Override
    public Motion advance(Motion now, double later) {
        Motion predicted = now.predicted(later, step, beta, GAMMA);
        double[] acceleration = equation.unbalanced(predicted);
        factor.solve(acceleration);
        return predicted.corrected(acceleration, beta * step * step, GAMMA * step);
    }
}
