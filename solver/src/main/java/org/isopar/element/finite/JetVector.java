package org.isopar.element.finite;

import org.isopar.linalg.Vec3;

/** A vector in space whose components are {@link Jet}s. */
public record JetVector(Jet x, Jet y, Jet z) {
    /** A multiple of a fixed vector. */
    public static JetVector along(Vec3 direction, Jet amount) {
        return new JetVector(amount.times(direction.x()), amount.times(direction.y()), amount.times(direction.z()));
    }

    public Vec3 value() {
        return new Vec3(x.value(), y.value(), z.value());
    }

    public Jet component(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public JetVector plus(Vec3 other) {
        return new JetVector(x.plus(other.x()), y.plus(other.y()), z.plus(other.z()));
    }

    /** This with a multiple of another. */
    public JetVector plus(double factor, JetVector other) {
        return new JetVector(x.plus(factor, other.x), y.plus(factor, other.y), z.plus(factor, other.z));
    }

    public JetVector times(Jet factor) {
        return new JetVector(x.times(factor), y.times(factor), z.times(factor));
    }

    public Jet dot(JetVector other) {
        return x.times(other.x).plus(1, y.times(other.y)).plus(1, z.times(other.z));
    }

    public JetVector cross(JetVector other) {
        return new JetVector(
                y.times(other.z).plus(-1, z.times(other.y)),
                z.times(other.x).plus(-1, x.times(other.z)),
                x.times(other.y).plus(-1, y.times(other.x)));
    }

    public JetVector cross(Vec3 other) {
        return new JetVector(
                y.times(other.z()).plus(-other.y(), z),
                z.times(other.x()).plus(-other.z(), x),
                x.times(other.y()).plus(-other.x(), y));
    }

    public JetVector unit() {
        return times(dot(this).power(-0.5));
    }
}
