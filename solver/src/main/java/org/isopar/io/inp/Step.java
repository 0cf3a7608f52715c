package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows where each step of a deck begins and ends, and which procedure it has. */
final class Step {
    private final List<Procedure> ended = new ArrayList<>();
    private @Nullable Card start;
    private @Nullable Procedure procedure;
    private boolean open;
    private boolean large;

    void begin(Card card) {
        requireEnded();
        procedure = null;
        open = true;
        if (card.has("NLGEOM")) {
            boolean asked = card.parameters().getOrDefault("NLGEOM", "").isEmpty()
                    || card.choice("NLGEOM", "YES", "NO").equals("YES");
            if (large && !asked && !card.has("PERTURBATION")) {
                throw card.error("with NLGEOM=NO is not supported after a step with NLGEOM. Remove that parameter.");
            }
            large |= asked && !card.has("PERTURBATION");
        }
        card.choice("AMPLITUDE", "RAMP", "STEP");
        // The one line that it may have is a description.
        card.requireAtMostLines(1);
        start = card;
    }

    void readProcedure(Card card) {
        requireOpen(card);
        if (procedure != null) {
            throw card.error("follows " + procedure.card().title() + " in one step. Give each a *STEP of its own.");
        }
        procedure = new Procedure(
                start(),
                card,
                large,
                ended.stream()
                        .filter(Procedure::isGeneral)
                        .mapToDouble(Procedure::period)
                        .sum());
        procedure.requireLayout();
    }

    Procedure end(Card card) {
        requireOpen(card);
        card.requireAtMostLines(0);
        if (procedure == null) {
            throw card.error("closes a step that has no procedure. Add *STATIC.");
        }
        open = false;
        ended.add(procedure);
        return procedure;
    }

    /** The steps that have ended. Their number is the index of the one that is open, or comes next. */
    List<Procedure> ended() {
        return ended;
    }

    boolean hasBegun() {
        return start != null;
    }

    /** The *STEP of the latest step. */
    Card start() {
        return Objects.requireNonNull(start);
    }

    void requireOpen(Card card) {
        if (!open) {
            throw card.error("lies outside the step. Put it between *STEP and *END STEP.");
        }
    }

    /** A file that was cut short may have lost some of its loads. */
    void requireEnded() {
        if (open) {
            throw start().error("is never closed. Check that the file is whole, and add *END STEP.");
        }
    }
}
