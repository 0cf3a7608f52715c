package org.isopar.io.bdf;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.isopar.linalg.Vec3;
import org.isopar.model.ExplicitMesh;

/** The grid points and the coordinate systems, which may be defined on one another in any order. */
final class Grids {
    private static final int DEEPEST = 100;

    private final NavigableMap<Integer, Entry> grids;
    private final Map<Integer, Map.Entry<Entry, Integer>> definitions = new HashMap<>();
    private final Map<Integer, CoordinateSystem> systems = new HashMap<>(Map.of(0, CoordinateSystem.BASIC));
    private final Map<Integer, Vec3> positions = new HashMap<>();
    private int depth;

    Grids(Bulk bulk) {
        grids = bulk.numbered("GRID");
        for (Entry entry : bulk.all("CORD1R", "CORD1C", "CORD1S", "CORD2R", "CORD2C", "CORD2S")) {
            // A CORD1 may define a second system.
            for (int field : entry.name().startsWith("CORD1") && entry.has(4) ? List.of(0, 4) : List.of(0)) {
                if (definitions.put(entry.id(field, "its number"), Map.entry(entry, field)) != null) {
                    throw entry.error("repeats the number " + entry.text(field) + ". Remove or renumber one.");
                }
            }
        }
        definitions.values().forEach(each -> system(each.getKey(), each.getValue()));
        grids.keySet().forEach(this::displacementAxes);
    }

    NavigableSet<Integer> numbers() {
        return grids.navigableKeySet();
    }

    int at(Entry entry, int field) {
        return entry.existing(field, grids.keySet(), "grid");
    }

    Entry entry(int grid) {
        return Objects.requireNonNull(grids.get(grid));
    }

    Vec3 position(int grid) {
        Vec3 known = positions.get(grid);
        if (known == null) {
            known = system(entry(grid), 1).point(entry(grid).vector(2, "a coordinate"));
            positions.put(grid, known);
        }
        return known;
    }

    /** The directions in which supports and rigid elements take a grid's components. */
    List<Vec3> displacementAxes(int grid) {
        return system(entry(grid), 5).axes(position(grid));
    }

    /** The system that a field names. */
    CoordinateSystem system(Entry user, int field) {
        int id = user.id(field, "the coordinate system", 0);
        CoordinateSystem system = systems.get(id);
        if (system != null) {
            return system;
        }
        Map.Entry<Entry, Integer> definition = Objects.requireNonNull(
                definitions.get(user.existing(field, definitions.keySet(), "coordinate system")));
        Entry entry = definition.getKey();
        if (++depth > DEEPEST) {
            throw entry.error(
                    "rests on itself, or on more than " + DEEPEST + " other systems. Define it in the basic one.");
        }
        List<Vec3> points = IntStream.range(0, 3)
                .mapToObj(i -> entry.name().startsWith("CORD1")
                        ? position(at(entry, definition.getValue() + 1 + i))
                        : system(entry, 1).point(entry.vector(2 + 3 * i, "a coordinate")))
                .toList();
        depth--;
        system = CoordinateSystem.through(entry, points.get(0), points.get(1), points.get(2));
        systems.put(id, system);
        return system;
    }

    List<ExplicitMesh.Node> nodes() {
        return grids.keySet().stream()
                .map(grid -> ExplicitMesh.Node.at(grid, position(grid)))
                .toList();
    }
}
