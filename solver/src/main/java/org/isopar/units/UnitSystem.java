package org.isopar.units;

import java.util.StringJoiner;

/** The consistent units that a model is computed and reported in. Time is in seconds. */
public enum UnitSystem {
    MM_N_MPA("mm-N-MPa", 1e-3, 1),
    M_N_PA("m-N-Pa", 1, 1),
    IN_LBF_PSI("in-lbf-psi", Unit.INCH, Unit.POUND_FORCE),
    /** For textbook problems and decks: numbers mean what their author meant. Only angles keep their units. */
    NONE("none", 1, 1);

    private final String label;
    private final double metres;
    private final double newtons;

    UnitSystem(String label, double metres, double newtons) {
        this.label = label;
        this.metres = metres;
        this.newtons = newtons;
    }

    /** What a length in this system is multiplied by to be in another; one if either has no units. */
    public double lengthFactorTo(UnitSystem other) {
        return this == NONE || other == NONE ? 1 : metres / other.metres;
    }

    /** The size of a unit in this system. */
    double sizeOf(Unit unit) {
        Dimension dimension = unit.dimension();
        return unit.size()
                / (Math.pow(metres, dimension.length())
                        * Math.pow(newtons, dimension.force())
                        * Math.pow(this == IN_LBF_PSI ? Unit.FAHRENHEIT : 1, dimension.temperature()));
    }

    /** This system's unit of any dimension, in the syntax of expressions. */
    String unitOf(Dimension dimension) {
        String[] names = {
            Quantity.FORCE.unit(this), Quantity.LENGTH.unit(this), "s", "rad", Quantity.TEMPERATURE.unit(this)
        };
        double[] powers = {
            dimension.force(), dimension.length(), dimension.time(), dimension.angle(), dimension.temperature()
        };
        StringJoiner unit = new StringJoiner("*");
        for (int i = 0; i < names.length; i++) {
            if (powers[i] != 0) {
                unit.add(powers[i] == 1 ? names[i] : names[i] + "^" + Numbers.exact(powers[i]));
            }
        }
        return unit.toString();
    }

    @Override
    public String toString() {
        return label;
    }
}
