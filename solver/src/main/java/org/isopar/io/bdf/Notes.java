package org.isopar.io.bdf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isopar.problem.Problem;

/** Gathers warnings, each once for all the cards of a name, and bounds what ranges and combinations expand to. */
final class Notes {
    private static final int MOST = 50;

    private final Map<String, Problem> warnings = new LinkedHashMap<>();
    private long room = Runtime.getRuntime().maxMemory() / 400;

    void warn(Entry entry, String predicate) {
        warnings.computeIfAbsent(entry.name() + predicate, key -> entry.warning(predicate));
    }

    void warn(Problem problem) {
        warnings.putIfAbsent(problem.message(), problem);
    }

    /** Passes over fields that only output would use, or procedures that are refused. */
    void idle(Entry entry, int first, int last, String what) {
        if (entry.skip(first, last)) {
            warn(entry, "has " + what + ", which Isopar leaves out. That has no effect on displacements or modes.");
        }
    }

    void spend(long entries, Entry entry) {
        room -= entries;
        if (room < 0) {
            throw entry.error("makes the model too large for the memory. Make it smaller, or give Isopar more memory.");
        }
    }

    List<Problem> all() {
        List<Problem> shown =
                new ArrayList<>(warnings.values().stream().limit(MOST).toList());
        if (warnings.size() > MOST) {
            shown.add(Problem.warning("There are " + (warnings.size() - MOST) + " more warnings about the file."));
        }
        return shown;
    }
}
