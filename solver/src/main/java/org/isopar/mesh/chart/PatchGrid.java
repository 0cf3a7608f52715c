package org.isopar.mesh.chart;

import java.util.ArrayList;
import java.util.List;
import org.isopar.geometry.Patch;
import org.isopar.geometry.Topology.Face;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;

/** Triangles over the unit square of a patch, each with its true shape. They are finer towards the sides and poles. */
final class PatchGrid {
    static final int CELLS = 48;
    static final int ROW = CELLS + 1;
    static final int NODES = ROW * ROW;

    /**
     * A triangle of the grid.
     *
     * @param sides the side opposite each node, as a vector in the surface's tangent plane
     */
    record Triangle(int[] nodes, Vec3[] sides, double area) {
        /** An entry of the stiffness of Laplace's equation. */
        double stiffness(int a, int b) {
            return sides[a].dot(sides[b]) / (4 * area);
        }
    }

    final Face face;
    final List<Triangle> triangles = new ArrayList<>();

    PatchGrid(Face face) {
        this.face = face;
        Patch patch = face.patch();
        for (int j = 0; j < CELLS; j++) {
            for (int i = 0; i < CELLS; i++) {
                int first = node(i, j);
                Vec2 low = uv(first);
                Vec2 high = uv(first + ROW + 1);
                Vec2 middle = low.towards(high, 0.5);
                // Taken through the middle of the cell, these have a length even beside a pole.
                Vec3 u = patch.at(high.x(), middle.y()).minus(patch.at(low.x(), middle.y()));
                Vec3 v = patch.at(middle.x(), high.y()).minus(patch.at(middle.x(), low.y()));
                int[] nodes = {first, first + 1, first + ROW + 1, first + ROW};
                Vec3[] corners = {Vec3.ZERO, u, u.plus(v), v};
                int start = u.dot(v) > 1e-6 * u.length() * v.length() ? 1 : 0;
                add(nodes, corners, start, start + 1, start + 2);
                add(nodes, corners, start + 2, (start + 3) % 4, start);
            }
        }
    }

    private void add(int[] nodes, Vec3[] corners, int a, int b, int c) {
        Vec3[] sides = {corners[c].minus(corners[b]), corners[a].minus(corners[c]), corners[b].minus(corners[a])};
        triangles.add(new Triangle(
                new int[] {nodes[a], nodes[b], nodes[c]},
                sides,
                sides[0].cross(sides[1]).length() / 2));
    }

    static int node(int i, int j) {
        return j * ROW + i;
    }

    /** The node at a step along side 0 to 3, counterclockwise, and some rows in from it. */
    static int besideSide(int side, int step, int rowsIn) {
        return switch (side % 4) {
            case 0 -> node(step, rowsIn);
            case 1 -> node(CELLS - rowsIn, step);
            case 2 -> node(CELLS - step, CELLS - rowsIn);
            default -> node(rowsIn, CELLS - step);
        };
    }

    /** The node at a step round the whole boundary. */
    static int onBoundary(int step) {
        return besideSide(step / CELLS, step % CELLS, 0);
    }

    static Vec2 uv(int node) {
        return new Vec2(parameter(node % ROW), parameter(node / ROW));
    }

    static double parameter(int line) {
        return (1 - Math.cos(Math.PI * line / CELLS)) / 2;
    }

    /** The line of the grid at or before a parameter. */
    static int lineBefore(double parameter) {
        return Math.min(CELLS - 1, (int) (Math.acos(Math.max(-1, Math.min(1, 1 - 2 * parameter))) / Math.PI * CELLS));
    }

    boolean isPole(int side) {
        return face.sides().get(side % 4).isEmpty();
    }

    Vec3 position(int node) {
        return face.patch().at(uv(node));
    }
}
