package org.isopar.mesh;

import java.util.HashMap;
import java.util.Map;
import org.isopar.geometry.Topology.Anchor;
import org.isopar.geometry.Topology.Face;
import org.isopar.geometry.Topology.Trim;
import org.isopar.geometry.Vec2;
import org.isopar.mesh.chart.Chart;
import org.isopar.mesh.chart.ConformalChart;
import org.isopar.mesh.planar.PlanarMesh;
import org.isopar.mesh.planar.PlanarMesher;
import org.isopar.mesh.planar.SizeFunction;
import org.isopar.problem.InputException;
import org.isopar.progress.Progress;

/** Meshes one face at a time: picks a chart, draws a mapped or free mesh on it, and lifts that onto the surface. */
final class FaceMesher {
    /** A face that could not be meshed as planned. Another plan may succeed. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final int face;
        final InputException reason;

        Failure(Face face, InputException reason) {
            super(reason);
            this.face = face.index();
            this.reason = reason.in("Face " + face.id(), face.id());
        }
    }

    private final MeshPlan plan;
    private final MeshRequest request;
    private final MeshBuilder builder;
    private final EdgeNodes edgeNodes;
    private final Progress progress;

    FaceMesher(MeshPlan plan, MeshBuilder builder, EdgeNodes edgeNodes, Progress progress) {
        this.plan = plan;
        this.builder = builder;
        this.edgeNodes = edgeNodes;
        this.progress = progress;
        request = plan.request;
    }

    SurfaceCells mesh(Face face) {
        Block block = plan.blocks.get(face.index());
        try {
            SurfaceCells cells = block == null ? free(face) : mapped(block);
            if (!cells.arePositive()) {
                throw new InputException(
                        block == null
                                ? "its elements are too large to follow its curves. Use a smaller size or more divisions."
                                : "its mapped mesh folds over. Split it into simpler faces, or choose a free mesh.");
            }
            return cells;
        } catch (InputException e) {
            throw new Failure(face, e);
        }
    }

    private SurfaceCells free(Face face) {
        FaceSurvey survey = plan.survey(face);
        Chart chart = Chart.PARAMETERS;
        SizeFunction size = (x, y) -> plan.sizing.on(survey, new Vec2(x, y));
        if (!face.isRegion()) {
            ConformalChart flat = ConformalChart.of(face, this::firstStep, progress);
            chart = flat;
            size = (x, y) -> plan.sizing.on(survey, flat.toUv(new Vec2(x, y))) / flat.stretch(new Vec2(x, y));
        }
        FaceBoundary boundary = new FaceBoundary(face, chart, edgeNodes);
        request.anchors(face).forEach(anchor -> boundary.addAnchor(anchor, anchor.uv()));
        PlanarMesh mesh = request.wantsQuads()
                ? PlanarMesher.quads(boundary.toDomain(), size, progress)
                : PlanarMesher.triangles(boundary.toDomain(), size, progress);
        return lift(boundary, chart, mesh, Map.of());
    }

    private double firstStep(Trim trim) {
        EdgeNodes.Run run = edgeNodes.along(trim.edge());
        return Spacing.turned(run.fractions(), trim.reversed())[run.order()]
                * trim.edge().curve().length();
    }

    private SurfaceCells mapped(Block block) {
        Face face = block.face();
        // Three grids meet at better angles if their spokes are straight on the face itself.
        Chart chart = face.isRegion() && block.isTriangle() && request.wantsQuads() ? Chart.PARAMETERS : block;
        FaceBoundary boundary = new FaceBoundary(face, chart, edgeNodes);
        PlanarMesh grid = MappedGrid.of(
                block, boundary, request.wantsQuads(), request.fill(face).diagonals(), progress);
        Map<Integer, Integer> anchored = new HashMap<>();
        for (Anchor anchor : request.anchors(face)) {
            int point = snap(chart, grid, boundary.pointCount(), anchor);
            if (point < 0 || anchored.put(point, edgeNodes.at(anchor.vertex())) != null) {
                throw new InputException("its mapped mesh has no node to spare for the point "
                        + anchor.vertex().id() + ". Use a smaller size, or choose a free mesh.");
            }
        }
        if (!block.isPolygon()) {
            return lift(boundary, chart, grid, anchored);
        }
        for (int point = 0; point < grid.nodeCount(); point++) {
            progress.stopIfCancelled();
            move(grid, point, chart.toUv(place(grid, point)));
        }
        return lift(boundary, Chart.PARAMETERS, grid, anchored);
    }

    /** Moves the nearest inner node of a grid onto an anchor, and returns it; -1 if the grid has no inner node. */
    private static int snap(Chart chart, PlanarMesh grid, int firstInner, Anchor anchor) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int point = firstInner; point < grid.nodeCount(); point++) {
            double distance = chart.toUv(place(grid, point)).distance(anchor.uv());
            if (distance < least) {
                least = distance;
                nearest = point;
            }
        }
        for (int step = 0; step < 8 && nearest >= 0; step++) {
            Vec2 at = place(grid, nearest);
            Vec2 uv = chart.toUv(at);
            Vec2 byX = chart.toUv(at.plus(new Vec2(1e-6, 0))).minus(uv);
            Vec2 byY = chart.toUv(at.plus(new Vec2(0, 1e-6))).minus(uv);
            Vec2 miss = anchor.uv().minus(uv);
            // Newton's method, with Cramer's rule.
            move(grid, nearest, at.plus(new Vec2(miss.cross(byY), byX.cross(miss)).times(1e-6 / byX.cross(byY))));
        }
        return nearest;
    }

    private static Vec2 place(PlanarMesh grid, int point) {
        return new Vec2(grid.xy()[2 * point], grid.xy()[2 * point + 1]);
    }

    private static void move(PlanarMesh grid, int point, Vec2 to) {
        grid.xy()[2 * point] = to.x();
        grid.xy()[2 * point + 1] = to.y();
    }

    private SurfaceCells lift(FaceBoundary boundary, Chart chart, PlanarMesh mesh, Map<Integer, Integer> anchored) {
        SurfaceCells cells = new SurfaceCells(boundary, chart, request.faceShape(), builder, edgeNodes, progress);
        cells.lift(mesh, anchored);
        return cells;
    }
}
