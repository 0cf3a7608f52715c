package org.isopar.problem;

import java.util.List;

/** The model, a file or a typed value is wrong. */
public final class InputException extends ProblemException {
    private static final long serialVersionUID = 1L;

    public InputException(String message, String... places) {
        super(List.of(Problem.error(message, places)));
    }

    public InputException(List<Problem> problems) {
        super(problems);
    }

    /** The same failure, introduced by where it happened: "Load Wind, pressure: unknown name 'p'". */
    public InputException in(String context, String... places) {
        return new InputException(problems().stream()
                .map(problem -> new Problem(
                        problem.severity(),
                        context + ": " + problem.message(),
                        problem.places().isEmpty() ? List.of(places) : problem.places()))
                .toList());
    }
}
