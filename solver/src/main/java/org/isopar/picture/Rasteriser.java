package org.isopar.picture;

import java.util.Arrays;
import org.isopar.display.Camera;
import org.isopar.display.Skin;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;

/** Shades a {@link Picture} with a depth buffer, where there is no graphics card or no display. */
public final class Rasteriser {
    /** Mostly ambient, and adding up to one on a surface that faces the viewer, so that its colours are the legend's. */
    public static final double AMBIENT = 0.64;

    public static final double DIRECT = 0.39;

    /** Where the light goes, with x to the right, y down and z away. */
    public static final Vec3 LIGHT = new Vec3(0.2, 0.36, 1).unit();

    /** A line is drawn so many pixels nearer than it is, or the surface that it lies in would hide it. */
    private static final double LIFT = 2.5;

    /** Keeps round-off from speckling a field that is even, and lies on the edge between two bands. */
    private static final double NUDGE = 1e-7;

    private final Camera camera;
    private final int width;
    private final int height;
    private final int[] colours;
    private final float[] nearness;

    private Rasteriser(Camera camera) {
        this.camera = camera;
        width = (int) Math.round(camera.width());
        height = (int) Math.round(camera.height());
        colours = new int[width * height];
        nearness = new float[colours.length];
        Arrays.fill(nearness, Float.NEGATIVE_INFINITY);
    }

    /**
     * The pixels row by row, each as 0xAARRGGBB, and clear where there is nothing.
     *
     * @param smooth whether each is the mean of four
     */
    public static int[] draw(Picture picture, Camera camera, boolean smooth) {
        return draw(picture, camera, smooth, false);
    }

    /** The same, with lines that can be seen from the back of a room if they are to be bold. */
    public static int[] draw(Picture picture, Camera camera, boolean smooth, boolean bold) {
        int fine = smooth ? 2 : 1;
        Rasteriser raster =
                new Rasteriser(camera.resized((double) Math.round(camera.width()), (double) Math.round(camera.height()))
                        .magnified(fine));
        raster.surfaces(picture);
        int brush = bold ? fine + 1 : 1;
        for (int i = 0; i < brush; i++) {
            Vec3 aside = new Vec3(i, 0, 0);
            Vec3 down = new Vec3(0, i, 0);
            picture.lines().forEach(lines -> raster.lines(lines, fine, aside, down));
        }
        return smooth ? raster.halved() : raster.colours;
    }

    /** The column, the row and the nearness of each vertex, all in pixels. */
    private double[] project(Skin skin) {
        double[] seen = new double[skin.positions().length];
        Vec3 towards = camera.towardsViewer().times(camera.scale());
        for (int v = 0; v < skin.vertexCount(); v++) {
            Vec2 pixel = camera.project(skin.position(v));
            new Vec3(
                            pixel.x(),
                            pixel.y(),
                            skin.position(v).minus(camera.target()).dot(towards))
                    .store(seen, v);
        }
        return seen;
    }

