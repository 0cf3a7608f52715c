package org.isopar.app.assign;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.isopar.app.action.Action;
import org.isopar.app.action.Actions;
import org.isopar.app.document.Part;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.io.json.ModelFile;
import org.isopar.model.Material;
import org.isopar.model.Model;
import org.isopar.model.Orientation;
import org.isopar.model.Ply;
import org.isopar.model.Records;
import org.isopar.model.Section;
import org.isopar.resources.Resources;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** Puts a material on the selection, or with nothing selected on the whole model. */
public final class MaterialActions {
    private static final List<Material> LIBRARY = ModelFile.parseList(Resources.text("materials.json"), Material.class);
    private static final int ON_THE_STRIP = 4;

    private final Session session;

    private MaterialActions(Session session) {
        this.session = session;
    }

    public static void register(Session session, Actions actions) {
        MaterialActions materials = new MaterialActions(session);
        actions.addList(
                "materials.common",
                () -> materials
                        .offered()
                        .limit(ON_THE_STRIP)
                        .map(action -> action.withIcon("mdi2c-cube-outline"))
                        .toList());
        actions.addList(
                "materials.rest", () -> materials.offered().skip(ON_THE_STRIP).toList());
        actions.add("customMaterial", () -> materials.assign(OwnMaterials.isotropic(session.model(), false)));
        actions.add("plasticMaterial", () -> materials.assign(OwnMaterials.isotropic(session.model(), true)));
        actions.add("mooneyRivlinMaterial", () -> materials.assign(OwnMaterials.mooneyRivlin(session.model())));
        actions.add("ogdenMaterial", () -> materials.assign(OwnMaterials.ogden(session.model())));
        actions.add("orthotropicMaterial", () -> materials.assign(OwnMaterials.orthotropic(session.model())));
        actions.add("anisotropicMaterial", () -> materials.assign(OwnMaterials.anisotropic(session.model())));
        actions.add("conductorMaterial", () -> materials.assign(OwnMaterials.conductor(session.model())));
        actions.add("soilMaterial", () -> materials.assign(OwnMaterials.soil(session.model())));
        actions.add("laminate", () -> session.model().kind().hasDirectors(), materials::laminate);
    }

    /** The library's materials, and then the model's own that are not among them. */
    public static Stream<Material> available(Model model) {
        return Stream.concat(
                LIBRARY.stream(),
                model.materials().stream()
                        .filter(own ->
                                LIBRARY.stream().noneMatch(each -> each.name().equals(own.name()))));
    }

    /** A model without units cannot use the library's materials. */
    public static boolean isUsable(Material material, Model model) {
        return model.units() != UnitSystem.NONE
                || model.material(material.name()).isPresent();
    }

    /** The model with a material that its sections now use. A library material that was only tried goes again. */
    public static Model stocked(Model model, Material material) {
        Stream<Material> kept = model.materials().stream()
                .filter(each -> !LIBRARY.contains(each)
                        || model.sections().stream()
                                .anyMatch(user -> user.materials().contains(each.name())));
        return model.withMaterials(Stream.concat(
                        kept,
                        Stream.of(material)
                                .filter(each -> model.material(each.name()).isEmpty()))
                .toList());
    }

    private Stream<Action> offered() {
        return available(session.model())
                .map(material -> Action.of(
                                "material." + material.name().replace(' ', '-'),
                                material.name(),
                                summary(material),
                                () -> assign(material))
                        .onlyIf(() -> isUsable(material, session.model())));
    }

    private static String summary(Material material) {
        return material instanceof Material.Isotropic each
                ? "E = " + each.youngsModulus() + ", ν = " + each.poissonsRatio()
                : material instanceof Material.Orthotropic ply
                        ? "E1 = " + ply.youngsModulus1() + ", E2 = " + ply.youngsModulus2()
                        : "";
    }

