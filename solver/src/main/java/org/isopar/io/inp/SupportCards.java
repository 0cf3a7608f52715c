package org.isopar.io.inp;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.isopar.assembly.Restraint;
import org.isopar.assembly.Structure;
import org.isopar.element.Dof;
import org.isopar.model.Loading;

/** Writes restraints along the axes of their nodes as *BOUNDARY, and the others as *EQUATION. */
final class SupportCards {
    /** A restraint that adds less than this to the ones before it repeats them. */
    private static final double REDUNDANT = 1e-6;

    private static final double ROUND_OFF = 1e-12;

    /** Three terms with the widest numbers stay within the longest line. */
    private static final int TERMS_PER_LINE = 3;

    /** What one support asks of some nodes. */
    private record Hold(String support, int dof, double value) {}

    private final Structure structure;
    private final MeshCards sets;
    private final DeckText deck;
    private final Map<Hold, SortedSet<Integer>> holds = new LinkedHashMap<>();
    private final Map<Hold, Object> targets = new LinkedHashMap<>();
    private final Set<Integer> held = new HashSet<>();

    /** The weights of each equation, by the freedom that it eliminates. */
    private final NavigableMap<Integer, Map<Integer, Double>> equations = new TreeMap<>();

    /** For each freedom, the equations that have or had a term in it. */
    private final Map<Integer, Set<Integer>> users = new HashMap<>();

    SupportCards(Structure structure, List<Restraint> restraints, MeshCards sets, DeckText deck) {
        this.structure = structure;
        this.sets = sets;
        this.deck = deck;
        restraints.stream()
                .filter(each -> each.freedoms().length == 1)
                .forEach(each -> hold(each.source(), each.freedoms()[0], each.value() / each.weights()[0]));
        restraints.stream().filter(each -> each.freedoms().length > 1).forEach(this::addEquation);
    }

    /** Writes what must come before the step. */
    void writeDefinitions() {
        equations.forEach(this::writeEquation);

        Map<SortedSet<Integer>, String> names = new HashMap<>();
        Map<String, List<String>> places = new HashMap<>();
        structure.model().supports().forEach(support -> places.put(support.name(), support.on()));
        holds.forEach((hold, nodes) -> {
            Object target = nodes.size() == 1
                    ? structure.mesh().nodeNumber(nodes.first())
                    : names.computeIfAbsent(
                            nodes,
                            key -> sets.nodeSet(
                                    places.getOrDefault(hold.support(), List.of()),
                                    hold.support(),
                                    nodes.stream().mapToInt(node -> node).toArray()));
            targets.put(hold, target);
        });
    }

    /** Every step holds the same freedoms, so each line replaces its like of the step before. */
    void write(Loading loading, Map<String, String> amplitudes) {
        targets.forEach((hold, target) -> {
            String amplitude = hold.value() == 0 ? null : amplitudes.get(hold.support());
            deck.under(amplitude == null ? "*BOUNDARY" : "*BOUNDARY, AMPLITUDE=" + amplitude);
            deck.data(target, hold.dof(), hold.dof(), hold.value() * loading.factor(hold.support()) + 0.0);
        });
    }

    /** The freedoms that *BOUNDARY holds. */
    Set<Integer> held() {
        return held;
    }

    private void hold(String support, int freedom, double value) {
        held.add(freedom);
        holds.computeIfAbsent(new Hold(support, freedom % Dof.PER_NODE + 1, value + 0.0), key -> new TreeSet<>())
                .add(freedom / Dof.PER_NODE);
    }

    /**
     * The first freedom of an equation may be neither held nor first in another, so the equations are
     * brought to reduced row echelon form.
     */
    private void addEquation(Restraint restraint) {
        Map<Integer, Double> row = new TreeMap<>();
        for (int i = 0; i < restraint.freedoms().length; i++) {
            row.put(restraint.freedoms()[i], restraint.weights()[i]);
        }
        for (int freedom : restraint.freedoms()) {
            Map<Integer, Double> other = equations.get(freedom);
            if (other != null) {
                eliminate(row, freedom, other);
            }
        }
        row.entrySet().stream()
                .filter(term -> !held.contains(term.getKey()) && Math.abs(term.getValue()) > REDUNDANT)
                .max(Comparator.comparingDouble(term -> Math.abs(term.getValue())))
                .map(Map.Entry::getKey)
                .ifPresent(pivot -> {
                    Set<Integer> changed = new HashSet<>(users.getOrDefault(pivot, Set.of()));
                    changed.forEach(other -> eliminate(Objects.requireNonNull(equations.get(other)), pivot, row));
                    equations.put(pivot, row);
                    changed.add(pivot);
                    row.keySet()
                            .forEach(freedom -> users.computeIfAbsent(freedom, key -> new HashSet<>())
                                    .addAll(changed));
                });
    }

    private static void eliminate(Map<Integer, Double> row, int pivot, Map<Integer, Double> by) {
        double factor = row.getOrDefault(pivot, 0.0) / Objects.requireNonNull(by.get(pivot));
        by.forEach((freedom, weight) -> row.merge(freedom, -factor * weight, Double::sum));
        row.remove(pivot);
        row.values().removeIf(weight -> Math.abs(weight) < ROUND_OFF);
    }

    private void writeEquation(int pivot, Map<Integer, Double> row) {
        if (row.size() == 1) {
            hold("Corners", pivot, 0);
            return;
        }
        deck.under("*EQUATION");
        deck.data(row.size());
        List<Integer> order = Stream.concat(
                        Stream.of(pivot), row.keySet().stream().filter(freedom -> freedom != pivot))
                .toList();
        for (int from = 0; from < order.size(); from += TERMS_PER_LINE) {
            deck.data(order.stream()
                    .skip(from)
                    .limit(TERMS_PER_LINE)
                    .flatMap(freedom -> Stream.<Object>of(
                            structure.mesh().nodeNumber(freedom / Dof.PER_NODE),
                            freedom % Dof.PER_NODE + 1,
                            row.getOrDefault(freedom, 0.0)))
                    .toArray());
        }
    }
}
