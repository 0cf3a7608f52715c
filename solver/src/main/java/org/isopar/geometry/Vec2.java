package org.isopar.geometry;

import org.isopar.units.Numbers;

/** A point or direction in a plane. */
public record Vec2(double x, double y) {
    public static final Vec2 ZERO = new Vec2(0, 0);

    public static Vec2 polar(double length, double angle) {
        return new Vec2(length * Math.cos(angle), length * Math.sin(angle));
    }

    public Vec2 plus(Vec2 other) {
        return new Vec2(x + other.x, y + other.y);
    }

    public Vec2 minus(Vec2 other) {
        return new Vec2(x - other.x, y - other.y);
    }

    public Vec2 times(double factor) {
        return new Vec2(x * factor, y * factor);
    }

    public double dot(Vec2 other) {
        return x * other.x + y * other.y;
    }

    public double cross(Vec2 other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distance(Vec2 other) {
        return minus(other).length();
    }

    /** The angle from the x axis, between -pi and pi. */
    public double angle() {
        return Math.atan2(y, x);
    }

    /** This direction at length one; the zero vector stays zero. */
    public Vec2 unit() {
        double length = length();
        return length == 0 ? this : times(1 / length);
    }

    /** This vector turned a quarter turn counterclockwise. */
    public Vec2 left() {
        return new Vec2(-y, x);
    }

    public Vec2 rotated(double angle) {
        return angle == 0 ? this : times(Math.cos(angle)).plus(left().times(Math.sin(angle)));
    }

    /** As a message gives it: "(12.5, 40)". */
    public String brief() {
        return "(" + Numbers.rounded(x, 6) + ", " + Numbers.rounded(y, 6) + ")";
    }

    /** The point at a fraction of the way to another. */
    public Vec2 towards(Vec2 other, double fraction) {
        return plus(other.minus(this).times(fraction));
    }
}
