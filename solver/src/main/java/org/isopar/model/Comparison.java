package org.isopar.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Parameter;
import org.isopar.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * One model in several forms, side by side.
 *
 * @param controls the first is what the chart runs over
 * @param probe the model's first if left out
 * @param reference what the probe should read; it may use the parameters
 */
public record Comparison(
        List<Variant> variants,
        List<Control> controls,
        @Nullable String probe,
        @Nullable Expression reference,
        @Nullable Plotted plotted) {
    public static final int MOST_VARIANTS = 4;
    public static final int MOST_CONTROLS = 3;
    public static final int MOST_VALUES = 40;

    public Comparison {
        variants = List.copyOf(variants);
        controls = List.copyOf(controls);
    }

    /** What the chart has, if not the probe's reading. */
    public enum Plotted {
        /** The reading over the reference. */
        RATIO,
        /** How far that is from one, on logarithmic axes. */
        ERROR,
        /** The probe through the load path or the time of the last step. */
        HISTORY
    }

    /**
     * What one form changes. Its parameters, materials, loads and steps replace the model's of the same names.
     *
     * @param probe in place of the comparison's
     * @param view in place of the model's first
     */
    public record Variant(
            @Nullable String name,
            @Nullable String element,
            @Measures(Quantity.LENGTH) @Nullable Expression size,
            List<Parameter> parameters,
            List<Material> materials,
            List<Load> loads,
            List<AnalysisStep> steps,
            @Nullable String probe,
            @Nullable String view) {
        public static Variant of(String element) {
            return new Variant(null, element, null, List.of(), List.of(), List.of(), List.of(), null, null);
        }

        public String title() {
            String changes = Stream.of(
                            Stream.ofNullable(element),
                            Stream.ofNullable(size).map(each -> "size " + each),
                            parameters.stream().map(each -> each.name() + " = " + each.value()))
                    .flatMap(each -> each)
                    .collect(Collectors.joining(", "));
            return name != null ? name : changes.isEmpty() ? "As it is" : changes;
        }

        public Model applyTo(Model model) {
            Model changed = element == null ? model : ModelEdits.setElement(model, element);
            for (Parameter parameter : parameters) {
                changed = ModelEdits.setParameter(
                        changed, parameter.name(), parameter.value().text());
            }
            return (size == null ? changed : sized(changed, size))
                    .withMaterials(replaced(model.materials(), materials, "material"))
                    .withLoads(replaced(model.loads(), loads, "load"))
                    .withSteps(replaced(model.steps(), steps, "step"));
        }

        private static <T extends Named> List<T> replaced(List<T> all, List<T> others, String kind) {
            List<String> names = all.stream().map(Named::name).toList();
            List<T> result = new ArrayList<>(all);
            for (T other : others) {
                if (!names.contains(other.name())) {
                    throw new InputException("the model has no " + kind + " '" + other.name() + "' to replace.");
                }
                result.set(names.indexOf(other.name()), other);
            }
            return result;
        }
    }

    /**
     * A slider.
     *
     * @param parameter the size of the mesh if left out
     * @param values that it stops at, as the parameter itself would take them
     */
    public record Control(
            @Nullable String parameter, @Nullable String label, List<Expression> values) {
        public String title() {
            return label != null ? label : Objects.requireNonNullElse(parameter, "Mesh size");
        }

        public Model applyTo(Model model, int stop) {
            return parameter == null
                    ? sized(model, values.get(stop))
                    : ModelEdits.setParameter(model, parameter, values.get(stop).text());
        }

        /** The stop at which a model stands; the first if it stands at none. */
        public int stopOf(Model model) {
            return IntStream.range(0, values.size())
                    .filter(stop -> applyTo(model, stop).equals(model))
                    .findFirst()
                    .orElse(0);
        }
    }

    /** The name of the probe that a variant is judged by, if there is one. */
    public Optional<String> probeOf(Variant variant, Model model) {
        return Stream.concat(
                        Stream.of(variant.probe(), probe),
                        model.probes().stream().map(Probe::name))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** Throws what makes this comparison meaningless for a model. */
    public void check(Model model) {
        try {
            require(
                    !variants.isEmpty() && variants.size() <= MOST_VARIANTS,
                    "it takes 1 to " + MOST_VARIANTS + " variants.");
            require(controls.size() <= MOST_CONTROLS, "it takes at most " + MOST_CONTROLS + " controls.");
            require(
                    reference != null || plotted == null || plotted == Plotted.HISTORY,
                    "a ratio or an error needs a reference.");
            for (Control control : controls) {
                require(
                        control.values().size() >= 2 && control.values().size() <= MOST_VALUES,
                        "'" + control.title() + "' takes 2 to " + MOST_VALUES + " values.");
                require(
                        control.parameter() != null || variants.stream().allMatch(each -> each.size() == null),
                        "the mesh size cannot both run and be fixed by a variant.");
                require(
                        variants.stream()
                                .flatMap(each -> each.parameters().stream())
                                .noneMatch(each -> each.name().equals(control.parameter())),
                        "'" + control.title() + "' cannot both run and be fixed by a variant.");
                IntStream.range(0, control.values().size()).forEach(stop -> control.applyTo(model, stop));
            }
            for (Variant variant : variants) {
                variant.applyTo(model);
                probeOf(variant, model)
                        .ifPresent(
                                name -> require(has(model.probes(), name), "the model has no probe '" + name + "'."));
                String view = variant.view();
                require(view == null || has(model.views(), view), "the model has no view '" + view + "'.");
            }
        } catch (InputException e) {
            throw e.in("The comparison");
        }
    }

    private static boolean has(List<? extends Named> parts, String name) {
        return parts.stream().anyMatch(each -> each.name().equals(name));
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new InputException(otherwise);
        }
    }

    private static Model sized(Model model, Expression size) {
        require(model.explicitMesh() == null, "a mesh that was imported or typed in has no size to change.");
        require(model.scope().value(size, Quantity.LENGTH) > 0, "a mesh size must be above zero.");
        return model.withMesh(model.mesh().withSize(size));
    }
}
