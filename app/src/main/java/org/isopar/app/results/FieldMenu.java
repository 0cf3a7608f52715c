package org.isopar.app.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.isopar.app.action.Entry;
import org.isopar.result.Field;
import org.isopar.wording.Texts;

/** Lays out fields as a menu, with a submenu for each surface of a shell. */
final class FieldMenu {
    private static final List<String> SURFACES = List.of("top", "middle", "bottom");

    private FieldMenu() {}

    static boolean isOn(Field field, String surface) {
        return field.label().endsWith(", " + surface);
    }

    static List<Entry> of(List<Field> fields, Function<Field, Entry> item) {
        List<Entry> entries = new ArrayList<>(fields.stream()
                .filter(field -> SURFACES.stream().noneMatch(surface -> isOn(field, surface)))
                .map(item)
                .toList());
        for (String surface : SURFACES) {
            List<Entry> own = fields.stream()
                    .filter(field -> isOn(field, surface))
                    .map(item)
                    .toList();
            if (!own.isEmpty()) {
                entries.add(new Entry.Submenu("surface." + surface, Texts.sentence(surface), "", () -> own));
            }
        }
        return entries;
    }
}
