package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.isopar.model.Load;
import org.isopar.model.LoadCase;
import org.isopar.model.Named;
import org.isopar.model.Records;
import org.isopar.model.Support;
import org.isopar.units.Expression;

/** Makes load cases of a deck's steps. A load that several steps have is one load of the model; one step makes no case. */
final class Cases {
    private final Set<String> names = new HashSet<>();

    /** Each load as its step gave it, and under the name that it has in the model. */
    private final Map<Map.Entry<Load, Integer>, Load> loads = new LinkedHashMap<>();

    private final List<Map.Entry<String, List<Load>>> steps = new ArrayList<>();

    void add(Card step, List<Load> acting) {
        Map<Load, Integer> copies = new HashMap<>();
        List<Load> own = new ArrayList<>();
        for (Load load : acting) {
            own.add(loads.computeIfAbsent(
                    Map.entry(load, copies.merge(load, 1, Integer::sum)),
                    key -> Records.with(load, "name", unique(load.name()))));
        }
        steps.add(Map.entry(step.has("NAME") ? step.required("NAME") : "Step " + (steps.size() + 1), own));
    }

    List<Load> loads() {
        return List.copyOf(loads.values());
    }

    /**
     * The cases, given what is not step by step.
     *
     * @param lasting the loads that act in every step
     * @param moved supports with their factor in each step
     */
    List<LoadCase> cases(List<Load> lasting, Map<Support, List<Double>> moved, List<Support> supports) {
        Stream.<Named>concat(lasting.stream(), supports.stream()).forEach(each -> names.add(each.name()));
        List<LoadCase> cases = new ArrayList<>();
        for (int i = 0; steps.size() > 1 && i < steps.size(); i++) {
            int index = i;
            List<LoadCase.Share> shares = new ArrayList<>();
            Stream.concat(steps.get(i).getValue().stream(), lasting.stream())
                    .forEach(load -> shares.add(new LoadCase.Share(load.name(), Expression.of(1))));
            moved.forEach((support, factors) ->
                    shares.add(new LoadCase.Share(support.name(), Expression.of(factors.get(index) + 0.0))));
            cases.add(new LoadCase(unique(steps.get(i).getKey()), shares));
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
