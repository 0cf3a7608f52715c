package org.isopar.io.inp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.isopar.problem.Problem;

/** Takes the parts and the assembly out of a deck, by repeating the cards of a part for each of its instances. */
final class Parts {
    private static final Set<String> OPENERS = Set.of("*PART", "*INSTANCE", "*ASSEMBLY");

    private final Map<String, List<Card>> contents = new HashMap<>();
    private final Map<String, Card> parts = new LinkedHashMap<>();
    private final Map<String, Card> instances = new LinkedHashMap<>();
    private final List<Card> outside = new ArrayList<>();
    private final Deque<Card> open = new ArrayDeque<>();

    private Parts() {}

    /** The cards outside every part, and then those of one instance after another. */
    static List<Card> flatten(List<Card> cards, Budget budget, Consumer<Problem> warnings) {
        Parts deck = new Parts();
        cards.forEach(deck::sort);
        if (!deck.open.isEmpty()) {
            throw deck.open.element().error("is never closed. Add its *END line.");
        }
        List<Card> flat = new ArrayList<>(deck.outside);
        Map<String, Card> unused = new LinkedHashMap<>(deck.parts);
        for (Card card : deck.instances.values()) {
            String name = Line.key(card.required("PART"));
            Card part = deck.parts.get(name);
            if (part == null) {
                throw card.error("names the part " + card.required("PART") + ", which is not defined. Add it.");
            }
            unused.remove(name);
            Instance instance = Instance.of(card);
            for (Card owner : List.of(part, card)) {
                budget.spend(deck.contents(owner).size(), card.head());
                deck.contents(owner).forEach(each -> flat.add(each.in(instance)));
            }
        }
        unused.values()
                .forEach(part -> warnings.accept(part.head()
                        .warning("the part " + part.required("NAME") + " has no *INSTANCE, so it is left out.")));
        return flat;
    }

    private void sort(Card card) {
        String keyword = card.keyword();
        Card owner = open.peek();
        boolean inPart = owner != null && !owner.keyword().equals("*ASSEMBLY");
        if (OPENERS.contains(keyword)) {
            if (inPart) {
                throw card.error("comes before the *END of the part or instance above. Add that line.");
            }
            begin(card);
        } else if (keyword.startsWith("*END") && OPENERS.contains("*" + keyword.substring(4))) {
            if (owner == null || !owner.keyword().equals("*" + keyword.substring(4))) {
                throw card.error("closes nothing that is open here. Check the lines that begin and end parts.");
            }
            card.requireAtMostLines(0);
            open.pop();
        } else if (owner != null && inPart) {
            contents(owner).add(card);
        } else {
            outside.add(card);
        }
    }

    private void begin(Card card) {
        open.push(card);
        boolean instance = card.keyword().equals("*INSTANCE");
        if (!instance) {
            card.requireAtMostLines(0);
        }
        if (!card.keyword().equals("*ASSEMBLY")
                && (instance ? instances : parts).put(Line.key(card.required("NAME")), card) != null) {
            throw card.error("repeats the name " + card.required("NAME") + ". Rename one.");
        }
    }

    private List<Card> contents(Card owner) {
        return contents.computeIfAbsent(owner.keyword() + Line.key(owner.required("NAME")), key -> new ArrayList<>());
    }
}
