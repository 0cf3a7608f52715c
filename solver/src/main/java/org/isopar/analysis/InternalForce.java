package org.isopar.analysis;

import org.isopar.assembly.Applied;
import org.isopar.assembly.Regime;
import org.isopar.linalg.SymmetricMatrix;

/** All that the time integrators know of the elements. */
interface InternalForce {
    /**
     * The force of the cells and the ground's springs on every freedom, reached in one step from the last committed
     * state. It may be asked any number of times between commits.
     */
    double[] at(double[] displacements, Applied applied);

    /** Its derivative where it was last asked for, on the pattern of {@link Equations#emptyMatrix}. */
    SymmetricMatrix tangent();

    /** Whether the tangent never changes, so that one factorisation serves and one correction is exact. */
    boolean isLinear();

    /** Accepts the state that was last asked for, and returns what a frame needs to recover its stresses. */
    Regime commit();
}
