package org.isopar.mesh;

import java.util.Collections;
import java.util.Map;
import org.isopar.linalg.Vec3;
import org.isopar.shape.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Nodes, cells and named groups, held in flat arrays that are shared: read them only. Nodes and cells are indexed from
 * zero; the user knows them by their numbers.
 */
public final class Mesh {
    private final double[] coordinates;
    private final int[] nodeNumbers;
    private final Shape[] shapes;
    private final int[] cellStart;
    private final int[] cellNodes;
    private final int[] cellNumbers;
    private final double @Nullable [] normals;
    private final Map<String, Group> groups;

    /**
     * Takes the arrays as they are.
     *
     * @param coordinates x, y and z of each node
     * @param cellNodes the nodes of cell after cell
     * @param normals for each entry of {@code cellNodes}, the unit normal of the true surface there (zero in lines and
     *     solids); null if the mesh has no geometry behind it
     */
    public Mesh(
            double[] coordinates,
            int[] nodeNumbers,
            Shape[] shapes,
            int[] cellNodes,
            int[] cellNumbers,
            double @Nullable [] normals,
            Map<String, Group> groups) {
        this.coordinates = coordinates;
        this.nodeNumbers = nodeNumbers;
        this.shapes = shapes;
        this.cellNodes = cellNodes;
        this.cellNumbers = cellNumbers;
        this.normals = normals;
        this.groups = Collections.unmodifiableMap(groups);
        cellStart = new int[shapes.length + 1];
        for (int cell = 0; cell < shapes.length; cell++) {
            cellStart[cell + 1] = cellStart[cell] + shapes[cell].nodeCount();
        }
    }

    public int nodeCount() {
        return nodeNumbers.length;
    }

    public int cellCount() {
        return shapes.length;
    }

    public double[] coordinates() {
        return coordinates;
    }

    public Vec3 position(int node) {
        return Vec3.at(coordinates, node);
    }

    public int nodeNumber(int node) {
        return nodeNumbers[node];
    }

    public int cellNumber(int cell) {
        return cellNumbers[cell];
    }

    public Shape shape(int cell) {
        return shapes[cell];
    }

    /** The node at a place in a cell. */
    public int node(int cell, int local) {
        return cellNodes[cellStart[cell] + local];
    }

    /** A slot is one node as one cell sees it. Slots index whatever may differ between the cells around a node. */
    public int slot(int cell, int local) {
        return cellStart[cell] + local;
    }

    public int slotCount() {
        return cellNodes.length;
    }

    /** The normal of the true surface at each slot, if the mesh was made from geometry. */
    public double @Nullable [] normals() {
        return normals;
    }

    public Map<String, Group> groups() {
        return groups;
    }

    /** Copies the coordinates of a cell's nodes. */
    public void gather(int cell, double[] into) {
        for (int a = 0; a < shapes[cell].nodeCount(); a++) {
            System.arraycopy(coordinates, 3 * node(cell, a), into, 3 * a, 3);
        }
    }

    /** The mean of a cell's corners. */
    public Vec3 centre(int cell) {
        Vec3 sum = Vec3.ZERO;
        for (int a = 0; a < shapes[cell].cornerCount(); a++) {
            sum = sum.plus(position(node(cell, a)));
        }
        return sum.times(1.0 / shapes[cell].cornerCount());
    }
}
