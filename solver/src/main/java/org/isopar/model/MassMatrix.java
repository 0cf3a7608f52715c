package org.isopar.model;

/** How the mass of an element is given to its nodes (Hughes 1987, 7.3.2). */
public enum MassMatrix {
    /** From the functions that interpolate the displacement. */
    CONSISTENT,
    /** Lumped in proportion to ∫ ρ N. Negative at the corners of serendipity elements. */
    ROW_SUM,
    /** Lumped in proportion to ∫ ρ N², which is always positive (Hinton, Rock and Zienkiewicz). */
    HRZ,
    /** Lumped by a rule whose points are the nodes. */
    NODAL_QUADRATURE,
    /** Of higher order for two-node elements: between consistent and lumped, so that their errors cancel. */
    BLEND
}
