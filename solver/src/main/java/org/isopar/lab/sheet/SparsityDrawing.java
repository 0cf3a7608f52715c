package org.isopar.lab.sheet;

import java.util.List;
import java.util.function.UnaryOperator;
import org.isopar.display.Camera;
import org.isopar.geometry.Vec2;
import org.isopar.lab.Sparsity;
import org.isopar.linalg.Vec3;
import org.isopar.picture.Pen;
import org.isopar.shape.Shape;

/** The entries of a matrix, and below its diagonal the fill that factoring it adds. */
record SparsityDrawing(String title, Sparsity sparsity) implements Drawing {
    @Override
    public List<Vec3> extent() {
        return Strokes.box(Vec3.ZERO, 1, 1, 0);
    }

    @Override
    public boolean isInSpace() {
        return false;
    }

    @Override
    public Camera fit(Camera turned, double margin) {
        return Drawing.super.fit(turned, margin / 3);
    }

    @Override
    public void paint(Pen pen, double swing) {
        int side = sparsity.side();
        Vec2 corner = pen.camera().project(new Vec3(-1, 1, 0));
        double step = 2 * pen.camera().scale() / Math.max(1, side);
        double size = step > 6 ? step - 1 : step + 0.2;
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                int at = Math.max(row, column) * side + Math.min(row, column);
                boolean own = sparsity.stiffness().get(at);
                if (own || (row > column && sparsity.factor().get(at))) {
                    pen.block(
                            pen.colours().get(own ? "selection" : "load"),
                            corner.x() + column * step,
                            corner.y() + row * step,
                            size,
                            size);
                }
            }
        }
        Strokes.outline(pen.ink("faint", 1), Shape.QUAD4, UnaryOperator.identity());
    }
}
