package org.isopar.app.lab;

import java.util.OptionalInt;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.isopar.app.plot.FxPen;
import org.isopar.display.Camera;
import org.isopar.geometry.Vec2;
import org.isopar.lab.sheet.Drawing;
import org.isopar.linalg.Vec3;
import org.isopar.picture.Colours;
import org.isopar.picture.Pen;

/** Shows a {@link Drawing} under its title. The mouse drags its handles, picks its parts, and turns it. */
final class DrawingView extends Region {
    private static final double TITLE = 26;

    private final Canvas canvas = new Canvas();
    private final ObjectProperty<Camera> turned;
    private Drawing drawing;
    private Colours colours = new Colours(false);
    private double zoom = 1;
    private double swing = 1;

    /** In the pen's pixels, which a presentation magnifies. */
    private Camera camera = Camera.INITIAL;

    private Vec2 last = Vec2.ZERO;
    private OptionalInt held = OptionalInt.empty();

    /** Where the held handle was when it was taken. The camera stays as it is until it is let go. */
    private Vec3 taken = Vec3.ZERO;

    /** {@code turned} is how all the drawings of a page are seen, if they are in space. */
    DrawingView(Drawing first, Sheets sheets, ObjectProperty<Camera> turned) {
        this.turned = turned;
        drawing = first;
        getChildren().add(canvas);
        getStyleClass().add("drawing");
        setMinSize(0, 0);
        setPrefSize(100, 100);
        setOnMouseMoved(event -> setCursor(
                handleAt(event).isPresent()
                                || drawing.pick(camera, pixel(event)).isPresent()
                        ? Cursor.HAND
                        : Cursor.DEFAULT));
        setOnMousePressed(event -> {
            last = pixel(event);
            held = handleAt(event);
            held.ifPresent(handle -> taken = drawing.handles().get(handle));
        });
        setOnMouseDragged(event -> {
            if (held.isPresent()) {
                sheets.drag(
                        held.getAsInt(),
                        taken.plus(camera.unproject(pixel(event))).minus(camera.unproject(last)));
            } else if (drawing.isInSpace()) {
                turned.set(turned.get().orbited(pixel(event).minus(last), Vec3.Z, Vec3.ZERO));
                last = pixel(event);
            }
        });
        setOnMouseReleased(event -> {
            held = OptionalInt.empty();
            if (event.isStillSincePress()) {
                drawing.pick(camera, pixel(event)).ifPresent(sheets::pick);
            }
            draw();
        });
    }

    void show(Drawing next, Colours theme, double magnified) {
        drawing = next;
        colours = theme;
        zoom = magnified;
        setAccessibleText(next.title());
        draw();
    }

    void swing(double now) {
        if (drawing.moves()) {
            swing = now;
            draw();
        }
    }

    void draw() {
        if (held.isEmpty()) {
            double width = getWidth() / zoom;
            double height = getHeight() / zoom;
            camera = drawing.fit(
                            turned.get().resized(width, height - TITLE), Math.min(32, Math.min(width, height) / 12))
                    .resized(width, height)
                    .panned(new Vec2(0, TITLE / 2));
        }
        getProperties().put(Camera.class, camera.magnified(zoom));
        Pen pen = new FxPen(canvas, camera.magnified(zoom), colours, zoom);
        pen.block(colours.get("background"), 0, 0, camera.width(), camera.height());
        if (camera.height() > 2 * TITLE) {
            drawing.paint(pen, swing);
            pen.ink(drawing.tone(), 1)
                    .font(15, true)
                    .text(drawing.title(), new Vec2(camera.width() / 2, 17), Pen.Align.CENTER);
        }
    }

    @Override
    protected void layoutChildren() {
        if (Math.abs(canvas.getWidth() - getWidth()) + Math.abs(canvas.getHeight() - getHeight()) > 0.5) {
            draw();
        }
    }

    private OptionalInt handleAt(MouseEvent event) {
        return Drawing.nearest(drawing.handles(), camera, pixel(event));
    }

    private Vec2 pixel(MouseEvent event) {
        return new Vec2(event.getX(), event.getY()).times(1 / zoom);
    }
}
