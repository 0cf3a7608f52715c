package org.isopar.app.assign;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.isopar.app.action.Actions;
import org.isopar.app.document.Part;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.app.tool.Interaction;
import org.isopar.app.tool.PickTool;
import org.isopar.element.ModelKind;
import org.isopar.model.AnalysisStep;
import org.isopar.model.FieldLoad;
import org.isopar.model.FieldStep;
import org.isopar.model.Load;
import org.isopar.model.Model;
import org.isopar.model.Physics;
import org.isopar.model.ThermalStress;
import org.isopar.units.Expression;
import org.isopar.units.UnitSystem;
import org.isopar.wording.Texts;
import org.jspecify.annotations.Nullable;

/** Adds the steps and conditions of heat, torsion, seepage and potential flow, each with a plausible value. */
public final class FieldActions {
    private final Session session;
    private final Interaction interaction;
    private final Actions actions;

    private FieldActions(Session session, Interaction interaction, Actions actions) {
        this.session = session;
        this.interaction = interaction;
        this.actions = actions;
    }

    public static void register(Session session, Interaction interaction, Actions actions) {
        FieldActions fields = new FieldActions(session, interaction, actions);
        fields.steps();
        fields.heat();
        fields.flow();
    }

    /** An empty model that has its step already. */
    public static Model start(Physics physics, UnitSystem units) {
        return Model.empty(physics == Physics.HEAT ? ModelKind.PLANE_STRESS : ModelKind.PLANE_STRAIN, units)
                .withSteps(List.of(step(physics, Texts.label(physics), units)));
    }

    private static FieldStep step(Physics physics, String name, UnitSystem units) {
        return switch (physics) {
            case HEAT -> new FieldStep.SteadyHeat(name, null);
            case TORSION -> new FieldStep.Torsion(name, amount("1 kNm", units));
            case SEEPAGE -> new FieldStep.Seepage(name, null);
            case POTENTIAL_FLOW -> new FieldStep.PotentialFlow(name, null);
        };
    }

    private void steps() {
        Map.of(
                        "steadyHeatStep",
                        Physics.HEAT,
                        "torsionStep",
                        Physics.TORSION,
                        "seepageStep",
                        Physics.SEEPAGE,
                        "potentialFlowStep",
                        Physics.POTENTIAL_FLOW)
                .forEach((id, physics) -> addStep(
                        id, physics, name -> step(physics, name, session.model().units())));
        addStep(
                "transientHeatStep",
                Physics.HEAT,
                name -> new FieldStep.TransientHeat(
                        name, null, amount("60 s"), amount("20 °C"), null, null, null, false, List.of()));
        actions.add("thermalStress", () -> ThermalStress.isOpenTo(session.model()), () -> {
            Load.ComputedTemperature load =
                    new Load.ComputedTemperature(name(Part.LOADS, "thermalStress"), List.of(), amount("20 °C"));
            session.setStep(Step.CONDITIONS);
            session.document()
                    .edit(
                            "add thermal stress",
                            model -> ThermalStress.of(model, load, Part.STEPS.freshName(model, "Stress")));
            session.selectForEditing(Part.LOADS.item(load));
        });
    }

    private void addStep(String id, Physics physics, Function<String, AnalysisStep> step) {
        actions.add(id, () -> admits(physics), () -> {
            session.setStep(Step.ANALYSIS);
            AnalysisStep made = step.apply(name(Part.STEPS, id));
            session.document().edit("add " + made.name(), model -> with(model, made));
            session.selectForEditing(Part.STEPS.item(made));
        });
    }

    private void heat() {
        attach(
                "fixedTemperature",
                dimension -> true,
                (name, on) -> new FieldLoad.FixedTemperature(name, on, amount("100 °C")));
        attach(
                "convection",
                this::isSurface,
                (name, on) -> new FieldLoad.Convection(name, on, amount("25 W/m^2/K"), amount("20 °C"), perimeter(on)));
        attach(
                "radiation",
                this::isSurface,
                (name, on) -> new FieldLoad.Radiation(name, on, Expression.of(0.8), amount("20 °C"), perimeter(on)));
        attach(
                "heatFlux",
                this::isSurface,
                (name, on) -> new FieldLoad.HeatFlux(name, on, amount("1 kW/m^2"), perimeter(on)));
        attach(
                "pointHeat",
                dimension -> dimension == 0,
                (name, on) -> new FieldLoad.PointHeat(name, on, amount("1 W")));
        actions.add("heatSource", () -> admits(Physics.HEAT), () -> {
            List<String> on = session.model().kind().isFrame() ? Bodies.curves(session) : Bodies.volumes(session);
            session.setStep(Step.CONDITIONS);
            add(new Load.HeatSource(name(Part.LOADS, "heatSource"), on, amount("100 kW/m^3")));
        });
    }

