package org.isopar.lab.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.isopar.geometry.Vec2;
import org.isopar.lab.Lattice;
import org.isopar.linalg.Vec3;
import org.isopar.picture.Colours;
import org.isopar.picture.Pen;
import org.isopar.shape.Shape;

/** What the drawings have in common. */
final class Strokes {
    private static final int ALONG_AN_EDGE = 16;

    private Strokes() {}

    /** Fills polygons from the farthest to the nearest, or draws segments, each in the colour of its index. */
    static void tiles(Pen pen, List<List<Vec3>> tiles, IntUnaryOperator colour, double gridStrength) {
        Vec3 towards = pen.camera().towardsViewer();
        double[] nearness = tiles.stream()
                .mapToDouble(tile -> Lattice.mean(tile).dot(towards))
                .toArray();
        IntStream.range(0, tiles.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> nearness[i]))
                .forEach(i -> {
                    List<Vec2> corners = new ArrayList<>(
                            tiles.get(i).stream().map(pen.camera()::project).toList());
                    int rgb = colour.applyAsInt(i);
                    if (corners.size() == 2) {
                        pen.ink(rgb, 12).line(corners);
                    } else {
                        pen.ink(rgb, 0.6).polygon(true, corners.toArray(Vec2[]::new));
                        corners.add(corners.get(0));
                        pen.ink(Colours.mix(rgb, pen.colours().get("meshEdge"), gridStrength), 1)
                                .line(corners);
                    }
                });
    }

    /** Draws the edges of a shape with the present ink, wherever a map takes them. */
    static void outline(Pen pen, Shape shape, UnaryOperator<Vec3> map) {
        Lattice.mapped(Lattice.edges(shape, ALONG_AN_EDGE), map).forEach(pen::curve);
    }

    /** The corners of a box around a point. */
    static List<Vec3> box(Vec3 centre, double x, double y, double z) {
        return Lattice.nodes(Shape.HEX8).stream()
                .map(corner -> centre.plus(new Vec3(x * corner.x(), y * corner.y(), z * corner.z())))
                .toList();
    }

    /** Numbered dots, which are solid if they can be dragged. */
    static void nodes(Pen pen, List<Vec3> nodes, boolean draggable, boolean numbered) {
        Vec2 middle = pen.camera().project(Lattice.mean(nodes));
        for (int a = 0; a < nodes.size(); a++) {
            Vec2 at = pen.camera().project(nodes.get(a));
            pen.ink(draggable ? "selection" : "curve", 1.6).dot(at, numbered ? 5 : 3.5, draggable);
            Vec2 away = at.minus(middle);
            if (numbered) {
                Vec2 side = away.length() < 30 || Math.abs(away.y()) < 1 ? new Vec2(0, -1) : away.unit();
                pen.ink("text", 1)
                        .font(14, true)
                        .text(String.valueOf(a + 1), at.plus(side.times(17)), Pen.Align.CENTER);
            }
        }
    }

    static void arrow(Pen pen, Vec2 from, Vec2 to) {
        pen.line(from, to);
        pen.head(to, to.minus(from), 7);
    }
}