    private void surfaces(Picture picture) {
        Skin skin = picture.skin();
        double[] seen = project(skin);
        double[] normals = skin.normals();
        Vec3 light = camera.right()
                .times(LIGHT.x())
                .minus(camera.up().times(LIGHT.y()))
                .minus(camera.towardsViewer().times(LIGHT.z()));
        double[] lit = new double[skin.vertexCount()];
        Arrays.setAll(
                lit,
                v -> Math.min(1, AMBIENT + DIRECT * Math.abs(Vec3.at(normals, v).dot(light))));
        int[] front = picture.front().stream().mapToInt(rgb -> rgb).toArray();
        int[] back = picture.back().stream().mapToInt(rgb -> rgb).toArray();
        int[] corners = skin.triangles();
        double[] tones = picture.tones();
        for (int t = 0; t < corners.length; t += 3) {
            int a = corners[t];
            int b = corners[t + 1];
            int c = corners[t + 2];
            double ax = seen[3 * a];
            double ay = seen[3 * a + 1];
            double bx = seen[3 * b] - ax;
            double by = seen[3 * b + 1] - ay;
            double cx = seen[3 * c] - ax;
            double cy = seen[3 * c + 1] - ay;
            double area = bx * cy - cx * by;
            // Rows count downward, so a triangle that faces the viewer has a negative area.
            int[] palette = area < 0 ? front : back;
            int right = (int) Math.min(width - 1, ax + Math.max(0, Math.max(bx, cx)));
            int bottom = area == 0 ? -1 : (int) Math.min(height - 1, ay + Math.max(0, Math.max(by, cy)));
            for (int row = (int) Math.max(0, ay + Math.min(0, Math.min(by, cy))); row <= bottom; row++) {
                for (int column = (int) Math.max(0, ax + Math.min(0, Math.min(bx, cx))); column <= right; column++) {
                    double s = ((column + 0.5 - ax) * cy - cx * (row + 0.5 - ay)) / area;
                    double u = (bx * (row + 0.5 - ay) - (column + 0.5 - ax) * by) / area;
                    double r = 1 - s - u;
                    double near = r * seen[3 * a + 2] + s * seen[3 * b + 2] + u * seen[3 * c + 2];
                    int at = row * width + column;
                    if (s >= -1e-9 && u >= -1e-9 && r >= -1e-9 && near > nearness[at]) {
                        int band = (int) (palette.length * (r * tones[a] + s * tones[b] + u * tones[c] + NUDGE));
                        nearness[at] = (float) near;
                        colours[at] = blend(
                                0xff000000,
                                palette[Math.max(0, Math.min(palette.length - 1, band))],
                                r * lit[a] + s * lit[b] + u * lit[c]);
                    }
                }
            }
        }
    }

    /** Steep lines are moved aside, and the others down. */
    private void lines(Picture.Lines lines, int fine, Vec3 aside, Vec3 down) {
        double[] seen = project(lines.skin());
        int[] pairs = lines.pairs();
        double lift = (lines.behind() ? -LIFT : LIFT) * fine;
        double opacity = Math.min(1, lines.opacity() * (fine + 1) / 2);
        for (int i = 0; i < pairs.length; i += 2) {
            Vec3 run = Vec3.at(seen, pairs[i + 1]).minus(Vec3.at(seen, pairs[i]));
            Vec3 from = Vec3.at(seen, pairs[i]).plus(Math.abs(run.y()) > Math.abs(run.x()) ? aside : down);
            int steps =
                    (int) Math.min(4.0 * (width + height), Math.ceil(Math.max(Math.abs(run.x()), Math.abs(run.y()))));
            for (int step = 0; step < steps; step++) {
                Vec3 point = from.plus(run.times((step + 0.5) / steps));
                int at = ((int) point.y()) * width + (int) point.x();
                if (point.x() >= 0
                        && point.y() >= 0
                        && point.x() < width
                        && point.y() < height
                        && point.z() + lift > nearness[at]) {
                    colours[at] = colours[at] == 0
                            ? 0xff000000 | lines.colour()
                            : blend(colours[at], lines.colour(), opacity);
                }
            }
        }
    }

    private int[] halved() {
        int[] halved = new int[colours.length / 4];
        for (int i = 0; i < halved.length; i++) {
            int first = 2 * (i / (width / 2) * width + i % (width / 2));
            int covered = 0;
            for (int k = 0; k < 4; k++) {
                int colour = colours[first + k / 2 * width + k % 2];
                halved[i] = colour == 0 ? halved[i] : blend(halved[i], colour, 1.0 / ++covered);
            }
            halved[i] = (halved[i] & 0xffffff) | (255 * covered / 4) << 24;
        }
        return halved;
    }

    private static int blend(int from, int to, double share) {
        return 0xff000000 | Colours.mix(from, to, share);
    }
}
