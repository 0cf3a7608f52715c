package org.isopar.io.json;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.isopar.model.Model;
import org.isopar.model.Records;
import org.isopar.model.Row;
import org.isopar.units.Measures;

/** The JSON Schema of the {@code .isopar} file, derived from the model's records. */
public final class ModelSchema {
    private final Map<String, Json> definitions = new TreeMap<>();

    private ModelSchema() {}

    public static String text() {
        ModelSchema schema = new ModelSchema();
        schema.definitions.put(
                "Expression",
                Json.object()
                        .put("description", "A number, or an expression such as \"210 GPa\" or \"width/2\"")
                        .put("type", Json.array(Stream.of("number", "string").map(Json::text))));
        Json.Members root = Json.object()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", "Isopar model");
        Json.Members own = Json.object()
                .put("$schema", typed("string"))
                .put("version", Json.object().put("const", ModelFile.VERSION));
        root.members()
                .putAll(schema.object(Model.class, own, List.of("version")).members());
        return root.put("$defs", new Json.Members(0, schema.definitions)).format();
    }

    private Json.Members of(Type type) {
        if (type instanceof ParameterizedType list) {
            return typed("array").put("items", of(list.getActualTypeArguments()[0]));
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isEnum()) {
            return Json.object()
                    .put(
                            "enum",
                            Json.array(
                                    Keys.constants(plain).stream().map(Keys::of).map(Json::text)));
        }
        if (!plain.isRecord() && !plain.isSealed()) {
            return typed(
                    plain == String.class
                            ? "string"
                            : plain == boolean.class ? "boolean" : plain == double.class ? "number" : "integer");
        }
        if (!definitions.containsKey(plain.getSimpleName())) {
            definitions.put(plain.getSimpleName(), define(plain));
        }
        return Json.object().put("$ref", "#/$defs/" + plain.getSimpleName());
    }

    private Json define(Class<?> type) {
        if (type.isAnnotationPresent(Row.class)) {
            List<Records.Component> components = Records.components(type);
            return typed("array")
                    .put(
                            "prefixItems",
                            Json.array(components.stream()
                                    .map(each -> of(each.type()).put("title", each.name()))))
                    .put("minItems", components.size())
                    .put("items", false);
        }
        if (type.isRecord()) {
            return object(type, Json.object(), List.of());
        }
        return Json.object()
                .put(
                        "oneOf",
                        Json.array(Records.variants(type).stream()
                                .map(variant -> object(
                                        variant,
                                        Json.object()
                                                .put(Keys.TYPE, Json.object().put("const", Keys.of(variant))),
                                        List.of(Keys.TYPE)))));
    }

    private Json.Members object(Class<?> type, Json.Members properties, List<String> alsoRequired) {
        List<String> required = new ArrayList<>(alsoRequired);
        for (Records.Component component : Records.components(type)) {
            Json.Members property = of(component.type());
            Measures measures = component.measures();
            if (measures != null) {
                property.put("description", Records.words(measures.value().name(), " "));
            }
            properties.put(component.name(), property);
            if (!Keys.isOptional(component)) {
                required.add(component.name());
            }
        }
        return typed("object")
                .put("properties", properties)
                .put("required", Json.array(required.stream().map(Json::text)))
                .put("additionalProperties", false);
    }

    private static Json.Members typed(String type) {
        return Json.object().put("type", type);
    }
}
