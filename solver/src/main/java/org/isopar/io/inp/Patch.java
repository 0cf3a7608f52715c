package org.isopar.io.inp;

import java.util.List;
import java.util.stream.IntStream;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.shape.Shape;

/** The middle of an element, where the reader and the writer both take its axes. The normal is z unless it is a surface. */
record Patch(Vec3 centre, Vec3 normal) {
    /** Within 0.1° of the normal, a direction has no projection in Abaqus, CalculiX or Isopar. */
    private static final double NEAR_NORMAL = Math.cos(Math.toRadians(0.1));

    static Patch of(Shape shape, List<Vec3> nodes) {
        int corners = shape.linear().nodeCount();
        Vec3 centre =
                nodes.stream().limit(corners).reduce(Vec3.ZERO, Vec3::plus).times(1.0 / corners);
        Vec3 area = Vec3.ZERO;
        for (int a = 0; shape.dimension() == 2 && a < corners; a++) {
            area = area.plus(nodes.get(a)
                    .minus(centre)
                    .cross(nodes.get((a + 1) % corners).minus(centre)));
        }
        return new Patch(centre, area.length() > 0 ? area.unit() : Vec3.Z);
    }

    static Patch of(Mesh mesh, int cell) {
        return of(
                mesh.shape(cell),
                IntStream.range(0, mesh.shape(cell).nodeCount())
                        .mapToObj(a -> mesh.position(mesh.node(cell, a)))
                        .toList());
    }

    /** Rounded, so that the elements of a flat face or a straight member share it. */
    static Vec3 rounded(Vec3 unit) {
        return new Vec3(rounded(unit.x()), rounded(unit.y()), rounded(unit.z()));
    }

    private static double rounded(double component) {
        return Math.rint(component * 1e12) / 1e12 + 0.0;
    }

    boolean isAcross(Vec3 unit) {
        return Math.abs(unit.dot(normal)) > NEAR_NORMAL;
    }

    /** The part of a vector that lies in the surface. */
    Vec3 project(Vec3 vector) {
        return vector.minus(normal.times(normal.dot(vector)));
    }

    /** From the projection of one direction to that of another, about the normal. */
    double degrees(Vec3 from, Vec3 to) {
        double angle = Math.atan2(from.cross(to).dot(normal), project(from).dot(project(to)));
        return Math.rint(Math.toDegrees(angle) * 1e9) / 1e9 + 0.0;
    }
}
