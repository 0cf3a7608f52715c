package org.isopar.problem;

import java.util.List;
import java.util.stream.Collectors;

/** A failure that the user can mend. It is shown by its message, never by a stack trace. */
public abstract sealed class ProblemException extends RuntimeException permits InputException, AnalysisException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    ProblemException(List<Problem> problems) {
        super(problems.stream().map(Problem::message).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public List<Problem> problems() {
        return problems;
    }

    /** The problems' messages, one to a line. */
    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
