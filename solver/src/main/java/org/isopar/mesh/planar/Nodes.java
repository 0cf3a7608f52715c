package org.isopar.mesh.planar;

import java.util.Arrays;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;

/** The nodes of a mesh in the making, each with the cell size wanted there. The domain's own come first and stay put. */
final class Nodes {
    final int fixedCount;
    double[] x;
    double[] y;
    double[] size;
    private int count;

    Nodes(double[] xy) {
        fixedCount = xy.length / 2;
        x = new double[fixedCount + 8];
        y = new double[x.length];
        size = new double[x.length];
        for (int node = 0; node < fixedCount; node++) {
            add(xy[2 * node], xy[2 * node + 1], 0);
        }
    }

    Nodes(Nodes original) {
        fixedCount = original.fixedCount;
        x = original.x.clone();
        y = original.y.clone();
        size = original.size.clone();
        count = original.count;
    }

    int count() {
        return count;
    }

    boolean isFixed(int node) {
        return node < fixedCount;
    }

    int add(double atX, double atY, double wantedSize) {
        if (count == x.length) {
            x = Arrays.copyOf(x, 2 * count);
            y = Arrays.copyOf(y, 2 * count);
            size = Arrays.copyOf(size, 2 * count);
        }
        x[count] = atX;
        y[count] = atY;
        size[count] = wantedSize;
        return count++;
    }

    /** Adds a node at the mean of some others. */
    int addBetween(int... others) {
        double sumX = 0;
        double sumY = 0;
        double sumSize = 0;
        for (int other : others) {
            sumX += x[other];
            sumY += y[other];
            sumSize += size[other];
        }
        return add(sumX / others.length, sumY / others.length, sumSize / others.length);
    }

    /** Forgets the nodes added since there were {@code earlierCount}. */
    void truncate(int earlierCount) {
        count = earlierCount;
    }

    void move(int node, double toX, double toY) {
        x[node] = toX;
        y[node] = toY;
    }

    double distance(int a, int b) {
        return distance(a, x[b], y[b]);
    }

    double distance(int node, double toX, double toY) {
        double dx = x[node] - toX;
        double dy = y[node] - toY;
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** Twice the signed area of a triangle. */
    double cross(int a, int b, int c) {
        return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
    }

    /** The scalar product of the vectors from {@code corner} to two other nodes. */
    double dot(int corner, int b, int c) {
        return (x[b] - x[corner]) * (x[c] - x[corner]) + (y[b] - y[corner]) * (y[c] - y[corner]);
    }

    /** The sine of the angle at a corner, which is its scaled Jacobian. */
    double sine(int corner, int next, int previous) {
        return cross(corner, next, previous) / Math.sqrt(dot(corner, next, next) * dot(corner, previous, previous));
    }

    /** The anticlockwise angle at a corner, from 0 to 2π. */
    double angle(int corner, int next, int previous) {
        double angle = Math.atan2(cross(corner, next, previous), dot(corner, next, previous));
        return angle < 0 ? angle + 2 * Math.PI : angle;
    }

    /** 1 if a point is left of the line from a to b, -1 if right, 0 if on it; free of rounding error. */
    int side(int a, int b, double pointX, double pointY) {
        return CGAlgorithmsDD.orientationIndex(x[a], y[a], x[b], y[b], pointX, pointY);
    }

    int side(int a, int b, int node) {
        return side(a, b, x[node], y[node]);
    }

    /** The mesh of some cells, without the free nodes that none of them uses. */
    PlanarMesh toMesh(int corners, int[] cells) {
        int[] number = new int[count];
        Arrays.setAll(number, node -> isFixed(node) ? node : -1);
        int used = fixedCount;
        int[] renumbered = new int[cells.length];
        for (int i = 0; i < cells.length; i++) {
            if (number[cells[i]] < 0) {
                number[cells[i]] = used++;
            }
            renumbered[i] = number[cells[i]];
        }
        double[] xy = new double[2 * used];
        for (int node = 0; node < count; node++) {
            if (number[node] >= 0) {
                xy[2 * number[node]] = x[node];
                xy[2 * number[node] + 1] = y[node];
            }
        }
        return new PlanarMesh(xy, corners, renumbered);
    }
}
