package org.isopar.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.isopar.display.Camera;
import org.isopar.geometry.Vec2;

/** Draws on an image, with no display. */
public final class ImagePen extends Pen {
    private final BufferedImage image;
    private final Graphics2D graphics;
    private final double zoom;
    private Color ink = Color.BLACK;

    /** Starts on the background, with so many pixels of the image to each of the camera's. */
    public ImagePen(Camera camera, Colours colours, double zoom) {
        super(camera, colours);
        // Without this, a display that is named but cannot be reached would stop the drawing.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        this.zoom = zoom;
        image = new BufferedImage(
                (int) Math.round(zoom * camera.width()),
                (int) Math.round(zoom * camera.height()),
                BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setColor(new Color(colours.get("background")));
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(zoom, zoom);
        font(12, false);
    }

    public BufferedImage image() {
        return image;
    }

    /** Shades the surfaces of a picture. */
    public void shade(Picture picture) {
        BufferedImage layer = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_ARGB);
        layer.setRGB(
                0,
                0,
                image.getWidth(),
                image.getHeight(),
                Rasteriser.draw(picture, camera().magnified(zoom), true),
                0,
                image.getWidth());
        graphics.drawImage(layer, AffineTransform.getScaleInstance(1 / zoom, 1 / zoom), null);
    }

    @Override
    public Pen font(double size, boolean bold) {
        graphics.setFont(new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, 12).deriveFont((float) size));
        return this;
    }

    @Override
    public double width(String text) {
        return graphics.getFontMetrics().getStringBounds(text, graphics).getWidth();
    }

    @Override
    protected void setLine(int rgb, double width, double[] dashes) {
        float[] pattern = new float[dashes.length];
        IntStream.range(0, dashes.length).forEach(i -> pattern[i] = (float) dashes[i]);
        ink = new Color(rgb);
        graphics.setStroke(new BasicStroke(
                (float) width,
                BasicStroke.CAP_ROUND,
                BasicStroke.JOIN_ROUND,
                1,
                dashes.length == 0 ? null : pattern,
                0));
    }

    @Override
    protected void stroke(List<List<Vec2>> paths) {
        graphics.setColor(ink);
        graphics.draw(shape(paths));
    }

    @Override
    protected void fill(List<List<Vec2>> paths, int rgb, double opacity) {
        graphics.setColor(new Color(rgb | (int) (255 * opacity) << 24, true));
        graphics.fill(shape(paths));
    }

    @Override
    protected void write(String text, Vec2 at, Align align, boolean upright, int rgb) {
        AffineTransform before = graphics.getTransform();
        graphics.translate(at.x(), at.y());
        graphics.rotate(upright ? -Math.PI / 2 : 0);
        graphics.setColor(new Color(rgb));
        graphics.drawString(
                text,
                (float) (-width(text) * align.ordinal() / 2),
                0.35f * graphics.getFont().getSize2D());
        graphics.setTransform(before);
    }

    private static Path2D shape(List<List<Vec2>> paths) {
        Path2D shape = new Path2D.Double();
        for (List<Vec2> path : paths) {
            shape.moveTo(path.get(0).x(), path.get(0).y());
            path.stream().skip(1).forEach(point -> shape.lineTo(point.x(), point.y()));
        }
        return shape;
    }
}
