package org.isopar.app.viewport;

import java.util.Arrays;
import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.isopar.app.document.Colours;
import org.isopar.display.Camera;
import org.isopar.geometry.PlaneCurve;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;

/** Draws on a canvas, in pixels or through the camera, with the theme's colours by name. */
final class FxPen {
    /** A line that runs further out than this is cut, because the renderer dashes all of it, seen or not. */
    private static final double FAR = 4000;

    private final GraphicsContext graphics;
    private final Camera camera;
    private final Colours colours;

    /** Starts on a clean canvas. */
    FxPen(Canvas canvas, Camera camera, Colours colours) {
        this.camera = camera;
        this.colours = colours;
        canvas.setWidth(camera.width());
        canvas.setHeight(camera.height());
        graphics = canvas.getGraphicsContext2D();
        graphics.clearRect(0, 0, camera.width(), camera.height());
        graphics.setLineCap(StrokeLineCap.ROUND);
        graphics.setLineJoin(StrokeLineJoin.ROUND);
        graphics.setTextBaseline(VPos.CENTER);
        font(12, false);
    }

    static Color colour(int rgb) {
        return Color.rgb(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
    }

    Camera camera() {
        return camera;
    }

    /** Takes up a colour and a width of line, with dashes if their lengths are given. */
    FxPen ink(String colour, double width, double... dashes) {
        return ink(colours.get(colour), width, dashes);
    }

    FxPen ink(int rgb, double width, double... dashes) {
        graphics.setStroke(colour(rgb));
        graphics.setFill(colour(rgb));
        graphics.setLineWidth(width);
        graphics.setLineDashes(dashes);
        return this;
    }

    FxPen font(double size, boolean bold) {
        graphics.setFont(Font.font(Font.getDefault().getFamily(), bold ? FontWeight.BOLD : FontWeight.NORMAL, size));
        return this;
    }

    boolean sees(Vec2 pixel) {
        return pixel.x() > -60
                && pixel.y() > -60
                && pixel.x() < camera.width() + 60
                && pixel.y() < camera.height() + 60;
    }

    void line(Vec2... pixels) {
        line(List.of(pixels));
    }

    void line(List<Vec2> pixels) {
        graphics.beginPath();
        Vec2 reached = null;
        for (int i = 1; i < pixels.size(); i++) {
            PlaneCurve.Segment segment = new PlaneCurve.Segment(pixels.get(i - 1), pixels.get(i));
            double nearest = segment.nearest(new Vec2(camera.width() / 2, camera.height() / 2));
            double reach = FAR / Math.max(1, segment.derivative(0).length());
            Vec2 from = segment.at(Math.max(0, nearest - reach));
            if (!from.equals(reached)) {
                graphics.moveTo(from.x(), from.y());
            }
            reached = segment.at(Math.min(1, nearest + reach));
            graphics.lineTo(reached.x(), reached.y());
        }
        graphics.stroke();
    }

    void curve(List<Vec3> points) {
        line(points.stream().map(camera::project).toList());
    }

    /** A closed shape, filled with the ink or else outlined over the background. */
    void polygon(boolean solid, Vec2... corners) {
        double[] x = Arrays.stream(corners).mapToDouble(Vec2::x).toArray();
        double[] y = Arrays.stream(corners).mapToDouble(Vec2::y).toArray();
        filled(solid, () -> graphics.fillPolygon(x, y, x.length));
        graphics.strokePolygon(x, y, x.length);
    }

    void dot(Vec2 at, double radius, boolean solid) {
        filled(solid, () -> graphics.fillOval(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius));
        ring(at, radius);
    }

    void ring(Vec2 at, double radius) {
        graphics.strokeOval(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius);
    }

    /** An arrowhead with its tip at a pixel. */
    void head(Vec2 tip, Vec2 direction, double length) {
        Vec2 back = direction.unit().times(-length);
        polygon(
                true,
                tip,
                tip.plus(back).plus(back.left().times(0.33)),
                tip.plus(back).minus(back.left().times(0.33)));
    }

    /** Washes the ink thinly over some triangles, evenly even where they overlap. */
    void wash(List<List<Vec2>> triangles, double opacity) {
        graphics.beginPath();
        for (List<Vec2> corners : triangles) {
            boolean clockwise =
                    corners.get(1).minus(corners.get(0)).cross(corners.get(2).minus(corners.get(0))) < 0;
            graphics.moveTo(corners.get(0).x(), corners.get(0).y());
            graphics.lineTo(
                    corners.get(clockwise ? 2 : 1).x(),
                    corners.get(clockwise ? 2 : 1).y());
            graphics.lineTo(
                    corners.get(clockwise ? 1 : 2).x(),
                    corners.get(clockwise ? 1 : 2).y());
            graphics.closePath();
        }
        graphics.setGlobalAlpha(opacity);
        graphics.fill();
        graphics.setGlobalAlpha(1);
    }

    void block(int rgb, double x, double y, double width, double height) {
        graphics.save();
        graphics.setFill(colour(rgb));
        graphics.fillRect(x, y, width, height);
        graphics.restore();
    }

    /** A patch of the background, so that what is written on it can be read over the model. */
    void backdrop(double x, double y, double width, double height) {
        graphics.setGlobalAlpha(0.9);
        filled(false, () -> graphics.fillRoundRect(x, y, width, height, 6, 6));
        graphics.setGlobalAlpha(1);
    }

    void text(String text, Vec2 at, TextAlignment alignment) {
        graphics.setTextAlign(alignment);
        graphics.fillText(text, Math.rint(at.x()), Math.rint(at.y()));
    }

    double width(String text) {
        Text measured = new Text(text);
        measured.setFont(graphics.getFont());
        return measured.getLayoutBounds().getWidth();
    }

    /** Words on a backdrop, clear of a pixel on the side that a direction gives, and kept inside the picture. */
    void label(String text, Vec2 at, Vec2 side) {
        double half = width(text) / 2 + 4;
        Vec2 centre = at.plus(new Vec2(side.x() * (half + 3), side.y() * 12));
        Vec2 kept = new Vec2(
                Math.max(half, Math.min(camera.width() - half, centre.x())),
                Math.max(9, Math.min(camera.height() - 9, centre.y())));
        if (!text.isEmpty() && sees(at)) {
            backdrop(kept.x() - half, kept.y() - 9, 2 * half, 18);
            text(text, kept, TextAlignment.CENTER);
        }
    }

    /** Words on a backdrop that read upward, centred on a pixel. */
    void uprightLabel(String text, Vec2 at) {
        double half = width(text) / 2 + 4;
        graphics.save();
        graphics.translate(Math.rint(at.x()), Math.rint(at.y()));
        graphics.rotate(-90);
        backdrop(-half, -9, 2 * half, 18);
        text(text, Vec2.ZERO, TextAlignment.CENTER);
        graphics.restore();
    }

    private void filled(boolean solid, Runnable fill) {
        Paint ink = graphics.getFill();
        graphics.setFill(solid ? ink : colour(colours.get("background")));
        fill.run();
        graphics.setFill(ink);
    }
}
