package org.isopar.app.viewport;

import java.util.List;
import org.isopar.app.live.Handle;
import org.isopar.geometry.Vec2;
import org.isopar.picture.Pen;

/** Draws what can be dragged in live mode. */
final class HandlePainter {
    private HandlePainter() {}

    static void paint(Pen pen, List<Handle> handles) {
        for (Handle handle : handles) {
            Vec2 root = pen.camera().project(handle.root());
            Vec2 at = pen.camera().project(handle.at());
            pen.ink(handle.label().isEmpty() ? "selection" : "load", 2.2);
            if (root.distance(at) > 14) {
                Vec2 way = at.minus(root).unit();
                pen.line(root, at.minus(way.times(8)));
                pen.head(at.minus(way.times(5)), way, 10);
            }
            pen.dot(at, 5, false);
            if (!handle.label().isEmpty()) {
                pen.font(12, true).label(handle.label(), at, new Vec2(1.5, at.y() < root.y() ? -1 : 1));
            }
        }
    }
}
