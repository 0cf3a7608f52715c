package org.isopar.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isopar.display.Camera;
import org.isopar.geometry.Vec2;
import org.isopar.units.Numbers;

/** Lays a {@link Plot} out over the whole of a pen's surface, draws it, and finds its points again. */
public final class PlotPainter {
    private static final double EM = 12;
    private static final int MOST_DOTS = 150;

    /** A point of a line. */
    public record Spot(Plot.Line line, int index) {}

    private final Pen pen;
    private final Plot plot;
    private final PlotAxis across;
    private final PlotAxis up;
    private final Vec2 origin;
    private final Vec2 size;

    /** Where each line's name starts. They stand above the plot, in as many rows as they need. */
    private final List<Vec2> names = new ArrayList<>();

    public PlotPainter(Pen pen, Plot plot) {
        this.pen = pen.font(EM, false);
        this.plot = plot;
        Camera surface = pen.camera();
        Vec2 next = new Vec2(pen.width(plot.up()) + 3 * EM, 0.9 * EM);
        for (Plot.Line line : plot.lines()) {
            double width = isNamed(line) ? pen.width(line.name()) + 3 * EM : 0;
            next = width > 0 && next.x() + width > surface.width() ? new Vec2(EM, next.y() + 1.3 * EM) : next;
            names.add(next);
            next = next.plus(new Vec2(width, 0));
        }
        double height = Math.max(1, surface.height() - next.y() - 4 * EM);
        Set<Plot.Scale> both = Set.of(Plot.Scale.LOGARITHMIC);
        PlotAxis ordinate = PlotAxis.covering(
                values(Plot.Line::y),
                (int) (height / (2.6 * EM)),
                both.contains(plot.scale()) || plot.scale() == Plot.Scale.LOGARITHMIC_UP);
        PlotAxis abscissa = PlotAxis.covering(
                values(Plot.Line::x),
                (int) (surface.width() / (7 * EM)),
                both.contains(plot.scale()) || plot.scale() == Plot.Scale.LOGARITHMIC_ACROSS);
        double left = EM
                + Arrays.stream(ordinate.marks())
                        .map(mark -> pen.width(Numbers.brief(mark)))
                        .max()
                        .orElse(0);
        origin = new Vec2(left, surface.height() - 2.8 * EM);
        size = new Vec2(Math.max(1, surface.width() - left - 2 * EM), height);
        double perPixel = Math.max(abscissa.span() / size.x(), ordinate.span() / size.y());
        across = plot.scale() == Plot.Scale.EQUAL ? abscissa.widened(perPixel * size.x()) : abscissa;
        up = plot.scale() == Plot.Scale.EQUAL ? ordinate.widened(perPixel * size.y()) : ordinate;
    }

    /** Draws the plot, with one point of each line ringed unless the index is negative. */
    public void paint(int marked) {
        for (double mark : across.marks()) {
            double x = Math.floor(origin.x() + size.x() * across.share(mark)) + 0.5;
            pen.ink(mark == 0 ? "origin" : "gridMajor", 1)
                    .line(new Vec2(x, origin.y()), new Vec2(x, origin.y() - size.y()));
            pen.ink("text", 1).text(Numbers.brief(mark), new Vec2(x, origin.y() + 0.8 * EM), Pen.Align.CENTER);
        }
        for (double mark : up.marks()) {
            double y = Math.floor(origin.y() - size.y() * up.share(mark)) + 0.5;
            pen.ink(mark == 0 ? "origin" : "gridMajor", 1)
                    .line(new Vec2(origin.x(), y), new Vec2(origin.x() + size.x(), y));
            pen.ink("text", 1).text(Numbers.brief(mark), new Vec2(origin.x() - EM / 3, y), Pen.Align.RIGHT);
        }
        pen.text(plot.up(), new Vec2(EM / 2, 0.9 * EM), Pen.Align.LEFT);
        pen.text(plot.across(), new Vec2(origin.x() + size.x() / 2, origin.y() + 2.1 * EM), Pen.Align.CENTER);
        List<Integer> colours = Colours.list("plot");
        for (int k = plot.lines().size() - 1; k >= 0; k--) {
            Plot.Line line = plot.lines().get(k);
            boolean dashed = line.style() == Plot.Style.DASHED;
            int colour = dashed ? pen.colours().get("faint") : colours.get(k % colours.size());
            pen.ink(colour, dashed ? 1.2 : 2, dashed ? new double[] {5, 5} : new double[0]);
            if (isNamed(line)) {
                pen.line(names.get(k), names.get(k).plus(new Vec2(1.3 * EM, 0)));
                pen.text(line.name(), names.get(k).plus(new Vec2(1.7 * EM, 0)), Pen.Align.LEFT);
            }
            draw(line, colour, marked);
        }
    }

    public Optional<Spot> nearest(Vec2 pixel) {
        return plot.lines().stream()
                .flatMap(line -> IntStream.range(0, line.x().length)
                        .filter(i -> Double.isFinite(line.y()[i]))
                        .mapToObj(i -> new Spot(line, i)))
                .min(Comparator.comparingDouble(
                        spot -> place(spot.line(), spot.index()).distance(pixel)));
    }

    /** Writes a point's two values beside it. */
    public void name(Spot spot) {
        Vec2 at = place(spot.line(), spot.index());
        pen.ink("text", 1).dot(at, 2.5, true);
        pen.label(
                Numbers.rounded(spot.line().x()[spot.index()], 5) + ", "
                        + Numbers.rounded(spot.line().y()[spot.index()], 5),
                at,
                new Vec2(1, 1));
    }

    private void draw(Plot.Line line, int colour, int marked) {
        List<Vec2> run = new ArrayList<>();
        for (int i = 0; i <= line.x().length; i++) {
            if (i == line.x().length || !Double.isFinite(line.y()[i])) {
                pen.line(run);
                run.clear();
            } else if (run.isEmpty() || run.get(run.size() - 1).distance(place(line, i)) > 0.7) {
                // A long history has many points to a pixel.
                run.add(place(line, i));
            }
        }
        pen.ink(colour, 1.6);
        for (int i = 0; line.style() == Plot.Style.DOTTED && line.x().length <= MOST_DOTS && i < line.x().length; i++) {
            if (Double.isFinite(line.y()[i])) {
                pen.dot(place(line, i), 1.6, true);
            }
        }
        if (marked >= 0 && marked < line.x().length && line.style() != Plot.Style.DASHED) {
            pen.ring(place(line, marked), EM / 2);
        }
        line.remarks().forEach((i, remark) -> {
            pen.dot(place(line, i), 3.5, false);
            pen.label(
                    remark, place(line, i), new Vec2(1, place(line, i).y() < origin.y() - size.y() + EM ? 1.1 : -1.1));
        });
    }

    private boolean isNamed(Plot.Line line) {
        return plot.lines().size() > 1 && !line.name().isEmpty();
    }

    private DoubleStream values(Function<Plot.Line, double[]> column) {
        return plot.lines().stream().map(column).flatMapToDouble(Arrays::stream);
    }

    private Vec2 place(Plot.Line line, int i) {
        return new Vec2(
                origin.x() + size.x() * across.share(line.x()[i]), origin.y() - size.y() * up.share(line.y()[i]));
    }
}
