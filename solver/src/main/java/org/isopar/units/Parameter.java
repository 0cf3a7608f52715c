package org.isopar.units;

import java.util.Set;
import java.util.regex.Pattern;
import org.isopar.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A named value that expressions can use.
 *
 * @param value carries its own unit, if it has one
 */
public record Parameter(
        String name, Expression value, @Nullable String description) {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");
    private static final Set<String> RESERVED = Set.of("x", "y", "z", "u", "v", "pi", "time");

    public Parameter(String name, String value) {
        this(name, Expression.of(value), null);
    }

    /** Refuses a name that an expression could not refer to. */
    public static void checkName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new InputException(
                    "'" + name + "' cannot name a parameter. Use letters, digits and _, starting with a letter.", name);
        }
        if (RESERVED.contains(name)) {
            throw new InputException(
                    "'" + name + "' has a meaning of its own in expressions. Choose another name.", name);
        }
    }
}
