package org.isopar.geometry.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.isopar.geometry.Area;
import org.isopar.geometry.AreaIndex;
import org.isopar.geometry.Region;
import org.isopar.geometry.Vec2;
import org.jspecify.annotations.Nullable;

/**
 * Decides which areas hold material after an edit, and under which ids.
 *
 * <p>An area continues the earlier one whose outline it shares, on the same side, so a region is recognised however far
 * it has moved. An area with a wholly new outline is the opposite of what surrounds it.
 */
final class RegionKeeper {
    /** Areas that came with copied curves, and which of them were regions. */
    record Pattern(AreaIndex areas, Set<Set<String>> regions) {}

    /** An area before the edit, with the id of its region unless it was a hole. */
    private record Earlier(Set<String> boundary, @Nullable String region, double size) {}

    /**
     * What becomes of an area.
     *
     * @param origin the earlier area in whose place it lies
     * @param inherits whether it continues that area
     * @param encloses whether it is new around the areas inside it, which then alternate from it
     */
    private record Fate(boolean material, @Nullable Earlier origin, boolean inherits, boolean encloses) {}

    private final Draft draft;
    private final AreaIndex earlierAreas;
    private final Map<Set<String>, Earlier> byBoundary = new HashMap<>();
    private final Map<Area.Step, Earlier> bySide = new HashMap<>();
    private final IdentityHashMap<Area, Fate> fates = new IdentityHashMap<>();

    private RegionKeeper(Draft draft, List<Area> before) {
        this.draft = draft;
        this.earlierAreas = new AreaIndex(before);
        for (Region region : draft.regions.values()) {
            Set<String> boundary = Set.copyOf(region.boundary());
            byBoundary.put(boundary, new Earlier(boundary, region.id(), 0));
        }
        for (Area area : before) {
            Earlier listed = byBoundary.get(area.boundary());
            Earlier earlier = new Earlier(area.boundary(), listed == null ? null : listed.region(), area.size());
            byBoundary.put(earlier.boundary(), earlier);
            area.loops().get(0).steps().forEach(step -> bySide.put(step, earlier));
        }
    }

    static void reconcile(Draft draft, List<Area> before, List<Area> after) {
        RegionKeeper keeper = new RegionKeeper(draft, before);
        Nesting nesting = new Nesting(after);
        for (Area area : nesting.outermostFirst()) {
            keeper.fates.put(
                    area,
                    keeper.fate(
                            area, nesting.around(area).map(keeper.fates::get).orElse(null)));
        }
        keeper.name(after);
    }

    private Fate fate(Area area, @Nullable Fate around) {
        Earlier earlier = continued(area).orElse(null);
        if (earlier != null) {
            boolean material = earlier.region() != null;
            boolean turns = around != null && around.encloses() && material == around.material() && !isUsed(earlier);
            return new Fate(material != turns, earlier, !turns, turns);
        }
        Vec2 inside = area.interiorPoint();
        Earlier under = earlierAreas
                .at(inside)
                .map(old -> byBoundary.get(old.boundary()))
                .orElse(null);
        if (under != null && (around == null || !under.equals(around.origin()))) {
            return new Fate(under.region() != null, under, true, false);
        }
        boolean material = copied(inside).orElse(around == null || !around.material());
        return new Fate(material, under, false, material);
    }

    private Optional<Earlier> continued(Area area) {
        Earlier same = byBoundary.get(area.boundary());
        List<Earlier> sharing = area.loops().get(0).steps().stream()
                .flatMap(step -> draft.originsOf(step.curve()).stream()
                        .map(origin -> bySide.get(new Area.Step(origin.curve(), origin.reversed() != step.reversed()))))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (same != null && (sharing.isEmpty() || sharing.contains(same))) {
            return Optional.of(same);
        }
        // A hole that is moved onto an edge makes a notch, and one that is opened is filled in.
        return sharing.stream()
                .max(Comparator.comparing((Earlier each) -> each.region() == null && isWhole(each))
                        .thenComparing(each -> each.region() != null)
                        .thenComparing(this::isUsed)
                        .thenComparingDouble(Earlier::size));
    }

    private boolean isWhole(Earlier earlier) {
        return earlier.boundary().stream().allMatch(draft::has);
    }

    private boolean isUsed(Earlier earlier) {
        return earlier.region() != null && draft.used.contains(earlier.region());
    }

    private Optional<Boolean> copied(Vec2 inside) {
        return draft.patterns.stream()
                .flatMap(pattern ->
                        pattern.areas().at(inside).map(area -> pattern.regions().contains(area.boundary())).stream())
                .reduce(Boolean::logicalOr);
    }

    /** The largest part of a region keeps its id. */
    private void name(List<Area> areas) {
        Map<String, List<Area>> parts = new LinkedHashMap<>();
        draft.regions.keySet().forEach(id -> parts.put(id, new ArrayList<>()));
        for (Area area : areas) {
            Fate fate = Objects.requireNonNull(fates.get(area));
            if (fate.material()) {
                String id =
                        fate.inherits() && fate.origin() != null ? fate.origin().region() : null;
                parts.computeIfAbsent(id == null ? draft.ids.next("r") : id, key -> new ArrayList<>())
                        .add(area);
            }
        }
        Map<String, Region> earlier = Map.copyOf(draft.regions);
        draft.regions.clear();
        parts.forEach((id, pieces) -> {
            pieces.sort(Comparator.comparingDouble(area -> -area.size()));
            List<String> ids = new ArrayList<>();
            for (Area piece : pieces) {
                String part = ids.isEmpty() ? id : draft.ids.next("r");
                Region old = earlier.get(part);
                boolean same = old != null && piece.boundary().equals(Set.copyOf(old.boundary()));
                draft.regions.put(part, old != null && same ? old : new Region(part, List.copyOf(piece.boundary())));
                ids.add(part);
            }
            if (ids.size() > 1) {
                draft.lineage.replace(id, ids);
                if (draft.used.contains(id)) {
                    draft.used.addAll(ids);
                }
            }
        });
    }
}
