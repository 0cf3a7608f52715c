package org.isopar.model;

import org.isopar.linalg.Vec3;

/** A global axis. */
public enum Axis {
    X,
    Y,
    Z;

    public Vec3 direction() {
        return Vec3.axis(ordinal());
    }
}
