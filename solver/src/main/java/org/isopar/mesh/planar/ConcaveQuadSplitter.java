package org.isopar.mesh.planar;

/**
 * The last resort, which always works: a simple quad that is not convex becomes five that are (as in Bremner et al.
 * 2003), with its sides unchanged.
 *
 * <p>The middle of the inner diagonal sees all four corners. Four new nodes go on the rays to them, on one circle. The
 * inner quad is convex because it lies on a circle, and each outer one because it is a triangle with its tip cut off.
 */
final class ConcaveQuadSplitter {
    private static final double FLAT = 1e-6;

    private ConcaveQuadSplitter() {}

    /** Whether there was any to split. */
    static boolean splitAll(QuadMesh mesh) {
        int slots = mesh.slots();
        for (int quad = 0; quad < slots; quad++) {
            if (mesh.isPresent(quad)) {
                for (int corner = 4 * quad; corner < 4 * quad + 4; corner++) {
                    if (mesh.sine(corner) < FLAT && mesh.angle(corner) > Math.PI / 2) {
                        split(mesh, corner);
                        break;
                    }
                }
            }
        }
        return mesh.slots() > slots;
    }

    private static void split(QuadMesh mesh, int reflexCorner) {
        Nodes nodes = mesh.nodes;
        int[] outer = new int[4];
        for (int i = 0, corner = reflexCorner; i < 4; i++, corner = QuadMesh.next(corner)) {
            outer[i] = mesh.node(corner);
        }
        double x = (nodes.x[outer[0]] + nodes.x[outer[2]]) / 2;
        double y = (nodes.y[outer[0]] + nodes.y[outer[2]]) / 2;
        double radius = Double.POSITIVE_INFINITY;
        for (int node : outer) {
            radius = Math.min(radius, nodes.distance(node, x, y) / 2);
        }
        int[] inner = new int[4];
        for (int i = 0; i < 4; i++) {
            int node = outer[i];
            double fraction = radius / nodes.distance(node, x, y);
            inner[i] =
                    nodes.add(x + fraction * (nodes.x[node] - x), y + fraction * (nodes.y[node] - y), nodes.size[node]);
        }
        mesh.takeOut(reflexCorner / 4);
        mesh.add(inner[0], inner[1], inner[2], inner[3]);
        for (int i = 0; i < 4; i++) {
            mesh.add(outer[i], outer[(i + 1) % 4], inner[(i + 1) % 4], inner[i]);
        }
    }
}
