package org.isopar.display;

import java.util.List;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.units.UnitSystem;

/**
 * A unit in which some values are easy to read: 160 MPa rather than 1.6e8 Pa. Files and tables keep the model's units.
 *
 * @param size in the model's units
 */
public record Readout(double size, String symbol) {
    /** Each unit is a thousand times the one before. */
    private static final List<List<String>> LADDERS = List.of(
            List.of("Pa", "kPa", "MPa", "GPa"),
            List.of("N", "kN", "MN"),
            List.of("N·mm", "N·m", "kN·m", "MN·m"),
            List.of("N/m", "kN/m", "MN/m"),
            List.of("N·m/m", "kN·m/m", "MN·m/m"),
            List.of("N/m³", "kN/m³", "MN/m³"));

    /** The unit in which a value has at most four digits before the point. */
    public static Readout suiting(double value, Quantity quantity, UnitSystem units) {
        String symbol = quantity.symbol(units);
        double magnitude = Math.abs(value);
        if (symbol.equals("m") && magnitude > 0 && magnitude < 0.1) {
            return new Readout(1e-3, "mm");
        }
        Readout readout = new Readout(1, symbol);
        for (List<String> ladder : LADDERS) {
            for (int i = ladder.indexOf(symbol) + 1; i > 0 && i < ladder.size(); i++) {
                if (magnitude >= 1e4 * readout.size) {
                    readout = new Readout(1e3 * readout.size, ladder.get(i));
                }
            }
        }
        return readout;
    }

    /** The unit for all the values of some contours. */
    public static Readout of(Contours contours) {
        return suiting(
                Math.max(-contours.least().value(), contours.greatest().value()),
                contours.field().quantity(),
                contours.results().model().units());
    }

    /** A value, given in the model's units, as a number alone. */
    public String number(double value) {
        return Numbers.brief(value / size);
    }

    /** A value, given in the model's units, with this unit after it. */
    public String text(double value) {
        return (number(value) + " " + symbol).strip();
    }
}
