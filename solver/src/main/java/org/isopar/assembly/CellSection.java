package org.isopar.assembly;

import java.util.OptionalDouble;
import org.isopar.material.IsotropicElastic;
import org.isopar.material.MaterialLaw;
import org.isopar.model.Material;
import org.isopar.model.Members;
import org.isopar.model.Model;
import org.isopar.model.Section;
import org.isopar.units.Expression;
import org.isopar.units.Formula;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.isopar.units.Variables;

/**
 * A section in numbers.
 *
 * @param thickness of a beam or a bar, its area
 * @param density empty if the material has none
 */
public record CellSection(Section source, MaterialLaw law, Formula thickness, OptionalDouble density) {
    static CellSection of(Section section, Model model, Scope scope) {
        if (section instanceof Section.Spring) {
            // A spring asks nothing of its law, and weighs nothing.
            return new CellSection(section, new IsotropicElastic(1, 0), (x, y, z) -> 1, OptionalDouble.of(0));
        }
        Material material = model.material(section.material()).orElseThrow();
        Expression density = material.density();
        return new CellSection(
                section,
                material.law(scope),
                thickness(section, model, scope),
                density == null ? OptionalDouble.empty() : OptionalDouble.of(scope.value(density, Quantity.DENSITY)));
    }

    private static Formula thickness(Section section, Model model, Scope scope) {
        if (section instanceof Section.Wall wall) {
            return scope.formula(wall.thickness(), Quantity.LENGTH, Variables.POSITION);
        }
        if (section instanceof Section.OnLines lines) {
            double area = Members.of(lines, model.kind(), scope).section().area();
            return (x, y, z) -> area;
        }
        Expression thickness = ((Section.Homogeneous) section).thickness();
        return thickness == null ? (x, y, z) -> 1 : scope.formula(thickness, Quantity.LENGTH, Variables.POSITION);
    }
}
