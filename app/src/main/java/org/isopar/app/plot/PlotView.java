package org.isopar.app.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.isopar.units.Numbers;

/** Draws a {@link Plot} on a canvas, names the point under the cursor, and reports a click on one. */
public final class PlotView extends Region {
    /** Okabe and Ito's colours, which stay apart with colour blindness. */
    private static final List<Color> COLOURS = Stream.of(
                    "#1f8ad2", "#e6810f", "#009e73", "#cc79a7", "#d5432e", "#56b4e9")
            .map(Color::web)
            .toList();

    private static final double GAP = 8;
    private static final int MOST_DOTS = 150;

    /** A point of a line. */
    private record Spot(Plot.Line line, int index) {}

    private final Canvas canvas = new Canvas();

    /** Unseen: it lends the theme's text colour and font. */
    private final Label sample = new Label();

    private Plot plot = new Plot("", "", false, List.of());
    private int marked = -1;
    private IntConsumer choose = index -> {};
    private Optional<Spot> hovered = Optional.empty();
    private PlotAxis across = PlotAxis.covering(DoubleStream.empty(), 2, false);
    private PlotAxis up = across;
    private Rectangle2D area = new Rectangle2D(0, 0, 1, 1);

    public PlotView() {
        sample.setVisible(false);
        sample.getStyleClass().add("plot-text");
        getChildren().addAll(canvas, sample);
        setMinSize(0, 0);
        setPrefSize(100, 100);
        sample.textFillProperty().addListener(changed -> draw());
        sample.fontProperty().addListener(changed -> draw());
        setOnMouseMoved(event -> hover(nearest(event.getX(), event.getY())));
        setOnMouseExited(event -> hover(Optional.empty()));
        EventHandler<MouseEvent> pick =
                event -> nearest(event.getX(), event.getY()).ifPresent(spot -> choose.accept(spot.index()));
        setOnMousePressed(pick);
        setOnMouseDragged(pick);
    }

