package org.isopar.model;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopar.element.Catalogue;
import org.isopar.element.ModelKind;
import org.isopar.geometry.Topology;
import org.isopar.linalg.Vec3;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.units.Measures;
import org.isopar.units.Parameter;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;

/** Finds what is wrong with a model without meshing it: quick enough to run after every edit. */
public final class ModelCheck {
    private final Model model;
    private final Scope scope;
    private final Set<Problem> problems = new LinkedHashSet<>();

    private ModelCheck(Model model) {
        this.model = model;
        this.scope = model.scope();
    }

    /** Checks a model whose geometry has been evaluated. */
    public static List<Problem> of(Model model, Topology topology) {
        ModelCheck check = new ModelCheck(model);
        check.names();
        model.parameters().forEach(check::parameter);
        check.body(topology);
        check.elements();
        check.cases();
        check.coverage(topology);
        if (model.kind() == ModelKind.SOLID) {
            check.problems.addAll(BodyCheck.ofSolid(topology));
        }
        model.materials().forEach(check::material);
        model.sections().forEach(check::section);
        model.assignments().forEach(check::assignment);
        model.sections().forEach(check::layup);
        model.steps().forEach(check::step);
        model.views().forEach(view -> check.expressions(view, Named.title("View", view.name())));
        check.problems.addAll(FieldCheck.of(model));
        if (model.explicitMesh() == null) {
            check.problems.addAll(ofTargets(model, id -> !topology.find(id).isEmpty()));
        }
        return List.copyOf(check.problems);
    }

    /** Only what stands in the way of meshing. */
    public static List<Problem> ofBody(Model model, Topology topology) {
        ModelCheck check = new ModelCheck(model);
        check.body(topology);
        return List.copyOf(check.problems);
    }

    /** The assignments that are on something that does not exist. */
    public static List<Problem> ofTargets(Model model, Predicate<String> exists) {
        return model.assignments()
                .flatMap(assignment -> assignment.on().stream()
                        .filter(exists.negate())
                        .map(id -> Problem.error(
                                assignment.title() + " is on " + id
                                        + ", which does not exist. Put it on something else, or delete it.",
                                assignment.name())))
                .toList();
    }

    private void coverage(Topology topology) {
        if (Physics.isShapeAlone(model)
                || model.sections().stream().anyMatch(section -> section.on().isEmpty())) {
            return;
        }
        Set<Topology.Entity> covered = model.sections().stream()
                .flatMap(section -> section.on().stream())
                .flatMap(id -> topology.find(id).stream())
                .collect(Collectors.toSet());
        List<String> bare = BodyCheck.parts(model.kind(), topology).stream()
                .filter(part -> !covered.contains(part))
                .map(Topology.Entity::id)
                .toList();
        if (!bare.isEmpty()) {
            problems.add(new Problem(
                    Problem.Severity.ERROR,
                    "There is no material on " + String.join(", ", bare) + ". Assign one.",
                    bare));
        }
    }

    private void cases() {
        try {
            List<Loading> cases = Loading.of(model);
            model.loads().stream()
                    .filter(load -> cases.stream().allMatch(each -> each.factor(load.name()) == 0))
                    .filter(load -> !Physics.isCondition(load)
                            || model.steps().stream()
                                    .noneMatch(step -> step instanceof FieldStep && step.loadCase() == null))
                    .forEach(load -> problems.add(Problem.warning(
                            load.title() + " is in no load case, so it has no effect. Add it to one.", load.name())));
        } catch (InputException e) {
            problems.addAll(e.problems());
        }
    }

    private void names() {
        Map<String, Stream<String>> lists = new LinkedHashMap<>();
        lists.put("parameters", model.parameters().stream().map(Parameter::name));
        lists.put("materials", model.materials().stream().map(Named::name));
        lists.put("steps", model.steps().stream().map(Named::name));
        lists.put("probes", model.probes().stream().map(Named::name));
        lists.forEach((what, names) -> {
            Set<String> seen = new HashSet<>();
            names.filter(name -> !seen.add(name))
                    .forEach(name ->
                            problems.add(Problem.error("Two " + what + " are called " + name + ". Rename one.", name)));
        });
    }

    private void parameter(Parameter parameter) {
        try {
            Parameter.checkName(parameter.name());
            scope.display(parameter.name());
        } catch (InputException e) {
            problems.addAll(e.problems());
        }
    }

    private void body(Topology topology) {
        ExplicitMesh explicit = model.explicitMesh();
        if (explicit != null) {
            if (!topology.edges().isEmpty() || !model.mesh().equals(MeshSettings.DEFAULT)) {
                problems.add(
                        Problem.error(
                                "The model has explicit nodes and elements, so its geometry and mesh settings would have no effect. Remove one or the other."));
            }
            if (explicit.blocks().stream().allMatch(block -> block.cells().isEmpty())) {
                problems.add(Problem.error("The model has no elements yet."));
            }
        } else if (BodyCheck.parts(model.kind(), topology).isEmpty()
                && (topology.edges().isEmpty() || !Members.areIn(model))) {
            problems.add(Problem.error("There is nothing to mesh yet. " + BodyCheck.advice(model.kind())));
        }
        if (model.kind().isFrame()) {
            problems.addAll(BodyCheck.ofFrame(model.kind(), topology));
        }
        if (!topology.solids().isEmpty() && model.kind() != ModelKind.SOLID) {
            String id = topology.solids().get(0).id();
            problems.add(Problem.error(
                    id + " is a solid, which a " + model.kind().label().toLowerCase(Locale.ROOT)
                            + " model cannot hold.",
                    id));
        }
        for (Topology.Face face : topology.faces()) {
            List<Vec3> outline = face.boundary().stream()
                    .flatMap(edge -> edge.curve().polyline().stream())
                    .toList();
            if (model.kind().isPlanar() && (!face.isRegion() || outline.stream().anyMatch(point -> point.z() != 0))) {
                problems.add(Problem.error(
                        face.id() + " leaves the xy plane. Make this a shell model, or delete it.", face.id()));
            }
            if (model.kind() == ModelKind.AXISYMMETRIC
                    && outline.stream().anyMatch(point -> point.x() < -1e-9 * topology.extent())) {
                problems.add(Problem.error(
                        "Region " + face.id()
                                + " crosses the axis. In an axisymmetric model x is the radius: keep it at x ≥ 0.",
                        face.id()));
            }
        }
    }

