package org.isopar.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isopar.problem.InputException;
import org.isopar.units.Numbers;

/** A JSON value with the line that it was read from. A number keeps its text, so that nothing is rounded on the way. */
public sealed interface Json {
    int line();

    /** A string. */
    record Text(int line, String value) implements Json {}

    /** A number, true, false or null. */
    record Bare(int line, String text) implements Json {}

    /** An array. */
    record Items(int line, List<Json> items) implements Json {}

    /** An object, in order. */
    record Members(int line, Map<String, Json> members) implements Json {
        /** Adds a member to an object that is being built. */
        public Members put(String key, Json value) {
            members.put(key, value);
            return this;
        }

        public Members put(String key, String value) {
            return put(key, text(value));
        }

        public Members put(String key, double value) {
            return put(key, number(value));
        }

        public Members put(String key, boolean value) {
            return put(key, new Bare(0, String.valueOf(value)));
        }
    }

    static Members object() {
        return new Members(0, new LinkedHashMap<>());
    }

    static Json array(Stream<? extends Json> items) {
        return new Items(0, items.map(Json.class::cast).toList());
    }

    static Json text(String value) {
        return new Text(0, value);
    }

    static Json number(double value) {
        return new Bare(
                0,
                value == Math.rint(value) && Math.abs(value) < 1e10
                        ? Long.toString((long) value)
                        : Numbers.exact(value));
    }

    /** Indented text. Whatever is short enough stays on one line, so that a file reads like a table. */
    default String format() {
        return JsonPrinter.print(this);
    }

    /** Reads one value. */
    static Json parse(String text) {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(
                        StreamReadConstraints.builder().maxNestingDepth(64).build())
                .build();
        try (JsonParser parser = factory.createParser(text)) {
            if (parser.nextToken() == null) {
                throw new InputException("it is empty.");
            }
            Json value = read(parser);
            if (parser.nextToken() != null) {
                throw new InputException("line " + parser.currentLocation().getLineNr()
                        + ": there is more text after the last closing brace.");
            }
            return value;
        } catch (StreamConstraintsException e) {
            throw new InputException("its brackets nest more than 64 deep, or a value is too long.");
        } catch (JsonProcessingException e) {
            String cause = e.getOriginalMessage().startsWith("Unexpected end-of-input")
                    ? "it ends too early, as if it was cut short"
                    : e.getOriginalMessage()
                            .replaceAll(
                                    "(?s) \\(code [^)]*\\)| \\(for \\w+ starting at.*|: enable `.*|\\(not recognized.*",
                                    "");
            throw new InputException("line " + e.getLocation().getLineNr() + ", column "
                    + e.getLocation().getColumnNr() + ": this is not valid JSON: " + cause + ".");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Json read(JsonParser parser) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Json> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(parser));
            }
            return new Items(line, items);
        }
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Json> members = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                parser.nextToken();
                Json value = read(parser);
                if (members.put(key, value) != null) {
                    throw new InputException("line " + value.line() + ": the key '" + key + "' is given twice.");
                }
            }
            return new Members(line, members);
        }
        return parser.currentToken() == JsonToken.VALUE_STRING
                ? new Text(line, parser.getText())
                : new Bare(line, parser.getText());
    }
}
