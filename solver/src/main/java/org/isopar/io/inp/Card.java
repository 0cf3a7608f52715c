package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.isopar.problem.InputException;

/**
 * A keyword line with the data lines under it.
 *
 * @param parameters by their {@link Line#key}; one without a value has an empty one
 * @param instance the copy of a part that the card describes
 */
record Card(Line head, Map<String, String> parameters, List<Line> lines, Instance instance) {
    /** A card with no data lines yet. */
    static Card of(Line head) {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (String field : head.fields().subList(1, head.size())) {
            int equals = field.indexOf('=');
            String name = Line.key(equals < 0 ? field : field.substring(0, equals));
            String value = equals < 0 ? "" : field.substring(equals + 1).strip();
            if (!field.isEmpty() && parameters.put(name, value) != null) {
                throw head.error("the parameter " + Line.excerpt(name) + " is given twice. Remove one.");
            }
        }
        return new Card(head, parameters, new ArrayList<>(), Instance.NONE);
    }

    Card in(Instance other) {
        return new Card(head, parameters, lines, other);
    }

    /** The keyword as a key: "*SOLIDSECTION". */
    String keyword() {
        return Line.key(head.field(0));
    }

    /** The keyword as a message gives it: "*SOLID SECTION". */
    String title() {
        return Line.excerpt(head.field(0).toUpperCase(Locale.ROOT));
    }

    boolean has(String parameter) {
        return parameters.containsKey(parameter);
    }

    String required(String parameter) {
        String value = parameters.getOrDefault(parameter, "");
        if (value.isEmpty()) {
            throw error("needs " + parameter + "=… on its line. Add it.");
        }
        return value;
    }

    /** The value of a parameter that is a number; zero if it is left out. */
    double number(String parameter) {
        return has(parameter)
                ? Line.of(head.file(), head.lineNumber(), required(parameter)).number(0, parameter)
                : 0;
    }

    /** The value of a parameter that must be one of some keys. If it is left out, it is the first of them. */
    String choice(String parameter, String... supported) {
        String value = Line.key(parameters.getOrDefault(parameter, supported[0]));
        if (!List.of(supported).contains(value)) {
            throw error("with " + parameter + (value.isEmpty() ? "" : "=" + Line.excerpt(value))
                    + " is not supported. Isopar reads only " + parameter + "=" + String.join(" or ", supported) + ".");
        }
        return value;
    }

    /** The one data line that the card may have; a blank one if it has none. */
    Line onlyLine() {
        requireAtMostLines(1);
        return lines.isEmpty() ? Line.of(head.file(), head.lineNumber(), "") : lines.get(0);
    }

    void requireAtMostLines(int count) {
        if (lines.size() > count) {
            throw lines.get(count)
                    .error(title() + " is supported with " + (count == 0 ? "no" : "at most " + count) + " data line"
                            + (count == 1 ? "" : "s") + ". Remove this one, or start a comment with **.");
        }
    }

    /** A failure whose message goes on from the keyword. */
    InputException error(String predicate) {
        return head.error(title() + " " + predicate);
    }
}
