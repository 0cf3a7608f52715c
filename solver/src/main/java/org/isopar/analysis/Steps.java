package org.isopar.analysis;

import java.util.List;
import org.isopar.model.AnalysisStep;
import org.isopar.model.Loading;
import org.isopar.model.Model;

/** Hands each step of a run to its procedure, and carries the state from one to the next. */
public final class Steps {
    private final Equations equations;
    private BaseState base;

    public Steps(Equations equations) {
        this.equations = equations;
        base = BaseState.atRest(equations.structure());
    }

    /** Evaluates every support, load and cell, and throws what is wrong with them, without forming a matrix. */
    public void rehearse() {
        Model model = equations.structure().model();
        new LinearStatics(equations, warning -> {}).rehearse(Loading.of(model));
        if (model.procedure().stream().anyMatch(AnalysisStep.Linear.class::isInstance)) {
            RigidMotions.requireNone(equations.structure(), equations.restraints());
        }
        Dynamics.rehearse(equations);
    }

    public void run(AnalysisStep step, Recorder recorder) {
        Model model = equations.structure().model();
        if (step instanceof AnalysisStep.Dynamic dynamic) {
            Dynamics.run(dynamic, equations, base, recorder);
        }
        if (step instanceof AnalysisStep.Linear) {
            List<Loading> cases = step.loadCase() == null ? Loading.of(model) : List.of(Loading.of(step, model));
            List<Snapshot> solutions = new LinearStatics(equations, recorder::warn).solve(cases);
            solutions.forEach(recorder::keep);
            base = new BaseState(solutions.get(cases.size() - 1), cases.get(cases.size() - 1));
        }
    }
}
