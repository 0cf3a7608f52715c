package org.isopar.app.viewport;

import java.util.List;
import org.isopar.app.tool.Feedback;
import org.isopar.display.Outline;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;
import org.isopar.picture.Pen;

/** Draws the selection, and what follows the mouse. */
final class CursorPainter {
    private CursorPainter() {}

    static void highlight(Pen pen, Outline outline, String colour, double opacity) {
        pen.ink(colour, 3.2)
                .wash(
                        outline.triangles().stream()
                                .map(corners -> corners.stream()
                                        .map(pen.camera()::project)
                                        .toList())
                                .toList(),
                        opacity);
        outline.lines().forEach(pen::curve);
        outline.points().forEach(point -> pen.dot(pen.camera().project(point), 3, true));
    }

    static void paint(Pen pen, ViewportViewModel viewport) {
        Feedback feedback = viewport.interaction().feedbackProperty().get();
        highlight(pen, feedback.hover(), "hover", 0.14);
        feedback.preview().lines().forEach(line -> pen.ink("selection", 1.6).curve(line));
        if (!feedback.box().isEmpty()) {
            Vec2 a = feedback.box().get(0);
            Vec2 c = feedback.box().get(1);
            Vec2 b = new Vec2(c.x(), a.y());
            Vec2 d = new Vec2(a.x(), c.y());
            pen.ink("selection", 1, 4, 4).wash(List.of(List.of(a, b, c), List.of(a, c, d)), 0.08);
            pen.line(a, b, c, d, a);
        }
        Vec3 snap = feedback.snap();
        if (snap != null) {
            pen.ink("selection", 1.6).ring(pen.camera().project(snap), 5);
        }
        viewport.interaction()
                .cursor()
                .ifPresent(cursor -> pen.ink("text", 1)
                        .label(
                                viewport.valueUnderCursor().orElse(feedback.readout()),
                                cursor.plus(new Vec2(10, 10)),
                                new Vec2(1, 1)));
    }
}
