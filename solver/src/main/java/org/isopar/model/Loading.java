package org.isopar.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopar.problem.InputException;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;

/**
 * A load case in numbers.
 *
 * @param factors by the name of each load or support that any case has
 */
public record Loading(String name, Map<String, Double> factors) {
    /** What a model without cases is solved under: everything at once. */
    public static final Loading ALL = new Loading("", Map.of());

    /** The model's cases in order, or {@link #ALL} if it has none. */
    public static List<Loading> of(Model model) {
        if (model.cases().isEmpty()) {
            return List.of(ALL);
        }
        List<String> members = members(model);
        Set<String> varied = Stream.concat(
                        model.loads().stream().map(Named::name),
                        model.cases().stream()
                                .flatMap(each -> each.shares().stream())
                                .map(LoadCase.Share::of))
                .filter(members::contains)
                .collect(Collectors.toSet());
        Scope scope = model.scope();
        Map<String, Loading> earlier = new LinkedHashMap<>();
        for (LoadCase each : model.cases()) {
            Map<String, Double> factors = new HashMap<>();
            varied.forEach(name -> factors.put(name, 0.0));
            try {
                if (members.contains(each.name()) || earlier.containsKey(each.name())) {
                    throw new InputException("a load, a support or another case has this name too. Rename one.");
                }
                for (LoadCase.Share share : each.shares()) {
                    double factor = scope.value(share.factor(), Quantity.NUMBER);
                    partsOf(share.of(), members, earlier)
                            .forEach((name, part) -> factors.merge(name, factor * part, Double::sum));
                }
            } catch (InputException e) {
                throw e.in(Named.title("Case", each.name()), each.name());
            }
            earlier.put(each.name(), new Loading(each.name(), factors));
        }
        return List.copyOf(earlier.values());
    }

    /** What acts in a step, before its amplitudes. */
    public static Loading of(AnalysisStep step, Model model) {
        return of(model).stream()
                .filter(each -> each.name().equals(step.loadCase()))
                .findFirst()
                .orElse(ALL);
    }

    /** Nothing at all. */
    public static Loading none(Model model) {
        return new Loading("", members(model).stream().distinct().collect(Collectors.toMap(name -> name, name -> 0.0)));
    }

    /** This loading with another factor on one load or support. */
    public Loading with(String member, double factor) {
        Map<String, Double> changed = new HashMap<>(factors);
        changed.put(member, factor);
        return new Loading(name, changed);
    }

    /** The names of what a case can scale: the loads, and the supports that can give values. */
    public static List<String> members(Model model) {
        return Stream.<Named>concat(
                        model.loads().stream(), model.supports().stream().filter(Support.Valued.class::isInstance))
                .map(Named::name)
                .toList();
    }

    /** The factor on a load or a support. One that the cases do not vary acts in full. */
    public double factor(String member) {
        return factors.getOrDefault(member, 1.0);
    }

    private static Map<String, Double> partsOf(String name, List<String> members, Map<String, Loading> earlier) {
        Loading other = earlier.get(name);
        if (other != null) {
            return other.factors();
        }
        if (Collections.frequency(members, name) != 1) {
            throw new InputException(
                    members.contains(name)
                            ? "two loads or supports are called " + name + ". Rename one."
                            : "it has " + name
                                    + ", which is no load, prescribed support or earlier case. Clear its factor.");
        }
        return Map.of(name, 1.0);
    }
}
