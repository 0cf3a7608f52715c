package org.isopar.assembly;

import org.jspecify.annotations.Nullable;

/**
 * All that decides the internal forces of a structure. The displacements run over all freedoms.
 *
 * @param iterate changes only the tangent, as {@link CellState#iterating} tells
 */
public record StructureState(
        double[] displacements,
        Applied applied,
        Regime regime,
        @Nullable Iterate iterate) {
    public StructureState(double[] displacements, Applied applied, Regime regime) {
        this(displacements, applied, regime, null);
    }
    /** This structure without displacements, loads or memory. */
    public StructureState atRest(Structure structure, boolean large) {
        return new StructureState(
                new double[displacements.length],
                Applied.none(structure),
                new Regime(regime.nonlinear(), large, true, regime.imperfection(), Regime.LINEAR.memory()));
    }
}
