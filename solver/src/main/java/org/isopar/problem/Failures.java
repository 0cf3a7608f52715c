package org.isopar.problem;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.List;

/** Words any failure for the user, who is never shown a stack trace. */
public final class Failures {
    private Failures() {}

    public static List<Problem> problems(Throwable failure) {
        if (failure instanceof ProblemException known) {
            return known.problems();
        }
        if (failure instanceof OutOfMemoryError) {
            return List.of(
                    Problem.error(
                            "There is not enough memory. The model is unharmed: use a coarser mesh, or give Isopar more memory."));
        }
        return List.of(Problem.error("Isopar met a fault of its own. The model is unharmed. " + log(failure)));
    }

    private static String log(Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        try {
            return "Please report it, with the log "
                    + Files.writeString(Files.createTempFile("isopar-fault-", ".log"), trace.toString()) + ".";
        } catch (IOException unwritable) {
            return "Please report it: " + failure.getMessage() + ".";
        }
    }
}
