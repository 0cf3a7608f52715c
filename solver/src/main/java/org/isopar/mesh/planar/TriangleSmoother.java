package org.isopar.mesh.planar;

import org.isopar.progress.Progress;

/** Evens out a triangulation by moving its free nodes, never to the cost of a poor triangle, and flipping edges. */
final class TriangleSmoother {
    private static final int SWEEPS = 6;

    /** A triangle this good may be made a little worse for the sake of its neighbours. */
    private static final double GOOD = 0.9;

    private TriangleSmoother() {}

    static void smooth(Triangulation mesh, Progress progress) {
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int node = mesh.nodes.fixedCount; node < mesh.nodes.count(); node++) {
                progress.stopIfCancelled();
                if (mesh.isInside(mesh.leaving(node) / 3)) {
                    relax(mesh, node);
                }
            }
            mesh.restoreDelaunay(progress::stopIfCancelled);
        }
    }

    /** Aims at the mean of the points that would make each triangle equilateral, the poor ones counting most. */
    private static void relax(Triangulation mesh, int node) {
        Nodes nodes = mesh.nodes;
        double sumX = 0;
        double sumY = 0;
        double total = 0;
        int edge = mesh.leaving(node);
        do {
            int b = mesh.to(edge);
            int c = mesh.apex(edge);
            double shape = Math.max(0.05, shape(nodes, node, b, c));
            double weight = 1 / (shape * shape * nodes.dot(b, c, c));
            sumX += weight * (nodes.x[b] + nodes.x[c] - Math.sqrt(3) * (nodes.y[c] - nodes.y[b])) / 2;
            sumY += weight * (nodes.y[b] + nodes.y[c] + Math.sqrt(3) * (nodes.x[c] - nodes.x[b])) / 2;
            total += weight;
            edge = mesh.turn(edge);
        } while (edge != mesh.leaving(node));
        double x = nodes.x[node];
        double y = nodes.y[node];
        double least = Math.min(GOOD, worstAround(mesh, node));
        for (double step = 1; step > 0.2; step /= 2) {
            nodes.move(node, x + step * (sumX / total - x), y + step * (sumY / total - y));
            if (worstAround(mesh, node) >= least) {
                return;
            }
        }
        nodes.move(node, x, y);
    }

    private static double worstAround(Triangulation mesh, int node) {
        double worst = 1;
        int edge = mesh.leaving(node);
        do {
            worst = Math.min(worst, shape(mesh.nodes, node, mesh.to(edge), mesh.apex(edge)));
            edge = mesh.turn(edge);
        } while (edge != mesh.leaving(node));
        return worst;
    }

    /** Area over the sum of squared sides, scaled to one for an equilateral triangle. */
    private static double shape(Nodes nodes, int a, int b, int c) {
        return 2 * Math.sqrt(3) * nodes.cross(a, b, c) / (nodes.dot(a, b, b) + nodes.dot(b, c, c) + nodes.dot(c, a, a));
    }
}
