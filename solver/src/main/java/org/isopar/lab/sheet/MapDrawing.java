package org.isopar.lab.sheet;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.isopar.geometry.Bounds;
import org.isopar.geometry.Vec2;
import org.isopar.lab.Lattice;
import org.isopar.lab.Specimen;
import org.isopar.linalg.Vec3;
import org.isopar.picture.Colours;
import org.isopar.picture.Pen;
import org.isopar.units.Numbers;

/** A grid on the parent element, or its image on the real one, coloured by det J. */
record MapDrawing(Specimen specimen, boolean isParent) implements Drawing {
    /** The least and the greatest det J on the grid, which on a solid covers its faces, and at the points of the rule. */
    static DoubleSummaryStatistics determinants(Specimen specimen) {
        return Stream.concat(
                        Lattice.tiles(specimen.shape(), 12).stream().flatMap(List::stream),
                        Arrays.stream(specimen.formulation().sampling().rule().points())
                                .map(point -> Vec3.at(point, 0)))
                .mapToDouble(specimen::determinant)
                .summaryStatistics();
    }

    /** The usual box, which the distorted element fits; or if it has left that, a box around it. */
    static List<Vec3> room(Specimen specimen) {
        double depth = specimen.shape().dimension() == 3 ? 1.1 : 0;
        Bounds box = Bounds.of(specimen.nodes().stream());
        Vec3 half = box.high().minus(box.low()).times(0.5);
        double reach = 1.1 * Math.max(half.x(), Math.max(half.y(), half.z()));
        return specimen.nodes().stream()
                        .map(node -> node.minus(specimen.centre()))
                        .allMatch(at -> Math.abs(at.x()) <= 1.6 && Math.abs(at.y()) <= 1.6 && Math.abs(at.z()) <= 1.3)
                ? Strokes.box(specimen.centre(), 1.5, 1.5, depth)
                : Strokes.box(box.centre(), reach, reach, depth > 0 ? reach : 0);
    }

    @Override
    public String title() {
        return isParent ? "Parent element" : "Real element";
    }

    @Override
    public List<Vec3> extent() {
        return room(isParent ? specimen.regular() : specimen);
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
    public void paint(Pen pen, double swing) {
        Specimen shown = isParent ? specimen.regular() : specimen;
        List<List<Vec3>> tiles = Lattice.tiles(specimen.shape(), isInSpace() ? 6 : 12);
        double[] values = tiles.stream()
                .mapToDouble(tile -> specimen.determinant(Lattice.mean(tile)))
                .toArray();
        double most = Math.max(
                1e-9,
                tiles.stream()
                        .flatMap(List::stream)
                        .mapToDouble(specimen::determinant)
                        .max()
                        .orElseThrow());
        Strokes.tiles(
                pen,
                Lattice.mapped(tiles, shown::position),
                i -> colour(
                        pen,
                        tiles.get(i).stream().allMatch(at -> specimen.determinant(at) > 0) ? values[i] / most : -1),
                0.4);
        // What has folded may lie under the rest.
        List<List<Vec3>> folded = tiles.stream()
                .filter(tile -> !(specimen.determinant(Lattice.mean(tile)) > 0))
                .toList();
        Strokes.tiles(pen, Lattice.mapped(folded, shown::position), i -> colour(pen, -1), 0.4);
        Strokes.outline(pen.ink("curve", isInSpace() ? 1 : 2), specimen.shape(), shown::position);
        axes(pen);
        Strokes.nodes(pen, shown.nodes(), !isParent, true);
        if (!isParent) {
            legend(pen, most);
        }
    }

    private static int colour(Pen pen, double share) {
        Colours colours = pen.colours();
        return share > 0
                ? Colours.mix(colours.get("background"), colours.get("selection"), 0.05 + 0.55 * share)
                : colours.get("error");
    }

    private void axes(Pen pen) {
        Vec2 origin = new Vec2(34, pen.camera().height() - 34);
        for (int axis = 0; axis < Math.max(isParent ? 1 : 2, specimen.shape().dimension()); axis++) {
            Vec2 along = pen.camera().direction(Vec3.axis(axis));
            if (along.length() > 0.1) {
                Strokes.arrow(pen.ink("faint", 1.4), origin, origin.plus(along.times(36)));
                pen.font(14, false)
                        .text(
                                (isParent ? "rst" : "xyz").substring(axis, axis + 1),
                                origin.plus(along.times(48)),
                                Pen.Align.CENTER);
            }
        }
    }

    private static void legend(Pen pen, double most) {
        double left = pen.camera().width() - 230;
        double top = pen.camera().height() - 42;
        for (int band = -3; band < 15; band++) {
            pen.block(colour(pen, (band + 0.5) / 15), left + 30 + 10 * band, top, 10.5, 12);
        }
        pen.ink("text", 1).font(13, false).text("det J", new Vec2(left - 8, top + 6), Pen.Align.RIGHT);
        pen.text("0", new Vec2(left + 30, top + 24), Pen.Align.CENTER);
        pen.text(Numbers.rounded(most, 3), new Vec2(left + 180, top + 24), Pen.Align.CENTER);
    }
}
