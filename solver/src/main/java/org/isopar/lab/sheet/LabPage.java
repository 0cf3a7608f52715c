package org.isopar.lab.sheet;

/** The pages of the Element Lab. */
public enum LabPage {
    MAP,
    FUNCTIONS,
    POINTS,
    MATRICES,
    MODES,
    PATCH
}
