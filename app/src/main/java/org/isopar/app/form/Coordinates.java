package org.isopar.app.form;

import java.util.ArrayList;
import java.util.List;
import org.isopar.units.Expression;

/** Splits typed coordinates. */
public final class Coordinates {
    private Coordinates() {}

    /** Semicolons part them if there are any, so that decimal commas can be used; else a comma and a space; else commas. */
    public static List<Expression> split(String text) {
        for (String separator : List.of(";", ", ", ",")) {
            List<Expression> parts = split(text, separator);
            if (parts.size() > 1) {
                return parts;
            }
        }
        return List.of(Expression.of(text));
    }

    private static List<Expression> split(String text, String separator) {
        List<Expression> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            if (depth == 0 && text.startsWith(separator, i)) {
                parts.add(Expression.of(text.substring(start, i)));
                start = i + 1;
            }
        }
        parts.add(Expression.of(text.substring(start)));
        return parts;
    }
}
