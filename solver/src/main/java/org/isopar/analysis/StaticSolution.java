package org.isopar.analysis;

import org.isopar.assembly.LoadVector;

/**
 * A structure in equilibrium under one load case. The arrays run over all freedoms, as {@link Dof#of} lays them out.
 *
 * @param name of the case; empty if the model has no cases
 * @param reactions the forces that the supports exert
 */
public record StaticSolution(String name, double[] displacements, double[] reactions, LoadVector applied) {}
