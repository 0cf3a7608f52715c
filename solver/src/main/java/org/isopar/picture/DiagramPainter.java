package org.isopar.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isopar.display.Diagram;
import org.isopar.display.Readout;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;

/** Draws the diagram of a force or a moment along the members, with its values at ends and peaks. */
final class DiagramPainter {
    /** With more labels than this, the diagram would be hard to see. */
    private static final int MOST_LABELS = 60;

    private DiagramPainter() {}

    static void fill(Pen pen, Diagram diagram) {
        List<List<Vec2>> positive = new ArrayList<>();
        List<List<Vec2>> negative = new ArrayList<>();
        for (List<Diagram.Ordinate> run : diagram.runs()) {
            for (int i = 1; i < run.size(); i++) {
                Diagram.Ordinate from = run.get(i - 1);
                Diagram.Ordinate to = run.get(i);
                if (from.value() * to.value() < 0) {
                    Vec3 zero = from.base().towards(to.base(), from.value() / (from.value() - to.value()));
                    (from.value() > 0 ? positive : negative).add(seen(pen, from.base(), from.tip(), zero));
                    (to.value() > 0 ? positive : negative).add(seen(pen, to.base(), to.tip(), zero));
                } else {
                    List<List<Vec2>> side = from.value() + to.value() > 0 ? positive : negative;
                    side.add(seen(pen, from.base(), from.tip(), to.tip()));
                    side.add(seen(pen, from.base(), to.tip(), to.base()));
                }
            }
        }
        pen.ink("selection", 1).wash(positive, 0.2);
        pen.ink("load", 1).wash(negative, 0.2);
        for (List<Diagram.Ordinate> run : diagram.runs()) {
            pen.ink("faint", 1.1)
                    .curve(Stream.of(
                                    Stream.of(run.get(0).base()),
                                    run.stream().map(Diagram.Ordinate::tip),
                                    Stream.of(run.get(run.size() - 1).base()))
                            .flatMap(points -> points)
                            .toList());
        }
    }

    /** The greater values are written first, and one that would cover another is left out. */
    static void label(Pen pen, Diagram diagram, Readout readout) {
        List<Vec2> taken = new ArrayList<>();
        pen.font(11.5, false).ink("text", 1);
        for (Diagram.Ordinate ordinate : diagram.labelled()) {
            String text = readout.number(ordinate.value());
            double width = pen.width(text) + 10;
            Vec2 tip = pen.camera().project(ordinate.tip());
            Vec2 outward = tip.minus(pen.camera().project(ordinate.base())).unit();
            Vec2 centre = tip.plus(new Vec2(outward.x() * width / 2, outward.y() * 12));
            if (taken.size() < MOST_LABELS
                    && pen.sees(tip)
                    && taken.stream()
                            .noneMatch(other -> Math.abs(other.x() - centre.x()) < width
                                    && Math.abs(other.y() - centre.y()) < 19)) {
                taken.add(centre);
                pen.label(text, tip, outward);
            }
        }
    }

    private static List<Vec2> seen(Pen pen, Vec3... corners) {
        return Stream.of(corners).map(pen.camera()::project).toList();
    }
}
