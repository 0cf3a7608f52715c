package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.isopar.units.Expression;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the values that many lines give to nodes, sides or elements, and hands them back as few assignments. A set
 * that the deck named stays the target wherever all its members end up with one value.
 */
final class Tally {
    /** Targets that have the same value in every component. */
    record Batch(List<String> on, Map<Integer, Double> values) {
        @Nullable
        Expression expression(int component) {
            Double value = values.get(component);
            return value == null ? null : Expression.of(value);
        }

        /** For a tally of one component. */
        double value() {
            return values.values().iterator().next();
        }

        /** A name for the assignment: "Force on Tip". */
        String name(String what) {
            return Tally.name(what, on);
        }
    }

    private final boolean adds;
    private final Map<Integer, Map<String, Double>> values = new TreeMap<>();
    private final Map<Integer, Map<String, List<String>>> groups = new HashMap<>();

    /** The members whose values are left from earlier steps, by component. */
    private final Map<Integer, Set<String>> carried = new HashMap<>();

    /** The components and members that a line of this step has named. */
    private final Set<Map.Entry<Integer, String>> stated = new HashSet<>();

    private Tally(boolean adds) {
        this.adds = adds;
    }

    static String name(String what, List<String> on) {
        return what + " on "
                + (on.size() <= 2 ? String.join(" and ", on) : on.get(0) + " and " + (on.size() - 1) + " more");
    }

    /** For loads, where lines on the same member add up. */
    static Tally adding() {
        return new Tally(true);
    }

    /** For supports and sections, where the last line counts. */
    static Tally overriding() {
        return new Tally(false);
    }

    void put(int component, String member, double value, Line line) {
        dropCarried(component, member);
        double total = values.computeIfAbsent(component, key -> new LinkedHashMap<>())
                .merge(member, value + 0.0, (old, added) -> adds ? old + added : added);
        if (!Double.isFinite(total)) {
            throw line.error("the value is too large to compute with. Use other units.");
        }
    }

    /** Gives a value to all members of a group, whose name is empty if it has none. */
    void putAll(int component, String group, List<String> members, double value, Line line) {
        members.forEach(member -> put(component, member, value, line));
        offer(component, group, members);
    }

    /** Says that a group may stand for these members, which must all have been put. */
    void offer(int component, String group, List<String> members) {
        if (!group.isEmpty() && !members.isEmpty()) {
            groups.computeIfAbsent(component, key -> new LinkedHashMap<>()).putIfAbsent(group, members);
        }
    }

    /** Ends a step. Its values stay until a line of a later one replaces them. */
    void carryOver() {
        stated.clear();
        values.forEach((component, members) -> carried.put(component, new HashSet<>(members.keySet())));
    }

    /** Removes what is left from earlier steps. */
    void dropCarried() {
        carried.forEach((component, members) -> members.forEach(member -> remove(component, member)));
        carried.clear();
    }

    void dropCarried(int component, String member) {
        if (adds) {
            stated.add(Map.entry(component, member));
        }
        forget(component, member);
    }

    /** Removes what is left from earlier steps where another tally has a line in this one. Tells whether both have. */
    boolean yieldTo(Tally other) {
        other.stated.forEach(key -> forget(key.getKey(), key.getValue()));
        return other.stated.stream().anyMatch(key -> has(key) && other.has(key));
    }

    private boolean has(Map.Entry<Integer, String> key) {
        return values.getOrDefault(key.getKey(), Map.of()).containsKey(key.getValue());
    }

    private void forget(int component, String member) {
        Set<String> old = carried.get(component);
        if (old != null && old.remove(member)) {
            remove(component, member);
        }
    }

    boolean hasCarried() {
        return carried.values().stream().anyMatch(members -> !members.isEmpty());
    }

    void remove(int component, String member) {
        Map<String, Double> members = values.get(component);
        if (members != null) {
            members.remove(member);
        }
    }

    /** A copy of the values, by component and member. */
    Map<Map.Entry<Integer, String>, Double> entries() {
        Map<Map.Entry<Integer, String>, Double> entries = new LinkedHashMap<>();
        values.forEach((component, members) ->
                members.forEach((member, value) -> entries.put(Map.entry(component, member), value)));
        return entries;
    }

    void clear() {
        carried.clear();
        values.clear();
        groups.clear();
    }

    List<Batch> batches() {
        Map<String, Map<Integer, Double>> byTarget = new LinkedHashMap<>();
        values.forEach((component, members) -> targets(component, members).forEach((target, value) -> {
            if (!adds || value != 0) {
                byTarget.computeIfAbsent(target, key -> new TreeMap<>()).put(component, value);
            }
        }));
        Map<Map<Integer, Double>, List<String>> byValues = new LinkedHashMap<>();
        byTarget.forEach((target, all) ->
                byValues.computeIfAbsent(all, key -> new ArrayList<>()).add(target));
        return byValues.entrySet().stream()
                .map(entry -> new Batch(List.copyOf(entry.getValue()), entry.getKey()))
                .toList();
    }

    private Map<String, Double> targets(int component, Map<String, Double> members) {
        Map<String, Double> targets = new LinkedHashMap<>();
        Map<String, Double> rest = new LinkedHashMap<>(members);
        groups.getOrDefault(component, Map.of()).forEach((group, ids) -> {
            // A load must reach each member once, but supports that overlap do no harm.
            Map<String, Double> available = adds ? rest : members;
            Double value = available.get(ids.get(0));
            if (value != null && ids.stream().allMatch(id -> value.equals(available.get(id)))) {
                targets.put(group, value);
                ids.forEach(rest::remove);
            }
        });
        targets.putAll(rest);
        return targets;
    }
}