    private void elements() {
        attempt("Mesh", "", () -> {
            model.elementTypes().stream()
                    .filter(type -> !type.recommended() && Physics.isStructural(model))
                    .forEach(type -> problems.add(Problem.warning("Element " + type.name() + ": "
                            + type.weakness().toLowerCase(Locale.ROOT) + ". Use a fine mesh, or "
                            + Catalogue.defaultFor(model.kind()).name() + ".")));
        });
    }

    private void material(Material material) {
        String title = "Material " + material.name();
        if (expressions(material, title)) {
            attempt(title, material.name(), () -> {
                material.law(scope);
                material.nonlinearLaw(scope);
                material.criteria(scope);
                problems.addAll(Plausibility.of(material, model));
                if (scope.valueOrZero(material.density(), Quantity.DENSITY) < 0) {
                    throw new InputException("the density cannot be negative.");
                }
            });
        }
    }

    private void section(Section section) {
        attempt(section.title(), section.name(), () -> {
            List<Material> materials = section instanceof Section.Spring
                    ? List.of()
                    : section.materials().stream()
                            .map(name -> Layups.material(name, model))
                            .toList();
            if (section.on().isEmpty()
                    && model.sections().stream()
                                    .filter(other -> other.on().isEmpty())
                                    .count()
                            > 1) {
                throw new InputException("only one section can cover all the rest. Say what this one is on.");
            }
            if (section instanceof Section.OnLines lines) {
                Members.of(lines, model.kind(), scope);
                if (materials.stream().anyMatch(Material.Anisotropic.class::isInstance)) {
                    throw new InputException(
                            "a member cannot be of an anisotropic material. Use an isotropic or an orthotropic one.");
                }
                if (section.on().isEmpty() && !model.kind().isFrame()) {
                    throw new InputException("say which curves it is on.");
                }
            } else if (model.kind().isFrame()) {
                throw new InputException(
                        "a frame is made of beams, bars and springs. Delete it, and pick a material again.");
            }
            if (section instanceof Section.Homogeneous plain) {
                if (plain.thickness() != null && model.kind() == ModelKind.SOLID) {
                    throw new InputException("a solid has no thickness. Leave it out.");
                }
                if (plain.thickness() == null && model.kind().needsThickness()) {
                    throw new InputException("it needs a thickness.");
                }
                if (plain.thickness() != null && model.kind() == ModelKind.AXISYMMETRIC) {
                    throw new InputException("an axisymmetric model has no thickness. Leave it out.");
                }
            }
        });
    }

    /** A section whose values or materials are at fault has been reported already. */
    private void layup(Section section) {
        boolean sound = problems.stream()
                .flatMap(problem -> problem.places().stream())
                .noneMatch(place ->
                        place.equals(section.name()) || section.materials().contains(place));
        if (sound && section instanceof Section.OnBodies body) {
            attempt(section.title(), section.name(), () -> Layups.check(body, model));
        }
    }

    private void step(AnalysisStep step) {
        // A material at fault has been reported already.
        boolean sound = problems.stream()
                .noneMatch(problem -> problem.isError()
                        && problem.places().stream()
                                .anyMatch(place -> model.material(place).isPresent()));
        if (expressions(step, step.title()) && sound) {
            attempt(step.title(), step.name(), () -> StepCheck.require(step, model));
        }
    }

    private void assignment(Assignment assignment) {
        expressions(assignment, assignment.title());
        boolean mayCoverAll = assignment instanceof Section
                || assignment instanceof Probe
                || assignment instanceof Cut
                || assignment instanceof Load.OnVolume;
        if (assignment.on().isEmpty() && !mayCoverAll) {
            problems.add(Problem.error(
                    assignment.title() + " is on nothing. Say where it acts, or delete it.", assignment.name()));
        }
    }

    /** Checks the syntax, names and dimension of each expression in a part of the model. */
    private boolean expressions(Named owner, String title) {
        int before = problems.size();
        Records.visit(owner, (expression, component) -> {
            Measures measures = component.measures();
            if (measures != null) {
                attempt(
                        title + ", " + component.name(),
                        owner.name(),
                        () -> scope.formula(expression, measures.value(), measures.of()));
            }
        });
        return problems.size() == before;
    }

    private void attempt(String context, String place, Runnable check) {
        try {
            check.run();
        } catch (InputException e) {
            problems.addAll((place.isEmpty() ? e.in(context) : e.in(context, place)).problems());
        }
    }
}
