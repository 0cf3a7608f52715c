package org.isopar.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.isopar.element.ModelKind;
import org.isopar.element.ShellRecords;
import org.isopar.material.FailureCriteria;
import org.isopar.model.Layups;
import org.isopar.model.Model;
import org.isopar.units.Quantity;

/** The fields that only shells and plates have: in the surface directions 1 and 2, and in the axes of each ply. */
final class ShellFields {
    private static final List<String> COMPONENTS = List.of("11", "22", "12");

    private ShellFields() {}

    static List<Field> of(ModelKind kind) {
        List<Field> fields = new ArrayList<>();
        if (!kind.hasDirectors()) {
            return fields;
        }
        if (kind == ModelKind.SHELL) {
            addTensor(fields, "n%s", "Membrane force N%s", Quantity.FORCE_PER_LENGTH, ShellRecords.FORCES);
        }
        addTensor(fields, "m%s", "Moment M%s", Quantity.MOMENT_PER_LENGTH, ShellRecords.MOMENTS);
        IntStream.range(0, 2)
                .forEach(axis -> fields.add(new Field(
                        "q" + (axis + 1),
                        "Transverse shear Q" + (axis + 1),
                        Field.Kind.SHELL,
                        Quantity.FORCE_PER_LENGTH,
                        (frame, point) -> frame.shells().shear(point, axis))));
        for (Surface surface : Surface.values()) {
            addTensor(
                    fields,
                    "s%s" + suffix(surface),
                    "Stress %s, " + word(surface),
                    Quantity.STRESS,
                    ShellRecords.STRESSES + 3 * surface.ordinal());
        }
        return fields;
    }

    static List<Field> ofPlies(Model model) {
        List<Field> fields = new ArrayList<>();
        int plies = Layups.plyCount(model);
        boolean judged =
                plies > 0 && model.sections().stream().anyMatch(section -> Layups.hasStrengths(section, model));
        if (judged) {
            addIndices(fields, "", ", worst ply", 0);
        }
        for (int ply = 1; ply <= plies; ply++) {
            for (Surface surface : Surface.values()) {
                for (int i = 0; i < 3; i++) {
                    fields.add(plyStress(ply, surface, i));
                }
            }
            if (judged) {
                addIndices(fields, "_ply" + ply, ", ply " + ply, ply);
            }
        }
        return fields;
    }

    private static Field plyStress(int ply, Surface surface, int component) {
        int lower = ShellRecords.ply(ply - 1, surface == Surface.TOP) + component;
        int upper = ShellRecords.ply(ply - 1, surface != Surface.BOTTOM) + component;
        return new Field(
                "s" + COMPONENTS.get(component) + "_ply" + ply + suffix(surface),
                "Stress " + COMPONENTS.get(component) + ", ply " + ply + " " + word(surface),
                Field.Kind.PLY,
                Quantity.STRESS,
                (frame, point) ->
                        (frame.shells().at(point, lower) + frame.shells().at(point, upper)) / 2,
                ply);
    }

    private static void addIndices(List<Field> fields, String suffix, String where, int ply) {
        fields.add(new Field(
                "tsai_wu" + suffix,
                "Tsai-Wu index" + where,
                Field.Kind.PLY,
                Quantity.NUMBER,
                (frame, point) -> frame.shells().worst(point, ply, FailureCriteria::tsaiWu),
                ply));
        fields.add(new Field(
                "max_stress" + suffix,
                "Maximum-stress index" + where,
                Field.Kind.PLY,
                Quantity.NUMBER,
                (frame, point) -> frame.shells().worst(point, ply, FailureCriteria::maximumStress),
                ply));
    }

    private static void addTensor(List<Field> fields, String name, String label, Quantity quantity, int start) {
        for (int i = 0; i < 3; i++) {
            fields.add(
                    field(name.formatted(COMPONENTS.get(i)), label.formatted(COMPONENTS.get(i)), quantity, start + i));
        }
    }

    private static Field field(String name, String label, Quantity quantity, int place) {
        return new Field(
                name,
                label,
                Field.Kind.SHELL,
                quantity,
                (frame, point) -> frame.shells().at(point, place));
    }

    private static String suffix(Surface surface) {
        return surface == Surface.MIDDLE ? "" : "_" + word(surface);
    }

    private static String word(Surface surface) {
        return surface.name().toLowerCase(Locale.ROOT);
    }
}
