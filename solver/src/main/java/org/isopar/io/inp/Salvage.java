package org.isopar.io.inp;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.isopar.io.Opened;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;

/** Opens as much as it can of a deck that the reader refuses. */
final class Salvage {
    private static final Set<String> MESH = Set.of(
            "*HEADING",
            "*NODE",
            "*ELEMENT",
            "*NSET",
            "*ELSET",
            "*SURFACE",
            "*PART",
            "*ENDPART",
            "*ASSEMBLY",
            "*ENDASSEMBLY",
            "*INSTANCE",
            "*ENDINSTANCE");

    private Salvage() {}

    /** Tries the supported cards, then those before the first step, then the mesh alone. */
    static Opened of(
            List<Card> cards, Predicate<Card> supported, Function<List<Card>, Opened> reader, InputException refusal) {
        List<Card> kept = cards.stream().filter(supported).toList();
        Set<Problem> reasons = new LinkedHashSet<>(refusal.problems());
        List<Map.Entry<String, List<Card>>> attempts = List.of(
                Map.entry(
                        cards.stream()
                                        .filter(supported.negate())
                                        .map(Card::title)
                                        .distinct()
                                        .collect(Collectors.joining(", "))
                                + " where that is not supported",
                        kept),
                Map.entry(
                        "its steps and what is not supported",
                        kept.stream()
                                .takeWhile(card -> !card.keyword().equals("*STEP"))
                                .toList()),
                Map.entry(
                        "all but its supported elements and their sets",
                        kept.stream()
                                .filter(card -> MESH.contains(card.keyword()))
                                .toList()));
        for (Map.Entry<String, List<Card>> attempt : attempts) {
            try {
                if (attempt.getValue().size() < cards.size()) {
                    return reader.apply(attempt.getValue()).without(attempt.getKey(), reasons);
                }
            } catch (InputException e) {
                if (attempt.getValue().equals(kept)) {
                    reasons.addAll(e.problems());
                }
            }
        }
        throw refusal;
    }
}
