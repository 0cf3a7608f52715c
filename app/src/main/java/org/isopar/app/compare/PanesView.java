package org.isopar.app.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseEvent;
import org.isopar.app.action.FxRefresh;
import org.isopar.app.plot.FxPen;
import org.isopar.display.Camera;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;
import org.isopar.picture.Colours;
import org.isopar.picture.Legend;
import org.isopar.picture.LegendPainter;
import org.isopar.picture.SideBySide;
import org.jspecify.annotations.Nullable;

/** The variants' pictures. A drag turns them all, and the wheel zooms them all. */
public final class PanesView extends javafx.scene.layout.Pane {
    private final Canvas ground = new Canvas();
    private final List<Canvas> canvases = new ArrayList<>();
    private final Runnable repaint = FxRefresh.coalesced(this::paint);
    private @Nullable SideBySide shown;
    private Colours colours = new Colours(false);
    private double zoom = 1;
    private @Nullable Camera turned;
    private double closer = 1;
    private Vec2 shift = Vec2.ZERO;
    private Vec2 last = Vec2.ZERO;

    public PanesView() {
        setId("panes");
        setMinSize(200, 150);
        setPrefSize(200, 150);
        setAccessibleText("The variants, side by side");
        add(ground);
        layoutBoundsProperty().addListener((property, before, now) -> repaint.run());
        setOnMousePressed(event -> {
            last = new Vec2(event.getX(), event.getY());
            if (event.getClickCount() == 2) {
                fit();
            }
        });
        setOnMouseDragged(this::drag);
        setOnScroll(event -> {
            double factor = Math.max(1, closer * Math.pow(1.004, event.getDeltaY())) / closer;
            closer *= factor;
            shift = shift.times(closer == 1 ? 0 : factor);
            repaint.run();
        });
    }

    public void fit() {
        turned = null;
        closer = 1;
        shift = Vec2.ZERO;
        repaint.run();
    }

    public void show(@Nullable SideBySide pictures, Colours theme, double size) {
        if (!Objects.equals(pictures, shown) || !theme.equals(colours) || size != zoom) {
            shown = pictures;
            colours = theme;
            zoom = size;
            if (pictures == null) {
                fit();
            }
            repaint.run();
        }
    }

    private void drag(MouseEvent event) {
        Vec2 moved = new Vec2(event.getX(), event.getY()).minus(last);
        last = last.plus(moved);
        SideBySide pictures = shown;
        if (pictures != null
                && !event.isShiftDown()
                && pictures.scenes()
                        .anyMatch(scene ->
                                !scene.contours().results().model().kind().movesInPlane())) {
            turned = Objects.requireNonNullElse(turned, pictures.turned()).orbited(moved, Vec3.Z, Vec3.ZERO);
        } else {
            shift = shift.plus(moved.times(1 / zoom));
        }
        repaint.run();
    }

    private void add(Canvas canvas) {
        canvas.setManaged(false);
        getChildren().add(canvas);
    }

    private void paint() {
        FxPen pen = new FxPen(ground, Camera.INITIAL.resized(getWidth(), getHeight()), colours, zoom);
        double width = pen.camera().width();
        double height = pen.camera().height();
        pen.block(colours.get("background"), 0, 0, width, height);
        canvases.forEach(canvas -> canvas.setVisible(false));
        SideBySide pictures = shown;
        if (pictures == null || width < 2 * Legend.WIDTH) {
            return;
        }
        pictures.legend().ifPresent(legend -> LegendPainter.paint(pen, legend));
        Camera direction = Objects.requireNonNullElse(turned, pictures.turned());
        SideBySide.Grid grid = pictures.grid(pictures.turned(), width, height);
        Camera camera = pictures.fitted(direction, grid)
                .zoomed(closer, new Vec2(grid.width() / 2, grid.height() / 2))
                .panned(shift)
                .magnified(zoom);
        for (int i = 0; i < pictures.panes().size(); i++) {
            if (i == canvases.size()) {
                canvases.add(new Canvas());
                add(canvases.get(i));
            }
            Vec2 corner = grid.corner(i).times(zoom);
            canvases.get(i).relocate(Math.rint(corner.x()), Math.rint(corner.y()));
            canvases.get(i).setVisible(true);
            FxPen own = new FxPen(canvases.get(i), camera, colours, zoom);
            Optional.ofNullable(pictures.panes().get(i).scene())
                    .ifPresent(scene -> own.shade(scene.picture(colours), camera));
            pictures.paint(own, i);
            own.ink("gridMajor", 1.5)
                    .line(new Vec2(grid.width(), 0), new Vec2(grid.width(), grid.height()), new Vec2(0, grid.height()));
        }
    }
}
