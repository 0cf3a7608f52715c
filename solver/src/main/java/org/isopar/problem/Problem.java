package org.isopar.problem;

import java.util.List;

/**
 * Something the user should know about a model or a run.
 *
 * @param message what is wrong, where, and what to do
 * @param places the things concerned, so that the window can show them: ids of geometry, or names of assignments
 */
public record Problem(Severity severity, String message, List<String> places) {
    /** An error stops the run; a warning goes with the result. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public Problem {
        places = List.copyOf(places);
    }

    public static Problem error(String message, String... places) {
        return new Problem(Severity.ERROR, message, List.of(places));
    }

    public static Problem warning(String message, String... places) {
        return new Problem(Severity.WARNING, message, List.of(places));
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
