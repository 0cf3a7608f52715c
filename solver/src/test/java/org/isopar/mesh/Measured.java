package org.isopar.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.isopar.geometry.Topology;
import org.isopar.linalg.Vec3;
import org.isopar.progress.Progress;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;
import org.isopar.shape.ShapeValues;

/** A mesh with the measurements that tests make of it, computed without any of the mesher's code. */
record Measured(Mesh mesh) {
    static Measured of(Topology topology, MeshSpec spec) {
        return new Measured(Mesher.mesh(topology, spec, Progress.NONE));
    }

    static Measured of(Drawing drawing, Shape shape, double size, Method method) {
        return of(drawing.topology(), MeshSpec.of(shape, size, method));
    }

    Group group(String id) {
        return Objects.requireNonNull(mesh.groups().get(id), id);
    }

    List<Vec3> positions(String id) {
        return Arrays.stream(group(id).nodes()).mapToObj(mesh::position).toList();
    }

    IntStream cells() {
        return IntStream.range(0, mesh.cellCount())
                .filter(cell -> mesh.shape(cell).dimension() > 1);
    }

    private Vec3 normal(int cell, int local) {
        return Vec3.at(Objects.requireNonNull(mesh.normals()), mesh.slot(cell, local));
    }

    /** The sine of a corner's angle, signed by the true normal; scaled so that an equilateral triangle has one. */
    double sine(int cell, int corner) {
        int corners = mesh.shape(cell).cornerCount();
        Vec3 here = mesh.position(mesh.node(cell, corner));
        Vec3 next = mesh.position(mesh.node(cell, (corner + 1) % corners)).minus(here);
        Vec3 previous =
                mesh.position(mesh.node(cell, (corner + corners - 1) % corners)).minus(here);
        Vec3 cross = next.unit().cross(previous.unit());
        return Math.copySign(cross.length(), cross.dot(normal(cell, corner))) * (corners == 3 ? 2 / Math.sqrt(3) : 1);
    }

    double scaledJacobian(int cell) {
        return IntStream.range(0, mesh.shape(cell).cornerCount())
                .mapToDouble(corner -> sine(cell, corner))
                .min()
                .orElseThrow();
    }

    double mean() {
        return cells().mapToDouble(this::scaledJacobian).average().orElseThrow();
    }

    /** The worst corner, leaving out those where one cell fills a corner of the outline, which is not its choice. */
    double worst() {
        int[] valence = new int[mesh.nodeCount()];
        cells().forEach(cell ->
                IntStream.range(0, mesh.shape(cell).cornerCount()).forEach(a -> valence[mesh.node(cell, a)]++));
        return cells().boxed()
                .flatMapToDouble(cell -> IntStream.range(0, mesh.shape(cell).cornerCount())
                        .filter(corner -> valence[mesh.node(cell, corner)] > 1 || isObtuse(cell, corner))
                        .mapToDouble(corner -> sine(cell, corner)))
                .min()
                .orElse(1);
    }

    private boolean isObtuse(int cell, int corner) {
        int corners = mesh.shape(cell).cornerCount();
        Vec3 here = mesh.position(mesh.node(cell, corner));
        Vec3 next = mesh.position(mesh.node(cell, (corner + 1) % corners));
        return next.minus(here)
                        .dot(mesh.position(mesh.node(cell, (corner + corners - 1) % corners))
                                .minus(here))
                < 0;
    }

    /** The area or volume; not a number if a Jacobian is not positive. */
    double size() {
        Shape shape = mesh.shape(0);
        Quadrature rule = Quadrature.ofDegree(shape.figure(), 2 * shape.order());
        ShapeValues[] points = rule.tabulate(shape);
        double sum = 0;
        for (int cell : cells().toArray()) {
            for (int i = 0; i < points.length; i++) {
                Vec3 cross = tangent(cell, points[i], 0).cross(tangent(cell, points[i], 1));
                double jacobian = shape.dimension() == 3
                        ? cross.dot(tangent(cell, points[i], 2))
                        : Math.copySign(
                                cross.length(), cross.dot(normal(cell, 0).plus(normal(cell, 2))));
                sum += jacobian > 0 ? rule.weights()[i] * jacobian : Double.NaN;
            }
        }
        return sum;
    }

    private Vec3 tangent(int cell, ShapeValues at, int axis) {
        Vec3 sum = Vec3.ZERO;
        for (int a = 0; a < at.nodeCount(); a++) {
            sum = sum.plus(mesh.position(mesh.node(cell, a)).times(at.gradients()[3 * a + axis]));
        }
        return sum;
    }

    /** The nodes of a side of a cell, each once and sorted. */
    List<Integer> side(int cell, int side) {
        Shape shape = mesh.shape(cell);
        return IntStream.range(0, shape.sideShape(side).nodeCount())
                .map(i -> mesh.node(cell, shape.sideNode(side, i)))
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    List<List<Integer>> sides(String... ids) {
        return Arrays.stream(ids)
                .map(this::group)
                .flatMap(group -> IntStream.range(0, group.sideCount())
                        .mapToObj(i -> side(group.sides()[2 * i], group.sides()[2 * i + 1])))
                .toList();
    }

    /** The sides that exactly so many cells have, without those that have collapsed onto an axis. */
    List<List<Integer>> sidesSharedBy(int count) {
        Map<List<Integer>, Integer> uses = new HashMap<>();
        cells().forEach(cell -> IntStream.range(0, mesh.shape(cell).sideCount())
                .forEach(side -> uses.merge(side(cell, side), 1, Integer::sum)));
        Shape shape = mesh.shape(0);
        return uses.keySet().stream()
                .filter(side -> uses.get(side) == count && (shape.dimension() == 2 || side.size() > shape.order() + 1))
                .toList();
    }

    boolean usesEveryNode() {
        return IntStream.range(0, mesh.cellCount())
                        .flatMap(cell ->
                                IntStream.range(0, mesh.shape(cell).nodeCount()).map(a -> mesh.node(cell, a)))
                        .distinct()
                        .count()
                == mesh.nodeCount();
    }
}
