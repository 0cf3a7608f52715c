package org.isopar.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.isopar.element.ElementType;
import org.isopar.element.Limit;
import org.isopar.element.ModelKind;
import org.isopar.material.IsotropicElastic;
import org.isopar.material.LogarithmicStrain;
import org.isopar.material.OgdenRubber;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.units.Scope;

/** Finds what stands in the way of a nonlinear or a buckling step, and what would make its answer doubtful. */
public final class NonlinearCheck {
    /** The elements that keep their volume without locking. */
    private static final Set<String> MIXED =
            Set.of("Q4B", "Q9P", "Q8R", "QM6", "Q4S", "Q4H", "Q4PS", "H8B", "H8I", "H20R");

    private NonlinearCheck() {}

    static void require(AnalysisStep.Nonlinear step, Model model) {
        Scope scope = model.scope();
        step.incrementCount(scope);
        if (!step.smallDisplacements()) {
            requireLargeForm(model);
        }
        for (Section section : model.sections()) {
            if (section instanceof Section.Laminate
                    && materials(section, model).anyMatch(each -> isNonlinear(each, scope))) {
                throw new InputException(
                        "the plies of " + section.title()
                                + " must be elastic. Give them materials that neither yield nor are rubber.",
                        section.name());
            }
        }
        Optional<ElementType> corotated = model.elementTypes().stream()
                .filter(type -> type.limits().contains(Limit.SMALL_STRAIN))
                .findFirst();
        if (!step.smallDisplacements()
                && corotated.isPresent()
                && used(model).anyMatch(each -> isRubber(each, scope))) {
            throw new InputException("the element " + corotated.get().name()
                    + " is for small strains, and so not for rubber. Use Q9P or Q4B.");
        }
        requireControl(step, model);
        requireImperfection(step, model);
    }

    /** Buckling needs the stiffness of a stress, which comes from the form for large displacements. */
    public static void requireLargeForm(Model model) {
        if (model.kind() == ModelKind.PLATE) {
            throw new InputException(
                    "a plate carries no force in its plane, so it can neither buckle nor deflect far. Make this a shell model, or keep the displacements small.");
        }
        for (ElementType type : model.elementTypes()) {
            if (type.limits().contains(Limit.SMALL_DISPLACEMENT)
                    || (type.limits().contains(Limit.SMALL_STRAIN) && model.kind() == ModelKind.AXISYMMETRIC)) {
                throw new InputException("the element " + type.name()
                        + " is for small displacements only. Mesh the section with Q9 or Q9P.");
            }
        }
    }

    /** What the user should know of a step that can run. */
    public static List<Problem> doubts(AnalysisStep.Nonlinear step, Model model) {
        Scope scope = model.scope();
        List<Problem> doubts = new ArrayList<>();
        for (Section section : model.sections()) {
            if ((section instanceof Section.Beam || section instanceof Section.Wall)
                    && materials(section, model).anyMatch(each -> isNonlinear(each, scope))) {
                doubts.add(Problem.warning(
                        section.title()
                                + " follows Hooke's law at any stress, as beams and walls do. Check its stresses, or model it with shells.",
                        section.name()));
            }
        }
        if (step.smallDisplacements() && used(model).anyMatch(each -> isRubber(each, scope))) {
            doubts.add(Problem.warning(
                    step.title() + " keeps displacements small, so rubber follows Hooke's law in it.", step.name()));
        }
        boolean confined = Set.of(ModelKind.PLANE_STRAIN, ModelKind.AXISYMMETRIC, ModelKind.SOLID)
                .contains(model.kind());
        if (confined && used(model).anyMatch(each -> keepsVolume(each, scope))) {
            model.elementTypes().stream()
                    .filter(type -> type.shape().dimension() > 1 && !MIXED.contains(type.name()))
                    .forEach(type -> doubts.add(Problem.warning("Element " + type.name()
                            + " is too stiff where rubber or plastic flow keeps its volume. Use "
                            + (model.kind() == ModelKind.SOLID ? "H20R or H8B." : "Q9P or Q4B."))));
        }
        return doubts;
    }

    private static void requireControl(AnalysisStep.Nonlinear step, Model model) {
        if ((step.until() == null) != (step.reaches() == null)
                || (step.control() == AnalysisStep.Nonlinear.Control.DISPLACEMENT && step.until() == null)) {
            throw new InputException(
                    "name a probe of ux, uy or uz under 'until', and give the displacement that it is to reach.");
        }
        if (step.until() != null
                && model.probes().stream()
                        .noneMatch(probe -> probe.name().equals(step.until())
                                && probe.field().matches("u[xyz]"))) {
            throw new InputException("there is no probe '" + step.until() + "' of ux, uy or uz.");
        }
        if (!step.amplitudes().isEmpty()
                && step.control() != null
                && step.control() != AnalysisStep.Nonlinear.Control.LOAD) {
            throw new InputException("amplitudes say how the loads vary, so they need load control.");
        }
    }

    private static void requireImperfection(AnalysisStep.Nonlinear step, Model model) {
        Imperfection imperfection = step.imperfection();
        List<AnalysisStep> earlier =
                model.steps().stream().takeWhile(each -> !each.equals(step)).toList();
        if (!imperfection.equals(Imperfection.NONE)
                && earlier.stream().anyMatch(AnalysisStep.Nonlinear.class::isInstance)) {
            throw new InputException("only the first nonlinear step can have an imperfection. The later ones keep it.");
        }
        if (imperfection.z() != null && model.kind().isPlanar()) {
            throw new InputException("this kind of model lies in the xy plane, and so must its imperfection.");
        }
        if (imperfection.size() == null && imperfection.mode() != null) {
            throw new InputException("give the size of the imperfection, or leave its mode out.");
        }
        int modes = earlier.stream()
                .filter(AnalysisStep.Buckling.class::isInstance)
                .mapToInt(each -> ((AnalysisStep.Buckling) each).modeCount(model.scope()))
                .reduce(0, (before, last) -> last);
        if (imperfection.size() != null && imperfection.modeNumber(model.scope()) > modes) {
            throw new InputException("its imperfection is buckling mode " + imperfection.modeNumber(model.scope())
                    + ", so a buckling step that finds so many must come before it.");
        }
    }

    /** Whether a material that is in use can yield. */
    public static boolean yields(Model model) {
        return used(model)
                .anyMatch(each -> each instanceof Material.Isotropic metal
                        && metal.plasticity().yieldStress() != null);
    }

    private static Stream<Material> used(Model model) {
        return model.sections().stream().flatMap(section -> materials(section, model));
    }

    private static Stream<Material> materials(Section section, Model model) {
        return section.materials().stream().flatMap(name -> model.material(name).stream());
    }

    private static boolean isNonlinear(Material material, Scope scope) {
        return material.nonlinearLaw(scope) instanceof LogarithmicStrain || isRubber(material, scope);
    }

    private static boolean isRubber(Material material, Scope scope) {
        return material.nonlinearLaw(scope) instanceof OgdenRubber;
    }

    private static boolean keepsVolume(Material material, Scope scope) {
        return material.nonlinearLaw(scope).memory() > 0
                || (material.law(scope) instanceof IsotropicElastic atRest && atRest.poissonsRatio() > 0.49);
    }
}
