package org.isopar.geometry;

import org.isopar.linalg.Vec3;

/** A principal plane. A sketch's x and y run along its first and second letter. */
public enum Plane {
    XY(0, 1, 2),
    XZ(0, 2, 1),
    YZ(1, 2, 0);

    private final int first;
    private final int second;
    private final int normal;

    Plane(int first, int second, int normal) {
        this.first = first;
        this.second = second;
        this.normal = normal;
    }

    /** The positive direction of the third axis: offsets and extrusions run along it. */
    public Vec3 normal() {
        return Vec3.axis(normal);
    }

    public Vec3 toSpace(Vec2 point, double offset) {
        return Vec3.axis(first)
                .times(point.x())
                .plus(Vec3.axis(second).times(point.y()))
                .plus(normal().times(offset));
    }

    public Vec2 toPlane(Vec3 point) {
        return new Vec2(point.component(first), point.component(second));
    }
}
