package org.isopar.mesh;

import java.util.List;
import org.isopar.geometry.Topology.Edge;
import org.isopar.geometry.Topology.Face;
import org.isopar.geometry.Topology.Trim;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/** Counts the cells of a plan without making them: exactly where it is mapped, and as ∫ dA / size² where it is free. */
final class CellEstimate {
    /** The integral is sampled on a quadtree, which is this deep where the size varies. */
    private static final int DEEPEST = 7;

    private static final double TRIANGLES_PER_SQUARE = 4 / Math.sqrt(3);

    private final Sizing sizing;
    private final FaceSurvey survey;
    private final Face face;
    private final Polygon outline;
    private final IndexedPointInAreaLocator locator;

    private CellEstimate(MeshPlan plan, Face face) {
        this.face = face;
        sizing = plan.sizing;
        survey = plan.survey(face);
        GeometryFactory factory = new GeometryFactory();
        List<LinearRing> rings =
                face.loops().stream().map(loop -> ring(loop, factory)).toList();
        outline = face.isRegion()
                ? factory.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new))
                : (Polygon) factory.toGeometry(new Envelope(0, 1, 0, 1));
        locator = new IndexedPointInAreaLocator(outline);
    }

    static double total(MeshPlan plan) {
        MeshRequest request = plan.request;
        double cells = 0;
        for (int edge : request.lines.keySet()) {
            cells += plan.counts.of(request.topology.edges().get(edge));
        }
        for (Sweep sweep : request.sweeps) {
            cells += of(plan, sweep.solid().base()) * plan.counts.layers(sweep);
        }
        return cells
                + (request.sweeps.isEmpty()
                        ? request.faces.stream()
                                .mapToDouble(face -> of(plan, face))
                                .sum()
                        : 0);
    }

    private static double of(MeshPlan plan, Face face) {
        plan.request.progress.stopIfCancelled();
        boolean quads = plan.request.wantsQuads();
        Block block = plan.blocks.get(face.index());
        if (block == null) {
            return new CellEstimate(plan, face).squares(plan.counts) * (quads ? 1 : TRIANGLES_PER_SQUARE);
        }
        double a = plan.counts.of(block.sides().get(0));
        double b = plan.counts.of(block.sides().get(1));
        double c = plan.counts.of(block.sides().get(2));
        if (block.isTriangle()) {
            return quads ? (2 * (a * b + b * c + c * a) - a * a - b * b - c * c) / 4 : a * a;
        }
        return (quads ? 1 : 2) * a * b;
    }

    private double squares(EdgeCounts counts) {
        double ceiling = sizing.ceiling(face);
        Envelope box = outline.getEnvelopeInternal();
        double width = Math.max(box.getWidth(), box.getHeight());
        double cells = survey.area() / ceiling / ceiling + excess(new Vec2(box.getMinX(), box.getMinY()), width, 0);
        double finestSample = Math.scalb(face.isRegion() ? width : Math.sqrt(survey.area()), -DEEPEST);
        double segments = 0;
        for (Edge edge : MeshRequest.edgesOf(face).toList()) {
            // The rows along an edge that is divided more finely than the quadtree can see.
            cells += Math.max(0, counts.of(edge) - edge.curve().length() / Math.min(ceiling, finestSample / 2))
                    / GradedSizes.GROWTH;
            segments += counts.of(edge);
        }
        return Math.max(cells, segments / 2 - 1);
    }

    /** The cells that a square of the parameters holds beyond those of the face's largest size. */
    private double excess(Vec2 corner, double width, int depth) {
        Vec2 middle = corner.plus(new Vec2(width, width).times(0.5));
        Vec3 rising = face.patch()
                .at(corner.x() + width, corner.y() + width)
                .minus(face.patch().at(corner));
        Vec3 falling = face.patch()
                .at(corner.x(), corner.y() + width)
                .minus(face.patch().at(corner.x() + width, corner.y()));
        double ceiling = sizing.ceiling(face);
        double change = GradedSizes.GROWTH * Math.max(rising.length(), falling.length()) / 2;
        double graded = sizing.at(face.patch().at(middle), ceiling + 2 * change);
        boolean varies = graded - change < ceiling && change > 0.4 * graded;
        if (depth < (face.isRegion() ? 0 : 3) || (depth < DEEPEST && varies)) {
            double sum = 0;
            for (int quarter = 0; quarter < 4; quarter++) {
                sum += excess(corner.plus(new Vec2(quarter & 1, quarter >> 1).times(width / 2)), width / 2, depth + 1);
            }
            return sum;
        }
        double size = Math.min(ceiling, sizing.on(survey, middle));
        if (size == ceiling || locator.locate(new Coordinate(middle.x(), middle.y())) == Location.EXTERIOR) {
            return 0;
        }
        size = Math.min(ceiling, varies ? Math.max(size, change / 2) : size);
        return rising.cross(falling).length() / 2 * (1 / (size * size) - 1 / (ceiling * ceiling));
    }

    private static LinearRing ring(List<Trim> loop, GeometryFactory factory) {
        List<Vec2> points = loop.stream()
                .flatMap(trim -> FaceSurvey.polyline(trim).stream())
                .toList();
        Coordinate[] closed = new Coordinate[points.size() + 1];
        for (int i = 0; i < closed.length; i++) {
            closed[i] = new Coordinate(
                    points.get(i % points.size()).x(),
                    points.get(i % points.size()).y());
        }
        return factory.createLinearRing(closed);
    }
}
