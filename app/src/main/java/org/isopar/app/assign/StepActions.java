package org.isopar.app.assign;

import java.util.function.Function;
import org.isopar.app.action.Actions;
import org.isopar.app.document.Part;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.model.AnalysisStep;
import org.isopar.model.Frequency;
import org.isopar.model.Harmonic;
import org.isopar.model.TimeHistory;
import org.isopar.units.Expression;

/** Adds analysis steps. Each starts with the defaults of its procedure. */
public final class StepActions {
    private final Session session;
    private final Actions actions;

    private StepActions(Session session, Actions actions) {
        this.session = session;
        this.actions = actions;
    }

    public static void register(Session session, Actions actions) {
        StepActions steps = new StepActions(session, actions);
        steps.add("linearStep", name -> new AnalysisStep.Linear(name, null));
        steps.add("nonlinearStep", AnalysisStep.Nonlinear::named);
        steps.add("bucklingStep", name -> new AnalysisStep.Buckling(name, null, null));
        steps.add("frequencyStep", name -> new Frequency(name, null, null, null));
        steps.add("timeHistoryStep", name -> TimeHistory.lasting(name, Expression.of(1)));
        steps.add("harmonicStep", name -> Harmonic.between(name, Expression.of(1), Expression.of(100)));
    }

    private void add(String id, Function<String, AnalysisStep> step) {
        actions.add(id, () -> {
            session.setStep(Step.ANALYSIS);
            session.add(
                    Part.STEPS,
                    step.apply(Part.STEPS.freshName(
                            session.model(), actions.get(id).label())));
        });
    }
}
