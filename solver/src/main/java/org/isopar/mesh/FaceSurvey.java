package org.isopar.mesh;

import java.util.ArrayList;
import java.util.List;
import org.isopar.geometry.Topology.Face;
import org.isopar.geometry.Topology.Trim;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;

/** Measurements of a face that sizing needs: its area, its outline as polygons, and how a curved one bends. */
final class FaceSurvey {
    /** A patch is sampled on this many cells each way. */
    static final int CELLS = 24;

    final Face face;
    private final Vec3[][] points;
    private final Vec3[][] normals;
    private final double area;

    FaceSurvey(Face face) {
        this.face = face;
        int samples = face.isRegion() ? 0 : CELLS + 1;
        points = new Vec3[samples][samples];
        normals = new Vec3[samples][samples];
        for (int i = 0; i < samples; i++) {
            for (int j = 0; j < samples; j++) {
                Vec2 uv = new Vec2((double) i / CELLS, (double) j / CELLS);
                points[i][j] = face.patch().at(uv);
                normals[i][j] = face.normal(uv);
            }
        }
        area = face.isRegion() ? regionArea() : patchArea();
    }

    double area() {
        return area;
    }

    /** The width of a strip with the same area and perimeter. */
    double thickness() {
        return 2
                * area
                / face.boundary().stream()
                        .mapToDouble(edge -> edge.curve().length())
                        .sum();
    }

    /** Points along a trim in the direction of its loop, both ends included. */
    static List<Vec2> polyline(Trim trim) {
        int pieces = trim.edge().curve().isStraight() ? 1 : Spacing.PIECES;
        List<Vec2> line = new ArrayList<>();
        for (int i = 0; i <= pieces; i++) {
            line.add(trim.uv().apply((trim.reversed() ? pieces - i : i) / (double) pieces));
        }
        return line;
    }

    private double regionArea() {
        Vec2 origin = face.loops().get(0).get(0).uv().apply(0);
        double twice = 0;
        for (List<Trim> loop : face.loops()) {
            for (Trim trim : loop) {
                List<Vec2> line = polyline(trim);
                for (int i = 1; i < line.size(); i++) {
                    twice += line.get(i - 1).minus(origin).cross(line.get(i).minus(origin));
                }
            }
        }
        return Math.abs(twice) / 2;
    }

    private double patchArea() {
        double sum = 0;
        for (int i = 0; i < CELLS; i++) {
            for (int j = 0; j < CELLS; j++) {
                sum += points[i + 1][j + 1]
                                .minus(points[i][j])
                                .cross(points[i][j + 1].minus(points[i + 1][j]))
                                .length()
                        / 2;
            }
        }
        return sum;
    }

    /** A sample of a patch, counted along one of its two parameters and across it. */
    Vec3 point(int parameter, int along, int across) {
        return parameter == 0 ? points[along][across] : points[across][along];
    }

    /** The angle between the normals at a sample and at the next one along a parameter. */
    double turn(int parameter, int along, int across) {
        Vec3 first = parameter == 0 ? normals[along][across] : normals[across][along];
        Vec3 second = parameter == 0 ? normals[along + 1][across] : normals[across][along + 1];
        return angle(first, second);
    }

    /** The least radius of curvature of a patch about a point. */
    double radius(Vec2 uv) {
        int i = cell(uv.x(), 3, 1);
        int j = cell(uv.y(), 0, 2);
        return Math.min(radius(0, i, j), radius(1, j, i));
    }

    /** Keeps two cells clear of a pole, because the radius of a cone falls to zero there. */
    private int cell(double parameter, int lowSide, int highSide) {
        int lowest = face.sides().get(lowSide).isEmpty() ? 2 : 0;
        int highest = CELLS - (face.sides().get(highSide).isEmpty() ? 3 : 1);
        return Math.max(lowest, Math.min(highest, (int) (parameter * CELLS)));
    }

    private double radius(int parameter, int along, int across) {
        double length = 0;
        double turn = 1e-12;
        for (int line = across; line <= across + 1; line++) {
            length += point(parameter, along, line).distance(point(parameter, along + 1, line));
            turn += turn(parameter, along, line);
        }
        return length == 0 ? Double.POSITIVE_INFINITY : length / turn;
    }

    static double angle(Vec3 first, Vec3 second) {
        return Math.atan2(first.cross(second).length(), first.dot(second));
    }
}
