package org.isopar.io.inp;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;

/** Gathers all that keeps a model out of a deck, so that the user learns of it in one run. */
final class Obstacles {
    private final Set<Problem> found = new LinkedHashSet<>();
    private final Set<Object> blamed = new HashSet<>();

    /** Runs a part of the writing. If it fails, the others still run, and the text is thrown away. */
    void attempt(Runnable part) {
        try {
            part.run();
        } catch (InputException e) {
            found.addAll(e.problems());
        }
    }

    /** The same for a part of the model. Only its first failure counts, since the others follow from it. */
    void attempt(Object owner, Runnable part) {
        if (!blamed.contains(owner)) {
            try {
                part.run();
            } catch (InputException e) {
                blamed.add(owner);
                found.addAll(e.problems());
            }
        }
    }

    void requireNone() {
        if (!found.isEmpty()) {
            throw new InputException(List.copyOf(found));
        }
    }
}
