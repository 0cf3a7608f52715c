package org.isopar.app.action;

import java.util.Map;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.SVGPath;
import javafx.scene.transform.Scale;
import org.isopar.resources.Resources;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes icons: Material Design's by their Ikonli name, and our own from the strokes in {@code icons.properties}. */
public final class FxIcons {
    private static final Map<String, String> STROKES = Resources.table("icons.properties");
    private static final double BOX = 20;

    private FxIcons() {}

    public static @Nullable Node of(String name) {
        return name.isEmpty() ? null : of(name, 1);
    }

    /** An icon some times its usual size. */
    public static Node of(String name, double scale) {
        if (!STROKES.containsKey(name)) {
            return new FontIcon(name);
        }
        SVGPath path = new SVGPath();
        path.setContent(STROKES.get(name));
        path.getStyleClass().add("stroke-icon");
        path.getTransforms().add(new Scale(scale, scale));
        path.setStrokeWidth(1.4 / Math.sqrt(scale));
        Pane box = new Pane(path);
        box.setMinSize(BOX * scale, BOX * scale);
        box.setPrefSize(BOX * scale, BOX * scale);
        box.setMaxSize(BOX * scale, BOX * scale);
        return box;
    }
}
