package org.isopar.problem;

import java.util.List;

/** The model is well formed but has no answer: it can move freely, for instance. */
public final class AnalysisException extends ProblemException {
    private static final long serialVersionUID = 1L;

    private double[] motion = {};

    public AnalysisException(String message, String... places) {
        super(List.of(Problem.error(message, places)));
    }

    public AnalysisException(List<Problem> problems) {
        super(problems);
    }

    /** Says how a mechanism moves, over all freedoms. */
    public AnalysisException moving(double[] shape) {
        motion = shape;
        return this;
    }

    /** Empty unless the failure is a mechanism. The array is shared: read it only. */
    public double[] motion() {
        return motion;
    }
}
