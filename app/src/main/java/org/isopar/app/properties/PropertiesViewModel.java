package org.isopar.app.properties;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopar.app.action.Action;
import org.isopar.app.action.Actions;
import org.isopar.app.document.Item;
import org.isopar.app.document.Part;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.app.form.FormRow;
import org.isopar.app.live.LiveViewModel;
import org.isopar.app.meshing.MeshViewModel;
import org.isopar.app.results.ResultsForm;
import org.isopar.app.sketch.GeometryForm;
import org.isopar.app.solve.SolveViewModel;
import org.isopar.app.tool.Interaction;
import org.isopar.app.tool.Tool;
import org.isopar.model.Assignment;
import org.isopar.wording.Texts;

/** Chooses the form: that of the tool in use, else of the selection, else of the step. */
public final class PropertiesViewModel {
    private final Session session;
    private final Interaction interaction;
    private final Actions actions;
    private final SolveViewModel solver;
    private final GeometryForm geometry;
    private final MeshViewModel mesh;
    private final ResultsForm results;
    private final LiveViewModel live;
    private final PartForm parts;
    private final ModelForm model;

    public PropertiesViewModel(
            Session session,
            Interaction interaction,
            Actions actions,
            SolveViewModel solver,
            GeometryForm geometry,
            MeshViewModel mesh,
            ResultsForm results,
            LiveViewModel live) {
        this.live = live;
        this.session = session;
        this.interaction = interaction;
        this.actions = actions;
        this.solver = solver;
        this.geometry = geometry;
        this.mesh = mesh;
        this.results = results;
        parts = new PartForm(session, interaction, solver, results.results());
        model = new ModelForm(session);
    }

    public Session session() {
        return session;
    }

    public List<FormRow> rows() {
        Optional<Tool> tool =
                interaction.chosen().filter(each -> !each.options().isEmpty());
        if (tool.isPresent()) {
            Action action = actions.get(tool.get().id());
            return join(
                    List.of(FormRow.heading(action.label()), new FormRow.Note("help", action.help(), false)),
                    tool.get().options());
        }
        List<Item> selection = session.selection();
        Item first = selection.isEmpty() ? Item.of(session.step()) : selection.get(0);
        if (first.isTarget()) {
            return join(geometry.ofTargets(selection), assignedTo(selection));
        }
        if (first.kind() == Item.Kind.TOPIC) {
            return first.equals(Item.MODEL)
                    ? model.ofModel()
                    : first.equals(Item.PARAMETERS) ? model.ofParameters(true) : ofStep();
        }
        List<FormRow> rows = first.kind() == Item.Kind.SKETCH
                ? geometry.ofSketch()
                : Part.of(first)
                        .map(part -> parts.rows(part, first.id()))
                        .or(() -> geometry.ofConstraint(first.id()))
                        .orElse(List.of());
        return join(rows, List.of(FormRow.buttons(List.of(actions.get("delete")))));
    }

    private List<FormRow> ofStep() {
        List<FormRow> introduction = List.of(
                FormRow.heading(Texts.label(Texts.keyFor(session.step().key(), session.model()))),
                FormRow.help(
                        session.step() == Step.SKETCH && session.model().kind().isFrame()
                                ? "sketch.frame"
                                : Texts.keyFor(session.step().key(), session.model())));
        return switch (session.step()) {
            case SKETCH ->
                session.model().explicitMesh() != null
                        ? List.of(introduction.get(0), FormRow.help("sketch.explicit"))
                        : join(
                                session.model().geometry().sketches().isEmpty() ? introduction : geometry.ofSketch(),
                                model.ofParameters(true));
            case MESH ->
                session.model().geometry().sketches().isEmpty()
                        ? join(
                                session.model().explicitMesh() == null ? introduction : mesh.form(),
                                List.of(FormRow.buttons(
                                        Stream.of("placeElements", "placeNodes", "pasteNodes", "pasteElements")
                                                .map(actions::get)
                                                .toList())))
                        : mesh.form();
            case MATERIAL ->
                session.model().sections().size() == 1
                        ? parts.rows(
                                Part.SECTIONS, session.model().sections().get(0).name())
                        : introduction;
            case CONDITIONS -> introduction;
            case ANALYSIS -> join(model.ofAnalysis(solver), model.ofParameters(false));
            case RESULTS -> join(join(live.rows(), results.rows()), model.ofParameters(false));
        };
    }

    /** A button for each assignment on the selection, which leads to it. */
    private List<FormRow> assignedTo(List<Item> selection) {
        Set<String> ids = selection.stream().map(Item::id).collect(Collectors.toSet());
        List<Action> links =
                Part.ALL.stream().flatMap(part -> links(part, ids)).limit(12).toList();
        return links.isEmpty() ? List.of() : List.of(FormRow.heading("On it"), FormRow.buttons(links));
    }

    private <T> Stream<Action> links(Part<T> part, Set<String> ids) {
        return part.list().apply(session.model()).stream()
                .filter(member -> member instanceof Assignment each && !Collections.disjoint(each.on(), ids))
                .map(part::item)
                .map(item -> Action.of("show " + item, item.id(), "", () -> session.select(List.of(item))));
    }

    private static List<FormRow> join(List<FormRow> first, List<FormRow> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
