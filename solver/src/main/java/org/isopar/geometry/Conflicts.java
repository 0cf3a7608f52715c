package org.isopar.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.isopar.problem.InputException;

/** Narrows equations that have no solution down to a few constraints, none of which is blameless. */
final class Conflicts {
    private static final int MOST_NAMED = 7;

    private Conflicts() {}

    /** @param equations the violated ones first, then the others by their distance from those */
    static InputException among(Sketch sketch, List<Equation> equations, Predicate<List<Equation>> solvable) {
        Set<String> curves = sketch.curves().stream().map(Curve::id).collect(Collectors.toSet());
        List<String> owners = equations.stream().map(Equation::owner).distinct().toList();
        List<String> guilty = narrowed(
                owners.stream().filter(id -> !curves.contains(id)).toList(),
                kept -> solvable.test(equations.stream()
                        .filter(each -> curves.contains(each.owner()) || kept.contains(each.owner()))
                        .toList()));
        if (guilty.isEmpty()) {
            List<String> arcs = narrowed(
                    owners.stream().filter(curves::contains).toList(),
                    kept -> solvable.test(equations.stream()
                            .filter(each -> kept.contains(each.owner()))
                            .toList()));
            return new InputException(
                    "The ends of curve " + String.join(" and ", arcs)
                            + " cannot lie on it, because too much is held in place. Change a formula, or make it a plain number.",
                    arcs.toArray(String[]::new));
        }
        List<String> names = sketch.constraints().stream()
                .filter(constraint -> guilty.contains(constraint.id()))
                .map(constraint -> Relations.title(constraint)
                        + (constraint instanceof Constraint.Driving dimension ? " (" + dimension.value() + ")" : ""))
                .toList();
        int last = Math.min(names.size() - 1, MOST_NAMED);
        String rest = names.size() > last + 1 ? (names.size() - last) + " others" : names.get(last);
        return new InputException(
                last == 0
                        ? names.get(0)
                                + " cannot be met: its points are held in place, or a curve would shrink to nothing. Change it or delete it."
                        : String.join(", ", names.subList(0, last)) + " and " + rest
                                + " conflict. Change or delete one of them.",
                sketch.constraints().stream()
                        .map(Constraint::id)
                        .filter(guilty::contains)
                        .toArray(String[]::new));
    }

    /** Leaves out ever smaller runs of suspects, for as long as the rest still have no solution. */
    private static List<String> narrowed(List<String> suspects, Predicate<Set<String>> solvable) {
        // Most conflicts are local, and a few suspects are much quicker to try than all.
        int nearest = 2;
        while (nearest < suspects.size() && solvable.test(Set.copyOf(suspects.subList(0, nearest)))) {
            nearest *= 2;
        }
        List<String> kept = suspects.subList(0, Math.min(nearest, suspects.size()));
        for (int run = Integer.highestOneBit(kept.size()); run > 0; run /= 2) {
            int from = 0;
            while (from < kept.size()) {
                List<String> rest = new ArrayList<>(kept);
                rest.subList(from, Math.min(from + run, rest.size())).clear();
                if (solvable.test(Set.copyOf(rest))) {
                    from += run;
                } else {
                    kept = rest;
                }
            }
        }
        return kept;
    }
}
