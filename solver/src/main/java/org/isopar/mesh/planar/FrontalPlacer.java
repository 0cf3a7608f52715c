package org.isopar.mesh.planar;

import static org.isopar.mesh.planar.Triangulation.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.isopar.progress.Progress;

/**
 * Fills a domain with nodes, row by row from the boundary inwards (Baudouin et al. 2014). Each node proposes
 * neighbours one size away along the guide field's directions, and a proposal is taken if there is room for it. Four
 * directions give a square lattice and six a triangular one; the flaws gather where fronts meet, far from the boundary.
 */
final class FrontalPlacer {
    /** The least distance between nodes, in sizes. Fronts then meet with gaps that are about right on average. */
    private static final double SPACING = 0.68;

    private static final double SEGMENT_CLEARANCE = 0.55;

    private final Triangulation mesh;
    private final Nodes nodes;
    private final GuideField guide;
    private final DelaunayRefiner refiner;
    private final Deque<Source> front = new ArrayDeque<>();

    /** A node that has yet to propose its neighbours. */
    private record Source(int node, double direction, int guideTriangle) {}

    /** The angle of the domain at a node, anticlockwise from one segment to the next. */
    private record Wedge(int node, int towards, double angle, double size) {}

    private FrontalPlacer(Triangulation mesh, GuideField guide) {
        this.mesh = mesh;
        this.guide = guide;
        nodes = mesh.nodes;
        refiner = new DelaunayRefiner(mesh);
    }

    static void fill(Triangulation mesh, GuideField guide, Progress progress) {
        FrontalPlacer placer = new FrontalPlacer(mesh, guide);
        for (Wedge wedge : placer.wedges()) {
            progress.stopIfCancelled();
            placer.startRow(wedge);
        }
        while (!placer.front.isEmpty()) {
            progress.stopIfCancelled();
            Source source = placer.front.remove();
            for (int i = 0; i < guide.symmetry; i++) {
                double direction = source.direction() + 2 * Math.PI * i / guide.symmetry;
                placer.propose(source.node(), direction, mesh.leaving(source.node()) / 3, source.guideTriangle());
            }
        }
    }

    /** The finest parts of the boundary come first: that is where the user wants the best rows. */
    private List<Wedge> wedges() {
        List<Wedge> wedges = new ArrayList<>();
        for (int node = 0; node < nodes.fixedCount; node++) {
            nodes.size[node] = guide.sizeAtFixedNode(node);
            int edge = mesh.leaving(node);
            do {
                if (mesh.isSegment(edge) && mesh.isInside(edge / 3)) {
                    double angle = 0;
                    int inner = edge;
                    do {
                        angle += nodes.angle(node, mesh.to(inner), mesh.apex(inner));
                        inner = mesh.turn(inner);
                    } while (!mesh.isSegment(inner));
                    wedges.add(new Wedge(node, mesh.to(edge), angle, nodes.size[node]));
                }
                edge = mesh.turn(edge);
            } while (edge != mesh.leaving(node));
        }
        double largest = wedges.stream().mapToDouble(Wedge::size).max().orElse(1);
        wedges.sort(Comparator.comparingLong(wedge -> Math.round(2 * Math.log(wedge.size() / largest))));
        return wedges;
    }

    /** The first row shares out the boundary's own angle, so it stands square to the boundary whatever the field. */
    private void startRow(Wedge wedge) {
        int node = wedge.node();
        long cells = Math.round(wedge.angle() * guide.symmetry / (2 * Math.PI));
        double start = Math.atan2(nodes.y[wedge.towards()] - nodes.y[node], nodes.x[wedge.towards()] - nodes.x[node]);
        for (int i = 1; i < cells; i++) {
            double turned = wedge.angle() * i / cells;
            int edge = mesh.edge(node, wedge.towards());
            double passed = nodes.angle(node, mesh.to(edge), mesh.apex(edge));
            while (passed < turned) {
                edge = mesh.turn(edge);
                passed += nodes.angle(node, mesh.to(edge), mesh.apex(edge));
            }
            propose(node, start + turned, edge / 3, guide.triangleAtFixedNode(node));
        }
    }

    private void propose(int source, double direction, int nearTriangle, int nearGuideTriangle) {
        double cos = Math.cos(direction);
        double sin = Math.sin(direction);
        double step = nodes.size[source];
        double x = nodes.x[source] + step * cos;
        double y = nodes.y[source] + step * sin;
        int holder = mesh.locate(x, y, nearTriangle, false);
        if (holder == NONE) {
            return;
        }
        int guideTriangle = guide.moveTo(x, y, nearGuideTriangle);
        double size = guide.size();
        double reach = SPACING * (size + Math.min(size, step)) / 2;
        // Distance in the L∞ norm of the local axes makes the zone a square (Remacle et al. 2013).
        DelaunayRefiner.Zone zone = guide.symmetry == 4
                ? (dx, dy) -> Math.abs(dx * cos + dy * sin) < reach && Math.abs(dy * cos - dx * sin) < reach
                : (dx, dy) -> dx * dx + dy * dy < reach * reach;
        if (refiner.hasRoom(holder, x, y, zone, SEGMENT_CLEARANCE * size)) {
            int node = nodes.add(x, y, size);
            mesh.insert(node, holder);
            front.add(new Source(node, guide.direction(), guideTriangle));
        }
    }
}
