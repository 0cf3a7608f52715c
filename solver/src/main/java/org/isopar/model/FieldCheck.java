package org.isopar.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.isopar.units.UnitSystem;

/** Finds, without a mesh, what stands in the way of a step on a scalar field, and what no step would use. */
final class FieldCheck {
    private FieldCheck() {}

    /** The parts of a model that do not go with its steps. */
    static List<Problem> of(Model model) {
        List<Problem> problems = new ArrayList<>();
        Optional<Physics> physics = Physics.of(model);
        boolean structural = Physics.isStructural(model);
        for (Load load : model.loads()) {
            if (Physics.isCondition(load)
                    && physics.filter(each -> each.takes(load)).isEmpty()) {
                String wanted = Arrays.stream(Physics.values())
                        .filter(each -> each.takes(load))
                        .map(Physics::words)
                        .collect(Collectors.joining(" or "));
                problems.add(Problem.error(
                        load.title() + " acts only in a " + wanted
                                + " step, and the model has none. Add one, or delete this.",
                        load.name()));
            }
            if (load instanceof Load.ComputedTemperature && !isHeatedFirst(model, load)) {
                problems.add(Problem.error(
                        load.title()
                                + " takes its temperatures from a heat step, but none comes before the step that it acts in. Add one, or delete this.",
                        load.name()));
            }
        }
        Stream.of(model.supports(), model.loads(), model.masses())
                .<Assignment>flatMap(List::stream)
                .filter(each -> !structural && !(each instanceof Load load && Physics.isCondition(load)))
                .forEach(each -> problems.add(Problem.warning(
                        (each instanceof PointMass ? each.name() : each.title())
                                + " has no effect, since no step finds displacements. Add a linear step, or delete it.",
                        each.name())));
        materials(model)
                .filter(material -> structural && material instanceof Medium)
                .forEach(material -> problems.add(Problem.error(
                        "Material " + material.name()
                                + " has no stiffness, so it cannot be in a structural step. Assign a material with a modulus.",
                        material.name())));
        if (physics.equals(Optional.of(Physics.TORSION)) && materials(model).count() > 1) {
            problems.add(Problem.warning("Torsion treats the section as one material, though it has several."));
        }
        return problems;
    }

    static void require(FieldStep step, Model model) {
        Physics physics = step.physics();
        Physics first = Physics.of(model).orElse(physics);
        if (first != physics) {
            throw new InputException(
                    "the model is one of " + first.words() + " already. Make another for " + physics.words() + ".");
        }
        if (!physics.suits(model.kind())) {
            throw new InputException("a " + model.kind().label().toLowerCase(Locale.ROOT)
                    + " model cannot be solved for " + physics.words() + ". Make it a plane"
                    + (physics == Physics.TORSION ? "" : ", an axisymmetric or a solid") + " one.");
        }
        for (Section section : model.sections()) {
            if (section instanceof Section.Spring || section instanceof Section.Wall) {
                throw new InputException(
                        section.title() + " is a spring or a wall, which this step cannot hold. Use a bar or a region.",
                        section.name());
            }
        }
        materials(model).forEach(material -> requireProperties(step, material, model.scope()));
        Loading loading = Loading.of(step, model);
        List<Load> acting = model.loads().stream()
                .filter(load -> physics.takes(load) && loading.factor(load.name()) != 0)
                .toList();
        for (Load load : acting) {
            double factor = loading.factor(load.name());
            if (Physics.setsLevel(load) && factor != 1) {
                throw new InputException(
                        "its case has " + load.name() + " " + Numbers.brief(factor)
                                + " times, but such a condition either acts or does not. Make the factor 1.",
                        load.name());
            }
            if (load instanceof FieldLoad.Radiation && model.units() == UnitSystem.NONE) {
                throw new InputException(
                        load.name()
                                + " needs absolute temperatures, which a model without units lacks. Choose a unit system.",
                        load.name());
            }
        }
        if (step instanceof FieldStep.TransientHeat history) {
            requireHistory(history, model, acting);
        } else if (physics != Physics.TORSION && acting.stream().noneMatch(Physics::setsLevel)) {
            throw new InputException(physics.withoutLevel("the model"));
        }
    }

    private static void requireHistory(FieldStep.TransientHeat step, Model model, List<Load> acting) {
        Scope scope = model.scope();
        step.frameCount(scope);
        double duration = step.duration(scope);
        Expression size = step.timeStep();
        double count = size == null ? 1 : duration / Members.positive(scope, size, Quantity.TIME, "time step");
        if (count > TimeHistory.MOST_STEPS || count < 1 - 1e-9) {
            throw new InputException("the duration must be from 1 to " + TimeHistory.MOST_STEPS + " time steps long.");
        }
        if (step.initial() == null
                && model.steps().stream().takeWhile(each -> !each.equals(step)).noneMatch(FieldCheck::isHeat)) {
            throw new InputException("no heat step comes before it, so it needs an initial temperature. Give it one.");
        }
        if (step.alpha(scope) < 0.5
                && (acting.stream().anyMatch(FieldLoad.Radiation.class::isInstance)
                        || materials(model)
                                .anyMatch(material ->
                                        !material.conduction().factors().isEmpty()))) {
            throw new InputException(
                    "with radiation or a conductivity that varies, the stable time step changes during the run. Make alpha at least 0.5.");
        }
        for (Amplitude amplitude : step.amplitudes()) {
            if (acting.stream().noneMatch(load -> load.name().equals(amplitude.of()))) {
                throw new InputException("it has an amplitude for " + amplitude.of()
                        + ", which is no thermal condition that acts in it. Clear that.");
            }
        }
    }

    private static void requireProperties(FieldStep step, Material material, Scope scope) {
        try {
            if (step.physics() == Physics.HEAT) {
                material.conduction().principal(scope);
                material.conduction().factor(scope);
            }
            if (step instanceof FieldStep.TransientHeat) {
                material.conduction().capacity(material.density(), scope);
            }
            if (step.physics() == Physics.SEEPAGE) {
                if (!(material instanceof Medium.Soil soil)) {
                    throw new InputException("it has no permeability. Assign a soil.");
                }
                soil.principal(scope);
            }
        } catch (InputException e) {
            throw e.in("Material " + material.name(), material.name());
        }
    }

    private static boolean isHeatedFirst(Model model, Load load) {
        try {
            return model.procedure().stream()
                            .takeWhile(step -> !isHeat(step))
                            .allMatch(step -> Loading.of(step, model).factor(load.name()) == 0)
                    && model.steps().stream().anyMatch(FieldCheck::isHeat);
        } catch (InputException reportedWithTheCases) {
            return true;
        }
    }

    private static boolean isHeat(AnalysisStep step) {
        return step instanceof FieldStep field && field.physics() == Physics.HEAT;
    }

    private static Stream<Material> materials(Model model) {
        return model.sections().stream()
                .flatMap(section -> section.materials().stream())
                .distinct()
                .flatMap(name -> model.material(name).stream());
    }
}
