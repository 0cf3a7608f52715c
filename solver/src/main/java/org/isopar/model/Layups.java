package org.isopar.model;

import java.util.ArrayList;
import java.util.List;
import org.isopar.element.ModelKind;
import org.isopar.linalg.Vec3;
import org.isopar.material.AnisotropicElastic;
import org.isopar.material.Layup;
import org.isopar.material.MaterialLaw;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;

/** Turns the plies and the directions of a section into numbers, and refuses what its kind of model cannot hold. */
public final class Layups {
    private Layups() {}

    /** The layers of a shell's or a plate's section. A homogeneous one has one. */
    public static Layup of(Section.OnBodies section, Model model) {
        Scope scope = model.scope();
        List<Ply> stack = section instanceof Section.Laminate laminate
                ? laminate.stack()
                : List.of(new Ply(section.material(), Expression.of(1), Expression.ZERO));
        double whole = thickness(stack, scope);
        List<Layup.Layer> layers = new ArrayList<>();
        double bottom = -1;
        for (Ply ply : stack) {
            Material material = material(ply.material(), model);
            double angle = scope.value(ply.angle(), Quantity.ANGLE);
            double top = bottom + 2 * scope.value(ply.thickness(), Quantity.LENGTH) / whole;
            layers.add(new Layup.Layer(
                    material.law(scope).along(Vec3.X.rotated(Vec3.Z, angle), Vec3.Z),
                    bottom,
                    top,
                    angle,
                    material.criteria(scope).orElse(null)));
            bottom = top;
        }
        return new Layup(List.copyOf(layers));
    }

    /** The thickness of a stack of plies. */
    public static double thickness(List<Ply> stack, Scope scope) {
        if (stack.isEmpty()) {
            throw new InputException("it has no plies. Add one.");
        }
        double sum = 0;
        for (int i = 0; i < stack.size(); i++) {
            double thickness = scope.value(stack.get(i).thickness(), Quantity.LENGTH);
            if (thickness <= 0) {
                throw new InputException("the thickness of ply " + (i + 1) + " is " + Numbers.brief(thickness)
                        + ", but must be positive.");
            }
            sum += thickness;
        }
        return sum;
    }

    /** How many plies have results: those of the deepest laminate, or one for a homogeneous shell with strengths. */
    public static int plyCount(Model model) {
        return !model.kind().hasDirectors()
                ? 0
                : model.sections().stream()
                        .mapToInt(section -> section instanceof Section.Laminate laminate
                                ? laminate.stack().size()
                                : hasStrengths(section, model) ? 1 : 0)
                        .max()
                        .orElse(0);
    }

    /** Whether any material of a shell's section has strengths. */
    public static boolean hasStrengths(Section section, Model model) {
        return section instanceof Section.OnBodies
                && section.materials().stream()
                        .flatMap(name -> model.material(name).stream())
                        .anyMatch(material -> material instanceof Material.Orthotropic ply
                                && !ply.strengths().equals(Strengths.NONE));
    }

    static Material material(String name, Model model) {
        return model.material(name)
                .orElseThrow(
                        () -> new InputException("there is no material '" + name + "'. Add it, or choose another."));
    }

    /** Throws if a section does not suit its model. Its materials must be sound. */
    static void check(Section.OnBodies section, Model model) {
        ModelKind kind = model.kind();
        if (section instanceof Section.Laminate && !kind.hasDirectors()) {
            throw new InputException("a laminate is for shells and plates. Delete it, and pick a material again.");
        }
        if (section.offset() != null && kind != ModelKind.SHELL) {
            throw new InputException(
                    kind == ModelKind.PLATE
                            ? "an offset couples bending with stretching, which a plate lacks. Make this a shell model."
                            : "only a shell has an offset. Leave it out.");
        }
        List<MaterialLaw> laws;
        if (kind.hasDirectors()) {
            section.axes().onSurface(model.scope());
            laws = of(section, model).layers().stream().map(Layup.Layer::law).toList();
        } else {
            laws = List.of(
                    section.axes().turn(material(section.material(), model).law(model.scope()), model.scope()));
        }
        if (kind.isPlanar()
                && laws.stream()
                        .anyMatch(law -> law instanceof AnisotropicElastic each && !each.isSymmetricAboutXy())) {
            throw new InputException(
                    "its material couples strain in the xy plane with shear out of it, which this kind of model lacks. "
                            + "Put one of the material's axes along z, or make this a shell or a solid model.");
        }
        if (kind == ModelKind.PLATE && section instanceof Section.Laminate laminate) {
            requireSymmetry(laminate.stack(), model.scope());
        }
    }

    private static void requireSymmetry(List<Ply> stack, Scope scope) {
        for (int i = 0; i < stack.size() / 2; i++) {
            Ply lower = stack.get(i);
            Ply upper = stack.get(stack.size() - 1 - i);
            double turn = scope.value(lower.angle(), Quantity.ANGLE) - scope.value(upper.angle(), Quantity.ANGLE);
            double ratio =
                    scope.value(lower.thickness(), Quantity.LENGTH) / scope.value(upper.thickness(), Quantity.LENGTH);
            if (!lower.material().equals(upper.material())
                    || Math.abs(Math.sin(turn)) > 1e-9
                    || Math.abs(ratio - 1) > 1e-9) {
                throw new InputException("plies " + (i + 1) + " and " + (stack.size() - i)
                        + " differ. An unsymmetric lay-up couples bending with stretching, which a plate lacks. "
                        + "Make it symmetric, or make this a shell model.");
            }
        }
    }
}
