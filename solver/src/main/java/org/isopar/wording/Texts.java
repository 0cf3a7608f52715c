package org.isopar.wording;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.isopar.element.Dof;
import org.isopar.element.ModelKind;
import org.isopar.model.Model;
import org.isopar.model.Physics;
import org.isopar.model.Records;
import org.isopar.resources.Resources;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.units.UnitSystem;

/** The window's wording, from {@code texts.properties}. An entry is a label, and after a bar a line of help. */
public final class Texts {
    private static final Map<String, String> ENTRIES = Resources.table("texts.properties");

    private Texts() {}

    public static boolean has(String key) {
        return ENTRIES.containsKey(key);
    }

    /** A key, or its variant for a model of heat, torsion, seepage or potential flow if it has one. */
    public static String keyFor(String key, Model model) {
        return Physics.alone(model)
                .map(physics -> key + "." + physics.name())
                .filter(Texts::has)
                .orElse(key);
    }

    public static String label(String key) {
        return part(key, 0);
    }

    public static String help(String key) {
        return part(key, 1);
    }

    /** What an empty field means. */
    public static String placeholder(String key) {
        return part(key, 2);
    }

    /** The label of a record's type. */
    public static String label(Class<?> type) {
        return label(type.getSimpleName());
    }

    /** The label of a constant: its own entry, or else its name in words. */
    public static String label(Enum<?> constant) {
        String key = constant.getDeclaringClass().getSimpleName() + "." + constant.name();
        return has(key)
                ? label(key)
                : constant instanceof ModelKind kind
                        ? kind.label()
                        : constant instanceof Dof dof ? dof.key() : sentence(Records.words(constant.name(), " "));
    }

    /** A text with its first letter in upper case. */
    public static String sentence(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** A count with its noun: "1 element", "12,500 elements". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** A value with its unit in the model's system. */
    public static String measure(double value, Quantity quantity, UnitSystem units) {
        String unit = quantity.symbol(units);
        return quantity == Quantity.ANGLE
                ? Numbers.brief(Math.toDegrees(value)) + unit
                : (Numbers.rounded(value, 5) + " " + unit).strip();
    }

    private static String part(String key, int index) {
        String[] parts = Objects.requireNonNull(ENTRIES.get(key), key).split("\\|", -1);
        return index < parts.length ? parts[index].strip() : "";
    }
}
