package org.isopar.assembly;

import java.util.LinkedHashMap;
import java.util.Map;
import org.isopar.element.Dof;
import org.isopar.element.StrainMatrix;

/**
 * The loads on a structure at one moment. The arrays are shared: read them only.
 *
 * @param forces on every freedom
 * @param spanLoads the part of those that came from between the nodes of line cells
 * @param pressures the factor on each pressure among them that turns with its surface
 */
public record Applied(
        double[] forces, SpanLoads spanLoads, InitialState initialState, Map<FollowerPressure, Double> pressures) {
    public static Applied none(Structure structure) {
        return new Applied(
                new double[Dof.PER_NODE * structure.mesh().nodeCount()],
                new SpanLoads(),
                new InitialState(structure),
                Map.of());
    }

    /** These loads with a multiple of others. */
    public Applied plus(double factor, Applied other) {
        if (factor == 0) {
            return this;
        }
        double[] sum = forces.clone();
        StrainMatrix.addScaled(factor, other.forces, sum, 0);
        Map<FollowerPressure, Double> all = new LinkedHashMap<>(pressures);
        other.pressures.forEach((pressure, share) -> all.merge(pressure, factor * share, Double::sum));
        return new Applied(
                sum, spanLoads.plus(factor, other.spanLoads), initialState.plus(factor, other.initialState), all);
    }

    /** Only what acts inside the cells, which is all that their stresses need. */
    public Applied withinCells() {
        return new Applied(new double[0], spanLoads, initialState, Map.of());
    }

    /** Whether there is a temperature or an initial stress, which stresses even what cannot move. */
    public boolean hasInitialState() {
        return !initialState.isEmpty();
    }
}
