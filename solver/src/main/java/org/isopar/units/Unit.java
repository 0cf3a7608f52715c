package org.isopar.units;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A unit, with its size in metres, newtons, seconds, radians and kelvins. */
record Unit(double size, Dimension dimension, @Nullable Scale scale) {
    static final double INCH = 0.0254;
    static final double FAHRENHEIT = 5.0 / 9;
    static final double POUND_FORCE = 4.4482216152605;

    private static final Map<String, Unit> NAMED = table();

    /** Only a degree on its own has a scale: within another unit it is a difference. */
    Unit(double size, Dimension dimension) {
        this(size, dimension, null);
    }

    static Optional<Unit> named(String name) {
        return Optional.ofNullable(NAMED.get(name));
    }

    /** The unit that differs from a name by case alone, to suggest it. */
    static Optional<String> lookalike(String name) {
        return NAMED.keySet().stream().filter(name::equalsIgnoreCase).findFirst();
    }

    Unit times(Unit other) {
        return new Unit(size * other.size, dimension.times(other.dimension));
    }

    Unit power(double exponent) {
        return new Unit(Math.pow(size, exponent), dimension.power(exponent));
    }

    private static Map<String, Unit> table() {
        double psi = POUND_FORCE / (INCH * INCH);
        Map<String, Unit> table = new TreeMap<>();
        add(
                table,
                new Dimension(1, 0, 0, 0),
                "m km cm mm um µm in ft",
                1,
                1e3,
                1e-2,
                1e-3,
                1e-6,
                1e-6,
                INCH,
                12 * INCH);
        add(table, new Dimension(0, 1, 0, 0), "N kN MN lbf kip", 1, 1e3, 1e6, POUND_FORCE, 1e3 * POUND_FORCE);
        add(table, new Dimension(1, 1, 0, 0), "Nm Nmm kNm", 1, 1e-3, 1e3);
        add(table, new Dimension(-2, 1, 0, 0), "Pa kPa MPa GPa bar psi ksi", 1, 1e3, 1e6, 1e9, 1e5, psi, 1e3 * psi);
        add(table, new Dimension(-1, 1, 2, 0), "kg g t lb", 1, 1e-3, 1e3, 0.45359237);
        add(table, new Dimension(0, 0, 1, 0), "s ms us µs", 1, 1e-3, 1e-6, 1e-6);
        add(table, new Dimension(0, 0, -1, 0), "Hz kHz", 1, 1e3);
        add(table, new Dimension(0, 0, 0, 1), "rad deg °", 1, Math.PI / 180, Math.PI / 180);
        add(table, new Dimension(0, 0, -1, 1), "rpm", Math.PI / 30);
        add(table, new Dimension(1, 1, 0, 0), "J mJ kJ Btu", 1, 1e-3, 1e3, 1055.05585262);
        add(table, new Dimension(1, 1, -1, 0), "W mW kW MW", 1, 1e-3, 1e3, 1e6);
        for (Scale scale : Scale.values()) {
            Unit degree = new Unit(scale == Scale.FAHRENHEIT ? FAHRENHEIT : 1, new Dimension(0, 0, 0, 0, 1), scale);
            table.put(scale.unit(), degree);
            table.put(scale.unit().replace("°", "deg"), degree);
        }
        return table;
    }

    private static void add(Map<String, Unit> table, Dimension dimension, String names, double... sizes) {
        String[] split = names.split(" ", -1);
        for (int i = 0; i < split.length; i++) {
            table.put(split[i], new Unit(sizes[i], dimension));
        }
    }
}
