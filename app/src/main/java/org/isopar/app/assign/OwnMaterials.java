package org.isopar.app.assign;

import org.isopar.app.document.Part;
import org.isopar.model.Material;
import org.isopar.model.Model;
import org.isopar.model.Records;
import org.isopar.model.Strengths;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.UnitSystem;

/** The values that a new material with directions starts from, for the user to type over. */
final class OwnMaterials {
    private OwnMaterials() {}

    /** Round figures for a fibre composite. */
    static Material orthotropic(Model model) {
        Expression across = modulus(model, 10);
        Expression ratio = Expression.of(0.3);
        Expression shear = modulus(model, 5);
        return new Material.Orthotropic(
                name(model),
                modulus(model, 140),
                across,
                across,
                ratio,
                ratio,
                Expression.of(0.4),
                shear,
                shear,
                modulus(model, 3.5),
                null,
                null,
                null,
                null,
                Strengths.NONE);
    }

    /** Those of an isotropic material with E = 200 and ν = 0.25. */
    static Material anisotropic(Model model) {
        return Records.create(Material.Anisotropic.class, component -> switch (component.name()) {
            case "name" -> name(model);
            case "c11", "c22", "c33" -> modulus(model, 240);
            case "c12", "c13", "c23", "c44", "c55", "c66" -> modulus(model, 80);
            default -> null;
        });
    }

    private static String name(Model model) {
        return Part.MATERIALS.freshName(model, "Material");
    }

    private static Expression modulus(Model model, double value) {
        return Expression.of(Numbers.exact(value) + (model.units() == UnitSystem.NONE ? "" : " GPa"));
    }
}
