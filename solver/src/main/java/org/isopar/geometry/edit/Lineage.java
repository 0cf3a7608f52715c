package org.isopar.geometry.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Remembers what each point, curve and region has been split into or merged with. */
final class Lineage {
    private record Event(int time, List<String> successors) {}

    private final Map<String, List<Event>> events = new HashMap<>();
    private int now;

    /** @param successors for a curve, in order along it; one of them may keep its id */
    void replace(String id, List<String> successors) {
        events.computeIfAbsent(id, key -> new ArrayList<>()).add(new Event(++now, List.copyOf(successors)));
    }

    /** What an id has become, including parts that have since been deleted. */
    List<String> successors(String id) {
        return since(0, id);
    }

    private List<String> since(int time, String id) {
        for (Event event : events.getOrDefault(id, List.of())) {
            if (event.time() > time) {
                return event.successors().stream()
                        .flatMap(next -> since(event.time(), next).stream())
                        .distinct()
                        .toList();
            }
        }
        return List.of(id);
    }
}
