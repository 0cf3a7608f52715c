package org.isopar.app.tree;

import java.util.Optional;
import org.isopar.model.FieldStep;
import org.isopar.model.Model;
import org.isopar.model.Physics;

/** What a model lacks whose steps are all on a scalar field. */
final class FieldAdvice {
    private FieldAdvice() {}

    static boolean hasMaterial(Model model) {
        return !model.sections().isEmpty() || !Physics.needsMaterial(model);
    }

    /** A steady field needs its level set, a transient anything at all, and torsion nothing. */
    static boolean hasConditions(Model model, Physics physics) {
        boolean steady = !model.steps().stream().allMatch(FieldStep.TransientHeat.class::isInstance);
        return physics == Physics.TORSION
                || model.loads().stream().filter(physics::takes).anyMatch(load -> !steady || Physics.setsLevel(load));
    }

    /** The key of the advice, while something is missing. */
    static Optional<String> missing(Model model, Physics physics) {
        return !hasMaterial(model)
                ? Optional.of("advice.material." + physics.name())
                : hasConditions(model, physics) ? Optional.empty() : Optional.of("advice.conditions." + physics.name());
    }
}
