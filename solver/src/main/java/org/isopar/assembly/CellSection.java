package org.isopar.assembly;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isopar.material.IsotropicElastic;
import org.isopar.material.MaterialLaw;
import org.isopar.model.Layups;
import org.isopar.model.Material;
import org.isopar.model.Members;
import org.isopar.model.Model;
import org.isopar.model.Section;
import org.isopar.units.Expression;
import org.isopar.units.Formula;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.isopar.units.UnitSystem;
import org.isopar.units.Variables;
import org.jspecify.annotations.Nullable;

/**
 * A section in numbers.
 *
 * @param thickness of a beam or a bar, its area
 * @param law in global axes; of a shell or a member, in its own
 * @param nonlinearLaw in its place, in a nonlinear step
 * @param density the mean through the thickness; empty if a material has none
 * @param shell null unless it is a shell's or a plate's
 */
public record CellSection(
        Section source,
        MaterialLaw law,
        MaterialLaw nonlinearLaw,
        Formula thickness,
        OptionalDouble density,
        @Nullable ShellSection shell) {

    static CellSection of(Section section, Model model, Scope scope) {
        if (section instanceof Section.Spring) {
            // A spring asks nothing of its law, and weighs nothing.
            MaterialLaw any = new IsotropicElastic(1, 0);
            return new CellSection(section, any, any, (x, y, z) -> 1, OptionalDouble.of(0), null);
        }
        Material material = model.material(section.material()).orElseThrow();
        MaterialLaw law = material.law(scope);
        MaterialLaw nonlinear = section instanceof Section.Homogeneous || section instanceof Section.Bar
                ? material.nonlinearLaw(scope)
                : law;
        Formula thickness = thickness(section, model, scope);
        OptionalDouble density = withoutDensity(section, model).isPresent()
                ? OptionalDouble.empty()
                : OptionalDouble.of(ShellSection.massMoment(section, model, 0));
        if (!(section instanceof Section.OnBodies body)) {
            return new CellSection(section, law, nonlinear, thickness, density, null);
        }
        return model.kind().hasDirectors()
                ? new CellSection(section, law, nonlinear, thickness, density, ShellSection.of(body, model))
                : new CellSection(
                        section,
                        body.axes().turn(law, scope),
                        body.axes().turn(nonlinear, scope),
                        thickness,
                        density,
                        null);
    }

    /** A metre deep in every system and of no material, for the steps that ask only for the shape. */
    static CellSection shapeAlone(UnitSystem units) {
        double depth = UnitSystem.M_N_PA.lengthFactorTo(units);
        MaterialLaw any = new IsotropicElastic(1, 0);
        return new CellSection(
                new Section.Homogeneous("", List.of(), "", null),
                any,
                any,
                (x, y, z) -> depth,
                OptionalDouble.of(0),
                null);
    }

    /** The first of a section's materials that has no density. */
    static Optional<String> withoutDensity(Section section, Model model) {
        return section.materials().stream()
                .filter(name -> model.material(name).orElseThrow().density() == null)
                .findFirst();
    }

    private static Formula thickness(Section section, Model model, Scope scope) {
        if (section instanceof Section.Wall wall) {
            return scope.formula(wall.thickness(), Quantity.LENGTH, Variables.POSITION);
        }
        if (section instanceof Section.OnLines lines) {
            double area = Members.of(lines, model.kind(), scope).section().area();
            return (x, y, z) -> area;
        }
        if (section instanceof Section.Laminate laminate) {
            double whole = Layups.thickness(laminate.stack(), scope);
            return (x, y, z) -> whole;
        }
        Expression thickness = ((Section.Homogeneous) section).thickness();
        return thickness == null ? (x, y, z) -> 1 : scope.formula(thickness, Quantity.LENGTH, Variables.POSITION);
    }
}
