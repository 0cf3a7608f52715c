package org.isopar.mesh.chart;

import static org.isopar.mesh.chart.PatchGrid.CELLS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isopar.geometry.Topology.Face;
import org.isopar.geometry.Topology.Trim;
import org.isopar.geometry.Vec2;
import org.isopar.mesh.chart.PatchGrid.Triangle;
import org.isopar.problem.InputException;
import org.isopar.progress.Progress;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * A picture of a curved patch that keeps its angles, like a sea chart. Squares in the picture are squares on the
 * surface, so the plane mesher serves unchanged once its sizes are divided by the local {@link #stretch}.
 */
public final class ConformalChart implements Chart {
    private final PatchGrid grid;
    private final Vec2[] places;
    private final boolean[] atPole = new boolean[PatchGrid.NODES];
    private final List<Triangle> triangles = new ArrayList<>();
    private final STRtree index = new STRtree();

    private ConformalChart(PatchGrid grid, Vec2[] places) {
        this.grid = grid;
        this.places = places;
        for (int side = 0; side < 4; side++) {
            for (int step = 0; step <= CELLS && grid.isPole(side); step++) {
                atPole[PatchGrid.besideSide(side, step, 0)] = true;
            }
        }
        for (Triangle triangle : grid.triangles) {
            if (IntStream.of(triangle.nodes()).filter(node -> atPole[node]).count() < 2) {
                Envelope box = new Envelope();
                IntStream.of(triangle.nodes()).forEach(node -> box.expandToInclude(places[node].x(), places[node].y()));
                triangles.add(triangle);
                index.insert(box, triangle);
            }
        }
    }

    /**
     * The most even of the flattenings that do not overlap.
     *
     * @param firstStep the length of the first cell along a trim, in the direction of its loop
     */
    public static ConformalChart of(Face face, ToDoubleFunction<Trim> firstStep, Progress progress) {
        PatchGrid grid = new PatchGrid(face, firstStep);

        boolean hasPole = face.sides().stream().anyMatch(List::isEmpty);
        List<ConformalChart> charts = new ArrayList<>();
        charts.add(
                new ConformalChart(grid, Flattening.withPolesClosed(grid, Flattening.ontoRectangle(grid, progress))));
        if (!grid.hasSeam() && !hasPole) {
            charts.add(new ConformalChart(grid, Flattening.withFreeBoundary(grid, progress)));
        }
        charts.removeIf(chart -> !chart.isOneToOne());
        if (charts.isEmpty()) {
            charts.add(new ConformalChart(grid, Flattening.withPolesClosed(grid, Flattening.byParameters(grid))));
        }
        return charts.stream()
                .filter(ConformalChart::isOneToOne)
                .min(Comparator.comparingDouble(ConformalChart::unevenness))
                .orElseThrow(() ->
                        new InputException("it cannot be laid flat for a free mesh. Split it into simpler surfaces."));
    }

    private boolean isOneToOne() {
        if (!triangles.stream().allMatch(triangle -> area(triangle) > 0)) {
            return false;
        }
        Coordinate[] rim = IntStream.rangeClosed(0, 4 * CELLS)
                .mapToObj(step -> places[PatchGrid.onBoundary(step)])
                .map(place -> new Coordinate(place.x(), place.y()))
                .toArray(Coordinate[]::new);
        return new GeometryFactory()
                .createLinearRing(CoordinateArrays.removeRepeatedPoints(rim))
                .isSimple();
    }

    /** The variance of the logarithm of the stretch. */
    private double unevenness() {
        double[] logs = triangles.stream()
                .mapToDouble(triangle -> Math.log(stretch(triangle)))
                .toArray();
        double mean = Arrays.stream(logs).average().orElse(0);
        return Arrays.stream(logs)
                .map(log -> (log - mean) * (log - mean))
                .average()
                .orElse(0);
    }

    private double area(Triangle triangle) {
        Vec2 first = places[triangle.nodes()[0]];
        return places[triangle.nodes()[1]].minus(first).cross(places[triangle.nodes()[2]].minus(first)) / 2;
    }

    private double stretch(Triangle triangle) {
        return Math.sqrt(triangle.area() / area(triangle));
    }

    /** True length over length in the picture. */
    public double stretch(Vec2 point) {
        return stretch(triangleAt(point));
    }

    @Override
    public Vec2 place(Trim trim, double fraction) {
        Vec2 uv = trim.uv().apply(fraction);
        int node = PatchGrid.node(PatchGrid.lineBefore(uv.x()), PatchGrid.lineBefore(uv.y()));
        Vec2 low = PatchGrid.uv(node);
        Vec2 high = PatchGrid.uv(node + PatchGrid.ROW + 1);
        double s = (uv.x() - low.x()) / (high.x() - low.x());
        double t = (uv.y() - low.y()) / (high.y() - low.y());
        return places[node]
                .towards(places[node + 1], s)
                .towards(places[node + PatchGrid.ROW].towards(places[node + PatchGrid.ROW + 1], s), t);
    }

    @Override
    public Vec2 toUv(Vec2 point) {
        Triangle triangle = triangleAt(point);
        boolean uCircles = grid.isPole(0) || grid.isPole(2);
        Vec2 sum = Vec2.ZERO;
        Vec2 total = Vec2.ZERO;
        for (int corner = 0; corner < 3; corner++) {
            int node = triangle.nodes()[corner];
            double weight = Math.max(1e-300, weight(triangle, corner, point));
            // A pole has no say in the parameter that circles it.
            Vec2 say = !atPole[node] ? new Vec2(weight, weight) : uCircles ? new Vec2(0, weight) : new Vec2(weight, 0);
            Vec2 uv = PatchGrid.uv(node);
            sum = sum.plus(new Vec2(say.x() * uv.x(), say.y() * uv.y()));
            total = total.plus(say);
        }
        return new Vec2(sum.x() / total.x(), sum.y() / total.y());
    }

    private double weight(Triangle triangle, int corner, Vec2 point) {
        Vec2 next = places[triangle.nodes()[(corner + 1) % 3]].minus(point);
        return next.cross(places[triangle.nodes()[(corner + 2) % 3]].minus(point)) / (2 * area(triangle));
    }

    /** The triangle that holds a point, or one near it if the point is just outside. */
    private Triangle triangleAt(Vec2 point) {
        Envelope box = new Envelope(point.x(), point.x(), point.y(), point.y());
        List<?> near = index.query(box);
        for (double reach = 1e-12; near.isEmpty() && reach < 1e12; reach *= 4) {
            box.expandBy(reach);
            near = index.query(box);
        }
        Triangle best = triangles.get(0);
        double deepest = Double.NEGATIVE_INFINITY;
        for (Object item : near) {
            Triangle triangle = (Triangle) item;
            double depth = Math.min(
                    weight(triangle, 0, point), Math.min(weight(triangle, 1, point), weight(triangle, 2, point)));
            if (depth > deepest) {
                deepest = depth;
                best = triangle;
            }
        }
        return best;
    }
}
