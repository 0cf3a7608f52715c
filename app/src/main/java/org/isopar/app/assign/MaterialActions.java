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
        actions.add("customMaterial", () -> {
            boolean bare = session.model().units() == UnitSystem.NONE;
            materials.assign(new Material.Isotropic(
                    Part.MATERIALS.freshName(session.model(), "Material"),
                    Expression.of(bare ? "1000" : "200 GPa"),
                    Expression.of(0.3),
                    null));
        });
    }

    /** The model's own materials that are not the library's come last. A model without units cannot use the library's. */
    private Stream<Action> offered() {
        Model model = session.model();
        return Stream.concat(
                        LIBRARY.stream(),
                        model.materials().stream()
                                .filter(own -> LIBRARY.stream()
                                        .noneMatch(each -> each.name().equals(own.name()))))
                .map(material -> Action.of(
                                "material." + material.name().replace(' ', '-'),
                                material.name(),
                                summary(material),
                                () -> assign(material))
                        .onlyIf(() -> session.model().units() != UnitSystem.NONE
                                || session.model().material(material.name()).isPresent()));
    }

    private static String summary(Material material) {
        return material instanceof Material.Isotropic each
                ? "E = " + each.youngsModulus() + ", ν = " + each.poissonsRatio()
                : "";
    }

    private void assign(Material material) {
        Model before = session.model();
        List<String> curves = Bodies.curves(session);
        List<String> volumes = Bodies.volumes(session);
        boolean member = before.kind().isFrame() || (!curves.isEmpty() && curves.containsAll(volumes));
        List<String> on = member ? curves : volumes;
        String name = Part.SECTIONS.freshName(before, "Section");
        Optional<Section> replaced = before.sections().stream()
                .filter(section -> Set.copyOf(section.on()).equals(Set.copyOf(on)))
                .findFirst();
        Section section = replaced.filter(
                        each -> !(each instanceof Section.Spring) && member == (each instanceof Section.OnLines))
                .map(each -> Records.with(each, "material", material.name()))
                .orElseGet(() -> member
                        ? Bodies.member(session, name, on, material.name())
                        : new Section.Homogeneous(name, on, material.name(), thickness(before)));
        session.setStep(Step.MATERIAL);
        session.document().edit("assign " + material.name(), model -> {
            List<Section> sections = new ArrayList<>();
            for (Section other : model.sections()) {
                List<String> left =
                        other.on().stream().filter(id -> !on.contains(id)).toList();
                if (replaced.filter(other::equals).isEmpty() && (other.on().isEmpty() || !left.isEmpty())) {
                    sections.add(Records.with(other, "on", left));
                }
            }
            sections.add(section);
            // A library material that was only tried, and is used no more, goes again.
            Stream<Material> kept = model.materials().stream()
                    .filter(each -> !LIBRARY.contains(each)
                            || sections.stream()
                                    .anyMatch(user -> user.material().equals(each.name())));
            return model.withSections(sections)
                    .withMaterials(Stream.concat(
                                    kept,
                                    Stream.of(material)
                                            .filter(each ->
                                                    model.material(each.name()).isEmpty()))
                            .toList());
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
