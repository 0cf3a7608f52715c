package org.isopar.lab.sheet;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.isopar.lab.Lattice;
import org.isopar.linalg.Vec3;
import org.isopar.picture.Pen;
import org.isopar.shape.Shape;

/**
 * A shape function of a line, as a curve over it.
 *
 * @param values at even steps from the first end to the second
 */
record CurveDrawing(String title, Shape shape, List<Double> values) implements Drawing {
    @Override
    public List<Vec3> extent() {
        return Strokes.box(Vec3.Y.times(0.35), 1, 0.7, 0);
    }

    @Override
    public boolean isInSpace() {
        return false;
    }

    @Override
    public void paint(Pen pen, double swing) {
        List<Vec3> curve = IntStream.range(0, values.size())
                .mapToObj(i -> new Vec3(2.0 * i / (values.size() - 1) - 1, values.get(i), 0))
                .toList();
        pen.ink("hover", 1);
        curve.forEach(at -> pen.curve(List.of(Vec3.X.times(at.x()), at)));
        Strokes.outline(pen.ink("curve", 1.6), shape, UnaryOperator.identity());
        pen.ink("selection", 3).curve(curve);
        Strokes.nodes(pen, Lattice.nodes(shape), false, false);
    }
}
