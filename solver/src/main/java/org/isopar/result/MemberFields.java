package org.isopar.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.isopar.element.Family;
import org.isopar.element.ModelKind;
import org.isopar.element.SectionForce;
import org.isopar.model.Members;
import org.isopar.model.Model;
import org.isopar.model.Section;
import org.isopar.units.Quantity;

/** The fields that only line elements have, in their own axes. */
final class MemberFields {
    private MemberFields() {}

    static List<Field> of(Model model) {
        if (!Members.areIn(model)) {
            return List.of();
        }
        return of(
                model.kind(),
                model.sections().isEmpty() || model.sections().stream().anyMatch(Section.Beam.class::isInstance));
    }

    /** Those of a kind of model: with beams, or with only bars and springs. */
    static List<Field> of(ModelKind kind, boolean bends) {
        if (kind.admits(Family.WALL)) {
            return List.of(
                    field("meridian_force", SectionForce.AXIAL, "Meridional force", Quantity.FORCE_PER_LENGTH),
                    force(SectionForce.HOOP_FORCE, "Hoop force", Quantity.FORCE_PER_LENGTH),
                    field("wall_shear", SectionForce.SHEAR_Y, "Shear force", Quantity.FORCE_PER_LENGTH),
                    field("meridian_moment", SectionForce.MOMENT_Z, "Meridional moment", Quantity.MOMENT_PER_LENGTH),
                    field("hoop_moment", SectionForce.HOOP_MOMENT, "Hoop moment", Quantity.MOMENT_PER_LENGTH));
        }
        List<Field> fields = new ArrayList<>();
        if (!kind.admits(Family.BEAM)) {
            return fields;
        }
        fields.add(force(SectionForce.AXIAL, "Axial force N", Quantity.FORCE));
        if (bends && kind.movesInPlane()) {
            fields.add(force(SectionForce.SHEAR_Y, "Shear force V", Quantity.FORCE));
            fields.add(force(SectionForce.MOMENT_Z, "Bending moment M", Quantity.MOMENT));
        } else if (bends) {
            fields.add(force(SectionForce.SHEAR_Y, "Shear force Vy", Quantity.FORCE));
            fields.add(force(SectionForce.SHEAR_Z, "Shear force Vz", Quantity.FORCE));
            fields.add(force(SectionForce.TORQUE, "Torque T", Quantity.MOMENT));
            fields.add(force(SectionForce.MOMENT_Y, "Bending moment My", Quantity.MOMENT));
            fields.add(force(SectionForce.MOMENT_Z, "Bending moment Mz", Quantity.MOMENT));
        }
        fields.add(new Field(
                "fibre",
                "Extreme fibre stress",
                Field.Kind.MEMBER,
                Quantity.STRESS,
                (frame, point) -> frame.members()
                        .at(
                                point,
                                frame.members().at(point, SectionForce.AXIAL) < 0
                                        ? SectionForce.FIBRE_MIN
                                        : SectionForce.FIBRE_MAX)));
        if (bends) {
            fields.add(force(SectionForce.FIBRE_MAX, "Greatest fibre stress", Quantity.STRESS));
            fields.add(force(SectionForce.FIBRE_MIN, "Least fibre stress", Quantity.STRESS));
        }
        return fields;
    }

    private static Field force(SectionForce force, String label, Quantity quantity) {
        return field(force.name().toLowerCase(Locale.ROOT), force, label, quantity);
    }

    private static Field field(String name, SectionForce force, String label, Quantity quantity) {
        return new Field(
                name,
                label,
                Field.Kind.MEMBER,
                quantity,
                (frame, point) -> frame.members().at(point, force));
    }
}
