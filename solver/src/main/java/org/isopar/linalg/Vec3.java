package org.isopar.linalg;

/** A point or direction in space. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    public static final Vec3 X = new Vec3(1, 0, 0);
    public static final Vec3 Y = new Vec3(0, 1, 0);
    public static final Vec3 Z = new Vec3(0, 0, 1);

    /** The {@code index}-th triple of a flat array. */
    public static Vec3 at(double[] triples, int index) {
        return new Vec3(triples[3 * index], triples[3 * index + 1], triples[3 * index + 2]);
    }

    /** The unit vector along axis 0, 1 or 2. */
    public static Vec3 axis(int axis) {
        return axis == 0 ? X : axis == 1 ? Y : Z;
    }

    /** Writes this vector as the {@code index}-th triple of a flat array. */
    public void store(double[] triples, int index) {
        triples[3 * index] = x;
        triples[3 * index + 1] = y;
        triples[3 * index + 2] = z;
    }

    public double component(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distance(Vec3 other) {
        return minus(other).length();
    }

    /** This direction at length one; the zero vector stays zero. */
    public Vec3 unit() {
        double length = length();
        return length == 0 ? this : times(1 / length);
    }

    /** The point at a fraction of the way to another. */
    public Vec3 towards(Vec3 other, double fraction) {
        return plus(other.minus(this).times(fraction));
    }

    /** Some unit vector at right angles to this one. */
    public Vec3 perpendicular() {
        return cross(Math.abs(x) < 0.6 * length() ? X : Y).unit();
    }

    /** This vector turned about a unit axis by the right-hand rule (Rodrigues' formula). */
    public Vec3 rotated(Vec3 axis, double angle) {
        double cos = Math.cos(angle);
        return times(cos).plus(axis.cross(this).times(Math.sin(angle))).plus(axis.times(axis.dot(this) * (1 - cos)));
    }
}
