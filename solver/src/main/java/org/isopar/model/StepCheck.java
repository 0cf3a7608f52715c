package org.isopar.model;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.isopar.problem.InputException;

/** Finds what is wrong with a step's references to the rest of the model. */
final class StepCheck {
    private StepCheck() {}

    static void require(AnalysisStep step, Model model) {
        if (step.loadCase() != null
                && model.cases().stream().noneMatch(each -> each.name().equals(step.loadCase()))) {
            throw new InputException("there is no load case '" + step.loadCase() + "'.");
        }
        List<String> members = Loading.members(model);
        Set<String> seen = new HashSet<>();
        for (Amplitude amplitude : step.amplitudes()) {
            if (Collections.frequency(members, amplitude.of()) != 1) {
                throw new InputException("it has an amplitude for " + amplitude.of()
                        + ", which is not the name of exactly one load or prescribed support.");
            }
            if (!seen.add(amplitude.of())) {
                throw new InputException("it has two amplitudes for " + amplitude.of() + ". Delete one.");
            }
            amplitude.in(model.scope());
        }
        step.check(model);
    }
}