    private void flow() {
        attach("head", dimension -> dimension <= 2, (name, on) -> new FieldLoad.Head(name, on, amount("10 m")));
        attach(
                "potential",
                dimension -> dimension <= 2,
                (name, on) -> new FieldLoad.Potential(name, on, amount("0 m^2/s")));
        attach(
                "inflow",
                dimension -> dimension == (session.model().kind() == ModelKind.SOLID ? 2 : 1),
                (name, on) -> new FieldLoad.Inflow(name, on, amount(is(Physics.SEEPAGE) ? "1e-6 m/s" : "1 m/s")));
        attach("well", dimension -> dimension == 0, (name, on) -> new FieldLoad.Well(name, on, amount("1e-5 m^3/s")));
    }

    private void attach(String id, IntPredicate dimensions, BiFunction<String, List<String>, Load> make) {
        actions.add(
                id,
                () -> suits(id),
                () -> interaction.isUsing(id),
                () -> PickTool.applyOrAsk(
                        id,
                        Step.CONDITIONS,
                        session,
                        interaction,
                        dimensions,
                        on -> add(make.apply(name(Part.LOADS, id), on))));
    }

    private boolean suits(String id) {
        return switch (id) {
            case "head" -> is(Physics.SEEPAGE);
            case "potential" -> is(Physics.POTENTIAL_FLOW);
            case "inflow", "well" -> is(Physics.SEEPAGE) || is(Physics.POTENTIAL_FLOW);
            default -> admits(Physics.HEAT);
        };
    }

    /** The first thermal condition brings a heat step with it. */
    private void add(Load load) {
        session.document()
                .edit(
                        "add " + load.name(),
                        model -> Part.LOADS.add(
                                Physics.of(model).isPresent()
                                        ? model
                                        : with(
                                                model,
                                                new FieldStep.SteadyHeat(name(Part.STEPS, "steadyHeatStep"), null)),
                                load));
        session.selectForEditing(Part.LOADS.item(load));
    }

    /** The step goes before the structural ones, which it may drive. A model that is held or loaded keeps its linear one. */
    private static Model with(Model model, AnalysisStep step) {
        boolean blank = model.steps().isEmpty()
                && model.supports().isEmpty()
                && model.loads().stream().allMatch(Physics::isCondition);
        List<AnalysisStep> steps = new ArrayList<>(blank ? List.of() : model.procedure());
        steps.add((int) steps.stream().takeWhile(FieldStep.class::isInstance).count(), step);
        return model.withSteps(steps);
    }

    private boolean is(Physics physics) {
        return Physics.of(session.model()).equals(Optional.of(physics));
    }

    private boolean admits(Physics physics) {
        return physics.suits(session.model().kind())
                && Physics.of(session.model()).orElse(physics) == physics;
    }

    private boolean isSurface(int dimension) {
        ModelKind kind = session.model().kind();
        return kind.isFrame()
                ? dimension <= 1
                : kind == ModelKind.SOLID
                        ? dimension == 2
                        : dimension == 1 || (dimension == 2 && kind == ModelKind.PLANE_STRESS);
    }

    private @Nullable Expression perimeter(List<String> on) {
        boolean side = session.model().kind().isFrame()
                && on.stream()
                        .anyMatch(id -> !session.evaluation()
                                .targets()
                                .outline(id)
                                .lines()
                                .isEmpty());
        return side ? amount("10 mm") : null;
    }

    private String name(Part<?> part, String action) {
        return part.freshName(session.model(), actions.get(action).label());
    }

    private Expression amount(String withUnit) {
        return amount(withUnit, session.model().units());
    }

    static Expression amount(String withUnit, UnitSystem units) {
        return Expression.of(units == UnitSystem.NONE ? withUnit.substring(0, withUnit.indexOf(' ')) : withUnit);
    }
}
