package org.isopar.io.msh;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isopar.io.NodeOrders;
import org.isopar.shape.Shape;

/**
 * An element type of Gmsh.
 *
 * @param order for each of Gmsh's nodes, the shape's
 */
record MshType(int code, Shape shape, List<Integer> order) {
    static final int POINT = 15;

    private static final String BRICK_EDGES = "01 03 04 12 15 23 26 37 45 47 56 67";

    private static final List<MshType> ALL = List.of(
            same(1, Shape.LINE2),
            same(8, Shape.LINE3),
            same(26, Shape.LINE4),
            same(2, Shape.TRI3),
            same(9, Shape.TRI6),
            same(21, Shape.TRI10),
            same(3, Shape.QUAD4),
            same(16, Shape.QUAD8),
            same(10, Shape.QUAD9),
            same(36, Shape.QUAD16),
            same(4, Shape.TET4),
            between(11, Shape.TET10, "01 12 20 30 32 31"),
            same(6, Shape.WEDGE6),
            between(18, Shape.WEDGE15, "01 02 03 12 14 25 34 35 45"),
            same(5, Shape.HEX8),
            between(17, Shape.HEX20, BRICK_EDGES),
            between(12, Shape.HEX27, BRICK_EDGES + " 0123 0145 0347 1256 2367 4567 01234567"));

    static Optional<MshType> of(int code) {
        return ALL.stream().filter(type -> type.code == code).findFirst();
    }

    static Optional<MshType> of(Shape shape) {
        return ALL.stream().filter(type -> type.shape == shape).findFirst();
    }

    /** Why a type that Gmsh has is none of these, and the cure. */
    static String refusal(int code) {
        return switch (code) {
            case 7, 14, 19 -> "pyramids are not supported. Mesh with tetrahedra, prisms or hexahedra.";
            case 13 -> "prisms of 18 nodes are not supported. Mesh with Mesh.SecondOrderIncomplete = 1.";
            default -> "elements of type " + code + " are not supported. Mesh with order 1 or 2.";
        };
    }

    private static MshType same(int code, Shape shape) {
        return new MshType(
                code, shape, IntStream.range(0, shape.nodeCount()).boxed().toList());
    }

    private static MshType between(int code, Shape shape, String corners) {
        return new MshType(code, shape, NodeOrders.between(shape, corners));
    }
}
