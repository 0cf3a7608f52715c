package org.isopar.io.vtk;

import java.util.stream.IntStream;
import org.isopar.linalg.Vec3;
import org.isopar.shape.Shape;

/**
 * A shape as VTK knows it.
 *
 * @param nodes for each of VTK's nodes, its place in the shape
 */
record VtkCell(int type, int[] nodes) {
    /** VTK has no cubic or transition cells of these kinds, so those keep only their corners. */
    static VtkCell of(Shape shape) {
        return switch (shape) {
            case LINE2 -> same(3, shape);
            case LINE3 -> same(21, shape);
            case LINE4 -> same(35, shape);
            case TRI3 -> same(5, shape);
            case TRI6 -> same(22, shape);
            case QUAD4 -> same(9, shape);
            case QUAD8 -> same(23, shape);
            case QUAD9 -> same(28, shape);
            case TET4 -> same(10, shape);
            case TET10 -> same(24, shape);
            case HEX8 -> same(12, shape);
            case HEX20 -> same(25, shape);
            // VTK runs the first triangle of a linear wedge the other way round.
            case WEDGE6 -> new VtkCell(13, new int[] {0, 2, 1, 3, 5, 4});
            case WEDGE15 -> same(26, shape);
            case HEX27 ->
                new VtkCell(
                        29,
                        IntStream.concat(
                                        IntStream.range(0, 20),
                                        IntStream.range(0, 7).map(VtkCell::middleOfBrick))
                                .toArray());
            default -> of(shape.linear());
        };
    }

    private static VtkCell same(int type, Shape shape) {
        return new VtkCell(type, IntStream.range(0, shape.nodeCount()).toArray());
    }

    /** VTK lists the faces as -x, +x, -y, +y, -z and +z, and then the centre. */
    private static int middleOfBrick(int face) {
        Vec3 wanted = face == 6 ? Vec3.ZERO : Vec3.axis(face / 2).times(2 * (face % 2) - 1);
        return IntStream.range(0, Shape.HEX27.nodeCount())
                .filter(a -> Vec3.at(Shape.HEX27.node(a), 0).distance(wanted) < 1e-9)
                .findFirst()
                .orElseThrow();
    }
}
