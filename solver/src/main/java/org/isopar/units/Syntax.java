package org.isopar.units;

import java.util.ArrayList;
import java.util.List;

/** A parsed expression. Each node knows its span in the text, so that the text can be rewritten in place. */
sealed interface Syntax {
    int start();

    int end();

    /** A number, or pi. */
    record Literal(int start, int end, double value) implements Syntax {}

    /** A parameter or a variable. */
    record Name(int start, int end, String name) implements Syntax {}

    /** A value followed by its unit. */
    record Measured(int start, int end, Syntax value, Unit unit) implements Syntax {}

    /** An operator or a function with its arguments. Brackets are the operator "(". */
    record Call(int start, int end, String operator, List<Syntax> arguments) implements Syntax {}

    default List<Syntax> children() {
        if (this instanceof Call call) {
            return call.arguments();
        }
        return this instanceof Measured measured ? List.of(measured.value()) : List.of();
    }

    /** The names used, from left to right. */
    default List<Name> names() {
        if (this instanceof Name name) {
            return List.of(name);
        }
        List<Name> names = new ArrayList<>();
        children().forEach(child -> names.addAll(child.names()));
        return names;
    }

    /** Whether this is arithmetic on numbers alone, with no name and no unit. */
    default boolean isBare() {
        return this instanceof Literal
                || (this instanceof Call && children().stream().allMatch(Syntax::isBare));
    }
}
