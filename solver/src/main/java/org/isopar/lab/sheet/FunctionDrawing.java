package org.isopar.lab.sheet;

import java.util.List;
import java.util.function.UnaryOperator;
import org.isopar.lab.Lattice;
import org.isopar.linalg.Vec3;
import org.isopar.model.View;
import org.isopar.picture.Colours;
import org.isopar.picture.Pen;
import org.isopar.shape.Figure;
import org.isopar.shape.Shape;
import org.isopar.units.Numbers;

/** A node's shape function as a surface over the parent element. That of a solid is over a plane through the node. */
record FunctionDrawing(Shape shape, int node) implements Drawing {
    private static final double HEIGHT = 1.3;

    @Override
    public String title() {
        String cut = " on " + "rst".charAt(across()) + " = " + Numbers.brief(shape.node(node)[across()]);
        return "N" + (node + 1) + (shape.dimension() == 3 ? cut : "");
    }

    @Override
    public List<Vec3> extent() {
        return Strokes.box(Vec3.Z.times(HEIGHT / 2), 1, 1, HEIGHT / 2);
    }

    @Override
    public boolean isInSpace() {
        return true;
    }

    @Override
    public void paint(Pen pen, double swing) {
        Shape base =
                shape.figure() == Figure.QUADRILATERAL || shape.figure() == Figure.BRICK ? Shape.QUAD4 : Shape.TRI3;
        UnaryOperator<Vec3> floor = at -> Lattice.boxed(base.figure(), at);
        UnaryOperator<Vec3> raised = at -> floor.apply(at).plus(Vec3.Z.times(HEIGHT * value(at)));
        List<List<Vec3>> tiles = Lattice.tiles(base, 12);
        List<Integer> bands = Colours.bands(View.Palette.VIRIDIS, 40);
        Strokes.tiles(
                pen,
                Lattice.mapped(tiles, raised),
                i -> bands.get((int) Math.max(0, Math.min(39, 10 + 30 * value(Lattice.mean(tiles.get(i)))))),
                0.25);
        Strokes.outline(pen.ink("faint", 1.2, 4, 4), base, floor);
        for (int a = 0; a < shape.nodeCount(); a++) {
            double[] at = shape.node(a);
            if (at[across()] == shape.node(node)[across()]) {
                Vec3 place = new Vec3(at[across() == 0 ? 1 : 0], at[across() == 2 ? 1 : 2], 0);
                pen.ink("curve", 1.4).curve(List.of(floor.apply(place), raised.apply(place)));
                pen.dot(pen.camera().project(floor.apply(place)), 3.2, a == node);
            }
        }
    }

    /** The parent axis that is constant. A tetrahedron is cut along a face, where it is whole. */
    private int across() {
        double[] at = shape.node(node);
        return shape.figure() != Figure.TETRAHEDRON || at[2] == 0 ? 2 : at[1] == 0 ? 1 : 0;
    }

    private double value(Vec3 onPlane) {
        double[] at = shape.node(node);
        at[across() == 0 ? 1 : 0] = onPlane.x();
        at[across() == 2 ? 1 : 2] = onPlane.y();
        return shape.at(at).values()[node];
    }
}
