package org.isopar.model;

import java.util.List;
import org.isopar.linalg.Vec3;

/**
 * Nodes and elements given one by one. Assignments refer to its groups by name, and to its members as {@code node 7},
 * {@code element 3} and {@code element 3 side 2}.
 */
public record ExplicitMesh(List<Node> nodes, List<Block> blocks, List<NamedGroup> groups) {
    public static final ExplicitMesh EMPTY = new ExplicitMesh(List.of(), List.of(), List.of());

    public ExplicitMesh {
        nodes = List.copyOf(nodes);
        blocks = List.copyOf(blocks);
        groups = List.copyOf(groups);
    }

    /** A node, in the model's unit of length. */
    @Row
    public record Node(int number, double x, double y, double z) {
        public static Node at(int number, Vec3 position) {
            // Adding zero turns -0.0 into 0.0, which is what the file would read back.
            return new Node(number, position.x() + 0.0, position.y() + 0.0, position.z() + 0.0);
        }

        public Vec3 position() {
            return new Vec3(x, y, z);
        }
    }

    /** An element by the numbers of its nodes. */
    @Row
    public record Cell(int number, List<Integer> nodes) {}

    /** Elements of one type from the catalogue. */
    public record Block(String element, List<Cell> cells) {}

    /** A side of an element, counted from one: the first runs from its first corner to its second. */
    @Row
    public record Side(int element, int side) {}

    /** Nodes, elements and sides under one name. Elements and sides bring their nodes with them. */
    public record NamedGroup(String name, List<Integer> nodes, List<Integer> elements, List<Side> sides) {}

    public static String nodeId(int number) {
        return "node " + number;
    }

    public static String elementId(int number) {
        return "element " + number;
    }

    public static String sideId(int element, int side) {
        return elementId(element) + " side " + side;
    }
}
