package org.isopar.analysis;

/** Carries the unknowns from one time to the next. It is given each motion once and in order, so it may remember. */
interface Integrator {
    /** The motion at time 0, from one whose acceleration is still zero. */
    Motion start(Motion given);

    /** The motion one time step later. */
    Motion advance(Motion now, double later);

    /** The forces at one of its motions. */
    EquationOfMotion.Forces forces(Motion motion);
}
