package org.isopar.units;

/** Where a temperature is counted from. A model computes and reports in degrees Celsius, or in Fahrenheit with inches. */
public enum Scale {
    KELVIN(0, "K"),
    CELSIUS(273.15, "°C"),
    FAHRENHEIT(459.67 * Unit.FAHRENHEIT, "°F");

    private final double zeroInKelvins;
    private final String unit;

    Scale(double zeroInKelvins, String unit) {
        this.zeroInKelvins = zeroInKelvins;
        this.unit = unit;
    }

    static Scale of(UnitSystem system) {
        return system == UnitSystem.IN_LBF_PSI ? FAHRENHEIT : CELSIUS;
    }

    /** What this scale's zero reads on that of a system. */
    public double zeroIn(UnitSystem system) {
        return (zeroInKelvins - of(system).zeroInKelvins) / (of(system) == FAHRENHEIT ? Unit.FAHRENHEIT : 1);
    }

    String unit() {
        return unit;
    }
}
