package org.isopar.io.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.isopar.geometry.Vec2;
import org.isopar.problem.InputException;
import org.isopar.units.Numbers;

/**
 * An entity, a table entry or a marker: all from one group of code 0 up to the next.
 *
 * @param line of the file, on which its type stands
 */
record Item(String type, int line, List<Group> groups) {
    /** No drawing is this large, and the square of anything below it is still far from overflow. */
    private static final double LARGEST = 1e15;

    /** A code, and the value on the line after it. */
    record Group(int code, String value, int line) {
        /** Some programs write the decimal comma of their locale. The format has no other use for a comma. */
        double number() {
            double number = Numbers.parse(value.replace(',', '.'))
                    .orElseThrow(
                            () -> wrong(line, "group " + code + " is " + quoted(value) + ", but must be a number."));
            if (Math.abs(number) > LARGEST) {
                throw wrong(line, value + " is too large. The limit is " + Numbers.brief(LARGEST) + ".");
            }
            return number;
        }
    }

    static InputException wrong(int line, String what) {
        return new InputException("line " + line + ": " + what);
    }

    static String quoted(String text) {
        String printable = text.replaceAll("\\p{C}", "?");
        return "'" + (printable.length() > 40 ? printable.substring(0, 40) + "…" : printable) + "'";
    }

    InputException wrong(String what) {
        return wrong(line, "this " + type + " " + what);
    }

    Optional<Group> first(int code) {
        return groups.stream().filter(group -> group.code() == code).findFirst();
    }

    /** Names in a drawing are the same in any case, so this gives them in upper case. */
    String name(int code) {
        return first(code).map(Group::value).orElse("").toUpperCase(Locale.ROOT);
    }

    double number(int code) {
        return first(code)
                .orElseThrow(() -> wrong("lacks group " + code + ". Export the drawing again."))
                .number();
    }

    double number(int code, double otherwise) {
        return first(code).map(Group::number).orElse(otherwise);
    }

    boolean hasFlag(int bits) {
        return ((int) number(70, 0) & bits) != 0;
    }

    double[] numbers(int code) {
        return groups.stream()
                .filter(group -> group.code() == code)
                .mapToDouble(Group::number)
                .toArray();
    }

    /** The point whose x has a code, and whose y has the code ten higher. */
    Vec2 point(int code) {
        return new Vec2(number(code), number(code + 10));
    }

    List<Vec2> points(int code) {
        double[] x = numbers(code);
        double[] y = numbers(code + 10);
        if (x.length != y.length) {
            throw wrong("has " + x.length + " x values and " + y.length + " y values. Export the drawing again.");
        }
        List<Vec2> points = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            points.add(new Vec2(x[i], y[i]));
        }
        return points;
    }
}
