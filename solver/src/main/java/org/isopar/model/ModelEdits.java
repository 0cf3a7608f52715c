package org.isopar.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopar.element.Catalogue;
import org.isopar.element.ElementType;
import org.isopar.element.ModelKind;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Parameter;
import org.isopar.units.Scope;
import org.isopar.units.UnitSystem;
import org.isopar.units.Variables;

/** Edits that reach through a whole model. */
public final class ModelEdits {
    private ModelEdits() {}

    /** Gives a parameter another value. A bare number takes the model's unit for what the parameter measures. */
    public static Model setParameter(Model model, String name, String value) {
        if (model.parameters().stream().noneMatch(parameter -> parameter.name().equals(name))) {
            String known = model.parameters().stream().map(Parameter::name).collect(Collectors.joining(", "));
            throw new InputException(
                    "The model has no parameter '" + name + "'." + (known.isEmpty() ? "" : " It has " + known + "."));
        }
        try {
            Expression replacement = model.scope().replacement(name, Expression.of(value));
            return model.withParameters(model.parameters().stream()
                    .map(each -> each.name().equals(name) ? new Parameter(name, replacement, each.description()) : each)
                    .toList());
        } catch (InputException e) {
            throw e.in(name + " = " + value, name);
        }
    }

    /** Renames a parameter, in every expression too. */
    public static Model renameParameter(Model model, String from, String to) {
        Parameter.checkName(to);
        Model renamed = Records.rewrite(model, (expression, component) -> {
            Measures measures = component.measures();
            return measures != null && measures.of().indexOf(from) >= 0 ? expression : expression.renamed(from, to);
        });
        UnaryOperator<List<Parameter>> all = parameters -> parameters.stream()
                .map(each -> each.name().equals(from) ? new Parameter(to, each.value(), each.description()) : each)
                .toList();
        return compared(
                renamed.withParameters(all.apply(renamed.parameters())),
                comparison -> new Comparison(
                        comparison.variants().stream()
                                .map(each -> Records.with(each, "parameters", all.apply(each.parameters())))
                                .toList(),
                        comparison.controls().stream()
                                .map(each -> repointed(each, "parameter", from, to))
                                .toList(),
                        comparison.probe(),
                        comparison.reference(),
                        comparison.plotted()));
    }

    private static Model compared(Model model, UnaryOperator<Comparison> change) {
        Comparison comparison = model.comparison();
        return comparison == null ? model : Records.with(model, "comparison", change.apply(comparison));
    }

    private static <R extends Record> R repointed(R record, String component, String from, String to) {
        return from.equals(Records.component(record.getClass(), component).get(record))
                ? Records.with(record, component, to)
                : record;
    }

    /** Swaps the formulation. In an explicit mesh it replaces every element of the same family and shape. */
    public static Model setElement(Model model, String name) {
        ElementType type = Catalogue.named(name, model.kind());
        ExplicitMesh explicit = model.explicitMesh();
        if (explicit == null) {
            return model.withMesh(model.mesh().withElement(type.name()));
        }
        Predicate<ExplicitMesh.Block> fits = block -> {
            ElementType present = Catalogue.named(block.element(), model.kind());
            return present.family() == type.family() && present.shape() == type.shape();
        };
        if (explicit.blocks().stream().noneMatch(fits)) {
            throw new InputException(type.name() + " has " + type.shape().nodeCount()
                    + " nodes, and no element of this mesh has its shape.");
        }
        return model.withExplicitMesh(new ExplicitMesh(
                explicit.nodes(),
                explicit.blocks().stream()
                        .map(block -> fits.test(block) ? new ExplicitMesh.Block(type.name(), block.cells()) : block)
                        .toList(),
                explicit.groups()));
    }

    /**
     * Changes the unit system and nothing physical: bare numbers get the unit that they had. A model without units has
     * none to keep, so its numbers are read in the new system.
     */
    public static Model setUnits(Model model, UnitSystem target) {
        Scope scope = model.scope();
        Model moved = Records.rewrite(withDepthStated(model), (expression, component) -> {
            Measures measures = component.measures();
            try {
                return scope.movedTo(
                        target,
                        expression,
                        measures == null ? null : measures.value(),
                        measures == null ? Variables.NONE : measures.of());
            } catch (InputException e) {
                throw e.in("Mend '" + expression + "' before changing units");
            }
        });
        ExplicitMesh explicit = model.explicitMesh();
        if (explicit != null) {
            double factor = model.units().lengthFactorTo(target);
            moved = moved.withExplicitMesh(new ExplicitMesh(
                    explicit.nodes().stream()
                            .map(node -> ExplicitMesh.Node.at(
                                    node.number(), node.position().times(factor)))
                            .toList(),
                    explicit.blocks(),
                    explicit.groups()));
        }
        return Records.with(moved, "units", target);
    }

    /**
     * Changes the kind. An element that the new kind lacks gives way to its default, a solid drops thicknesses and a frame
     * regions; whatever else no longer fits is reported.
     */
    public static Model setKind(Model model, ModelKind kind) {
        boolean fits = Catalogue.forKind(kind).stream()
                .anyMatch(type -> type.name().equalsIgnoreCase(model.mesh().element()));
        Model changed =
                Records.with(fits ? model : model.withMesh(Records.with(model.mesh(), "element", null)), "kind", kind);
        return withoutRegionsIfFrame(changed.withSections(changed.sections().stream()
                .map(section -> kind == ModelKind.SOLID && section instanceof Section.Homogeneous
                        ? Records.with(section, "thickness", null)
                        : section)
                .toList()));
    }

