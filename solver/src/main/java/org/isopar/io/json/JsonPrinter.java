package org.isopar.io.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Map;

/** Lays JSON out to be read and compared: one line for whatever fits on one. */
final class JsonPrinter {
    private static final int WIDTH = 120;

    private final StringBuilder out = new StringBuilder();

    private JsonPrinter() {}

    static String print(Json value) {
        JsonPrinter printer = new JsonPrinter();
        printer.write(value, "");
        return printer.out.append('\n').toString();
    }

    private void write(Json value, String indent) {
        int start = out.length();
        if (!indent.isEmpty() && inline(value, out.lastIndexOf("\n") + WIDTH)) {
            return;
        }
        out.setLength(start);
        String inner = indent + "  ";
        if (value instanceof Json.Members object) {
            String separator = "{\n";
            for (Map.Entry<String, Json> member : object.members().entrySet()) {
                out.append(separator).append(inner);
                quote(member.getKey()).append(": ");
                write(member.getValue(), inner);
                separator = ",\n";
            }
            out.append(object.members().isEmpty() ? "{" : "\n" + indent).append('}');
        } else if (value instanceof Json.Items array) {
            out.append('[');
            for (int i = 0; i < array.items().size(); i++) {
                Json item = array.items().get(i);
                boolean runsOn =
                        i > 0 && item instanceof Json.Bare && out.length() - out.lastIndexOf("\n") < WIDTH - 12;
                out.append(i == 0 ? "" : ",").append(runsOn ? " " : "\n" + inner);
                write(item, inner);
            }
            out.append(array.items().isEmpty() ? "" : "\n" + indent).append(']');
        } else {
            inline(value, Integer.MAX_VALUE);
        }
    }

    /** Writes a value on the present line, and gives up if that passes a limit or it is a table of rows. */
    private boolean inline(Json value, int limit) {
        String separator = "";
        if (value instanceof Json.Members object) {
            out.append('{');
            for (Map.Entry<String, Json> member : object.members().entrySet()) {
                out.append(separator);
                quote(member.getKey()).append(": ");
                if (!inline(member.getValue(), limit)) {
                    return false;
                }
                separator = ", ";
            }
            out.append('}');
        } else if (value instanceof Json.Items array) {
            out.append('[');
            for (Json item : array.items()) {
                out.append(separator);
                if (item instanceof Json.Members || !inline(item, limit)) {
                    return false;
                }
                separator = ", ";
            }
            out.append(']');
        } else if (value instanceof Json.Text text) {
            quote(text.value());
        } else {
            out.append(((Json.Bare) value).text());
        }
        return out.length() <= limit;
    }

    private StringBuilder quote(String text) {
        return out.append('"')
                .append(JsonStringEncoder.getInstance().quoteAsString(text))
                .append('"');
    }
}
