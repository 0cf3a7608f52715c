package org.isopar.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.shape.Jacobian;
import org.isopar.shape.Shape;
import org.isopar.shape.ShapeValues;

/** A point of a cell, by the cell's shape functions there. */
public record Location(int cell, ShapeValues at, double distance) {
    /** A position this share of a cell's size outside it still counts: the mesh may cut a corner of the true curve. */
    private static final double NEAR = 0.1;

    /** The point of the mesh at a position, if the mesh comes near it. */
    public static Optional<Location> of(Mesh mesh, Vec3 position) {
        return of(mesh, position, dimension -> true);
    }

    /** The same, among the cells of some dimensions. */
    public static Optional<Location> of(Mesh mesh, Vec3 position, IntPredicate dimensions) {
        return among(
                mesh,
                position,
                IntStream.range(0, mesh.cellCount())
                        .filter(cell -> dimensions.test(mesh.shape(cell).dimension()))
                        .toArray());
    }

    /** How far from its centre a cell is looked for. */
    static double reach(Mesh mesh, int cell) {
        Vec3 centre = mesh.centre(cell);
        double radius = 0;
        for (int a = 0; a < mesh.shape(cell).cornerCount(); a++) {
            radius = Math.max(radius, centre.distance(mesh.position(mesh.node(cell, a))));
        }
        return 1.5 * radius;
    }

    static Optional<Location> among(Mesh mesh, Vec3 position, int[] cells) {
        double[] coordinates = new double[3 * Shape.MOST_NODES];
        List<Location> near = new ArrayList<>();
        for (int cell : cells) {
            double reach = reach(mesh, cell);
            if (mesh.centre(cell).distance(position) <= reach) {
                mesh.gather(cell, coordinates);
                Location location = invert(cell, mesh.shape(cell), coordinates, position);
                if (location.distance() <= NEAR * 2 * reach / 1.5) {
                    near.add(location);
                }
            }
        }
        return near.stream().min(Comparator.comparingDouble(Location::distance));
    }

    /** Interpolates a field between the cell's result points. */
    public double value(Field field, Frame frame, Mesh mesh) {
        return value(field.reader(), frame, mesh);
    }

    /** Interpolates a vector that is given at the nodes. */
    public Vec3 vector(Mesh mesh, IntFunction<Vec3> atNode) {
        return IntStream.range(0, at.nodeCount())
                .mapToObj(a -> atNode.apply(mesh.node(cell, a)).times(at.values()[a]))
                .reduce(Vec3.ZERO, Vec3::plus);
    }

    public double value(Field.Reader reader, Frame frame, Mesh mesh) {
        return at.interpolate(IntStream.range(0, at.nodeCount())
                .mapToDouble(a -> reader.at(frame, frame.points().ofSlot(mesh.slot(cell, a))))
                .toArray());
    }

    /** Inverts the isoparametric map by Newton's method, staying inside the reference cell. */
    private static Location invert(int cell, Shape shape, double[] coordinates, Vec3 position) {
        Jacobian jacobian = new Jacobian();
        double[] point = shape.figure().centre();
        for (int iteration = 0; ; iteration++) {
            ShapeValues at = shape.at(point);
            Vec3 miss = position.minus(new Vec3(
                    at.interpolate(coordinates, 0), at.interpolate(coordinates, 1), at.interpolate(coordinates, 2)));
            jacobian.mapInSpace(at, coordinates);
            if (iteration == 20 || jacobian.determinant() <= 0) {
                return new Location(cell, at, miss.length());
            }
            for (int k = 0; k < shape.dimension(); k++) {
                point[k] += miss.dot(new Vec3(jacobian.dual(k, 0), jacobian.dual(k, 1), jacobian.dual(k, 2)));
            }
            shape.figure().clamp(point);
        }
    }
}
