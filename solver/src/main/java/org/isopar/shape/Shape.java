package org.isopar.shape;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A reference cell with its nodes and shape functions. Nodes run corners first, then along each edge, then inside. */
@SuppressWarnings("ImmutableEnumChecker") // The arrays are handed out as copies, or documented as read-only.
public enum Shape {
    LINE2(Figure.LINE, 1, false, new Lagrange(1)),
    LINE3(Figure.LINE, 2, false, new Lagrange(2)),
    LINE4(Figure.LINE, 3, false, new Lagrange(3)),
    TRI3(Figure.TRIANGLE, 1, false, new Simplex(1), LINE2),
    TRI6(Figure.TRIANGLE, 2, false, new Simplex(2), LINE3),
    TRI10(Figure.TRIANGLE, 3, true, new Simplex(3), LINE4),
    QUAD4(Figure.QUADRILATERAL, 1, false, new Lagrange(1), LINE2),
    QUAD8(Figure.QUADRILATERAL, 2, false, new Serendipity(), LINE3),
    QUAD9(Figure.QUADRILATERAL, 2, true, new Lagrange(2), LINE3),
    QUAD16(Figure.QUADRILATERAL, 3, true, new Lagrange(3), LINE4),
    /** The transition quadrilaterals have a node at the middle of some sides only. */
    QUAD5(LINE3, LINE2, LINE2, LINE2),
    QUAD6_ADJACENT(LINE3, LINE3, LINE2, LINE2),
    QUAD6_OPPOSITE(LINE3, LINE2, LINE3, LINE2),
    QUAD7(LINE3, LINE3, LINE3, LINE2),
    TET4(Figure.TETRAHEDRON, 1, false, new Simplex(1), TRI3),
    TET10(Figure.TETRAHEDRON, 2, false, new Simplex(2), TRI6),
    WEDGE6(Figure.WEDGE, 1, false, new Wedge(), TRI3, QUAD4),
    WEDGE15(Figure.WEDGE, 2, false, new Wedge(), TRI6, QUAD8),
    HEX8(Figure.BRICK, 1, false, new Lagrange(1), QUAD4),
    HEX20(Figure.BRICK, 2, false, new Serendipity(), QUAD8),
    HEX27(Figure.BRICK, 2, true, new Lagrange(2), QUAD9);

    /** No shape has more nodes: the size for scratch arrays. */
    public static final int MOST_NODES = 27;

    private final Figure figure;
    private final int order;
    private final Interpolation interpolation;
    private final double[][] nodes;
    private final Shape[] sideShapes;
    private final int[][] sideNodes;

    Shape(Figure figure, int order, boolean innerNodes, Interpolation interpolation, Shape... kindsOfSide) {
        this.figure = figure;
        this.order = order;
        this.interpolation = interpolation;
        nodes = figure.nodes(order, innerNodes);
        int[][] sides = figure.sides();
        sideShapes = new Shape[sides.length];
        sideNodes = new int[sides.length][];
        for (int side = 0; side < sides.length; side++) {
            sideShapes[side] = kindsOfSide[kindsOfSide[0].cornerCount() == sides[side].length ? 0 : 1];
            sideNodes[side] = nodesOn(nodes, sides[side], sideShapes[side]);
        }
    }

    Shape(Shape... sides) {
        figure = Figure.QUADRILATERAL;
        order = 2;
        interpolation = new Transition();
        double[][] all = figure.nodes(2, false);
        nodes = IntStream.range(0, all.length)
                .filter(a -> a < 4 || sides[a - 4].order == 2)
                .mapToObj(a -> all[a])
                .toArray(double[][]::new);
        sideShapes = sides;
        sideNodes = new int[sides.length][];
        Arrays.setAll(sideNodes, side -> nodesOn(nodes, figure.sides()[side], sides[side]));
    }

    /** Whether its sides differ in order, to join linear cells to quadratic ones. No mesher makes such a cell. */
    public boolean isTransition() {
        return interpolation instanceof Transition;
    }

    public Figure figure() {
        return figure;
    }

    public int dimension() {
        return figure.dimension();
    }

    /** The degree of the interpolation along an edge; the highest, if edges differ. */
    public int order() {
        return order;
    }

    public int nodeCount() {
        return nodes.length;
    }

    public int cornerCount() {
        return figure.cornerCount();
    }

    /** The three parent coordinates of a node; those beyond the dimension are zero. */
    public double[] node(int node) {
        return Arrays.copyOf(nodes[node], 3);
    }

    /** The sides of a surface cell are its edges, and those of a solid its faces. */
    public int sideCount() {
        return sideNodes.length;
    }

    public Shape sideShape(int side) {
        return sideShapes[side];
    }

    /** Which of this shape's nodes is a given node of a side. */
    public int sideNode(int side, int node) {
        return sideNodes[side][node];
    }

    /** The shape with the same corners and no other node. */
    public Shape linear() {
        return Arrays.stream(values())
                .filter(shape -> shape.figure == figure)
                .findFirst()
                .orElseThrow();
    }

    /**
     * Evaluates every shape function at a point of the reference cell.
     *
     * @param gradients receives the derivative of function a along parent axis k at {@code 3 * a + k}
     */
    public void evaluate(double[] point, double[] values, double[] gradients) {
        interpolation.evaluate(nodes, point, values, gradients);
    }

    /** The shape functions at one point, kept for reuse in every cell. */
    public ShapeValues at(double... point) {
        ShapeValues result = new ShapeValues(
                Arrays.copyOf(point, 3), dimension(), new double[nodeCount()], new double[3 * nodeCount()]);
        evaluate(result.point(), result.values(), result.gradients());
        return result;
    }

    /** Finds a side's nodes by mapping the nodes of its own reference shape between its corners. */
    private static int[] nodesOn(double[][] nodes, int[] corners, Shape side) {
        Interpolation linear = side.figure == Figure.TRIANGLE ? new Simplex(1) : new Lagrange(1);
        double[] weights = new double[corners.length];
        int[] found = new int[side.nodeCount()];
        for (int i = 0; i < found.length; i++) {
            linear.evaluate(side.figure.corners, side.nodes[i], weights, new double[3 * corners.length]);
            for (int node = 0; node < nodes.length; node++) {
                double distance = 0;
                for (int k = 0; k < nodes[node].length; k++) {
                    double offset = nodes[node][k];
                    for (int c = 0; c < corners.length; c++) {
                        offset -= weights[c] * nodes[corners[c]][k];
                    }
                    distance += Math.abs(offset);
                }
                if (distance < 1e-9) {
                    found[i] = node;
                }
            }
        }
        return found;
    }
}
