package org.isopar.assembly;

import java.util.OptionalDouble;
import org.isopar.material.MaterialLaw;
import org.isopar.model.Material;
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
 * @param density empty if the material has none
 */
public record CellSection(Section source, MaterialLaw law, Formula thickness, OptionalDouble density) {
    static CellSection of(Section section, Model model, Scope scope) {
        Material material = model.material(section.material()).orElseThrow();
        Expression thickness = ((Section.Homogeneous) section).thickness();
        Expression density = material.density();
        return new CellSection(
                section,
                material.law(scope),
                thickness == null ? (x, y, z) -> 1 : scope.formula(thickness, Quantity.LENGTH, Variables.POSITION),
                density == null ? OptionalDouble.empty() : OptionalDouble.of(scope.value(density, Quantity.DENSITY)));
    }
}
