package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.isopar.model.Load;
import org.isopar.problem.Problem;

/** Carries the loads from step to step. Those that share an amplitude are gathered apart from the others. */
final class LoadHistory {
    /** A load in one step. */
    record Acting(Load load, Course course) {}

    private final Map<Amplitudes.Use, Loads> gathered = new LinkedHashMap<>();
    private final Supplier<Loads> factory;
    private final Amplitudes amplitudes;
    private final Step step;
    private final Consumer<Problem> warnings;
    private final List<Card> cards = new ArrayList<>();

    /** The keywords that have given loads which no OP=NEW has removed. */
    private final Set<String> standing = new TreeSet<>();

    LoadHistory(Supplier<Loads> factory, Amplitudes amplitudes, Step step, Consumer<Problem> warnings) {
        this.factory = factory;
        this.amplitudes = amplitudes;
        this.step = step;
        this.warnings = warnings;
    }

    void read(Card card, BiConsumer<Loads, Card> reader) {
        step.requireOpen(card);
        Loads own = gathered.computeIfAbsent(amplitudes.of(card), use -> factory.get());
        if (card.choice("OP", "MOD", "NEW").equals("NEW")) {
            gathered.values().forEach(loads -> loads.renew(card.keyword()));
            standing.remove(card.keyword());
        }
        cards.add(card);
        reader.accept(own, card);
    }

    /** What acts in the step that has just ended. */
    List<Acting> endStep(Procedure procedure) {
        if (procedure.kind() == Procedure.Kind.BUCKLE) {
            gathered.values().forEach(Loads::dropCarried);
            standing.clear();
        } else if (procedure.kind() == Procedure.Kind.FREQUENCY) {
            cards.stream()
                    .filter(card -> !card.lines().isEmpty())
                    .forEach(card -> warnings.accept(
                            card.head().warning(card.title() + " has no effect on the *FREQUENCY of its step.")));
        } else {
            requireUnambiguous(procedure);
        }
        for (Loads one : gathered.values()) {
            for (Loads other : gathered.values()) {
                if (!one.equals(other) && one.yieldTo(other)) {
                    warnings.accept(
                            procedure
                                    .start()
                                    .head()
                                    .warning(
                                            "in this step loads with different amplitudes share a place. They add, as in Abaqus; CalculiX gives all the last amplitude."));
                }
            }
        }
        List<Acting> acting = new ArrayList<>();
        gathered.forEach((use, loads) ->
                loads.endStep().forEach(load -> acting.add(new Acting(load, amplitudes.course(use)))));
        cards.stream().filter(card -> !card.lines().isEmpty()).forEach(card -> standing.add(card.keyword()));
        cards.clear();
        return acting;
    }

    /** Abaqus and CalculiX do not agree on which loads enter or outlast a perturbation. */
    private void requireUnambiguous(Procedure procedure) {
        List<Procedure> steps = step.ended();
        boolean interrupted = procedure.kind() == Procedure.Kind.MODALDYNAMIC;
        for (int i = steps.size() - 2; i >= 0 && !steps.get(i).isGeneral(); i--) {
            interrupted |= steps.get(i).isPerturbation() || steps.get(i).kind() != Procedure.Kind.FREQUENCY;
        }
        if (interrupted && !standing.isEmpty()) {
            throw procedure
                    .start()
                    .error(
                            "would carry loads into or across a perturbation, on which Abaqus and CalculiX differ. Give its "
                                    + String.join(" and ", standing) + " OP=NEW, and state its loads again.");
        }
    }
}
