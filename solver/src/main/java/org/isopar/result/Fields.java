package org.isopar.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.element.Dof;
import org.isopar.element.ModelKind;
import org.isopar.model.Model;
import org.isopar.model.Physics;
import org.isopar.problem.InputException;
import org.isopar.units.Quantity;

/** Every field that results have, in the order of the columns of a table. */
public final class Fields {
    private static final List<String> COMPONENTS = List.of("xx", "yy", "zz", "xy", "yz", "zx");
    private static final List<String> RANKS = List.of("Greatest", "Middle", "Least");

    private final List<Field> fields = new ArrayList<>();
    private final int components;

    private Fields(ModelKind kind, List<Dof> dofs, List<Field> ofMembers, List<Field> ofPlies) {
        components = kind.movesInPlane() ? 4 : 6;
        List<Surface> surfaces = kind.hasDirectors() ? List.of(Surface.values()) : List.of(Surface.MIDDLE);
        for (Dof dof : dofs) {
            fields.add(new Field(
                    dof.key(),
                    (dof.isRotation() ? "Rotation about " : "Displacement ") + axis(dof),
                    Field.Kind.DISPLACEMENT,
                    dof.isRotation() ? Quantity.ROTATION : Quantity.LENGTH,
                    (frame, point) -> frame.displacement(point, dof)));
        }
        addStresses("", surfaces.size() > 1 ? ", middle" : "", Surface.MIDDLE);
        addInvariants("", surfaces.size() > 1 ? ", worst surface" : "", surfaces);
        fields.add(new Field(
                "u",
                "Displacement magnitude",
                Field.Kind.DISPLACEMENT,
                Quantity.LENGTH,
                (frame, point) -> frame.translation(frame.points().node(point)).length()));
        addStrains("", surfaces.size() > 1 ? ", middle" : "", Surface.MIDDLE);
        for (Dof dof : dofs) {
            fields.add(new Field(
                    (dof.isRotation() ? "rm" : "rf") + axis(dof),
                    (dof.isRotation() ? "Reaction moment " : "Reaction force ") + axis(dof),
                    Field.Kind.REACTION,
                    dof.isRotation() ? Quantity.MOMENT : Quantity.FORCE,
                    (frame, point) -> frame.reaction(point, dof)));
        }
        for (Surface surface : surfaces.size() > 1 ? surfaces : List.<Surface>of()) {
            String level = surface.name().toLowerCase(Locale.ROOT);
            if (surface != Surface.MIDDLE) {
                addStresses("_" + level, ", " + level, surface);
                addStrains("_" + level, ", " + level, surface);
            }
            addInvariants("_" + level, ", " + level, List.of(surface));
        }
        if (kind.isFrame()) {
            // Global components say little about a fibre of a beam.
            fields.removeIf(field -> field.kind() == Field.Kind.STRAIN
                    || (field.kind() == Field.Kind.STRESS && !field.name().equals("mises")));
        }
        fields.addAll(ofMembers);
        fields.addAll(ShellFields.of(kind));
        fields.addAll(ofPlies);
    }

    /** The fields of a model, which follow the freedoms that its elements have. */
    public static List<Field> of(Model model) {
        if (!Physics.isStructural(model)) {
            return ScalarFields.of(model);
        }
        Fields own = new Fields(model.kind(), model.dofs(), MemberFields.of(model), ShellFields.ofPlies(model));
        MotionFields.of(model).forEach(own.fields::add);
        NonlinearFields.of(model).forEach(own.fields::add);
        own.fields.addAll(SafetyField.of(model, own.fields).toList());
        own.fields.addAll(ScalarFields.of(model));
        ErrorEstimate.field(model).ifPresent(own.fields::add);
        return List.copyOf(own.fields);
    }

    /** One of a model's own fields. */
    public static Field named(String name, Model model) {
        return named(name, of(model));
    }

    /** A field that a model of some kind has with the right elements. */
    public static Field named(String name, ModelKind kind) {
        return named(
                name,
                new Fields(
                                kind,
                                kind.movesInPlane() ? Dof.TURNING_IN_PLANE : kind.dofs(),
                                MemberFields.of(kind, true),
                                List.of())
                        .fields);
    }

    private static Field named(String name, List<Field> all) {
        return all.stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("this kind of model has no field '" + name + "'. It has "
                        + all.stream().map(Field::name).collect(Collectors.joining(", ")) + "."));
    }

    private void addStresses(String suffix, String where, Surface surface) {
        IntStream.range(0, components)
                .forEach(i -> fields.add(new Field(
                        "s" + COMPONENTS.get(i) + suffix,
                        "Stress " + COMPONENTS.get(i) + where,
                        Field.Kind.STRESS,
                        Quantity.STRESS,
                        (frame, point) -> frame.stress(point, surface).component(i))));
    }

    /** Shear strains are engineering strains, so their names start with g for gamma. */
    private void addStrains(String suffix, String where, Surface surface) {
        IntStream.range(0, components)
                .forEach(i -> fields.add(new Field(
                        (i < 3 ? "e" : "g") + COMPONENTS.get(i) + suffix,
                        (i < 3 ? "Strain " : "Shear strain ") + COMPONENTS.get(i) + where,
                        Field.Kind.STRAIN,
                        Quantity.NUMBER,
                        (frame, point) -> frame.strain(point, surface, i))));
    }

    private void addInvariants(String suffix, String where, List<Surface> surfaces) {
        fields.add(extreme("mises" + suffix, "Von Mises stress" + where, surfaces, Stress::mises, value -> value));
        for (int i = 0; i < RANKS.size(); i++) {
            int rank = i;
            DoubleUnaryOperator badness = rank == 0 ? value -> value : rank == 1 ? Math::abs : value -> -value;
            fields.add(extreme(
                    "s" + (rank + 1) + suffix,
                    RANKS.get(rank) + " principal stress" + where,
                    surfaces,
                    stress -> stress.principal(rank),
                    badness));
        }
    }

    /** An invariant on whichever of some surfaces it is worst. */
    private static Field extreme(
            String name,
            String label,
            List<Surface> surfaces,
            ToDoubleFunction<Stress> invariant,
            DoubleUnaryOperator badness) {
        return new Field(name, label, Field.Kind.STRESS, Quantity.STRESS, (frame, point) -> {
            double worst = invariant.applyAsDouble(frame.stress(point, surfaces.get(0)));
            for (int i = 1; i < surfaces.size(); i++) {
                double value = invariant.applyAsDouble(frame.stress(point, surfaces.get(i)));
                worst = badness.applyAsDouble(value) > badness.applyAsDouble(worst) ? value : worst;
            }
            return worst;
        });
    }

    private static String axis(Dof dof) {
        return dof.key().substring(1);
    }
}
