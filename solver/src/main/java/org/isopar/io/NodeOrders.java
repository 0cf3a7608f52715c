package org.isopar.io;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.linalg.Vec3;
import org.isopar.shape.Shape;

/** Relates the ways in which formats list the nodes of a cell to the catalogue's. */
public final class NodeOrders {
    private static final Map<Shape, List<Integer>> MIRRORS = new ConcurrentHashMap<>();

    private NodeOrders() {}

    /**
     * For each node of a format, the shape's.
     *
     * @param middles for each node after the corners, the corners that it lies midway between: "01 12 20"
     */
    public static List<Integer> between(Shape shape, String middles) {
        return Stream.concat(
                        IntStream.range(0, shape.cornerCount()).boxed(),
                        Stream.of(middles.split(" ", -1))
                                .map(corners -> nodeAt(
                                        shape,
                                        corners.chars()
                                                .mapToObj(corner -> parent(shape, corner - '0'))
                                                .reduce(Vec3.ZERO, Vec3::plus)
                                                .times(1.0 / corners.length()))))
                .toList();
    }

    /** The nodes of a solid or of a cell in the xy plane, mirrored if they run the wrong way round. */
    public static List<Integer> upright(Shape shape, List<Integer> nodes, IntFunction<Vec3> position) {
        double[] gradients = shape.linear().at(shape.figure().centre()).gradients();
        Vec3[] tangents = {Vec3.ZERO, Vec3.ZERO, shape.dimension() == 2 ? Vec3.Z : Vec3.ZERO};
        for (int a = 0; a < shape.cornerCount(); a++) {
            for (int k = 0; k < shape.dimension(); k++) {
                tangents[k] = tangents[k].plus(position.apply(nodes.get(a)).times(gradients[3 * a + k]));
            }
        }
        return tangents[0].cross(tangents[1]).dot(tangents[2]) < 0
                ? MIRRORS.computeIfAbsent(shape, NodeOrders::mirror).stream()
                        .map(nodes::get)
                        .toList()
                : nodes;
    }

    /** The corners of one side of a cell. */
    public static Set<Integer> corners(Shape shape, int side, List<Integer> nodes) {
        return IntStream.range(0, shape.sideShape(side).cornerCount())
                .mapToObj(a -> nodes.get(shape.sideNode(side, a)))
                .collect(Collectors.toSet());
    }

    private static List<Integer> mirror(Shape shape) {
        return IntStream.range(0, shape.nodeCount())
                .mapToObj(a -> parent(shape, a))
                .map(at -> nodeAt(shape, new Vec3(at.y(), at.x(), at.z())))
                .toList();
    }

    private static Vec3 parent(Shape shape, int node) {
        return Vec3.at(shape.node(node), 0);
    }

    private static int nodeAt(Shape shape, Vec3 at) {
        return IntStream.range(0, shape.nodeCount())
                .filter(a -> parent(shape, a).distance(at) < 1e-9)
                .findFirst()
                .orElseThrow();
    }
}
