package org.isopar.mesh.chart;

import static org.isopar.mesh.chart.PatchGrid.CELLS;
import static org.isopar.mesh.chart.PatchGrid.NODES;
import static org.isopar.mesh.chart.PatchGrid.ROW;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.isopar.geometry.Vec2;
import org.isopar.mesh.chart.PatchGrid.Triangle;
import org.isopar.progress.Progress;

/** Ways to lay a {@link PatchGrid} flat while keeping its angles. Each gives a place for every node. */
final class Flattening {

    private Flattening() {}

    /** The least-squares conformal map (Lévy et al. 2002). It keeps the corners' angles, but may overlap itself. */
    static Vec2[] withFreeBoundary(PatchGrid grid, Progress progress) {
        BandMatrix matrix = laplacian(grid, 2);
        for (int step = 0; step < 4 * CELLS; step++) {
            int from = PatchGrid.onBoundary(step);
            int to = PatchGrid.onBoundary(step + 1);
            // The departure from conformality is the Dirichlet energy less the area enclosed.
            matrix.add(2 * from, 2 * to + 1, -0.5);
            matrix.add(2 * to, 2 * from + 1, 0.5);
        }
        matrix.prescribe(0, 0);
        matrix.prescribe(1, 0);
        matrix.prescribe(2 * NODES - 2, 1);
        matrix.prescribe(2 * NODES - 1, 0);
        double[] xy = matrix.solve(progress);
        return IntStream.range(0, NODES)
                .mapToObj(node -> new Vec2(xy[2 * node], xy[2 * node + 1]))
                .toArray(Vec2[]::new);
    }

    /** The conformal map onto a rectangle, which never overlaps. On a surface of revolution it is Mercator's. */
    static Vec2[] ontoRectangle(PatchGrid grid, Progress progress) {
        double[] x = potential(grid, 3, progress);
        double[] y = potential(grid, 0, progress);
        // The energy of a potential across a rectangle is its height over its width, and conformal maps keep it.
        double energy = 0;
        for (Triangle triangle : grid.triangles) {
            for (int entry = 0; entry < 9; entry++) {
                energy += triangle.stiffness(entry / 3, entry % 3)
                        * x[triangle.nodes()[entry / 3]]
                        * x[triangle.nodes()[entry % 3]];
            }
        }
        double height = energy;
        return IntStream.range(0, NODES)
                .mapToObj(node -> new Vec2(x[node], height * y[node]))
                .toArray(Vec2[]::new);
    }

    /** The parameters, scaled to the patch's mean proportions. This keeps no angles, but cannot fold. */
    static Vec2[] byParameters(PatchGrid grid) {
        double ratio = grid.girth(1, CELLS / 2) / grid.girth(0, CELLS / 2);
        return IntStream.range(0, NODES)
                .mapToObj(PatchGrid::uv)
                .map(uv -> new Vec2(uv.x(), ratio * uv.y()))
                .toArray(Vec2[]::new);
    }

    /** The harmonic function that is zero on one side and one on the opposite side. */
    private static double[] potential(PatchGrid grid, int side, Progress progress) {
        BandMatrix matrix = laplacian(grid, 1);
        for (int step = 0; step <= CELLS; step++) {
            matrix.prescribe(PatchGrid.besideSide(side, step, 0), 0);
            matrix.prescribe(PatchGrid.besideSide(side, step, CELLS), 1);
        }
        return matrix.solve(progress);
    }

    private static BandMatrix laplacian(PatchGrid grid, int components) {
        BandMatrix matrix = new BandMatrix(components * NODES, components * (ROW + 1));
        for (Triangle triangle : grid.triangles) {
            for (int a = 0; a < 3; a++) {
                for (int b = 0; b <= a; b++) {
                    for (int k = 0; k < components; k++) {
                        matrix.add(
                                components * triangle.nodes()[a] + k,
                                components * triangle.nodes()[b] + k,
                                triangle.stiffness(a, b));
                    }
                }
            }
        }
        return matrix;
    }

    /**
     * Draws the sides of a rectangle that are poles together into points. In complex numbers, log(1 + eᶻ) keeps angles,
     * leaves the right end of a strip as it is, and closes its left end like a fan.
     */
    static Vec2[] withPolesClosed(PatchGrid grid, Vec2[] rectangle) {
        int pole = IntStream.range(0, 4).filter(grid::isPole).findFirst().orElse(-1);
        if (pole < 0) {
            return rectangle;
        }
        boolean twoPoles = grid.isPole(pole + 2);
        double angle = Math.max(grid.tipAngle[pole], grid.tipAngle[(pole + 2) % 4]);
        Vec2 start = rectangle[PatchGrid.besideSide(pole, 0, 0)];
        Vec2 end = rectangle[PatchGrid.besideSide(pole, CELLS, 0)];
        Vec2 away = end.minus(start).unit().left().times(angle / start.distance(end));
        Vec2[] strip = Arrays.stream(rectangle)
                .map(place -> place.minus(start.towards(end, 0.5)))
                .map(offset -> new Vec2(offset.dot(away), offset.dot(away.left())))
                .toArray(Vec2[]::new);
        double first = strip[PatchGrid.besideSide(pole, CELLS / 2, fanRows(grid, pole))].x() + (twoPoles ? 0 : 1);
        double last =
                Math.max(first + 0.1, strip[PatchGrid.besideSide(pole + 2, CELLS / 2, fanRows(grid, pole + 2))].x());
        Vec2[] closed = Arrays.stream(strip)
                .map(z -> twoPoles ? fan(z, first).minus(fan(z, last)) : fan(z, first))
                .toArray(Vec2[]::new);
        for (int step = 0; step <= CELLS; step++) {
            closed[PatchGrid.besideSide(pole, step, 0)] = Vec2.ZERO;
            if (twoPoles) {
                closed[PatchGrid.besideSide(pole, step, CELLS)] = new Vec2(last - first, 0);
            }
        }
        return closed;
    }

    /** log(1 + exp(z − shift)). */
    private static Vec2 fan(Vec2 z, double shift) {
        double x = z.x() - shift;
        if (x > 40) {
            return new Vec2(x, z.y());
        }
        Vec2 power = Vec2.polar(Math.exp(x), z.y());
        return new Vec2(Math.log1p(2 * power.x() + power.dot(power)) / 2, Math.atan2(power.y(), 1 + power.x()));
    }

    /** A fan ends where the patch stops widening briskly; beyond that, a strip stretches it less. */
    private static int fanRows(PatchGrid grid, int side) {
        double brisk = 0.45 * grid.tipAngle[side % 4];
        int row = 1;
        while (row < CELLS && grid.depth(side, row) < grid.tipDepth[side % 4]) {
            row++;
        }
        while (row < CELLS
                && grid.girth(side, row + 1) - grid.girth(side, row)
                        > brisk * (grid.depth(side, row + 1) - grid.depth(side, row))) {
            row++;
        }
        return row;
    }
}
