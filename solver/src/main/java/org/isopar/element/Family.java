package org.isopar.element;

/** Elements that can stand in for one another. */
public enum Family {
    /** Plane stress, plane strain and axisymmetry. */
    PLANE,
    PLATE,
    SHELL,
    SOLID,
    BEAM,
    BAR,
    SPRING,
    /** Shells of revolution, which are lines in an axisymmetric model. */
    WALL
}
