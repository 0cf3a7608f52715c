package org.isopar.units;

/**
 * The powers of the base quantities in a unit. Force is a base and mass is derived, as engineers' systems have it.
 * Angle is a base too, so that degrees are never taken for radians.
 */
record Dimension(double length, double force, double time, double angle, double temperature) {
    static final Dimension NONE = new Dimension(0, 0, 0, 0);

    Dimension(double length, double force, double time, double angle) {
        this(length, force, time, angle, 0);
    }

    Dimension {
        // Adding zero turns -0.0 into 0.0, which a record tells apart.
        length += 0.0;
        force += 0.0;
        time += 0.0;
        angle += 0.0;
        temperature += 0.0;
    }

    Dimension times(Dimension other) {
        return new Dimension(
                length + other.length,
                force + other.force,
                time + other.time,
                angle + other.angle,
                temperature + other.temperature);
    }

    Dimension power(double exponent) {
        return new Dimension(
                length * exponent, force * exponent, time * exponent, angle * exponent, temperature * exponent);
    }

    boolean isNone() {
        return equals(NONE);
    }

    Dimension withoutAngle() {
        return new Dimension(length, force, time, 0, temperature);
    }
}
