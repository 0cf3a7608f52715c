package org.isopar.assembly;

/** All that decides the internal forces of a structure. The displacements run over all freedoms. */
public record StructureState(double[] displacements, Applied applied, Regime regime) {
    /** This structure without displacements, loads or memory. */
    public StructureState atRest(Structure structure, boolean large) {
        return new StructureState(
                new double[displacements.length],
                Applied.none(structure),
                new Regime(regime.nonlinear(), large, true, regime.imperfection(), Regime.LINEAR.memory()));
    }
}
