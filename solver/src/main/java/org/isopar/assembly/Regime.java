package org.isopar.assembly;

import java.util.function.Supplier;

/**
 * How the cells respond, and what they remember.
 *
 * @param nonlinear whether materials follow their own laws, rather than their tangents at rest
 * @param large whether equilibrium is sought in the deformed shape
 * @param frozen whether no material may yield further
 * @param imperfection how far each node lies from its place in the mesh, three numbers apiece; empty if none does
 * @param memory for each cell, what its last converged state left; empty if there has been none
 */
public record Regime(
        boolean nonlinear, boolean large, boolean frozen, double[] imperfection, Supplier<double[][]> memory) {
    public static final Regime LINEAR = new Regime(false, false, false, new double[0], () -> new double[0][]);

    /** This regime with a memory that is at hand. */
    public Regime remembering(double[][] cells) {
        return new Regime(nonlinear, large, frozen, imperfection, () -> cells);
    }

    /** The same, with its own memory. */
    public Regime recalled() {
        return remembering(memory.get());
    }

    /** This regime for a small motion about a state, in which nothing yields. */
    public Regime perturbed() {
        return new Regime(nonlinear, large, true, imperfection, memory).recalled();
    }
}
