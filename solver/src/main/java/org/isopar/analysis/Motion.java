package org.isopar.analysis;

import org.isopar.linalg.Vectors;

/** Displacement, velocity and acceleration at one time. The arrays are shared: read them only. */
record Motion(double time, double[] d, double[] v, double[] a) {
    /** Newmark's predictors for a later time: the motion there if its acceleration is zero (Hughes 1987, 9.1.1). */
    Motion predicted(double later, double step, double beta, double gamma) {
        double[] displacement = Vectors.sum(d, step, v);
        Vectors.add(displacement, step * step * (0.5 - beta), a);
        return new Motion(later, displacement, Vectors.sum(v, step * (1 - gamma), a), new double[a.length]);
    }

    /** This motion with more acceleration, of which the displacement and the velocity gain the given multiples. */
    Motion corrected(double[] change, double toDisplacement, double toVelocity) {
        return new Motion(
                time,
                Vectors.sum(d, toDisplacement, change),
                Vectors.sum(v, toVelocity, change),
                Vectors.sum(a, 1, change));
    }
}
