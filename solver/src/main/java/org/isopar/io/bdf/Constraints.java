package org.isopar.io.bdf;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.element.Dof;
import org.isopar.linalg.Vec3;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Support;
import org.isopar.units.Expression;

/** Makes supports of SPC, SPC1, SPCADD and the grids' own constraints. */
final class Constraints {
    private record Hold(double value, Entry entry) {}

    private final Grids grids;
    private final Cells cells;
    private final RigidElements rigid;
    private final Notes notes;
    private final Map<Integer, List<Entry>> sets;
    private final Map<Integer, Entry> unions;
    private final Map<Integer, Map<Dof, Hold>> held = new TreeMap<>();

    Constraints(Bulk bulk, Grids grids, Cells cells, RigidElements rigid, Notes notes) {
        this.grids = grids;
        this.cells = cells;
        this.rigid = rigid;
        this.notes = notes;
        sets = bulk.sets("SPC", "SPC1");
        unions = bulk.numbered("SPCADD");
    }

    Set<Integer> numbers() {
        return Stream.concat(sets.keySet().stream(), unions.keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The supports of some sets. The others are left out with a warning. */
    List<Support> supports(Set<Integer> chosen) {
        Set<Integer> acting = new HashSet<>(chosen);
        unions.forEach((id, entry) -> {
            List<Integer> members = IntStream.range(1, entry.size())
                    .filter(entry::has)
                    .mapToObj(field -> entry.existing(field, sets.keySet(), "set"))
                    .toList();
            acting.addAll(chosen.contains(id) ? members : List.of());
        });
        for (int grid : grids.numbers()) {
            if (grids.entry(grid).id(6, "the components", 0) != 0) {
                hold(grid, grids.entry(grid), 6, 0);
            }
        }
        sets.forEach((id, entries) -> entries.forEach(entry -> {
            if (!acting.contains(id)) {
                entry.skip(0, entry.size());
                notes.warn(entry, "of set " + id + " is left out, since no subcase selects it.");
            } else if (entry.name().equals("SPC1")) {
                entry.ids(2, grids.numbers(), "grid").forEach(grid -> hold(grid, entry, 1, 0));
            } else {
                IntStream.of(1, 4)
                        .filter(field -> field == 1 || entry.has(field))
                        .forEach(field -> hold(
                                grids.at(entry, field),
                                entry,
                                field + 1,
                                entry.real(field + 2, "the displacement", 0)));
            }
        }));
        return supports();
    }

    private void hold(int grid, Entry entry, int components, double value) {
        notes.spend(1, entry);
        for (Dof dof : entry.components(components)) {
            boolean exists = rigid.carries(grid)
                    || (cells.isConnected(grid) && cells.kind().dofs().contains(dof));
            Hold old = exists || value != 0
                    ? held.computeIfAbsent(grid, key -> new EnumMap<>(Dof.class))
                            .put(dof, new Hold(value, entry))
                    : null;
            if (old != null && old.value() != value) {
                throw entry.error(
                        "gives component " + (dof.ordinal() + 1) + " of grid " + grid + " a second value. Remove one.");
            }
        }
        if (!cells.isConnected(grid) && !rigid.carries(grid) && !entry.name().equals("GRID")) {
            notes.warn(entry, "holds grids that are on no element, which has no effect.");
        }
    }

    private List<Support> supports() {
        List<Support> supports = new ArrayList<>();
        Map<Map<Dof, Double>, List<String>> alike = new LinkedHashMap<>();
        held.forEach((grid, holds) -> {
            Map<Dof, Double> global = new EnumMap<>(Dof.class);
            boolean basic = grids.displacementAxes(grid).equals(List.of(Vec3.X, Vec3.Y, Vec3.Z));
            holds.forEach((dof, hold) -> {
                Map<Integer, List<Vec3>> weights = rigid.component(grid, dof, hold.entry());
                // Three components that are all held at zero are so in any axes.
                boolean still = holds.entrySet().stream()
                                .filter(each -> each.getKey().isRotation() == dof.isRotation()
                                        && each.getValue().value() == 0)
                                .count()
                        == 3;
                String name = "Held component " + (dof.ordinal() + 1) + " of grid " + grid;
                if (rigid.carries(grid) || (dof.isRotation() && !basic && !still)) {
                    notes.warn(
                            hold.entry(),
                            "on a rigid element's own grid or on a rotation in turned axes becomes an equation, whose force is not among the reactions.");
                    supports.add(RigidElements.equation(name, weights, hold.value()));
                } else if (basic || still) {
                    global.put(dof, hold.value());
                } else {
                    Vec3 along = grids.displacementAxes(grid).get(dof.axis());
                    supports.add(new Support.Inclined(
                            name,
                            List.of(ExplicitMesh.nodeId(grid)),
                            Expression.of(along.x()),
                            Expression.of(along.y()),
                            Expression.of(along.z()),
                            hold.value() == 0 ? null : Expression.of(hold.value())));
                }
            });
            if (!global.isEmpty()) {
                alike.computeIfAbsent(global, key -> new ArrayList<>()).add(ExplicitMesh.nodeId(grid));
            }
        });
        alike.forEach((values, on) -> {
            Expression[] each = Dof.ALL.stream()
                    .map(dof -> values.containsKey(dof) ? Expression.of(values.get(dof)) : null)
                    .toArray(Expression[]::new);
            supports.add(new Support.Prescribed(
                    "Held " + values.keySet().stream().map(Dof::key).collect(Collectors.joining(", ")) + " on "
                            + LoadSets.describe(on),
                    List.copyOf(on),
                    each[0],
                    each[1],
                    each[2],
                    each[3],
                    each[4],
                    each[5]));
        });
        return supports;
    }
}
