package org.isopar.mesh.planar;

/**
 * The one measure that smoothing and remeshing both lower, so that neither undoes the other's work. It is zero for a
 * square of the wanted size. Each corner adds a function of its cotangent, which is mild near a right angle and steep
 * near 30° and 150°; each side adds a term for being too long or too short.
 */
final class Distortion {
    /** The weight of a side's length against a corner's angle. */
    static final double LENGTH_WEIGHT = 0.2;

    /** Corners in the boundary row count more, because stresses peak there. */
    static final double BOUNDARY_WEIGHT = 3;

    private static final double STEEPNESS = 1;

    /** Beyond this cotangent the measure goes on as a straight line in the angle, so that it can unfold a corner. */
    static final double LARGEST_COTANGENT = 12;

    private static final double LARGEST_SKEW = Math.atan(LARGEST_COTANGENT);

    /** The slope of that line. */
    static final double FOLDED_SLOPE = 10 * ofCotangent(LARGEST_COTANGENT);

    private Distortion() {}

    /** Of a corner, from the vector and scalar products of its sides. */
    static double ofCorner(double cross, double dot) {
        if (cross * LARGEST_COTANGENT > Math.abs(dot)) {
            return ofCotangent(dot / cross);
        }
        return ofCotangent(LARGEST_COTANGENT) + FOLDED_SLOPE * (Math.abs(Math.atan2(dot, cross)) - LARGEST_SKEW);
    }

    /** Of the corners that share an angle equally. */
    static double ofFan(double angle, int corners) {
        double each = Math.min(angle / corners, 1.5 * Math.PI);
        return corners * ofCorner(Math.sin(each), Math.cos(each));
    }

    private static double ofCotangent(double cotangent) {
        double square = cotangent * cotangent;
        return square * (1 + STEEPNESS * square);
    }

    /** The first derivative of a corner's measure by its angle. */
    static double slope(double cotangent) {
        double square = cotangent * cotangent;
        return -cotangent * (2 + 4 * STEEPNESS * square) * (1 + square);
    }

    /** The second derivative of a corner's measure by its angle. */
    static double curvature(double cotangent) {
        double square = cotangent * cotangent;
        return (1 + square) * (2 + (6 + 12 * STEEPNESS) * square + 20 * STEEPNESS * square * square);
    }

    /** Of a side, from the square of its length over the wanted one. */
    static double ofSide(double squaredRatio) {
        return LENGTH_WEIGHT * (squaredRatio + 1 / squaredRatio - 2);
    }

    static double ofQuad(QuadMesh mesh, int quad) {
        Nodes nodes = mesh.nodes;
        double weight = weight(
                nodes, mesh.node(4 * quad), mesh.node(4 * quad + 1), mesh.node(4 * quad + 2), mesh.node(4 * quad + 3));
        double sum = 0;
        for (int corner = 4 * quad; corner < 4 * quad + 4; corner++) {
            int node = mesh.node(corner);
            int next = mesh.node(QuadMesh.next(corner));
            int previous = mesh.node(QuadMesh.previous(corner));
            sum += weight * ofCorner(nodes.cross(node, next, previous), nodes.dot(node, next, previous));
            sum += ofSide(nodes.dot(node, next, next) / (nodes.size[node] * nodes.size[next]));
        }
        return sum;
    }

    /** Of the corners of a quad, given its nodes. Two fixed ones put it in the boundary row. */
    static double weight(Nodes nodes, int a, int b, int c, int d) {
        int fixed = (nodes.isFixed(a) ? 1 : 0)
                + (nodes.isFixed(b) ? 1 : 0)
                + (nodes.isFixed(c) ? 1 : 0)
                + (nodes.isFixed(d) ? 1 : 0);
        return fixed > 1 ? BOUNDARY_WEIGHT : 1;
    }
}
