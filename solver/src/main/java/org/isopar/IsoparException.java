package org.isopar;

import java.util.function.Supplier;
import org.isopar.problem.InputException;
import org.isopar.problem.ProblemException;

/** A failure that the user can mend. Its message names the cause and its place. */
public final class IsoparException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Whether the input was at fault. */
    private final boolean badInput;

    private IsoparException(ProblemException cause) {
        super(cause.getMessage(), cause);
        badInput = cause instanceof InputException;
    }

    /** True if a file or a value is wrong; false if the model is well formed but has no answer, as a mechanism has none. */
    public boolean isBadInput() {
        return badInput;
    }

    static <T> T guard(Supplier<T> work) {
        try {
            return work.get();
        } catch (ProblemException e) {
            throw new IsoparException(e);
        }
    }
}
