package org.isopar.assembly;

import org.isopar.element.Dof;
import org.isopar.element.StrainMatrix;

/**
 * The loads on a structure at one moment. The arrays are shared: read them only.
 *
 * @param forces on every freedom
 * @param spanLoads the part of those that came from between the nodes of line cells
 */
public record Applied(double[] forces, SpanLoads spanLoads, InitialState initialState) {
    public static Applied none(Structure structure) {
        return new Applied(
                new double[Dof.PER_NODE * structure.mesh().nodeCount()], new SpanLoads(), new InitialState(structure));
    }

    /** These loads with a multiple of others. */
    public Applied plus(double factor, Applied other) {
        if (factor == 0) {
            return this;
        }
        double[] sum = forces.clone();
        StrainMatrix.addScaled(factor, other.forces, sum, 0);
        return new Applied(sum, spanLoads.plus(factor, other.spanLoads), initialState.plus(factor, other.initialState));
    }

    /** Only what acts inside the cells, which is all that their stresses need. */
    public Applied withinCells() {
        return new Applied(new double[0], spanLoads, initialState);
    }

    /** Whether there is a temperature or an initial stress, which stresses even what cannot move. */
    public boolean hasInitialState() {
        return !initialState.isEmpty();
    }
}