    /** The closed loops of a frame hold no material. */
    static Model withoutRegionsIfFrame(Model model) {
        return model.kind().isFrame()
                ? model.withGeometry(Records.with(
                        model.geometry(),
                        "sketches",
                        model.geometry().sketches().stream()
                                .map(sketch -> Records.with(sketch, "regions", List.of()))
                                .toList()))
                : model;
    }

    /** Makes the steps that a probe steers, and the comparison that it judges, name another. */
    public static Model repointProbe(Model model, String from, String to) {
        return compared(
                        model,
                        comparison -> Records.with(
                                repointed(comparison, "probe", from, to),
                                "variants",
                                comparison.variants().stream()
                                        .map(each -> repointed(each, "probe", from, to))
                                        .toList()))
                .withSteps(model.steps().stream()
                        .map(step -> step instanceof AnalysisStep.Nonlinear each && from.equals(each.until())
                                ? Records.with(step, "until", to)
                                : step)
                        .toList());
    }

    /** Makes the probes that name a step name another. */
    public static Model repointStep(Model model, String from, String to) {
        return model.withProbes(model.probes().stream()
                        .map(probe -> from.equals(probe.step()) ? Records.with(probe, "step", to) : probe)
                        .toList())
                .withViews(model.views().stream()
                        .map(view -> from.equals(view.step()) ? view.with("step", to) : view)
                        .toList());
    }

    /** Makes the load cases, the steps and the probes that name a load, a support or a case name another. */
    public static Model repointCases(Model model, String from, String to) {
        return model.withCases(model.cases().stream()
                        .map(each -> new LoadCase(
                                each.name(),
                                each.shares().stream()
                                        .map(share -> share.of().equals(from)
                                                ? new LoadCase.Share(to, share.factor())
                                                : share)
                                        .toList()))
                        .toList())
                .withSteps(model.steps().stream()
                        .map(step -> from.equals(step.loadCase()) ? Records.with(step, "loadCase", to) : step)
                        .map(step -> withAmplitudes(
                                step,
                                all -> all.map(each -> each.of().equals(from) ? Records.with(each, "of", to) : each)))
                        .toList())
                .withProbes(model.probes().stream()
                        .map(probe -> from.equals(probe.loadCase()) ? Records.with(probe, "loadCase", to) : probe)
                        .toList());
    }

    private static AnalysisStep withAmplitudes(AnalysisStep step, UnaryOperator<Stream<Amplitude>> change) {
        return step.amplitudes().isEmpty()
                ? step
                : Records.with(
                        step,
                        "amplitudes",
                        change.apply(step.amplitudes().stream()).toList());
    }

    /** Takes out of the load cases and the amplitudes what was in an earlier model and has been deleted since. */
    public static Model dropDeletedShares(Model earlier, Model model) {
        Function<Model, Stream<String>> names = each -> Stream.concat(
                Loading.members(each).stream(), each.cases().stream().map(LoadCase::name));
        Set<String> deleted = new HashSet<>(names.apply(earlier).toList());
        names.apply(model).forEach(deleted::remove);
        return model.withCases(model.cases().stream()
                        .map(each -> new LoadCase(
                                each.name(),
                                each.shares().stream()
                                        .filter(share -> !deleted.contains(share.of()))
                                        .toList()))
                        .toList())
                .withSteps(model.steps().stream()
                        .map(step -> withAmplitudes(step, all -> all.filter(each -> !deleted.contains(each.of()))))
                        .toList());
    }

    /** Makes the sections and the plies of one material use another. */
    public static Model repointMaterial(Model model, String from, String to) {
        return model.withSections(model.sections().stream()
                .map(section -> section.withMaterials(name -> name.equals(from) ? to : name))
                .toList());
    }

    /** Attaches every assignment to what a function gives for each of its present targets. */
    public static Model retarget(Model model, Function<String, List<String>> successors) {
        return model.withMesh(model.mesh().withControls(retarget(model.mesh().controls(), successors)))
                .withSections(retarget(model.sections(), successors))
                .withSupports(retarget(model.supports(), successors))
                .withMasses(retarget(model.masses(), successors))
                .withLoads(retarget(model.loads(), successors))
                .withProbes(retarget(model.probes(), successors))
                .withCuts(retarget(model.cuts(), successors));
    }

    private static <A extends Assignment> List<A> retarget(
            List<A> assignments, Function<String, List<String>> successors) {
        return assignments.stream()
                .map(each -> Records.with(
                        each,
                        "on",
                        each.on().stream()
                                .flatMap(id -> successors.apply(id).stream())
                                .distinct()
                                .toList()))
                .toList();
    }

    /** A plane-strain slice is one unit deep unless told otherwise, and that must stay the same depth. */
    private static Model withDepthStated(Model model) {
        return model.withSections(model.sections().stream()
                .map(section -> model.kind() == ModelKind.PLANE_STRAIN
                                && section instanceof Section.Homogeneous plain
                                && plain.thickness() == null
                        ? Records.with(section, "thickness", Expression.of("1"))
                        : section)
                .toList());
    }
}
