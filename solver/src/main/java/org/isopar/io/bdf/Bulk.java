package org.isopar.io.bdf;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The cards of a file, by their names. */
final class Bulk {
    private final Map<String, List<Entry>> byName;

    Bulk(List<Entry> entries) {
        byName = entries.stream().collect(Collectors.groupingBy(Entry::name));
    }

    List<Entry> all(String... names) {
        return Stream.of(names)
                .flatMap(name -> byName.getOrDefault(name, List.of()).stream())
                .toList();
    }

    /** Cards that each have a number of their own. */
    NavigableMap<Integer, Entry> numbered(String... names) {
        NavigableMap<Integer, Entry> numbered = new TreeMap<>();
        for (Entry entry : all(names)) {
            if (numbered.put(entry.id(0, "its number"), entry) != null) {
                throw entry.error("repeats the number " + entry.text(0) + ". Remove or renumber one.");
            }
        }
        return numbered;
    }

    /** Cards that make up sets. */
    NavigableMap<Integer, List<Entry>> sets(String... names) {
        return all(names).stream()
                .collect(Collectors.groupingBy(entry -> entry.id(0, "its set"), TreeMap::new, Collectors.toList()));
    }
}
