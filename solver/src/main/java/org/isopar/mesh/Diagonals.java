package org.isopar.mesh;

/** How the cells of a mapped grid are cut into triangles. */
public enum Diagonals {
    /** Each along its shorter diagonal. */
    SHORTER,
    /** From the lower left to the upper right. */
    RISING,
    /** From the upper left to the lower right. */
    FALLING,
    /** Rising and falling in turn, like a chessboard. */
    ALTERNATING
}
