package org.isopar.app.lab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.Region;
import org.isopar.app.plot.FxPen;
import org.isopar.display.Camera;
import org.isopar.lab.sheet.Drawing;
import org.isopar.picture.Colours;

/** The drawings of a sheet, in the grid that makes them largest. Those that move swing together. */
final class DrawingsView extends Region {
    private static final double PERIOD_NANOS = 2.2e9;
    private static final long FRAME_NANOS = 40_000_000;

    private final Sheets sheets;
    private final List<DrawingView> views = new ArrayList<>();
    private final ObjectProperty<Camera> turned = new SimpleObjectProperty<>(Drawing.oblique());
    private boolean moves;
    private final AnimationTimer timer = new AnimationTimer() {
        private long drawn;

        @Override
        public void handle(long now) {
            if (!moves || getScene() == null || !getScene().getWindow().isShowing()) {
                stop();
            } else if (now - drawn > FRAME_NANOS) {
                drawn = now;
                views.forEach(view -> view.swing(Math.sin(2 * Math.PI * now / PERIOD_NANOS)));
            }
        }
    };

    DrawingsView(Sheets sheets) {
        this.sheets = sheets;
        setId("drawings");
        setMinSize(0, 150);
        setPrefSize(100, 150);
        turned.addListener((property, before, now) -> views.forEach(DrawingView::draw));
    }

    void show(List<Drawing> drawings, Colours colours, double zoom) {
        if (views.size() != drawings.size()) {
            views.clear();
            drawings.forEach(drawing -> views.add(new DrawingView(drawing, sheets, turned)));
            getChildren().setAll(views);
        }
        setBackground(javafx.scene.layout.Background.fill(FxPen.colour(colours.get("background"))));
        for (int i = 0; i < views.size(); i++) {
            views.get(i).setId("drawing-" + (i + 1));
            views.get(i).show(drawings.get(i), colours, zoom);
        }
        moves = drawings.stream().anyMatch(Drawing::moves);
        if (moves) {
            timer.start();
        }
    }

    @Override
    protected void layoutChildren() {
        int columns = IntStream.rangeClosed(1, views.size())
                .boxed()
                .max(Comparator.comparingDouble(count -> Math.min(getWidth() / count, getHeight() / rows(count))
                        * (views.size() % count == 0 ? 1.2 : 1)))
                .orElse(1);
        double width = Math.floor(getWidth() / columns);
        double height = Math.floor(getHeight() / rows(columns));
        for (int i = 0; i < views.size(); i++) {
            int row = i / columns;
            views.get(i).resizeRelocate(i % columns * width, row * height, width, height);
        }
    }

    private int rows(int columns) {
        return (views.size() + columns - 1) / columns;
    }
}
