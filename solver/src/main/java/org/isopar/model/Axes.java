package org.isopar.model;

/** The axes that components are given in, where they are not the global ones. */
public enum Axes {
    /** Radial, around and along the global x axis. */
    CYLINDRICAL_X,
    CYLINDRICAL_Y,
    CYLINDRICAL_Z,
    /** Those of each section's {@link Orientation}. */
    MATERIAL
}
