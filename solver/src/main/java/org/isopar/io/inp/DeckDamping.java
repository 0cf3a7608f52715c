package org.isopar.io.inp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.isopar.model.Model;
import org.isopar.model.Records;
import org.isopar.model.TimeHistory;
import org.isopar.units.Expression;

/** Gives a step the damping of *DAMPING or *MODAL DAMPING. The model has one damping for a whole step. */
final class DeckDamping {
    private final DeckMaterials materials;
    private final Step step;

    /** By the index of their step. Each lasts until the next. */
    private final TreeMap<Integer, Card> modal = new TreeMap<>();

    DeckDamping(DeckMaterials materials, Step step) {
        this.materials = materials;
        this.step = step;
    }

    void readModal(Card card) {
        step.requireOpen(card);
        card.choice("MODAL", "DIRECT");
        if (modal.put(step.ended().size(), card) != null) {
            throw card.error("is given twice in one step. Remove one.");
        }
    }

    /** Each card that no step of the deck feels. */
    Stream<Card> idle(Model model) {
        List<Procedure> steps = step.ended();
        boolean direct = steps.stream().anyMatch(each -> each.kind() == Procedure.Kind.DYNAMIC);
        return Stream.concat(
                model.materials().stream()
                        .filter(each -> !direct)
                        .flatMap(each -> materials.damping(each.name()).stream()),
                modal.entrySet().stream()
                        .filter(each -> steps.stream()
                                .skip(each.getKey())
                                .noneMatch(later -> later.kind() == Procedure.Kind.MODALDYNAMIC))
                        .map(Map.Entry::getValue));
    }

    TimeHistory direct(TimeHistory history, Model model) {
        List<Optional<Card>> cards = Inelasticity.used(model)
                .map(each -> materials.damping(each.name()))
                .toList();
        Card first = cards.stream().flatMap(Optional::stream).findFirst().orElse(null);
        if (first == null) {
            return history;
        }
        if (!cards.stream()
                .allMatch(each -> each.filter(card -> card.number("ALPHA") == first.number("ALPHA")
                                && card.number("BETA") == first.number("BETA"))
                        .isPresent())) {
            throw first.error("is supported only if all materials have the same. Give each this one.");
        }
        return rayleigh(history, first.number("ALPHA"), first.number("BETA"));
    }

    TimeHistory modal(TimeHistory history, int index, int modes) {
        Map.Entry<Integer, Card> latest = modal.floorEntry(index);
        if (latest == null) {
            return history;
        }
        Card card = latest.getValue();
        Line line = card.onlyLine();
        boolean rayleigh = card.has("RAYLEIGH");
        line.requireAtMost(
                rayleigh ? 4 : 3, rayleigh ? "first mode, last mode, alpha, beta" : "first mode, last mode, ratio");
        int first = line.integer(0, "the first mode", 1);
        if (first > 1 || line.integer(1, "the last mode", line.field(0).isEmpty() ? modes : first) < modes) {
            throw line.error("*MODAL DAMPING is supported only for all modes alike. Give it modes 1 to " + modes + ".");
        }
        return rayleigh
                ? rayleigh(history, line.number(2, "alpha", 0), line.number(3, "beta", 0))
                : Records.with(history, "dampingRatio", Expression.of(line.number(2, "the damping ratio")));
    }

    private static TimeHistory rayleigh(TimeHistory history, double ofMass, double ofStiffness) {
        return Records.with(
                Records.with(history, "massDamping", Expression.of(ofMass)),
                "stiffnessDamping",
                Expression.of(ofStiffness));
    }
}
