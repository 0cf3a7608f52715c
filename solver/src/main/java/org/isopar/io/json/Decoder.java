package org.isopar.io.json;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.model.Records;
import org.isopar.model.Row;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;

/** Turns JSON into the model's records. An unknown key is refused by name and line, never dropped. */
final class Decoder {
    private Decoder() {}

    /** @param path where the value lies, for messages: "loads[2].pressure" */
    static Object decode(Json json, Type type, String path) {
        if (type instanceof ParameterizedType list) {
            List<Json> items = as(Json.Items.class, json, "a list in [ ]", path).items();
            return IntStream.range(0, items.size())
                    .mapToObj(i -> decode(items.get(i), list.getActualTypeArguments()[0], path + "[" + i + "]"))
                    .toList();
        }
        Class<?> plain = (Class<?>) type;
        if (plain == Expression.class) {
            if (json instanceof Json.Bare bare && Numbers.parse(bare.text()).isPresent()) {
                return Expression.of(bare.text());
            }
            return Expression.of(as(Json.Text.class, json, "a number, or an expression in quotes", path)
                    .value());
        }
        if (plain == String.class) {
            return as(Json.Text.class, json, "text in quotes", path).value();
        }
        if (plain.isEnum()) {
            return choose(Keys.constants(plain), Keys::of, json, path);
        }
        if (plain.isAnnotationPresent(Row.class)) {
            return row(json, plain, path);
        }
        return plain.isRecord() || plain.isSealed() ? record(json, plain, path) : primitive(json, plain, path);
    }

    private static Object primitive(Json json, Class<?> type, String path) {
        String text = json instanceof Json.Bare bare ? bare.text() : "";
        if (type == boolean.class) {
            if (!text.equals("true") && !text.equals("false")) {
                throw wrong(json, path, "must be true or false");
            }
            return Boolean.valueOf(text);
        }
        double number = Numbers.parse(text).orElseThrow(() -> wrong(json, path, "must be a number"));
        if (type == double.class) {
            return number;
        }
        if (number != (int) number) {
            throw wrong(json, path, "must be a whole number");
        }
        return (int) number;
    }

    private static Object row(Json json, Class<?> type, String path) {
        List<Records.Component> components = Records.components(type);
        if (!(json instanceof Json.Items row) || row.items().size() != components.size()) {
            throw wrong(
                    json,
                    path,
                    "must be a row "
                            + components.stream().map(Records.Component::name).toList());
        }
        Iterator<Json> values = row.items().iterator();
        return Records.create(type, component -> decode(values.next(), component.type(), path));
    }

    private static Object record(Json json, Class<?> declared, String path) {
        Map<String, Json> members = new LinkedHashMap<>(
                as(Json.Members.class, json, "an object in { }", path).members());
        String prefix = path.isEmpty() ? "" : path + ".";
        Class<?> type = declared.isRecord()
                ? declared
                : choose(
                        Records.variants(declared),
                        Keys::of,
                        Objects.requireNonNullElse(members.remove(Keys.TYPE), json),
                        prefix + Keys.TYPE);
        List<String> known =
                Records.components(type).stream().map(Records.Component::name).toList();
        members.forEach((key, value) -> {
            if (!known.contains(key)) {
                throw wrong(
                        value,
                        prefix + key,
                        "is not a key that this version knows. The keys here are " + String.join(", ", known));
            }
        });
        return Records.create(type, component -> {
            Json value = members.get(component.name());
            if (value != null) {
                return decode(value, component.type(), prefix + component.name());
            }
            if (!Keys.isOptional(component)) {
                throw wrong(json, prefix + component.name(), "is missing");
            }
            return Keys.absent(component);
        });
    }

    private static <T> T choose(List<T> choices, Function<T, String> key, Json json, String path) {
        String given = json instanceof Json.Text text ? text.value() : "";
        return choices.stream()
                .filter(choice -> key.apply(choice).equals(given))
                .findFirst()
                .orElseThrow(() -> wrong(
                        json,
                        path,
                        (given.isEmpty() ? "" : "is '" + given + "', but ") + "must be one of "
                                + choices.stream().map(key).collect(Collectors.joining(", "))));
    }

    private static <T extends Json> T as(Class<T> kind, Json json, String what, String path) {
        if (!kind.isInstance(json)) {
            throw wrong(json, path, "must be " + what);
        }
        return kind.cast(json);
    }

    private static InputException wrong(Json json, String path, String what) {
        return new InputException("line " + json.line() + ": " + path + " " + what + ".");
    }
}
