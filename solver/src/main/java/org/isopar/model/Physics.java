package org.isopar.model;

import java.util.Arrays;
import java.util.Optional;
import org.isopar.element.ModelKind;

/** The readings of the equation ∇·(k ∇φ) + Q = 0 (Cook, Malkus, Plesha 1989, 16.7). A model has at most one. */
public enum Physics {
    HEAT("heat"),
    TORSION("torsion"),
    SEEPAGE("seepage"),
    POTENTIAL_FLOW("potential flow");

    private final String words;

    Physics(String words) {
        this.words = words;
    }

    /** Its name within a sentence. */
    public String words() {
        return words;
    }

    /** That of a model's first such step. */
    public static Optional<Physics> of(Model model) {
        return model.steps().stream()
                .filter(AnalysisStep.OfField.class::isInstance)
                .map(step -> ((AnalysisStep.OfField) step).physics())
                .findFirst();
    }

    /** The same, if no step of the model finds displacements. */
    public static Optional<Physics> alone(Model model) {
        return of(model).filter(physics -> !isStructural(model));
    }

    /** Whether any step finds displacements. */
    public static boolean isStructural(Model model) {
        return !model.procedure().stream().allMatch(AnalysisStep.OfField.class::isInstance);
    }

    /** Torsion and potential flow depend on the shape alone. */
    public static boolean needsMaterial(Model model) {
        return alone(model)
                .map(physics -> physics == HEAT || physics == SEEPAGE)
                .orElse(true);
    }

    /** Whether a model needs no material and has none. */
    public static boolean isShapeAlone(Model model) {
        return model.sections().isEmpty() && !needsMaterial(model);
    }

    /** Whether a load is a condition on a scalar field, and so no force. */
    public static boolean isCondition(Load load) {
        return Arrays.stream(values()).anyMatch(physics -> physics.takes(load));
    }

    /** Whether a condition ties the level of the field, which is otherwise known only up to a constant. */
    public static boolean setsLevel(Load load) {
        return load instanceof FieldLoad.Fixing
                || load instanceof FieldLoad.Convection
                || load instanceof FieldLoad.Radiation;
    }

    /** Whether a load is one of its conditions. */
    public boolean takes(Load load) {
        boolean flows = load instanceof FieldLoad.Inflow || load instanceof FieldLoad.Well;
        return switch (this) {
            case HEAT ->
                load instanceof FieldLoad.Thermal
                        || load instanceof FieldLoad.FixedTemperature
                        || load instanceof Load.HeatSource;
            case SEEPAGE -> flows || load instanceof FieldLoad.Head;
            case POTENTIAL_FLOW -> flows || load instanceof FieldLoad.Potential;
            case TORSION -> false;
        };
    }

    /** Whether it can be solved on a kind of model. */
    public boolean suits(ModelKind kind) {
        return this == TORSION
                ? kind == ModelKind.PLANE_STRAIN || kind == ModelKind.PLANE_STRESS
                : !kind.hasDirectors() && (this == HEAT || !kind.isFrame());
    }

    /** What a steady field lacks if nothing sets its level, and the cure. */
    public String withoutLevel(String part) {
        return switch (this) {
            case HEAT ->
                "heat has no way to leave " + part
                        + ", so it has no steady temperature. Add a fixed temperature, convection or radiation.";
            case SEEPAGE -> "the head is known nowhere on " + part + ". Give the head where open water meets the soil.";
            default -> "the potential is known nowhere on " + part + ". Give it a value, such as 0 along the outlet.";
        };
    }
}
