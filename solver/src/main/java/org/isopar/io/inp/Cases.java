package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isopar.model.Amplitude;
import org.isopar.model.Load;
import org.isopar.model.LoadCase;
import org.isopar.model.Named;
import org.isopar.model.Records;
import org.isopar.model.Support;
import org.isopar.units.Expression;

/** Makes load cases of a deck's steps. A load that several steps have is one load of the model. */
final class Cases {
    /** A step by its name, with the course of each load and varied support by theirs. */
    record Case(String name, Map<String, Course> courses) {
        LoadCase withFactors(Function<Course, Double> factor) {
            return new LoadCase(
                    name,
                    courses.entrySet().stream()
                            .map(each -> new LoadCase.Share(
                                    each.getKey(), Expression.of(factor.apply(each.getValue()) + 0.0)))
                            .toList());
        }

        /** The tables, with their times over a unit. */
        List<Amplitude> amplitudes(double unit) {
            return courses.entrySet().stream()
                    .filter(each -> !each.getValue().table().isEmpty())
                    .map(each -> new Amplitude(
                            each.getKey(),
                            null,
                            each.getValue().table().stream()
                                    .map(row -> new Amplitude.Entry(row.time() / unit, row.factor()))
                                    .toList()))
                    .toList();
        }
    }

    private final Set<String> names = new HashSet<>();

    /** Each load as its step gave it, and under the name that it has in the model. */
    private final Map<Map.Entry<Load, Integer>, Load> loads = new LinkedHashMap<>();

    private final List<Case> steps = new ArrayList<>();

    void add(Card step, List<LoadHistory.Acting> acting) {
        Map<Load, Integer> copies = new HashMap<>();
        Map<String, Course> own = new LinkedHashMap<>();
        for (LoadHistory.Acting each : acting) {
            Load load = each.load();
            Load named = loads.computeIfAbsent(
                    Map.entry(load, copies.merge(load, 1, Integer::sum)),
                    key -> Records.with(load, "name", unique(load.name())));
            own.put(named.name(), each.course());
        }
        steps.add(new Case(step.has("NAME") ? step.required("NAME") : "Step " + (steps.size() + 1), own));
    }

    List<Load> loads() {
        return List.copyOf(loads.values());
    }

    /**
     * A case for each step, given what is not step by step.
     *
     * @param lasting the loads that act in every step
     * @param moved supports with their course in each step
     */
    List<Case> cases(List<Load> lasting, Map<Support, List<Course>> moved, List<Support> supports) {
        Stream.<Named>concat(lasting.stream(), supports.stream()).forEach(each -> names.add(each.name()));
        List<Case> cases = new ArrayList<>();
        for (Case step : steps) {
            Map<String, Course> courses = new LinkedHashMap<>(step.courses());
            lasting.forEach(load -> courses.put(load.name(), Course.WHOLE));
            moved.forEach((support, each) -> courses.put(support.name(), each.get(cases.size())));
            cases.add(new Case(unique(step.name()), courses));
        }
        return cases;
    }

    private String unique(String wanted) {
        String name = wanted;
        for (int copy = 2; !names.add(name); copy++) {
            name = wanted + " (" + copy + ")";
        }
        return name;
    }
}