    /** Shows a plot with one point of each line ringed, or with a negative index none. */
    public void show(Plot shown, int index, IntConsumer chosen) {
        choose = chosen;
        if (!shown.equals(plot) || index != marked) {
            plot = shown;
            marked = index;
            hovered = Optional.empty();
            setAccessibleText(plot.up() + " over " + plot.across());
            draw();
        }
    }

    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        draw();
    }

    private void hover(Optional<Spot> spot) {
        if (!spot.equals(hovered)) {
            hovered = spot;
            draw();
        }
    }

    private Optional<Spot> nearest(double x, double y) {
        return plot.lines().stream()
                .flatMap(line -> IntStream.range(0, line.x().length).mapToObj(i -> new Spot(line, i)))
                .min(Comparator.comparingDouble(
                        spot -> place(spot.line(), spot.index()).distance(x, y)));
    }

    private Point2D place(Plot.Line line, int i) {
        return new Point2D(
                area.getMinX() + area.getWidth() * across.share(line.x()[i]),
                area.getMaxY() - area.getHeight() * up.share(line.y()[i]));
    }

    private void draw() {
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        double em = sample.getFont().getSize();
        double height = getHeight() - 4.6 * em;
        if (height < em || getWidth() < 12 * em) {
            return;
        }
        pen.setFont(sample.getFont());
        up = PlotAxis.covering(
                plot.lines().stream().flatMapToDouble(line -> Arrays.stream(line.y())),
                (int) (height / (2.4 * em)),
                plot.logarithmic());
        across = PlotAxis.covering(
                plot.lines().stream().flatMapToDouble(line -> Arrays.stream(line.x())),
                (int) (getWidth() / (7 * em)),
                false);
        double left = 1.5 * GAP
                + Arrays.stream(up.marks())
                        .map(mark -> width(Numbers.brief(mark)))
                        .max()
                        .orElse(0);
        area = new Rectangle2D(left, 2 * em, Math.max(1, getWidth() - left - 2 * em), height);
        drawAxes(pen, em);
        double right = area.getMaxX();
        for (int k = plot.lines().size() - 1; k >= 0; k--) {
            Plot.Line line = plot.lines().get(k);
            pen.setStroke(line.style() == Plot.Style.DASHED ? sample.getTextFill() : COLOURS.get(k % COLOURS.size()));
            pen.setFill(pen.getStroke());
            drawLine(pen, line, em);
            if (plot.lines().size() > 1) {
                write(pen, "— " + line.name(), right, em, TextAlignment.RIGHT);
                right -= width("— " + line.name()) + em;
            }
        }
        pen.setFill(sample.getTextFill());
        hovered.ifPresent(spot -> {
            Point2D at = place(spot.line(), spot.index());
            pen.fillOval(at.getX() - 3, at.getY() - 3, 6, 6);
            String text = Numbers.rounded(spot.line().x()[spot.index()], 5) + ", "
                    + Numbers.rounded(spot.line().y()[spot.index()], 5);
            write(pen, text, area.getMaxX(), getHeight() - 0.7 * em, TextAlignment.RIGHT);
        });
    }

    private void drawAxes(GraphicsContext pen, double em) {
        Color ink = sample.getTextFill() instanceof Color colour ? colour : Color.GRAY;
        pen.setFill(ink);
        pen.setLineWidth(1);
        pen.setLineDashes();
        for (double mark : across.marks()) {
            double x = Math.floor(area.getMinX() + area.getWidth() * across.share(mark)) + 0.5;
            pen.setStroke(ink.deriveColor(0, 1, 1, mark == 0 ? 0.6 : 0.18));
            pen.strokeLine(x, area.getMinY(), x, area.getMaxY());
            write(pen, Numbers.brief(mark), x, area.getMaxY() + 0.8 * em, TextAlignment.CENTER);
        }
        for (double mark : up.marks()) {
            double y = Math.floor(area.getMaxY() - area.getHeight() * up.share(mark)) + 0.5;
            pen.setStroke(ink.deriveColor(0, 1, 1, mark == 0 ? 0.6 : 0.18));
            pen.strokeLine(area.getMinX(), y, area.getMaxX(), y);
            write(pen, Numbers.brief(mark), area.getMinX() - GAP / 2, y, TextAlignment.RIGHT);
        }
        write(pen, plot.up(), GAP, 0.9 * em, TextAlignment.LEFT);
        write(pen, plot.across(), area.getMinX() + area.getWidth() / 2, getHeight() - 0.7 * em, TextAlignment.CENTER);
    }

    private void drawLine(GraphicsContext pen, Plot.Line line, double em) {
        pen.setLineWidth(em / (line.style() == Plot.Style.DASHED ? 11 : 6));
        pen.setLineJoin(StrokeLineJoin.ROUND);
        pen.setLineDashes(line.style() == Plot.Style.DASHED ? new double[] {5, 5} : new double[0]);
        pen.beginPath();
        Point2D last = null;
        for (int i = 0; i < line.x().length; i++) {
            Point2D at = place(line, i);
            // A long history has many points to a pixel.
            if (Double.isFinite(at.getY()) && (last == null || last.distance(at) > 0.7)) {
                pen.lineTo(at.getX(), at.getY());
                last = at;
            }
        }
        pen.stroke();
        for (int i = 0; line.style() == Plot.Style.DOTTED && line.x().length <= MOST_DOTS && i < line.x().length; i++) {
            pen.fillOval(place(line, i).getX() - em / 5, place(line, i).getY() - em / 5, em / 2.5, em / 2.5);
        }
        if (marked >= 0 && marked < line.x().length) {
            pen.strokeOval(
                    place(line, marked).getX() - em / 2, place(line, marked).getY() - em / 2, em, em);
        }
        line.remarks().forEach((i, remark) -> {
            Point2D at = place(line, i);
            boolean onTheRight = at.getX() > area.getMaxX() - width(remark) - em;
            pen.fillRect(at.getX() - em / 3, at.getY() - em / 3, em / 1.5, em / 1.5);
            write(
                    pen,
                    remark,
                    at.getX() + (onTheRight ? -em : em) * 0.8,
                    at.getY() - 0.7 * em,
                    onTheRight ? TextAlignment.RIGHT : TextAlignment.LEFT);
        });
    }

    private static void write(GraphicsContext pen, String text, double x, double y, TextAlignment alignment) {
        pen.setTextAlign(alignment);
        pen.setTextBaseline(VPos.CENTER);
        pen.fillText(text, x, y);
    }

    private double width(String text) {
        Text measured = new Text(text);
        measured.setFont(sample.getFont());
        return measured.getLayoutBounds().getWidth();
    }
}
