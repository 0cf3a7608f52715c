package org.isopar.mesh.planar;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A spiky star with up to two spiky holes, divided evenly or not, from far too coarse to fine. */
record RandomDomain(PlanarDomain domain, SizeFunction size) {
    static RandomDomain of(long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        double size = 0.08 * Math.exp(4 * random.nextDouble());
        boolean uneven = random.nextInt(3) == 0;
        int holes = random.nextInt(3);
        List<double[]> points = new ArrayList<>();
        List<int[]> loops = new ArrayList<>();
        for (int loop = 0; loop <= holes; loop++) {
            List<double[]> corners = loop == 0
                    ? star(random, holes == 0 ? 3 : 8, 0, holes == 0 ? 0.05 : 0.6, 1.5)
                    : star(random, 3, loop == 1 ? -0.22 : 0.22, 0.03, 0.215);
            int first = points.size();
            for (int i = 0; i < corners.size(); i++) {
                double[] from = corners.get(i);
                double[] to = corners.get((i + 1) % corners.size());
                double step = uneven ? size * Math.exp(random.nextGaussian() * 0.7) : size;
                int count = (int) Math.max(1, Math.round(Math.hypot(to[0] - from[0], to[1] - from[1]) / step));
                if (loop == holes && i == corners.size() - 1) {
                    count += (points.size() + count) % 2;
                }
                for (int j = 0; j < count; j++) {
                    double t = (double) j / count;
                    points.add(new double[] {from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])});
                }
            }
            loops.add(IntStream.range(first, points.size()).toArray());
        }
        double[] xy = IntStream.range(0, 2 * points.size())
                .mapToDouble(i -> points.get(i / 2)[i % 2])
                .toArray();
        return new RandomDomain(new PlanarDomain(xy, loops, List.of()), (x, y) -> size);
    }

    private static List<double[]> star(Random random, int fewest, double centreX, double least, double most) {
        int count = fewest + random.nextInt(10);
        List<double[]> corners = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * (i + 0.45 * random.nextDouble()) / count;
            double radius = least + (most - least) * random.nextDouble();
            corners.add(new double[] {centreX + radius * Math.cos(angle), radius * Math.sin(angle)});
        }
        return corners;
    }
}
