package org.isopar.io.dxf;

import org.isopar.geometry.Vec2;

/** A map of the plane that keeps lines straight, given by where it takes the origin and the two unit vectors. */
record Affine(Vec2 origin, Vec2 x, Vec2 y) {
    static Affine scale(double x, double y) {
        return new Affine(Vec2.ZERO, new Vec2(x, 0), new Vec2(0, y));
    }

    static Affine placed(Vec2 origin, double angle) {
        return new Affine(origin, Vec2.polar(1, angle), Vec2.polar(1, angle).left());
    }

    Vec2 point(Vec2 point) {
        return origin.plus(vector(point));
    }

    Vec2 vector(Vec2 vector) {
        return x.times(vector.x()).plus(y.times(vector.y()));
    }

    /** The map that applies another first, and then this one. */
    Affine after(Affine first) {
        return new Affine(point(first.origin), vector(first.x), vector(first.y));
    }
}
