package org.isopar.model;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.jspecify.annotations.Nullable;

/**
 * Reads and rebuilds the model's records by reflection. The file format, its schema, the change of units and the
 * window's forms all work from this one description, so a new component needs no code in any of them.
 */
public final class Records {
    /**
     * A component of a record.
     *
     * @param measures what it measures, if it is an expression in a field
     */
    public record Component(
            String name,
            Type type,
            boolean nullable,
            @Nullable Measures measures,
            java.lang.reflect.Method accessor) {
        public @Nullable Object get(Object owner) {
            try {
                return accessor.invoke(owner);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("Cannot read " + accessor, e);
            }
        }

        /** Its name as a message gives it: "youngs modulus". */
        public String words() {
            return Records.words(name, " ");
        }
    }

    /** Gives the replacement for an expression. */
    @FunctionalInterface
    public interface Rewriter {
        Expression rewrite(Expression expression, Component component);
    }

    private record Layout(List<Component> components, Constructor<?> constructor) {}

    private static final ClassValue<Layout> LAYOUTS = new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
            RecordComponent[] parts = type.getRecordComponents();
            try {
                return new Layout(
                        Arrays.stream(parts)
                                .map(part -> new Component(
                                        part.getName(),
                                        part.getGenericType(),
                                        part.getAnnotatedType().isAnnotationPresent(Nullable.class),
                                        part.getAnnotation(Measures.class),
                                        part.getAccessor()))
                                .toList(),
                        type.getConstructor(Arrays.stream(parts)
                                .map(RecordComponent::getType)
                                .toArray(Class<?>[]::new)));
            } catch (NoSuchMethodException e) {
                throw new LinkageError(type + " is no public record", e);
            }
        }
    };

    private Records() {}

    public static List<Component> components(Class<?> type) {
        return LAYOUTS.get(type).components();
    }

    public static Component component(Class<?> type, String name) {
        return components(type).stream()
                .filter(component -> component.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(type + " has no component " + name));
    }

    /** The records that a sealed interface permits, through any interfaces in between. */
    public static List<Class<?>> variants(Class<?> type) {
        return type.isRecord()
                ? List.of(type)
                : Arrays.stream(type.getPermittedSubclasses())
                        .flatMap(each -> variants(each).stream())
                        .sorted(Comparator.comparing(Class::getSimpleName))
                        .toList();
    }

    /** A Java name in lower-case words: {@code PointLoad} and {@code POINT_LOAD} both give "point-load". */
    public static String words(String name, String separator) {
        return name.replaceAll("(?<=[a-z])(?=[A-Z])|_", separator).toLowerCase(Locale.ROOT);
    }

    /** Builds a record from the value of each component. */
    public static <R> R create(Class<R> type, Function<Component, @Nullable Object> values) {
        Layout layout = LAYOUTS.get(type);
        @Nullable Object[] arguments = new Object[layout.components().size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = values.apply(layout.components().get(i));
        }
        try {
            return type.cast(layout.constructor().newInstance(arguments));
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof RuntimeException refusal) {
                throw refusal;
            }
            throw new LinkageError("Cannot build " + type, e);
        }
    }

    /** A copy of a record with one component changed. */
    public static <R> R with(R original, String name, @Nullable Object value) {
        Component changed = component(original.getClass(), name);
        return copy(original, component -> component.equals(changed) ? value : component.get(original));
    }

    /** A copy of a record with every expression in it, at any depth, rewritten. */
    public static <R> R rewrite(R original, Rewriter rewriter) {
        if (original instanceof ExplicitMesh) {
            return original;
        }
        return copy(original, component -> {
            Object value = component.get(original);
            return value == null ? null : rewrite(value, component, rewriter);
        });
    }

    /** Visits every expression in a record, at any depth. */
    public static void visit(Object record, BiConsumer<Expression, Component> visitor) {
        rewrite(record, (expression, component) -> {
            visitor.accept(expression, component);
            return expression;
        });
    }

    private static Object rewrite(Object value, Component component, Rewriter rewriter) {
        if (value instanceof Expression expression) {
            return rewriter.rewrite(expression, component);
        }
        if (value instanceof List<?> list) {
            return list.stream().map(each -> rewrite(each, component, rewriter)).toList();
        }
        return value instanceof Record ? rewrite(value, rewriter) : value;
    }

    @SuppressWarnings("unchecked") // An object's class is the class of its own type.
    private static <R> R copy(R original, Function<Component, @Nullable Object> values) {
        return create((Class<R>) original.getClass(), values);
    }
}
