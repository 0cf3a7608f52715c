package org.isopar.io.inp;

import static java.util.Map.entry;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.isopar.model.Load;
import org.isopar.model.Material;
import org.isopar.model.Model;
import org.isopar.model.Position;
import org.isopar.model.Profile;
import org.isopar.model.Records;
import org.isopar.model.Section;
import org.isopar.model.Support;
import org.isopar.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Lists every record that the writer knows, with the components that it takes into account. Whatever the model gains is
 * refused until it is entered here, so that no deck differs from its model in silence.
 */
final class Writable {
    private static final Map<Class<?>, String> KNOWN = Map.ofEntries(
            entry(Material.Isotropic.class, "name youngsModulus poissonsRatio density thermalExpansion"),
            entry(Section.Homogeneous.class, "name on material thickness"),
            entry(Section.Beam.class, "name on material profile up roll offsetY offsetZ"),
            entry(Section.Bar.class, "name on material area"),
            entry(Profile.Rectangle.class, "width height"),
            entry(Profile.Round.class, "diameter"),
            entry(Profile.Tube.class, "diameter wall"),
            entry(Profile.Box.class, "width height wall"),
            entry(Support.Fixed.class, "name on"),
            entry(Support.Pinned.class, "name on"),
            entry(Support.Roller.class, "name on holds"),
            entry(Support.SimplySupported.class, "name on soft"),
            entry(Support.Symmetry.class, "name on normal"),
            entry(Support.Prescribed.class, "name on ux uy uz rx ry rz"),
            entry(Support.Inclined.class, "name on x y z value"),
            entry(Support.Cylindrical.class, "name on axis through radial tangential axial"),
            entry(Support.Coupling.class, "name on freedom"),
            entry(Support.Equation.class, "name on terms value"),
            entry(Load.PointLoad.class, "name on fx fy fz mx my mz"),
            entry(Load.TotalForce.class, "name on fx fy fz"),
            entry(Load.Traction.class, "name on x y z"),
            entry(Load.LineLoad.class, "name on x y z"),
            entry(Load.Pressure.class, "name on pressure"),
            entry(Load.EdgeShear.class, "name on shear"),
            entry(Load.LineMoment.class, "name on x y z"),
            entry(Load.Gravity.class, "name on x y z"),
            entry(Load.BodyForce.class, "name on x y z"),
            entry(Load.Temperature.class, "name on change"),
            entry(Load.Spin.class, "name on speed axis through"),
            entry(Position.class, "x y z"));

    private static final String OF_MODEL =
            "title description kind units parameters geometry mesh explicitMesh materials sections supports loads probes";

    private Writable() {}

    static void require(Model model) {
        if (!model.steps().isEmpty()) {
            throw new InputException("Decks are written for linear statics only. Delete the model's steps first.");
        }
        if (!model.cases().isEmpty()) {
            throw new InputException(
                    "A deck is written with one step, so it cannot hold load cases. Export a copy without them.");
        }
        requireOnly(model, OF_MODEL, "The model", "");
        model.sections().forEach(section -> require(section, section.title(), section.name()));
        model.materials().forEach(material -> require(material, "Material " + material.name(), material.name()));
        model.supports().forEach(support -> require(support, support.title(), support.name()));
        model.loads().forEach(load -> require(load, load.title(), load.name()));
    }

    private static void require(Object record, String title, String name) {
        String known = KNOWN.get(record.getClass());
        if (known == null) {
            throw new InputException(
                    title + " cannot be written to a deck, which has no "
                            + (record instanceof Profile ? "profile" : "counterpart") + " of the kind '"
                            + Records.words(record.getClass().getSimpleName(), "-")
                            + "'. Replace or delete it, or save the model as .isopar.",
                    name);
        }
        requireOnly(record, known, title, name);
        for (Records.Component component : Records.components(record.getClass())) {
            Object value = component.get(record);
            if (value instanceof Profile || value instanceof Position) {
                require(value, title, name);
            }
        }
    }

    private static void requireOnly(Object record, String known, String title, String name) {
        List<String> names = List.of(known.split(" ", -1));
        for (Records.Component component : Records.components(record.getClass())) {
            if (!names.contains(component.name()) && isGiven(component.get(record))) {
                throw new InputException(
                        title + " cannot be written to a deck with its '" + component.words()
                                + "'. Leave that out, or save the model as .isopar.",
                        name);
            }
        }
    }

    private static boolean isGiven(@Nullable Object value) {
        return value != null && !value.equals(false) && !(value instanceof Collection<?> items && items.isEmpty());
    }
}
