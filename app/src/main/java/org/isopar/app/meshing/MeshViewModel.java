package org.isopar.app.meshing;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.isopar.app.action.Actions;
import org.isopar.app.document.Part;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.app.form.FormRow;
import org.isopar.app.form.RecordForm;
import org.isopar.app.solve.ShownMesh;
import org.isopar.app.solve.SolveViewModel;
import org.isopar.app.tool.Interaction;
import org.isopar.app.tool.PickTool;
import org.isopar.element.Catalogue;
import org.isopar.element.ElementType;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.CellQuality;
import org.isopar.mesh.Mesher;
import org.isopar.mesh.Method;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.MeshControl;
import org.isopar.model.MeshSettings;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.shape.Figure;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.wording.Texts;

/** The settings of the mesh, and the ways to look at it. */
public final class MeshViewModel {
    /** A way to look at the mesh. Its name in lower case is the id of its action. */
    public enum Aid {
        QUALITY,
        SHRINK,
        NUMBERS,
        FREE
    }

    private final Session session;
    private final SolveViewModel solver;
    private final Interaction interaction;
    private final Set<Aid> aids = EnumSet.noneOf(Aid.class);

    public MeshViewModel(Session session, SolveViewModel solver, Interaction interaction) {
        this.session = session;
        this.solver = solver;
        this.interaction = interaction;
    }

    /** {@code zoomTo} brings a part of the model into view. */
    public void register(Actions actions, Consumer<List<Vec3>> zoomTo) {
        for (Aid aid : Aid.values()) {
            actions.add(aid.name().toLowerCase(Locale.ROOT), () -> true, () -> aids.contains(aid), () -> {
                if (!aids.remove(aid)) {
                    aids.add(aid);
                }
                session.setStep(Step.MESH);
            });
        }
        control(
                actions,
                "localSize",
                dimension -> true,
                on -> new MeshControl.LocalSize(
                        name("Local size"),
                        on,
                        Expression.of(Numbers.roundBelow(
                                solver.estimate().map(Mesher.Estimate::size).orElse(3.0) / 3))));
        control(
                actions,
                "divisions",
                dimension -> dimension == 1,
                on -> new MeshControl.Divisions(name("Divisions"), on, Expression.of(10), null));
        control(
                actions,
                "fill",
                dimension -> dimension == 2,
                on -> new MeshControl.Fill(name("Method"), on, Method.MAPPED, null, false));
        actions.add(
                "worst",
                () -> solver.mesh().isPresent(),
                () -> solver.mesh().ifPresent(mesh -> {
                    int worst = mesh.quality().worst();
                    aids.add(Aid.QUALITY);
                    session.setStep(Step.MESH);
                    zoomTo.accept(mesh.atRest().triangles(cell -> cell == worst).stream()
                            .flatMap(List::stream)
                            .toList());
                    session.inform("The worst is " + mesh.meshed().describeCell(worst) + ", at "
                            + Numbers.rounded(mesh.quality().values()[worst], 2) + ".");
                }));
    }

    public boolean shows(Aid aid) {
        return session.step() == Step.MESH && aids.contains(aid);
    }

