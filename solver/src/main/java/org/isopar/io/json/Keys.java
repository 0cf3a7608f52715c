package org.isopar.io.json;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import org.isopar.model.Records;
import org.isopar.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** How the model's Java names and defaults appear in a file. */
final class Keys {
    /** The key that tells the variants of a sealed interface apart. */
    static final String TYPE = "type";

    private Keys() {}

    static String of(Class<?> variant) {
        return Records.words(variant.getSimpleName(), "-");
    }

    static String of(Enum<?> constant) {
        return constant instanceof UnitSystem ? constant.toString() : Records.words(constant.name(), "-");
    }

    static List<Enum<?>> constants(Class<?> type) {
        return Arrays.stream(type.getEnumConstants())
                .<Enum<?>>map(constant -> (Enum<?>) constant)
                .toList();
    }

    /** Whether a file may leave a component out. */
    static boolean isOptional(Records.Component component) {
        Type type = component.type();
        return component.nullable()
                || type instanceof ParameterizedType
                || type.equals(boolean.class)
                || (type instanceof Class<?> plain
                        && plain.isRecord()
                        && Records.components(plain).stream().allMatch(Keys::isOptional));
    }

    /** What an optional component is when it is left out. */
    static @Nullable Object absent(Records.Component component) {
        if (component.nullable()) {
            return null;
        }
        if (component.type() instanceof Class<?> plain) {
            return plain.isRecord() ? Records.create(plain, Keys::absent) : false;
        }
        return List.of();
    }
}
