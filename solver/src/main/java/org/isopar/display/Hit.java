package org.isopar.display;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;

/**
 * The point of a skin that is seen at a pixel.
 *
 * @param weights of the three vertices of the triangle that it lies in
 */
public record Hit(Skin skin, int triangle, Vec3 weights) {
    /** Tests every triangle in the plane of the picture, which takes about a millisecond for 100,000. */
    public static Optional<Hit> of(Skin skin, Camera camera, Vec2 pixel) {
        Vec3 eye = camera.unproject(pixel);
        float[] across = along(skin, eye, camera.right());
        float[] above = along(skin, eye, camera.up());
        int[] corners = skin.triangles();
        Hit nearest = null;
        for (int t = 0; t < corners.length; t += 3) {
            int a = corners[t];
            int b = corners[t + 1];
            int c = corners[t + 2];
            double wa = (double) across[b] * above[c] - (double) across[c] * above[b];
            double wb = (double) across[c] * above[a] - (double) across[a] * above[c];
            double wc = (double) across[a] * above[b] - (double) across[b] * above[a];
            if (((wa >= 0 && wb >= 0 && wc >= 0) || (wa <= 0 && wb <= 0 && wc <= 0))
                    && Math.abs(wa + wb + wc) * camera.scale() * camera.scale() > 1e-4) {
                Hit hit = new Hit(skin, t / 3, new Vec3(wa, wb, wc).times(1 / (wa + wb + wc)));
                nearest = nearest == null
                                || hit.position().minus(nearest.position()).dot(camera.towardsViewer()) > 0
                        ? hit
                        : nearest;
            }
        }
        return Optional.ofNullable(nearest);
    }

    public int part() {
        return skin.parts()[skin.triangles()[3 * triangle]];
    }

    /** Whether a skin lies between a point and the viewer, and more than a distance in front of the point. */
    static boolean covers(Skin skin, Camera camera, Vec3 point, double distance) {
        return of(skin, camera, camera.project(point))
                .filter(hit -> hit.position().minus(point).dot(camera.towardsViewer()) > distance)
                .isPresent();
    }

    public Vec3 position() {
        return new Vec3(
                value(v -> skin.positions()[3 * v]),
                value(v -> skin.positions()[3 * v + 1]),
                value(v -> skin.positions()[3 * v + 2]));
    }

    /** Interpolates a number given at the vertices. */
    public double value(IntToDoubleFunction atVertex) {
        return IntStream.range(0, 3)
                .mapToDouble(k -> weights.component(k) * atVertex.applyAsDouble(skin.triangles()[3 * triangle + k]))
                .sum();
    }

    private static float[] along(Skin skin, Vec3 origin, Vec3 axis) {
        double[] xyz = skin.positions();
        double start = origin.dot(axis);
        float[] distances = new float[skin.vertexCount()];
        for (int v = 0; v < distances.length; v++) {
            distances[v] =
                    (float) (xyz[3 * v] * axis.x() + xyz[3 * v + 1] * axis.y() + xyz[3 * v + 2] * axis.z() - start);
        }
        return distances;
    }
}
