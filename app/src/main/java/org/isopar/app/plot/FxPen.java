package org.isopar.app.plot;

import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.isopar.display.Camera;
import org.isopar.geometry.Vec2;
import org.isopar.picture.Colours;
import org.isopar.picture.Pen;
import org.isopar.picture.Picture;
import org.isopar.picture.Rasteriser;

/** Draws on a canvas. */
public final class FxPen extends Pen {
    private final GraphicsContext graphics;

    /** Starts on a clean canvas of the camera's size, with type and lines so many times their usual size. */
    public FxPen(Canvas canvas, Camera camera, Colours colours, double zoom) {
        super(camera.magnified(1 / zoom), colours);
        canvas.setWidth(camera.width());
        canvas.setHeight(camera.height());
        graphics = canvas.getGraphicsContext2D();
        graphics.setTransform(zoom, 0, 0, zoom, 0, 0);
        graphics.clearRect(0, 0, camera.width(), camera.height());
        graphics.setLineCap(StrokeLineCap.ROUND);
        graphics.setLineJoin(StrokeLineJoin.ROUND);
        graphics.setTextBaseline(VPos.CENTER);
        font(12, false);
    }

    public static Color colour(int rgb) {
        return Color.rgb(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
    }

    /** Shades a picture without the graphics card. */
    public void shade(Picture picture, Camera camera) {
        int width = (int) Math.round(camera.width());
        int height = (int) Math.round(camera.height());
        if (width < 1 || height < 1) {
            return;
        }
        WritableImage image = new WritableImage(width, height);
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        width,
                        height,
                        PixelFormat.getIntArgbInstance(),
                        Rasteriser.draw(
                                picture,
                                camera,
                                picture.skin().triangles().length < 150_000,
                                camera.width() > 1.1 * camera().width()),
                        0,
                        width);
        graphics.drawImage(image, 0, 0, camera().width(), camera().height());
    }

    @Override
    public Pen font(double size, boolean bold) {
        graphics.setFont(Font.font(Font.getDefault().getFamily(), bold ? FontWeight.BOLD : FontWeight.NORMAL, size));
        return this;
    }

    @Override
    public double width(String text) {
        Text measured = new Text(text);
        measured.setFont(graphics.getFont());
        return measured.getLayoutBounds().getWidth();
    }

    @Override
    protected void setLine(int rgb, double width, double[] dashes) {
        graphics.setStroke(colour(rgb));
        graphics.setLineWidth(width);
        graphics.setLineDashes(dashes);
    }

    @Override
    protected void stroke(List<List<Vec2>> paths) {
        trace(paths);
        graphics.stroke();
    }

    @Override
    protected void fill(List<List<Vec2>> paths, int rgb, double opacity) {
        graphics.setFill(colour(rgb).deriveColor(0, 1, 1, opacity));
        trace(paths);
        graphics.fill();
    }

    @Override
    protected void write(String text, Vec2 at, Align align, boolean upright, int rgb) {
        graphics.save();
        graphics.translate(at.x(), at.y());
        graphics.rotate(upright ? -90 : 0);
        graphics.setFill(colour(rgb));
        graphics.setTextAlign(TextAlignment.valueOf(align.name()));
        graphics.fillText(text, 0, 0);
        graphics.restore();
    }

    private void trace(List<List<Vec2>> paths) {
        graphics.beginPath();
        for (List<Vec2> path : paths) {
            graphics.moveTo(path.get(0).x(), path.get(0).y());
            path.stream().skip(1).forEach(point -> graphics.lineTo(point.x(), point.y()));
        }
    }
}
