package org.isopar.geometry;

import org.isopar.linalg.Vec3;

/** A surface as a function of two parameters. */
@FunctionalInterface
public interface Patch {
    Vec3 at(double u, double v);

    default Vec3 at(Vec2 uv) {
        return at(uv.x(), uv.y());
    }
}
