package org.isopar.analysis;

import org.isopar.assembly.MassProperties;
import org.isopar.model.AnalysisStep;
import org.isopar.model.Frequency;
import org.isopar.model.Harmonic;
import org.isopar.model.TimeHistory;
import org.isopar.problem.InputException;

/** Hands each step with inertia to its procedure. None of them changes the base state. */
public final class Dynamics {
    /** Among the extras of a time history's {@link Snapshot}, over all freedoms. */
    public static final String VELOCITIES = "velocities";

    public static final String ACCELERATIONS = "accelerations";

    private Dynamics() {}

    static void run(AnalysisStep.Dynamic step, Equations equations, BaseState base, Recorder recorder) {
        naming(step, () -> {
            if (step instanceof Frequency frequency) {
                NaturalFrequencies.run(frequency, equations, base, recorder);
            } else if (step instanceof TimeHistory history) {
                new Transient(history, equations, base).run(recorder);
            } else {
                new HarmonicResponse((Harmonic) step, equations, base).run(recorder);
            }
        });
    }

    /** Throws what is wrong with the masses, and with any time step that has a limit, as the model is at rest. */
    static void rehearse(Equations equations) {
        for (AnalysisStep step : equations.structure().model().steps()) {
            if (step instanceof TimeHistory history
                    && TimeSteps.isConditional(history, equations.structure().scope())) {
                naming(step, () -> new Transient(history, equations, BaseState.atRest(equations.structure())));
            } else if (step instanceof AnalysisStep.Dynamic) {
                naming(step, () -> MassProperties.of(equations.structure()));
            }
        }
    }

    private static void naming(AnalysisStep step, Runnable work) {
        try {
            work.run();
        } catch (InputException e) {
            throw e.in(step.title(), step.name());
        }
    }
}
