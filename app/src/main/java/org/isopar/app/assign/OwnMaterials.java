package org.isopar.app.assign;

import org.isopar.app.document.Part;
import org.isopar.model.Conduction;
import org.isopar.model.Material;
import org.isopar.model.Medium;
import org.isopar.model.Model;
import org.isopar.model.Plasticity;
import org.isopar.model.Records;
import org.isopar.model.Rubber;
import org.isopar.model.Strengths;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.UnitSystem;

/** The values that a new material starts from, for the user to type over. */
final class OwnMaterials {
    private OwnMaterials() {}

    static Material isotropic(Model model, boolean yields) {
        boolean bare = model.units() == UnitSystem.NONE;
        return new Material.Isotropic(
                name(model),
                Expression.of(bare ? "1000" : "200 GPa"),
                Expression.of(0.3),
                null,
                null,
                null,
                Plasticity.of(yields ? Expression.of(bare ? "1" : "250 MPa") : null));
    }

    /** Round figures for a soft rubber. */
    static Material mooneyRivlin(Model model) {
        return new Rubber.MooneyRivlin(name(model), stress(model, 0.4), stress(model, 0.1), null, null, null);
    }

    static Material ogden(Model model) {
        return new Rubber.Ogden(
                name(model),
                stress(model, 0.6),
                Expression.of(1.3),
                stress(model, 0.001),
                Expression.of(5),
                stress(model, -0.01),
                Expression.of(-2),
                null,
                null,
                null);
    }

    private static Expression stress(Model model, double value) {
        return Expression.of(Numbers.exact(value) + (model.units() == UnitSystem.NONE ? "" : " MPa"));
    }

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
                Strengths.NONE,
                Conduction.NONE);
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

    static Material conductor(Model model) {
        return new Medium.Conductor(
                name(model),
                null,
                Records.with(Conduction.NONE, "conductivity", FieldActions.amount("1 W/m/K", model.units())));
    }

    /** A fine sand. */
    static Material soil(Model model) {
        return new Medium.Soil(
                Part.MATERIALS.freshName(model, "Soil"), FieldActions.amount("1e-5 m/s", model.units()), null, null);
    }

    private static String name(Model model) {
        return Part.MATERIALS.freshName(model, "Material");
    }

    private static Expression modulus(Model model, double value) {
        return Expression.of(Numbers.exact(value) + (model.units() == UnitSystem.NONE ? "" : " GPa"));
    }
}