    private void assign(Material material) {
        Model before = session.model();
        List<String> curves = Bodies.curves(session);
        List<String> volumes = Bodies.volumes(session);
        boolean member = before.kind().isFrame() || (!curves.isEmpty() && curves.containsAll(volumes));
        List<String> on = member ? curves : volumes;
        String name = Part.SECTIONS.freshName(before, "Section");
        Section section = sectionOn(on)
                .filter(each -> !(each instanceof Section.Spring) && member == (each instanceof Section.OnLines))
                .map(each -> each.withMaterials(old -> material.name()))
                .orElseGet(() -> member
                        ? Bodies.member(session, name, on, material.name())
                        : new Section.Homogeneous(name, on, material.name(), thickness(before)));
        place("assign " + material.name(), section, material);
    }

    /** Makes a quasi-isotropic laminate of the ply material that is there, or else of a carbon ply; or opens the one there. */
    private void laminate() {
        Model model = session.model();
        List<String> on = Bodies.volumes(session);
        Optional<Section.OnBodies> present =
                sectionOn(on).filter(Section.OnBodies.class::isInstance).map(Section.OnBodies.class::cast);
        if (present.filter(Section.Laminate.class::isInstance).isPresent()) {
            session.setStep(Step.MATERIAL);
            session.selectForEditing(Part.SECTIONS.item(present.get()));
            return;
        }
        Material material = Stream.concat(
                        present.flatMap(each -> model.material(each.material())).stream(), available(model))
                .filter(each -> each instanceof Material.Directional && isUsable(each, model))
                .findFirst()
                .orElseGet(() -> OwnMaterials.orthotropic(model));
        double extent = session.evaluation().targets().bounds().diagonal();
        Expression thickness = model.units() != UnitSystem.NONE
                ? Expression.of("0.125 mm")
                : Expression.of(extent > 0 ? Numbers.roundBelow(extent / 800) : 1);
        List<Ply> plies = Stream.of("0", "45", "-45", "90")
                .map(angle -> new Ply(material.name(), thickness, Expression.of(angle)))
                .toList();
        place(
                "make a laminate",
                new Section.Laminate(
                        present.map(Section::name).orElse(Part.SECTIONS.freshName(model, "Laminate")),
                        on,
                        plies,
                        true,
                        present.map(Section.OnBodies::offset).orElse(null),
                        present.map(Section.OnBodies::axes).orElse(Orientation.DEFAULT)),
                material);
    }

    private Optional<Section> sectionOn(List<String> on) {
        return session.model().sections().stream()
                .filter(section -> Set.copyOf(section.on()).equals(Set.copyOf(on)))
                .findFirst();
    }

    /** Puts a section in the model, and takes what it is on from the others. */
    private void place(String label, Section section, Material material) {
        List<String> on = section.on();
        Optional<Section> replaced = sectionOn(on);
        session.setStep(Step.MATERIAL);
        session.document().edit(label, model -> {
            List<Section> sections = new ArrayList<>();
            for (Section other : model.sections()) {
                List<String> left =
                        other.on().stream().filter(id -> !on.contains(id)).toList();
                if (replaced.filter(other::equals).isEmpty() && (other.on().isEmpty() || !left.isEmpty())) {
                    sections.add(Records.with(other, "on", left));
                }
            }
            sections.add(section);
            return stocked(model.withSections(sections), material);
        });
        session.selectForEditing(Part.SECTIONS.item(section));
    }

    /** That of the section before; or a round one that is thin for the model's size. */
    private @Nullable Expression thickness(Model model) {
        if (!model.kind().needsThickness()) {
            return null;
        }
        double extent = session.evaluation().targets().bounds().diagonal();
        return model.sections().stream()
                .flatMap(section -> section instanceof Section.Homogeneous plain
                        ? Stream.ofNullable(plain.thickness())
                        : Stream.empty())
                .findFirst()
                .orElse(Expression.of(extent > 0 ? Numbers.roundBelow(extent / 100) : 1));
    }
}
