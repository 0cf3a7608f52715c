package org.isopar.lab.sheet;

/** The stages of the working. */
public enum WorkingPage {
    FREEDOMS,
    ELEMENT,
    ASSEMBLY,
    SUPPORTS,
    ELIMINATION,
    STRESSES,
    SPARSITY
}
