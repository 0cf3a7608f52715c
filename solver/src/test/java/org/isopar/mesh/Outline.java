package org.isopar.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.isopar.linalg.Vec3;

/** A plane part drawn with lines and arcs, and the element size to mesh it with. The first loop is the outer one. */
record Outline(String name, double size, List<List<Side>> loops) {
    /** An arc that turns left by an angle on its way, or a line if the angle is zero. */
    record Side(Vec3 from, Vec3 to, double turn) {
        Vec3 centre() {
            return from.towards(to, 0.5).plus(Vec3.Z.cross(to.minus(from)).times(0.5 / Math.tan(turn / 2)));
        }

        /** Its share of the signed area of its loop. */
        double area() {
            double radius = turn == 0 ? 0 : centre().distance(from);
            return (from.cross(to).z() + radius * radius * (turn - Math.sin(turn))) / 2;
        }
    }

    double area() {
        double[] areas = loops.stream()
                .mapToDouble(
                        loop -> Math.abs(loop.stream().mapToDouble(Side::area).sum()))
                .toArray();
        return 2 * areas[0] - Arrays.stream(areas).sum();
    }

    /** The corners of the outer loop that are sharper than 30°. */
    List<Vec3> tips() {
        List<Side> sides = loops.get(0);
        List<Vec3> tips = new ArrayList<>();
        for (int i = 0; i < sides.size(); i++) {
            Side in = sides.get((i + sides.size() - 1) % sides.size());
            Side out = sides.get(i);
            Vec3 back = in.from().minus(in.to()).unit().rotated(Vec3.Z, in.turn() / 2);
            Vec3 ahead = out.to().minus(out.from()).unit().rotated(Vec3.Z, -out.turn() / 2);
            if (back.dot(ahead) > Math.cos(Math.PI / 6)) {
                tips.add(out.from());
            }
        }
        return tips;
    }

    /** Loops are written as "x y, x y turn, …", where a turn in degrees bends the side that leaves the point. */
    static Outline of(String name, double size, String... loops) {
        List<List<Side>> parsed = new ArrayList<>();
        for (String loop : loops) {
            String[] points = loop.split(",");
            List<Side> sides = new ArrayList<>();
            for (int i = 0; i < points.length; i++) {
                String[] words = points[i].trim().split(" ");
                double turn = words.length > 2 ? Math.toRadians(Double.parseDouble(words[2])) : 0;
                sides.add(new Side(point(points[i]), point(points[(i + 1) % points.length]), turn));
            }
            parsed.add(sides);
        }
        return new Outline(name, size, parsed);
    }

    private static Vec3 point(String text) {
        String[] words = text.trim().split(" ");
        return new Vec3(Double.parseDouble(words[0]), Double.parseDouble(words[1]), 0);
    }

    static String circle(double x, double y, double radius) {
        return (x + radius) + " " + y + " 180, " + (x - radius) + " " + y + " 180";
    }

    static String hole(double x, double y, double radius) {
        return circle(x, y, radius).replace(" 180", " -180");
    }

    /** A star whose points lie at the given radii in turn. */
    static String star(int points, double... radii) {
        List<String> corners = new ArrayList<>();
        for (int i = 0; i < points; i++) {
            double angle = 2 * Math.PI * i / points;
            double radius = radii[i % radii.length];
            corners.add(radius * Math.cos(angle) + " " + radius * Math.sin(angle));
        }
        return String.join(",", corners);
    }