    public List<FormRow> form() {
        Model model = session.model();
        List<FormRow> rows = new ArrayList<>(List.of(FormRow.heading("Mesh")));
        ExplicitMesh explicit = model.explicitMesh();
        if (explicit == null) {
            RecordForm<MeshSettings> form =
                    new RecordForm<>(session, model.mesh(), (each, change) -> each.withMesh(change.apply(each.mesh())));
            String chosen = Objects.requireNonNullElse(
                    model.mesh().element(), Catalogue.defaultFor(model.kind()).name());
            boolean triangles = Catalogue.forKind(model.kind()).stream()
                    .anyMatch(type ->
                            type.name().equalsIgnoreCase(chosen) && type.shape().cornerCount() % 3 == 0);
            form.with(
                    "element",
                    elementRows(
                                    "MeshSettings.element",
                                    Catalogue.forKind(model.kind()).stream()
                                            .filter(type -> type.shape().figure() != Figure.TETRAHEDRON)
                                            .filter(type -> !type.shape().isTransition())
                                            .toList(),
                                    chosen,
                                    type -> form.set("element", type.name()))
                            .toArray(FormRow[]::new));
            if (model.kind().isFrame()) {
                form.without("method", "refineUntil");
            }
            rows.addAll((triangles ? form : form.without("diagonals"))
                    .without("controls")
                    .rows());
        } else {
            explicit.blocks().stream()
                    .map(ExplicitMesh.Block::element)
                    .distinct()
                    .forEach(name -> rows.addAll(explicitRows(name)));
        }
        solver.mesh()
                .ifPresentOrElse(
                        mesh -> rows.addAll(facts(mesh)),
                        () -> solver.estimate()
                                .ifPresent(estimate -> rows.add(new FormRow.Fact(
                                        "estimate",
                                        "Would have",
                                        "about "
                                                + Texts.count(
                                                        Math.round(Double.parseDouble(
                                                                Numbers.rounded((double) estimate.cells(), 2))),
                                                        "element")))));
        return rows;
    }

    /** The choice of an element, with its description and any warning. */
    static List<FormRow> elementRows(
            String key, List<ElementType> options, String chosen, Consumer<ElementType> choose) {
        Optional<ElementType> type = options.stream()
                .filter(each -> each.name().equalsIgnoreCase(chosen))
                .findFirst();
        FormRow.Choice choice = new FormRow.Choice(
                key,
                Texts.label("MeshSettings.element"),
                type.map(each -> each.description() + ".").orElse(""),
                options.stream()
                        .map(each -> each.name() + (each.recommended() ? "" : "  (for study)"))
                        .toList(),
                type.map(options::indexOf).orElse(-1),
                index -> choose.accept(options.get(index)));
        return Stream.<FormRow>concat(
                        Stream.of(choice),
                        type
                                .filter(each -> !each.recommended())
                                .map(each -> new FormRow.Note(key + " weakness", each.weakness() + ".", true))
                                .stream())
                .toList();
    }

    private List<FormRow> explicitRows(String name) {
        List<ElementType> all = Catalogue.usableIn(session.model().kind());
        return all.stream()
                .filter(type -> type.name().equalsIgnoreCase(name))
                .findFirst()
                .map(present -> elementRows(
                        "element " + present.shape()
                                + (present.family() == session.model().kind().family() ? "" : " " + present.family()),
                        all.stream()
                                .filter(type -> type.shape() == present.shape() && type.family() == present.family())
                                .toList(),
                        name,
                        type -> session.document()
                                .edit("change element", model -> ModelEdits.setElement(model, type.name()))))
                .orElse(List.of());
    }

    private static List<FormRow> facts(ShownMesh mesh) {
        CellQuality quality = mesh.quality();
        return List.of(
                new FormRow.Fact(
                        "size",
                        "Has",
                        Texts.count(mesh.mesh().cellCount(), "element") + "\n"
                                + Texts.count(mesh.mesh().nodeCount(), "node")),
                new FormRow.Fact(
                        "quality",
                        "Quality",
                        String.format(
                                Locale.ROOT,
                                "worst %.2f, mean %.2f",
                                quality.values()[quality.worst()],
                                quality.mean())),
                new FormRow.Histogram("histogram", quality.histogram(20)));
    }

    private void control(
            Actions actions, String id, IntPredicate dimensions, Function<List<String>, MeshControl> make) {
        actions.add(
                id,
                () -> session.model().explicitMesh() == null,
                () -> interaction.isUsing(id),
                () -> PickTool.applyOrAsk(
                        id,
                        Step.MESH,
                        session,
                        interaction,
                        dimensions,
                        on -> session.add(Part.CONTROLS, make.apply(on))));
    }

    private String name(String stem) {
        return Part.CONTROLS.freshName(session.model(), stem);
    }
}
