package org.isopar.lab.sheet;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.isopar.display.Camera;
import org.isopar.geometry.Vec2;
import org.isopar.lab.Lattice;
import org.isopar.lab.Specimen;
import org.isopar.linalg.Vec3;
import org.isopar.picture.Pen;

/**
 * The integration points and the tying points, on the parent element or on the real one.
 *
 * @param chosen the integration point that is ringed; negative if none is
 */
record PointsDrawing(Specimen specimen, List<Vec3> points, List<Vec3> tying, boolean isParent, int chosen)
        implements Drawing {
    private static final int MOST_NUMBERED = 16;

    @Override
    public String title() {
        return isParent ? "Parent element" : "Real element";
    }

    @Override
    public List<Vec3> extent() {
        return MapDrawing.room(isParent ? specimen.regular() : specimen);
    }

    @Override
    public boolean isInSpace() {
        return specimen.shape().dimension() == 3;
    }

    @Override
    public List<Vec3> handles() {
        return isParent ? List.of() : specimen.nodes();
    }

    @Override
    public OptionalInt pick(Camera camera, Vec2 pixel) {
        return Drawing.nearest(points.stream().map(specimen::position).toList(), camera, pixel);
    }

    @Override
    public void paint(Pen pen, double swing) {
        Specimen shown = isParent ? specimen.regular() : specimen;
        if (specimen.shape().dimension() == 2) {
            Strokes.tiles(
                    pen,
                    Lattice.mapped(Lattice.tiles(specimen.shape(), 12), shown::position),
                    i -> pen.colours().get("face"),
                    0);
        }
        Strokes.outline(pen.ink("curve", 1.6), specimen.shape(), shown::position);
        Strokes.nodes(
                pen, shown.nodes(), !isParent, chosen >= 0 && shown.nodes().size() <= 10);
        for (Vec3 point : tying) {
            Vec2 at = pen.camera().project(shown.position(point));
            pen.ink("support", 2.2)
                    .line(IntStream.rangeClosed(0, 4)
                            .mapToObj(i -> at.plus(Vec2.polar(10, i * Math.PI / 2)))
                            .toList());
        }
        for (int p = 0; p < points.size(); p++) {
            Vec2 at = pen.camera().project(shown.position(points.get(p)));
            pen.ink("load", 2.2).line(at.plus(new Vec2(-4, -4)), at.plus(new Vec2(4, 4)));
            pen.line(at.plus(new Vec2(-4, 4)), at.plus(new Vec2(4, -4)));
            if (p == chosen) {
                pen.ring(at, 10);
            } else if (chosen < 0 && points.size() + tying.size() <= MOST_NUMBERED) {
                pen.font(13, true).text(String.valueOf(p + 1), at.plus(new Vec2(9, -12)), Pen.Align.LEFT);
            }
        }
    }
}
