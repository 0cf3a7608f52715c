package org.isopar.element;

import org.isopar.shape.Shape;

/** What a shell cell recovers at its nodes in the surface directions. Each tensor is its 11, 22 and 12. */
public final class ShellRecords {
    /** Where N = ∫ σ dz starts in a node's record. */
    public static final int FORCES = 0;

    /** M = ∫ σ z dz, with z upwards from the middle surface. */
    public static final int MOMENTS = 3;

    /** The two transverse shears Q. */
    public static final int SHEARS = 6;

    /** The stresses of the middle, top and bottom surface. */
    public static final int STRESSES = 8;

    private static final int PLIES = 17;

    /** Given: direction 1 at each node. */
    public final double[] directions = new double[3 * Shape.MOST_NODES];

    /** The length of a node's record. */
    public final int width;

    public final double[] values;

    /** Has room for the stresses of a number of plies. */
    public ShellRecords(int plies) {
        width = ply(plies, false);
        values = new double[Shape.MOST_NODES * width];
    }

    /** Where the stress on one face of a ply starts. It is in the ply's own axes. */
    public static int ply(int index, boolean top) {
        return PLIES + 6 * index + (top ? 3 : 0);
    }
}
