package org.isopar.units;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.isopar.problem.InputException;

/** A number as the user typed it: {@code 210 GPa}, {@code width/2}. A {@link Scope} gives it a value. */
public record Expression(String text) {
    public static final Expression ZERO = new Expression("0");

    public Expression {
        text = text.strip();
    }

    public static Expression of(String text) {
        return new Expression(text);
    }

    /** A bare number, which takes the unit of the field that it is put in. */
    public static Expression of(double value) {
        return new Expression(Numbers.exact(value));
    }

    /** The parameters and variables that this refers to; none if it cannot be read. */
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        references().forEach(name -> names.add(name.name()));
        return names;
    }

    /** The same with one name put for another. */
    public Expression renamed(String from, String to) {
        StringBuilder result = new StringBuilder(text);
        List<Syntax.Name> references = references();
        for (int i = references.size() - 1; i >= 0; i--) {
            Syntax.Name name = references.get(i);
            if (name.name().equals(from)) {
                result.replace(name.start(), name.end(), to);
            }
        }
        return new Expression(result.toString());
    }

    private List<Syntax.Name> references() {
        try {
            return Parser.parse(text).names();
        } catch (InputException unreadable) {
            return List.of();
        }
    }

    @Override
    public String toString() {
        return text;
    }
}
