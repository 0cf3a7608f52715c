package org.isopar.app.viewport;

import java.util.List;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import org.isopar.display.Camera;
import org.isopar.display.Contours;

/** Draws the contours that are on view alone, small and on a clear ground. */
public final class FxThumbnail {
    private static final int WIDTH = 312;
    private static final int HEIGHT = 192;

    private FxThumbnail() {}

    public static Image of(ViewportViewModel viewport) {
        Contours contours = viewport.pictures().contours().orElseThrow();
        Picture whole = viewport.pictures().current(viewport.colours());
        boolean coarse = contours.results().mesh().cellCount() < 400;
        Picture picture = new Picture(
                whole.skin(),
                whole.tones(),
                whole.front(),
                whole.back(),
                coarse ? whole.lines().subList(0, 1) : List.of());
        Camera camera =
                viewport.camera().resized(WIDTH, HEIGHT).fitted(contours.skin().points(), 6, 0);
        SceneView scene = new SceneView();
        scene.show(picture, camera);
        Canvas bars = new Canvas();
        ResultPainter.bars(new FxPen(bars, camera, viewport.colours()), contours, picture.front());
        SnapshotParameters clear = new SnapshotParameters();
        clear.setFill(Color.TRANSPARENT);
        return new Scene(new javafx.scene.Group(scene, bars))
                .getRoot()
                .snapshot(clear, new WritableImage(WIDTH, HEIGHT));
    }
}
