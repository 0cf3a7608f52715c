package org.isopar.analysis;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The exact step of η̈ + c η̇ + k η = p under a load that is linear within it. It is the exponential of the system for
 * (η, η̇, p, ṗ), so rigid, critically damped and overdamped modes need no formulas of their own.
 */
final class Oscillator {
    private static final int TERMS = 16;

    /** The unit of time in which no entry of the system is much above one. */
    private final double unit;

    private final double step;
    private final DMatrixRMaj transition = CommonOps_DDRM.identity(4);

    Oscillator(double stiffness, double damping, double step) {
        this.step = step;
        unit = 1 / Math.max(1 / step, Math.sqrt(Math.abs(stiffness)));
        DMatrixRMaj system = new DMatrixRMaj(new double[][] {
            {0, 1, 0, 0}, {-stiffness * unit * unit, -damping * unit, 1, 0}, {0, 0, 0, 1}, {0, 0, 0, 0}
        });
        // Taylor's series over a short enough part of the step, which squaring then doubles.
        int halvings = Math.getExponent(CommonOps_DDRM.elementMaxAbs(system) * step / unit) + 4;
        CommonOps_DDRM.scale(Math.scalb(step / unit, -halvings), system);
        DMatrixRMaj term = CommonOps_DDRM.identity(4);
        for (int n = 1; n <= TERMS; n++) {
            term = CommonOps_DDRM.mult(1.0 / n, term, system, null);
            CommonOps_DDRM.addEquals(transition, term);
        }
        for (int i = 0; i < halvings; i++) {
            transition.setTo(CommonOps_DDRM.mult(transition, transition, (DMatrixRMaj) null));
        }
    }

    /** η and η̇ a step later. */
    double[] advance(double displacement, double velocity, double load, double laterLoad) {
        double[] state = {
            displacement, unit * velocity, unit * unit * load, unit * unit * unit * (laterLoad - load) / step
        };
        double[] later = new double[2];
        for (int j = 0; j < state.length; j++) {
            later[0] += transition.get(0, j) * state[j];
            later[1] += transition.get(1, j) * state[j] / unit;
        }
        return later;
    }
}
