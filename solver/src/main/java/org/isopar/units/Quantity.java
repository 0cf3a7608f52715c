package org.isopar.units;

import java.util.Arrays;
import java.util.Optional;

/** What a number measures. */
public enum Quantity {
    NUMBER("a pure number", 0, 0, 0, 0, "", "", ""),
    LENGTH("a length", 1, 0, 0, 0, "mm", "m", "in"),
    AREA("an area", 2, 0, 0, 0, "mm^2", "m^2", "in^2"),
    SECOND_MOMENT("a second moment of area", 4, 0, 0, 0, "mm^4", "m^4", "in^4"),
    ANGLE("an angle", 0, 0, 0, 1, "deg", "deg", "deg"),
    /** An angle that results report, in radians. */
    ROTATION("a rotation", 0, 0, 0, 1, "rad", "rad", "rad"),
    FORCE("a force", 0, 1, 0, 0, "N", "N", "lbf"),
    MOMENT("a moment", 1, 1, 0, 0, "N*mm", "N*m", "lbf*in"),
    FORCE_PER_LENGTH("a force per length", -1, 1, 0, 0, "N/mm", "N/m", "lbf/in"),
    MOMENT_PER_LENGTH("a moment per length", 0, 1, 0, 0, "N*mm/mm", "N*m/m", "lbf*in/in"),
    MOMENT_PER_ROTATION("a moment per angle", 1, 1, 0, -1, "N*mm/rad", "N*m/rad", "lbf*in/rad"),
    STRESS("a stress or pressure", -2, 1, 0, 0, "MPa", "Pa", "psi"),
    FORCE_PER_VOLUME("a force per volume", -3, 1, 0, 0, "N/mm^3", "N/m^3", "lbf/in^3"),
    DENSITY("a density", -4, 1, 2, 0, "t/mm^3", "kg/m^3", "lbf*s^2/in^4"),
    ACCELERATION("an acceleration", 1, 0, -2, 0, "mm/s^2", "m/s^2", "in/s^2"),
    /** A change of temperature, so that a kelvin and a degree Celsius are the same. */
    TEMPERATURE("a change of temperature", 0, 0, 0, 0, "K", "K", "°F"),
    EXPANSION("a strain per degree", 0, 0, 0, 0, "K^-1", "K^-1", "°F^-1"),
    TIME("a time", 0, 0, 1, 0, "s", "s", "s"),
    MASS("a mass", -1, 1, 2, 0, "t", "kg", "lbf*s^2/in"),
    ROTARY_INERTIA("a moment of inertia", 1, 1, 2, 0, "t*mm^2", "kg*m^2", "lbf*in*s^2"),
    VELOCITY("a velocity", 1, 0, -1, 0, "mm/s", "m/s", "in/s"),
    ENERGY("an energy", 1, 1, 0, 0, "N*mm", "N*m", "lbf*in"),
    FREQUENCY("a frequency", 0, 0, -1, 0, "Hz", "Hz", "Hz"),
    ANGULAR_SPEED("an angular speed", 0, 0, -1, 1, "rad/s", "rad/s", "rad/s");

    private final String description;
    private final int length;
    private final int force;
    private final int time;
    private final int angle;
    private final String millimetreUnit;
    private final String metreUnit;
    private final String inchUnit;

    Quantity(String description, int length, int force, int time, int angle, String mm, String m, String inch) {
        this.description = description;
        this.length = length;
        this.force = force;
        this.time = time;
        this.angle = angle;
        this.millimetreUnit = mm;
        this.metreUnit = m;
        this.inchUnit = inch;
    }

    /** The unit that a bare number has, and that results are given in; empty if there is none. */
    public String unit(UnitSystem system) {
        return switch (system) {
            case MM_N_MPA -> millimetreUnit;
            case M_N_PA -> metreUnit;
            case IN_LBF_PSI -> inchUnit;
            case NONE -> dimension(system).isNone() ? "" : metreUnit;
        };
    }

    /** The unit as a label shows it: {@code N·mm}, {@code mm/s²}. */
    public String symbol(UnitSystem system) {
        return symbol(unit(system));
    }

    /** The title of a column or an axis of this quantity: "Sag [mm]". */
    public String titled(String label, UnitSystem system) {
        return unit(system).isEmpty() ? label : label + " [" + symbol(system) + "]";
    }

    /** The same for any unit in the syntax of expressions. */
    public static String symbol(String unit) {
        return unit.replaceFirst("^(.*)\\^-1$", "1/$1")
                .replace("*", "·")
                .replace("^2", "²")
                .replace("^3", "³")
                .replace("^4", "⁴")
                .replace("deg", "°");
    }

    Dimension dimension(UnitSystem system) {
        if (system == UnitSystem.NONE) {
            return new Dimension(0, 0, 0, time == 0 && force == 0 ? angle : 0);
        }
        return new Dimension(length, force, time, angle, this == TEMPERATURE ? 1 : this == EXPANSION ? -1 : 0);
    }

    /** What a bare number is multiplied by: one, but for degrees. */
    double bareFactor() {
        return this == ANGLE ? Math.PI / 180 : 1;
    }

    static Optional<Quantity> of(Dimension dimension, UnitSystem system) {
        return Arrays.stream(values())
                .filter(quantity -> quantity.dimension(system).equals(dimension))
                .findFirst();
    }

    static String describe(Dimension dimension, UnitSystem system) {
        return of(dimension, system)
                .map(quantity -> quantity.description)
                .orElse("a quantity in " + system.unitOf(dimension));
    }
}
