package org.isopar.element.shell;

/** Replaces the strains that would lock a shell by interpolations of their values at a few tying points. */
public abstract class TyingScheme {
    TyingScheme() {}

    /** The (r, s) of each tying point. */
    public abstract double[][] points();

    /**
     * Puts the assumed strains in place of those that the displacements give.
     *
     * @param tied the strains at the tying points, at the same height in the thickness
     */
    abstract void assume(double r, double s, CovariantStrains[] tied, CovariantStrains here);
}
