package org.isopar.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/**
 * The usual shorthand for the angles of a laminate, from bottom to top: {@code [0/45/-45/90]s}. In it {@code ±45} or
 * {@code +-45} is a pair, {@code 0_2} repeats an entry, a count after the bracket repeats them all, and s mirrors them.
 */
public record LayupCode(List<Expression> angles, boolean symmetric) {
    private static final int MOST_PLIES = 200;
    private static final Pattern WHOLE = Pattern.compile("\\[([^\\[\\]]*)\\]_?([1-9]\\d{0,2})?([sStT]?)");
    private static final Pattern ENTRY = Pattern.compile("(±|\\+-)?(.+?)(?:_([1-9]\\d{0,2}))?");

    /** Reads a code, whose brackets may be left out. An angle may be a parameter. */
    public static LayupCode parse(String text, Scope scope) {
        String code = text.strip().replace("+/-", "±").replace('−', '-');
        Matcher whole =
                WHOLE.matcher(code.startsWith("[") ? code.replaceAll("\\s+(?=[^\\]]*$)", "") : "[" + code + "]");
        if (!whole.matches()) {
            throw unreadable();
        }
        List<Expression> angles = new ArrayList<>();
        // A slash inside parentheses divides, as in (theta/2).
        for (String part : whole.group(1).split("/(?![^(]*\\))", -1)) {
            Matcher entry = ENTRY.matcher(part.strip());
            if (!entry.matches()) {
                throw unreadable();
            }
            Expression angle = Expression.of(entry.group(2));
            scope.value(angle, Quantity.ANGLE);
            angles.addAll(repeated(
                    entry.group(1) == null ? List.of(angle) : List.of(angle, Expression.of("-" + angle)),
                    entry.group(3)));
        }
        return new LayupCode(repeated(angles, whole.group(2)), whole.group(3).equalsIgnoreCase("s"));
    }

    public static LayupCode of(Section.Laminate laminate) {
        return new LayupCode(laminate.plies().stream().map(Ply::angle).toList(), laminate.symmetric());
    }

    /** A laminate with these angles. Each ply keeps its material and thickness, and further ones are like the last. */
    public Section.Laminate applyTo(Section.Laminate laminate) {
        List<Ply> old = laminate.plies();
        if (old.isEmpty()) {
            throw new InputException("Add a ply first, to give the others their material and thickness.");
        }
        List<Ply> plies = IntStream.range(0, angles.size())
                .mapToObj(i -> Records.with(old.get(Math.min(i, old.size() - 1)), "angle", angles.get(i)))
                .toList();
        return Records.with(Records.with(laminate, "plies", plies), "symmetric", symmetric);
    }

    @Override
    public String toString() {
        return angles.stream()
                .map(Expression::text)
                .map(angle -> angle.matches("[^(]*/.*|.*/[^)]*") ? "(" + angle + ")" : angle)
                .collect(Collectors.joining("/", "[", symmetric ? "]s" : "]"));
    }

    private static List<Expression> repeated(List<Expression> angles, @Nullable String count) {
        int times = count == null ? 1 : Integer.parseInt(count);
        if (times * angles.size() > MOST_PLIES) {
            throw new InputException("A code can list at most " + MOST_PLIES + " plies.");
        }
        return Collections.nCopies(times, angles).stream().flatMap(List::stream).toList();
    }

    private static InputException unreadable() {
        return new InputException("Type the angles from bottom to top, such as [0/45/-45/90]s.");
    }
}
