package org.isopar.analysis;

import java.util.ArrayList;
import java.util.List;
import org.isopar.linalg.Vectors;

/**
 * Houbolt's method (Hughes 1987, eq. 9.3.17 to 9.3.19): velocity and acceleration are those of the cubic through the last
 * four displacements. It is of second order and damps strongly. Average acceleration takes the first two steps.
 */
final class Houbolt extends DirectIntegrator {
    /** The latest first. */
    private final List<double[]> past = new ArrayList<>();

    private Corrector corrector;

    Houbolt(EquationOfMotion equation, boolean zeroInitialAcceleration) {
        super(equation, zeroInitialAcceleration);
        corrector = new Corrector(equation, step * step / 4, step / 2, 1);
    }

    @Override
    public Motion advance(Motion now, double later) {
        past.add(0, now.d());
        if (past.size() < 3) {
            return corrector.balance(now.predicted(later, step, 0.25, 0.5));
        }
        if (past.size() == 3) {
            corrector = new Corrector(equation, step * step / 2, 11 * step / 12, 1);
        } else {
            past.remove(3);
        }
        double[] displacement = ofPast(2.5, -2, 0.5);
        double[] velocity = Vectors.sum(11 / (6 * step), displacement, 1 / (6 * step), ofPast(-18, 9, -2));
        return corrector.balance(new Motion(later, displacement, velocity, new double[velocity.length]));
    }

    private double[] ofPast(double last, double second, double third) {
        return Vectors.sum(Vectors.sum(last, past.get(0), second, past.get(1)), third, past.get(2));
    }
}
