package org.isopar.analysis;

import java.util.List;
import org.isopar.assembly.SpanLoads;
import org.isopar.problem.Problem;

/**
 * A structure in equilibrium. The arrays run over all freedoms, as {@link Dof#of} lays them out.
 *
 * @param reactions the forces that the supports exert
 */
public record StaticSolution(
        double[] displacements, double[] reactions, SpanLoads spanLoads, int equations, List<Problem> warnings) {}
