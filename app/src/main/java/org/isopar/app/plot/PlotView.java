package org.isopar.app.plot;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import javafx.event.EventHandler;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.isopar.display.Camera;
import org.isopar.geometry.Vec2;
import org.isopar.picture.Colours;
import org.isopar.picture.Plot;
import org.isopar.picture.PlotPainter;

/** Draws a {@link Plot} on a canvas, names the point under the cursor, and reports a click on one. */
public final class PlotView extends Region {
    /** The size of type at which a plot is drawn as it is. */
    private static final double USUAL_TYPE = 13;

    private final Canvas canvas = new Canvas();

    /** Unseen: its colour tells the theme, and its font how large all is to be. */
    private final Label sample = new Label();

    private Plot plot = new Plot("", "", Plot.Scale.LINEAR, List.of());
    private int marked = -1;
    private IntConsumer choose = index -> {};
    private Optional<PlotPainter> painter = Optional.empty();
    private Optional<PlotPainter.Spot> hovered = Optional.empty();

    public PlotView() {
        sample.setVisible(false);
        getChildren().addAll(canvas, sample);
        setMinSize(0, 0);
        setPrefSize(100, 100);
        sample.textFillProperty().addListener(changed -> draw());
        sample.fontProperty().addListener(changed -> draw());
        setOnMouseMoved(event -> hover(nearest(event)));
        setOnMouseExited(event -> hover(Optional.empty()));
        EventHandler<MouseEvent> pick = event -> nearest(event).ifPresent(spot -> choose.accept(spot.index()));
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
        draw();
    }

    private void hover(Optional<PlotPainter.Spot> spot) {
        if (!spot.equals(hovered)) {
            hovered = spot;
            draw();
        }
    }

    private Optional<PlotPainter.Spot> nearest(MouseEvent event) {
        return painter.flatMap(each -> each.nearest(new Vec2(event.getX(), event.getY()).times(1 / zoom())));
    }

    private double zoom() {
        return Math.max(1, sample.getFont().getSize() / USUAL_TYPE);
    }

    private void draw() {
        Colours colours = new Colours(sample.getTextFill() instanceof Color ink && ink.getBrightness() > 0.5);
        FxPen pen = new FxPen(canvas, Camera.INITIAL.resized(getWidth(), getHeight()), colours, zoom());
        painter = Optional.of(plot)
                .filter(each -> getHeight() > 70 && getWidth() > 120)
                .map(each -> new PlotPainter(pen, each));
        painter.ifPresent(each -> {
            each.paint(marked);
            hovered.ifPresent(each::name);
        });
    }
}
