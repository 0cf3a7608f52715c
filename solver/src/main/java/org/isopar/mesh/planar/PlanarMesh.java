package org.isopar.mesh.planar;

/**
 * Cells of one kind, all anticlockwise and strictly convex.
 *
 * @param xy two coordinates for each node; the domain's own nodes come first, in their order
 * @param corners 3 or 4
 * @param cells {@code corners} node numbers for each cell
 */
public record PlanarMesh(double[] xy, int corners, int[] cells) {
    public int nodeCount() {
        return xy.length / 2;
    }

    public int cellCount() {
        return cells.length / corners;
    }
}
