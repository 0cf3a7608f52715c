package org.isopar.display;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isopar.linalg.Vec3;

/** The lines on which some contours have the values that part equal shares of their range. */
public final class Isolines {
    private Isolines() {}

    /** A skin of lines alone. */
    public static Skin of(Contours contours, int shares) {
        Skin skin = contours.skin();
        int[] corners = skin.triangles();
        DoubleStream.Builder ends = DoubleStream.builder();
        double[] levels = new double[3];
        for (int t = 0; t < corners.length && !contours.isUniform(); t += 3) {
            for (int k = 0; k < 3; k++) {
                levels[k] = shares * contours.share(contours.values()[corners[t + k]]);
            }
            double lowest = Math.max(1, Math.ceil(Math.min(levels[0], Math.min(levels[1], levels[2]))));
            double highest = Math.min(shares - 1.0, Math.max(levels[0], Math.max(levels[1], levels[2])));
            for (double level = lowest; level <= highest; level++) {
                for (int k = 0; k < 3; k++) {
                    int next = (k + 1) % 3;
                    if ((levels[k] <= level) != (levels[next] <= level)) {
                        Vec3 at = skin.position(corners[t + k])
                                .towards(
                                        skin.position(corners[t + next]),
                                        (level - levels[k]) / (levels[next] - levels[k]));
                        ends.add(at.x()).add(at.y()).add(at.z());
                    }
                }
            }
        }
        double[] positions = ends.build().toArray();
        return new Skin(
                positions,
                new int[0],
                IntStream.range(0, positions.length / 3).toArray(),
                new int[positions.length / 3]);
    }
}