    /** A ragged part with up to two holes, to be meshed at anything from a fine size to one larger than itself. */
    static Outline random(Random random, boolean curved) {
        List<String> corners = new ArrayList<>();
        int count = 7 + random.nextInt(7);
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * (i + 0.4 * random.nextDouble()) / count;
            double radius = 40 + 50 * random.nextDouble();
            int turn = curved && random.nextBoolean() ? random.nextInt(41) - 20 : 0;
            corners.add(radius * Math.cos(angle) + " " + radius * Math.sin(angle) + " " + turn);
        }
        List<String> loops = new ArrayList<>(List.of(String.join(",", corners)));
        for (int hole = random.nextInt(3); hole > 0; hole--) {
            double x = hole == 1 ? -14 : 14;
            double radius = 2 + 11.9 * random.nextDouble();
            loops.add(
                    curved
                            ? hole(x, 0, radius)
                            : (x - radius) + " 0, " + x + " " + radius + ", " + (x + radius) + " -3");
        }
        return of("random", 5 * Math.exp(4 * Math.pow(random.nextDouble(), 2)), loops.toArray(String[]::new));
    }

    @Override
    public String toString() {
        return name;
    }

    static List<Outline> twenty() {
        String plate = "0 0, 100 0, 100 60, 0 60";
        return List.of(
                of("plate with a hole", 3, plate, hole(50, 30, 12)),
                of("quarter plate", 2.5, "10 0, 60 0, 60 40, 0 40, 0 10 -90"),
                of("disc", 4, circle(0, 0, 50)),
                of("eccentric ring", 3, circle(0, 0, 50), hole(17, 0, 30)),
                of("L", 3.3, "0 0, 80 0, 80 31, 29 31, 29 90, 0 90"),
                of(
                        "filleted bracket",
                        2.5,
                        "0 0, 90 0 180, 90 30, 42 30 -90, 30 42, 30 80 180, 0 80",
                        hole(90, 15, 7),
                        hole(15, 80, 7)),
                of("thin ligaments", 3, plate, hole(29, 30, 20), hole(71, 21.5, 20)),
                of(
                        "perforated plate",
                        2.2,
                        plate,
                        hole(18, 16, 8),
                        hole(50, 16, 8),
                        hole(82, 16, 8),
                        hole(34, 43, 9),
                        hole(66, 43, 9)),
                of("sharp wedge", 2, "0 0, 120 0, 120 32"),
                of("five-pointed star", 3, star(10, 60, 25)),
                of("gear", 2.5, star(48, 50, 50, 41, 41), hole(0, 0, 14)),
                of("notched bar", 2, "0 0, 45 0, 50 14, 55 0, 100 0, 100 40, 56 40 -180, 44 40, 0 40"),
                of(
                        "comb",
                        2.4,
                        "0 0, 75 0, 75 50, 66 50, 66 12, 52 12, 52 50, 47 50, 47 12, 30 12, 30 50, 27 50, 27 12, 12 12, 12 50, 0 50"),
                of("crescent", 2, "0 -40 220, 0 40 -130"),
                of(
                        "slotted link",
                        2,
                        "0 0, 100 0 180, 100 36, 0 36 180",
                        "10 24, 60 24 -180, 60 12, 10 12 -180",
                        hole(98, 18, 10)),
                of(
                        "dog bone",
                        2,
                        "0 0, 30 0 -40, 48 8, 92 8 -40, 110 0, 140 0, 140 30, 110 30 -40, 92 22, 48 22 -40, 30 30, 0 30"),
                of(
                        "I section",
                        2,
                        "0 0, 60 0, 60 7, 38 7 -90, 33 12, 33 78 -90, 38 83, 60 83, 60 90, 0 90, 0 83, 22 83 -90, 27 78, 27 12 -90, 22 7, 0 7"),
                of(
                        "dam with a gallery",
                        2.5,
                        "0 0, 75 0, 14 82, 14 100, 4 100, 4 40",
                        "15 10, 15 18 -180, 23 18, 23 10"),
                of("skew windows", 3, plate, "15 30, 30 48, 48 33, 33 15", "60 12, 72 50, 90 16"),
                of(
                        "flange",
                        2.5,
                        circle(0, 0, 60),
                        hole(0, 0, 25),
                        hole(43, 0, 6),
                        hole(-43, 0, 6),
                        hole(0, 43, 6),
                        hole(0, -43, 6)));
    }
}
