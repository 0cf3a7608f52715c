package org.isopar.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.isopar.linalg.Vec3;
import org.isopar.shape.Figure;
import org.isopar.shape.Shape;

/** Grids on a parent element. */
public final class Lattice {
    private Lattice() {}

    public static List<Vec3> nodes(Shape shape) {
        return IntStream.range(0, shape.nodeCount())
                .mapToObj(a -> Vec3.at(shape.node(a), 0))
                .toList();
    }

    /** A parent point in the box from -1 to 1, which a simplex then fills as far as it can. */
    public static Vec3 boxed(Figure figure, Vec3 point) {
        return switch (figure) {
            case TRIANGLE, WEDGE -> new Vec3(2 * point.x() - 1, 2 * point.y() - 1, point.z());
            case TETRAHEDRON -> point.times(2).minus(new Vec3(1, 1, 1));
            default -> point;
        };
    }

    public static Vec3 interpolate(Shape shape, List<Vec3> nodal, Vec3 at) {
        double[] values = shape.at(at.x(), at.y(), at.z()).values();
        Vec3 sum = Vec3.ZERO;
        for (int a = 0; a < values.length; a++) {
            sum = sum.plus(nodal.get(a).times(values[a]));
        }
        return sum;
    }

    public static Vec3 mean(List<Vec3> points) {
        return points.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / points.size());
    }

    /** The corners of the tiles that cover a line, a surface or the faces of a solid, with so many along an edge. */
    public static List<List<Vec3>> tiles(Shape shape, int count) {
        if (shape.dimension() == 3) {
            return onFaces(shape, face -> tiles(face, count));
        }
        List<List<Vec3>> tiles = new ArrayList<>();
        boolean triangle = shape.figure() == Figure.TRIANGLE;
        double low = triangle ? 0 : -1;
        double step = (1 - low) / count;
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < (shape.dimension() == 1 ? 1 : triangle ? count - i : count); j++) {
                Vec3 a = new Vec3(low + i * step, shape.dimension() == 1 ? 0 : low + j * step, 0);
                Vec3 b = a.plus(Vec3.X.times(step));
                Vec3 c = b.plus(Vec3.Y.times(step));
                Vec3 d = a.plus(Vec3.Y.times(step));
                tiles.add(
                        shape.dimension() == 1
                                ? List.of(a, b)
                                : triangle && i + j == count - 1 ? List.of(a, b, d) : List.of(a, b, c, d));
            }
        }
        return tiles;
    }

    /** Points along each edge. A solid's edges come twice, once for each face. */
    public static List<List<Vec3>> edges(Shape shape, int count) {
        if (shape.dimension() == 3) {
            return onFaces(shape, face -> edges(face, count));
        }
        List<Vec3> corners = nodes(shape.linear());
        return IntStream.range(0, shape.dimension() == 1 ? 1 : corners.size())
                .mapToObj(side -> IntStream.rangeClosed(0, count)
                        .mapToObj(i ->
                                corners.get(side).towards(corners.get((side + 1) % corners.size()), (double) i / count))
                        .toList())
                .toList();
    }

    /** The same lists, with each point moved. */
    public static List<List<Vec3>> mapped(List<List<Vec3>> lists, UnaryOperator<Vec3> map) {
        return lists.stream().map(list -> list.stream().map(map).toList()).toList();
    }

    private static List<List<Vec3>> onFaces(Shape solid, Function<Shape, List<List<Vec3>>> onFace) {
        List<Vec3> nodes = nodes(solid);
        return IntStream.range(0, solid.sideCount())
                .boxed()
                .flatMap(side -> {
                    Shape face = solid.sideShape(side).linear();
                    List<Vec3> corners = IntStream.range(0, face.nodeCount())
                            .mapToObj(a -> nodes.get(solid.sideNode(side, a)))
                            .toList();
                    return mapped(onFace.apply(face), point -> interpolate(face, corners, point)).stream();
                })
                .toList();
    }
}
