package org.isopar.io.inp;

import java.util.List;
import java.util.stream.IntStream;
import org.isopar.model.Load;
import org.isopar.model.Model;
import org.isopar.model.NonlinearCheck;
import org.isopar.model.Support;

/** Refuses the orders of steps, and the company, in which the model's steps would mean something else than the deck's. */
final class Sequence {
    private Sequence() {}

    /** Whether a static step before this one has left a state. */
    static boolean followsStatic(List<Procedure> steps, int index) {
        return steps.stream().limit(index).anyMatch(each -> each.kind() == Procedure.Kind.STATIC && each.isGeneral());
    }

    static void require(List<Procedure> steps, int index) {
        Procedure step = steps.get(index);
        for (Procedure earlier : steps.subList(0, index)) {
            boolean goesOn = step.isGeneral() || step.isPerturbation();
            if (earlier.card().has("RIKS") || (earlier.moves() && (step.moves() || (goesOn && earlier.isGeneral())))) {
                throw step.start()
                        .error("would go on from the "
                                + (earlier.moves()
                                        ? "motion of " + earlier.card().title()
                                        : "end of a RIKS step")
                                + ", which is not supported. Make the two one step, or remove this one.");
            }
        }
        if (step.isPerturbation()
                && (step.kind() == Procedure.Kind.DYNAMIC
                        || (step.kind() == Procedure.Kind.STATIC && steps.size() > 1))) {
            throw step.start()
                    .error(
                            "with PERTURBATION is not supported for *DYNAMIC, or for *STATIC among several steps. Remove that parameter.");
        }
        if (step.moves() && step.start().choice("AMPLITUDE", "STEP", "RAMP").equals("RAMP")) {
            throw step.start()
                    .error("with AMPLITUDE=RAMP is not supported in a dynamic step. Give the loads an *AMPLITUDE.");
        }
        if (step.kind() == Procedure.Kind.MODALDYNAMIC) {
            int modes = frequency(steps, index);
            if (steps.get(modes).isPerturbation() && followsStatic(steps, modes)) {
                throw step.card().error("on the modes of a preloaded state is not supported. Use *DYNAMIC.");
            }
        }
    }

    /** The index of the step whose modes this one superposes. */
    static int frequency(List<Procedure> steps, int index) {
        return IntStream.range(0, index)
                .filter(i -> steps.get(i).kind() == Procedure.Kind.FREQUENCY)
                .max()
                .orElseThrow(() -> steps.get(index).card().error("needs modes. Put a step with *FREQUENCY before it."));
    }

    /** What the rest of the model rules out for a step that is not linear and static. */
    static void requireFit(Procedure step, Model model, boolean nonlinear, boolean large) {
        if (model.loads().stream().anyMatch(Load.InitialStress.class::isInstance)
                && (step.kind() != Procedure.Kind.STATIC || NonlinearCheck.yields(model))) {
            throw step.card()
                    .error(
                            "is supported with an initial stress only as a static step of materials that do not yield. Remove the stress.");
        }
        if (large && model.supports().stream().anyMatch(Support.RigidLink.class::isInstance)) {
            throw step.start()
                    .error(
                            "with NLGEOM is not supported beside a *RIGID BODY, which Isopar keeps rigid only in small turns. Use stiff elements.");
        }
        if (nonlinear && Inelasticity.inBeam(model).isPresent()) {
            throw step.card()
                    .error(
                            "is not supported on beams with *PLASTIC or *HYPERELASTIC, since Isopar's follow Hooke's law. Use shells or solids.");
        }
    }
}
