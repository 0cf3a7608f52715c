package org.isopar.io.inp;

import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows where each static step of a deck begins and ends. */
final class Step {
    private @Nullable Card start;
    private boolean hasProcedure;
    private boolean ended;

    void begin(Card card) {
        requireEnded();
        if (start != null && (card.has("PERTURBATION") || start.has("PERTURBATION"))) {
            throw card.error(
                    "is not supported in a deck of several steps with a PERTURBATION, which starts from the stress of another."
                            + " Remove that parameter.");
        }
        hasProcedure = false;
        ended = false;
        card.choice("NLGEOM", "NO");
        // The one line that it may have is a description.
        card.requireAtMostLines(1);
        start = card;
    }

    /** Its line holds time increments, which a linear step does not need. */
    void readStatic(Card card) {
        requireOpen(card);
        Line line = card.onlyLine();
        IntStream.range(0, line.size()).forEach(field -> line.number(field, "a time increment", 0));
        hasProcedure = true;
    }

    void end(Card card) {
        requireOpen(card);
        card.requireAtMostLines(0);
        if (!hasProcedure) {
            throw card.error("closes a step that has no procedure. Add *STATIC.");
        }
        ended = true;
    }

    boolean hasBegun() {
        return start != null;
    }

    /** The *STEP of the latest step. */
    Card start() {
        return Objects.requireNonNull(start);
    }

    void requireOpen(Card card) {
        if (start == null || ended) {
            throw card.error("lies outside the step. Put it between *STEP and *END STEP.");
        }
    }

    /** A file that was cut short may have lost some of its loads. */
    void requireEnded() {
        if (start != null && !ended) {
            throw start.error("is never closed. Check that the file is whole, and add *END STEP.");
        }
    }
}
