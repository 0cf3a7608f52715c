package org.isopar.io.bdf;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.isopar.model.Conduction;
import org.isopar.model.Material;
import org.isopar.model.Strengths;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Scope;
import org.isopar.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** Reads MAT1 and MAT8. */
final class Materials {
    private final Map<Integer, Material> materials = new TreeMap<>();
    private final Notes notes;
    private final double massFactor;

    Materials(Bulk bulk, double massFactor, Notes notes) {
        this.notes = notes;
        this.massFactor = massFactor;
        bulk.numbered("MAT1", "MAT8").forEach((id, entry) -> {
            Material material =
                    entry.name().equals("MAT1") ? isotropic("Material " + id, entry) : ply("Material " + id, entry);
            try {
                material.law(new Scope(UnitSystem.NONE, List.of()));
            } catch (InputException e) {
                throw entry.error("is impossible: " + e.getMessage());
            }
            materials.put(id, material);
        });
    }

    List<Material> all() {
        return List.copyOf(materials.values());
    }

    Material at(Entry property, int field) {
        return Objects.requireNonNull(materials.get(property.existing(field, materials.keySet(), "material")));
    }

    Material isotropicAt(Entry property, int field) {
        if (!(at(property, field) instanceof Material.Isotropic)) {
            throw property.error("needs a MAT1. Give it one.");
        }
        return at(property, field);
    }

    /** Any two of E, G and NU give the third. */
    private Material isotropic(String name, Entry entry) {
        double shear = entry.real(2, "G", 0);
        double ratio = entry.real(3, "NU", 0);
        double modulus = entry.has(1) || shear == 0 ? entry.positive(1, "E") : 2 * (1 + entry.real(3, "NU")) * shear;
        if (!entry.has(3) && shear != 0) {
            ratio = modulus / (2 * shear) - 1;
        } else if (!entry.has(3)) {
            notes.warn(
                    entry,
                    "has neither G nor NU. Isopar takes NU as 0 and G as half of E, where Nastran has no stiffness in shear.");
        } else if (shear != 0 && Math.abs(2 * (1 + ratio) * shear / modulus - 1) > 0.01) {
            notes.warn(
                    entry,
                    "has a G that does not follow from E and NU. Isopar uses E and NU, so shear and torsion differ.");
        }
        notes.idle(entry, 6, 11, "a reference temperature, damping or stress limits");
        return new Material.Isotropic(
                name,
                Expression.of(modulus),
                Expression.of(ratio),
                density(entry, 4),
                entry.has(5) ? Expression.of(entry.real(5, "A")) : null);
    }

    /** A shell is in plane stress, so the constants through its thickness have no effect. */
    private Material ply(String name, Entry entry) {
        double inPlane = entry.positive(4, "G12");
        double[] across = {entry.real(5, "G1Z", 0), entry.real(6, "G2Z", 0)};
        if (across[0] == 0 || across[1] == 0) {
            notes.warn(
                    entry,
                    "lacks G1Z or G2Z, so Nastran would not shear it through its thickness. Isopar takes G12, which is softer if the shell is thick.");
        }
        notes.idle(entry, 8, 18, "expansions, strengths or damping");
        Expression second = Expression.of(entry.positive(2, "E2"));
        return new Material.Orthotropic(
                name,
                Expression.of(entry.positive(1, "E1")),
                second,
                second,
                Expression.of(entry.real(3, "NU12")),
                Expression.ZERO,
                Expression.ZERO,
                Expression.of(inPlane),
                Expression.of(across[0] == 0 ? inPlane : across[0]),
                Expression.of(across[1] == 0 ? inPlane : across[1]),
                density(entry, 7),
                null,
                null,
                null,
                Strengths.NONE,
                Conduction.NONE);
    }

    private @Nullable Expression density(Entry entry, int field) {
        return entry.has(field) ? Expression.of(massFactor * entry.real(field, "RHO")) : null;
    }
}
