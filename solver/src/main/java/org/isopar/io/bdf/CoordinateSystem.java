package org.isopar.io.bdf;

import java.util.List;
import org.isopar.linalg.Vec3;

/** A rectangular, cylindrical or spherical system, by the letter R, C or S. Angles are in degrees. */
record CoordinateSystem(char form, Vec3 origin, Vec3 x, Vec3 y, Vec3 z) {
    static final CoordinateSystem BASIC = new CoordinateSystem('R', Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z);

    /** From its origin, a point on its z axis and one in its xz plane. */
    static CoordinateSystem through(Entry entry, Vec3 origin, Vec3 onAxis, Vec3 inPlane) {
        Vec3 z = onAxis.minus(origin);
        Vec3 y = z.cross(inPlane.minus(origin));
        if (!(y.length() > 1e-9 * z.length() * inPlane.distance(origin))) {
            throw entry.error("has its three points on one line. Move one.");
        }
        return new CoordinateSystem(
                entry.name().charAt(entry.name().length() - 1),
                origin,
                y.cross(z).unit(),
                y.unit(),
                z.unit());
    }

    Vec3 point(Vec3 given) {
        double second = Math.toRadians(given.y());
        return origin.plus(
                switch (form) {
                    case 'C' -> outwards(second).times(given.x()).plus(z.times(given.z()));
                    case 'S' ->
                        outwards(Math.toRadians(given.z()))
                                .times(Math.sin(second))
                                .plus(z.times(Math.cos(second)))
                                .times(given.x());
                    default -> x.times(given.x()).plus(y.times(given.y())).plus(z.times(given.z()));
                });
    }

    /** The directions of its three components at a point. */
    List<Vec3> axes(Vec3 at) {
        if (form == 'R') {
            return List.of(x, y, z);
        }
        Vec3 arm = at.minus(origin);
        boolean onAxis = arm.cross(z).length() <= 1e-12 * arm.length();
        Vec3 out = onAxis ? x : outwards(Math.atan2(arm.dot(y), arm.dot(x)));
        Vec3 around = z.cross(out);
        Vec3 radial = arm.length() == 0 ? z : arm.unit();
        return form == 'C' ? List.of(out, around, z) : List.of(radial, around.cross(radial), around);
    }

    Vec3 vector(Vec3 components, Vec3 at) {
        List<Vec3> axes = axes(at);
        return axes.get(0)
                .times(components.x())
                .plus(axes.get(1).times(components.y()))
                .plus(axes.get(2).times(components.z()));
    }

    private Vec3 outwards(double angle) {
        return x.times(Math.cos(angle)).plus(y.times(Math.sin(angle)));
    }
}
