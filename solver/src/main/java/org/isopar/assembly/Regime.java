package org.isopar.assembly;

/**
 * How the cells respond, and what they remember.
 *
 * @param nonlinear whether materials follow their own laws, rather than their tangents at rest
 * @param large whether equilibrium is sought in the deformed shape
 * @param memory for each cell what its last converged state left; a cell without an entry has none
 */
public record Regime(boolean nonlinear, boolean large, double[][] memory) {
    public static final Regime LINEAR = new Regime(false, false, new double[0][]);
}
