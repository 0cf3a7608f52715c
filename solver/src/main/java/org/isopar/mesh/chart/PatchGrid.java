package org.isopar.mesh.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isopar.geometry.Patch;
import org.isopar.geometry.Topology.Face;
import org.isopar.geometry.Topology.Trim;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;

/** Triangles over the unit square of a patch, each with its true shape. They are finer towards the sides and poles. */
final class PatchGrid {
    static final int CELLS = 48;
    static final int ROW = CELLS + 1;
    static final int NODES = ROW * ROW;

    /** The angle drawn at a pole with a seam: wide enough for three quads, yet keeping the seam's two sides apart. */
    private static final double WIDEST_POLE = 1.5 * Math.PI;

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

    /** For each side that is a pole, the angle of the fan that it is drawn as: a sharp tip must be shared by several cells. */
    final double[] tipAngle = new double[4];

    /** How far from the pole that fan reaches at least. */
    final double[] tipDepth = new double[4];

    PatchGrid(Face face, ToDoubleFunction<Trim> firstStep) {
        this.face = face;
        for (int side = 0; side < 4; side++) {
            if (isPole(side) && !isPole(side + 1)) {
                double needed = Math.max(girth(side, 1) / depth(side, 1), 0.75 * normalTurn(side));
                tipAngle[side] = hasSeam() ? WIDEST_POLE : Math.min(WIDEST_POLE, needed);
                double step =
                        firstStep.applyAsDouble(face.sides().get((side + 1) % 4).get(0));
                tipDepth[side] = Math.max(1.3 * step, depth(side, 1));
            }
        }
        Patch patch = face.patch();
        double[] wideningU = widening(0);
        double[] wideningV = widening(3);
        for (int j = 0; j < CELLS; j++) {
            for (int i = 0; i < CELLS; i++) {
                int first = node(i, j);
                Vec2 low = uv(first);
                Vec2 high = uv(first + ROW + 1);
                Vec2 middle = low.towards(high, 0.5);
                // Taken through the middle of the cell, these have a length even beside a pole.
                Vec3 u = patch.at(high.x(), middle.y())
                        .minus(patch.at(low.x(), middle.y()))
                        .times(wideningU[j]);
                Vec3 v = patch.at(middle.x(), high.y())
                        .minus(patch.at(middle.x(), low.y()))
                        .times(wideningV[i]);
                int[] nodes = {first, first + 1, first + ROW + 1, first + ROW};
                Vec3[] corners = {Vec3.ZERO, u, u.plus(v), v};
                int start = u.dot(v) > 1e-6 * u.length() * v.length() ? 1 : 0;
                add(nodes, corners, start, start + 1, start + 2);
                add(nodes, corners, start + 2, (start + 3) % 4, start);
            }
        }
    }

    /**
     * How much wider than it is to take each row of cells, counted from a side. The tip of a slender cone holds endless
     * rings of ever smaller squares, which no picture could show, so it is drawn blunt, with a few cells around it.
     */
    private double[] widening(int side) {
        double[] factors = new double[CELLS];
        Arrays.fill(factors, 1);
        for (int pole : new int[] {side, side + 2}) {
            for (int row = 0; row < (isPole(pole + 2) ? CELLS / 2 : CELLS) && tipDepth[pole % 4] > 0; row++) {
                double least = tipAngle[pole % 4]
                        * Math.min((depth(pole, row) + depth(pole, row + 1)) / 2, tipDepth[pole % 4]);
                factors[pole == side ? row : CELLS - 1 - row] =
                        Math.max(1, 2 * least / (girth(pole, row) + girth(pole, row + 1)));
            }
        }
        return factors;
    }

    /** How far the normal turns on a small circuit of a pole: not at all if the surface is smooth there. */
    private double normalTurn(int side) {
        double sum = 0;
        for (int step = 0; step < CELLS; step++) {
            sum += face.normal(uv(besideSide(side, step, 1))).distance(face.normal(uv(besideSide(side, step + 1, 1))));
        }
        return sum;
    }

    /** The true length of the grid line some rows in from a side. */
    double girth(int side, int rowsIn) {
        double sum = 0;
        for (int step = 0; step < CELLS; step++) {
            sum += position(besideSide(side, step, rowsIn)).distance(position(besideSide(side, step + 1, rowsIn)));
        }
        return sum;
    }

    /** The true distance from the middle of a side to a row. */
    double depth(int side, int rowsIn) {
        double sum = 0;
        for (int row = 0; row < rowsIn; row++) {
            sum += position(besideSide(side, CELLS / 2, row)).distance(position(besideSide(side, CELLS / 2, row + 1)));
        }
        return sum;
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

    boolean hasSeam() {
        return face.boundary().size() < face.loops().get(0).size();
    }

    boolean isPole(int side) {
        return face.sides().get(side % 4).isEmpty();
    }

    private Vec3 position(int node) {
        return face.patch().at(uv(node));
    }
}
