package org.isopar.linalg;

/** No shift makes a pair of matrices positive definite: some motion meets neither stiffness nor mass. */
public final class SingularPencilException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int equation;

    SingularPencilException(int equation) {
        super("The matrix is not positive definite at equation " + equation);
        this.equation = equation;
    }

    /** An equation that takes part in the motion. */
    public int equation() {
        return equation;
    }
}
