package org.isopar.geometry.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isopar.geometry.Area;
import org.jspecify.annotations.Nullable;

/** Which area lies inside which. Areas side by side lie in the same one, or in none. */
final class Nesting {
    private record Visit(Area area, @Nullable Area around) {}

    private final Map<Area.Step, Area> onLeft = new HashMap<>();
    private final IdentityHashMap<Area, Area> around = new IdentityHashMap<>();
    private final List<Area> order = new ArrayList<>();

    /** Works inward from the areas that border on the outside. */
    Nesting(List<Area> areas) {
        areas.forEach(area -> area.loops().forEach(loop -> loop.steps().forEach(step -> onLeft.put(step, area))));
        Deque<Visit> waiting = new ArrayDeque<>();
        areas.stream()
                .filter(area -> area.loops().get(0).steps().stream().anyMatch(step -> across(step) == null))
                .forEach(area -> waiting.add(new Visit(area, null)));
        Set<Area> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        while (!waiting.isEmpty()) {
            Visit visit = waiting.remove();
            Area area = visit.area();
            if (!seen.add(area)) {
                continue;
            }
            order.add(area);
            if (visit.around() != null) {
                around.put(area, visit.around());
            }
            for (int i = 0; i < area.loops().size(); i++) {
                for (Area.Step step : area.loops().get(i).steps()) {
                    Area next = across(step);
                    if (next != null && !seen.contains(next)) {
                        waiting.add(new Visit(next, i > 0 || hasOneNeighbour(next) ? area : visit.around()));
                    }
                }
            }
        }
        areas.stream().filter(seen::add).forEach(order::add);
    }

    List<Area> outermostFirst() {
        return order;
    }

    Optional<Area> around(Area area) {
        return Optional.ofNullable(around.get(area));
    }

    /** A loop that touches an outline from inside is part of that outline, and still lies within it. */
    private boolean hasOneNeighbour(Area area) {
        Set<@Nullable Area> neighbours = Collections.newSetFromMap(new IdentityHashMap<>());
        area.loops().get(0).steps().forEach(step -> neighbours.add(across(step)));
        return neighbours.size() == 1;
    }

    private @Nullable Area across(Area.Step step) {
        return onLeft.get(new Area.Step(step.curve(), !step.reversed()));
    }
}
