package org.isopar.io.json;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.isopar.model.Records;
import org.isopar.model.Row;
import org.isopar.units.Expression;

/** Turns the model's records into JSON, in the order of their components and without what is at its default. */
final class Encoder {
    private static final Pattern JSON_NUMBER =
            Pattern.compile("-?(0|[1-9]\\d{0,30})(\\.\\d{1,30})?([eE][+-]?\\d{1,3})?");

    private Encoder() {}

    static Json encode(Object value, Type declared) {
        if (value instanceof Expression expression) {
            return JSON_NUMBER.matcher(expression.text()).matches()
                    ? new Json.Bare(0, expression.text())
                    : Json.text(expression.text());
        }
        if (value instanceof List<?> list) {
            Type item = ((ParameterizedType) declared).getActualTypeArguments()[0];
            return Json.array(list.stream().map(each -> encode(each, item)));
        }
        if (value instanceof Record) {
            return record(value, declared);
        }
        if (value instanceof Enum<?> constant) {
            return Json.text(Keys.of(constant));
        }
        if (value instanceof Double number) {
            return Json.number(number);
        }
        return value instanceof String text ? Json.text(text) : new Json.Bare(0, value.toString());
    }

    private static Json record(Object value, Type declared) {
        List<Records.Component> components = Records.components(value.getClass());
        if (value.getClass().isAnnotationPresent(Row.class)) {
            return Json.array(components.stream()
                    .map(component -> encode(Objects.requireNonNull(component.get(value)), component.type())));
        }
        Json.Members object = Json.object();
        if (!value.getClass().equals(declared)) {
            object.put(Keys.TYPE, Keys.of(value.getClass()));
        }
        for (Records.Component component : components) {
            Object member = component.get(value);
            if (member != null && !(Keys.isOptional(component) && member.equals(Keys.absent(component)))) {
                object.put(component.name(), encode(member, component.type()));
            }
        }
        return object;
    }
}
