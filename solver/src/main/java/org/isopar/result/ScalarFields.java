package org.isopar.result;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.analysis.FieldSteps;
import org.isopar.model.AnalysisStep;
import org.isopar.model.FieldStep;
import org.isopar.model.Model;
import org.isopar.model.Physics;
import org.isopar.model.Probe;
import org.isopar.problem.InputException;
import org.isopar.units.Quantity;

/** The fields of heat, torsion, seepage and potential flow. A structural step keeps those that the last such step left. */
public final class ScalarFields {
    private ScalarFields() {}

    /** A model's own; the first is the one to show first. */
    public static List<Field> of(Model model) {
        return Physics.of(model)
                .map(physics -> of(physics, model).flatMap(each -> each).toList())
                .orElse(List.of());
    }

    /** What to report of a model without probes: the peak of its first field, and its constants. */
    static Stream<Probe> extremes(Model model) {
        List<Field> fields = of(model);
        return Stream.concat(
                Stream.of(new Probe(
                        "greatest " + fields.get(0).label().toLowerCase(Locale.ROOT),
                        List.of(),
                        fields.get(0).name(),
                        Probe.Statistic.MAXIMUM,
                        null)),
                fields.stream()
                        .filter(field -> field.kind() == Field.Kind.CONSTANT)
                        .map(field -> new Probe(field.label(), List.of(), field.name(), null, null)));
    }

    /** Throws if a probe's step lacks its field, which would read as zero. */
    static void requireInStep(Probe probe, Model model) {
        List<AnalysisStep> steps = model.procedure();
        int index = probe.step() == null
                ? steps.size() - 1
                : steps.stream().map(AnalysisStep::name).toList().indexOf(probe.step());
        boolean own = of(model).stream().anyMatch(field -> field.name().equals(probe.field()));
        if (own
                ? steps.subList(0, index + 1).stream().noneMatch(FieldStep.class::isInstance)
                : steps.get(index) instanceof FieldStep) {
            throw new InputException(
                    steps.get(index).title() + " has no field '" + probe.field() + "'. Let it read in another step.");
        }
    }

    /** The field to draw in a frame: the wanted one, unless that means nothing there. */
    public static String suited(String wanted, Frame frame, Model model) {
        if (Physics.of(model).isEmpty()
                || Fields.of(model).stream()
                        .filter(drawnIn(frame, model))
                        .anyMatch(field -> field.name().equals(wanted))) {
            return wanted;
        }
        return isOwn(frame, model) ? of(model).get(0).name() : "mises";
    }

    /** Whether a frame is of a step on a scalar field, and so has no displacements. */
    public static boolean isOwn(Frame frame, Model model) {
        return model.procedure().stream().skip(frame.step() - 1L).limit(1).anyMatch(FieldStep.class::isInstance);
    }

    /** Whether a picture of a field means anything in a frame. */
    public static Predicate<Field> drawnIn(Frame frame, Model model) {
        Set<String> own = of(model).stream().map(Field::name).collect(Collectors.toSet());
        boolean structural = !isOwn(frame, model);
        boolean scalar = frame.state().extras().containsKey(FieldSteps.VALUES);
        return field -> field.kind() != Field.Kind.CONSTANT && (own.contains(field.name()) ? scalar : structural);
    }

    private static Stream<Stream<Field>> of(Physics physics, Model model) {
        int axes = model.kind().isPlanar() ? 2 : 3;
        return switch (physics) {
            case HEAT ->
                Stream.of(
                        value("temperature", "Temperature", Quantity.TEMPERATURE_LEVEL),
                        vector("q", "Heat flux", Quantity.HEAT_FLUX, axes),
                        reaction("rq", "Heat supplied", Quantity.POWER, 1));
            case SEEPAGE ->
                Stream.of(
                        value("head", "Total head", Quantity.LENGTH),
                        Stream.of(new Field(
                                "pressure_head",
                                "Pressure head",
                                Field.Kind.SCALAR,
                                Quantity.LENGTH,
                                (frame, point) -> nodal(frame, FieldSteps.VALUES, point)
                                        - frame.position(point).component(axes - 1))),
                        vector("q", "Darcy velocity", Quantity.VELOCITY, axes),
                        reaction("rq", "Water supplied", Quantity.DISCHARGE, 1));
            case POTENTIAL_FLOW ->
                Stream.of(
                        vector("q", "Velocity", Quantity.VELOCITY, axes),
                        value("potential", "Velocity potential", Quantity.VELOCITY_POTENTIAL),
                        reaction("rq", "Fluid supplied", Quantity.DISCHARGE, -1));
            case TORSION ->
                Stream.of(
                        vector("tau", "Shear stress", Quantity.STRESS, axes),
                        value("warping", "Warping per rate of twist", Quantity.AREA),
                        Stream.of(
                                twist("j", "Torsion constant J", Quantity.SECOND_MOMENT, 0),
                                twist("centre_x", "Shear centre x", Quantity.LENGTH, 2),
                                twist("centre_y", "Shear centre y", Quantity.LENGTH, 3)));
        };
    }

    private static Stream<Field> value(String name, String label, Quantity quantity) {
        return Stream.of(new Field(
                name, label, Field.Kind.SCALAR, quantity, (frame, point) -> nodal(frame, FieldSteps.VALUES, point)));
    }

    private static Stream<Field> vector(String name, String label, Quantity quantity, int axes) {
        return Stream.concat(
                Stream.of(new Field(
                        name,
                        label + " magnitude",
                        Field.Kind.FLUX,
                        quantity,
                        (frame, point) -> frame.flux(point).length())),
                IntStream.range(0, axes)
                        .mapToObj(axis -> new Field(
                                name + "xyz".charAt(axis),
                                label + " " + "xyz".charAt(axis),
                                Field.Kind.FLUX,
                                quantity,
                                (frame, point) -> frame.flux(point).component(axis))));
    }

    private static Stream<Field> reaction(String name, String label, Quantity quantity, double sign) {
        return Stream.of(new Field(
                name,
                label,
                Field.Kind.REACTION,
                quantity,
                (frame, point) -> sign * nodal(frame, FieldSteps.REACTIONS, point)));
    }

    private static Field twist(String name, String label, Quantity quantity, int index) {
        return new Field(
                name, label, Field.Kind.CONSTANT, quantity, (frame, point) -> extra(frame, FieldSteps.TWIST, index));
    }

    private static double nodal(Frame frame, String name, int point) {
        return extra(frame, name, frame.points().node(point));
    }

    private static double extra(Frame frame, String name, int index) {
        double[] values = frame.state().extras().get(name);
        return values == null ? 0 : values[index];
    }
}
