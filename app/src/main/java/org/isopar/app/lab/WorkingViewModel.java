package org.isopar.app.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.isopar.app.action.Action;
import org.isopar.app.action.Actions;
import org.isopar.app.document.Page;
import org.isopar.app.document.Session;
import org.isopar.app.form.FormRow;
import org.isopar.app.platform.Background;
import org.isopar.geometry.Layout;
import org.isopar.lab.Working;
import org.isopar.lab.sheet.WorkingPage;
import org.isopar.lab.sheet.WorkingSheets;
import org.isopar.linalg.Vec3;
import org.isopar.model.MeshedModel;
import org.isopar.model.Model;
import org.isopar.model.Records;
import org.isopar.model.Studies;
import org.isopar.progress.Progress;
import org.isopar.units.UnitSystem;
import org.isopar.wording.Texts;
import org.jspecify.annotations.Nullable;

/** Shows the working of the open model. */
public final class WorkingViewModel implements Sheets {
    private record Request(Model model, int loadCase, WorkingPage page, int cell, int stop) {}

    private record Prepared(Model model, int loadCase, Working working) {}

    private final Session session;
    private final Supplier<Optional<MeshedModel>> mesh;
    private final Desk<Request> desk;

    /** Written in the background, so that stepping through a model does not mesh it again. */
    private volatile @Nullable Prepared prepared;

    private volatile @Nullable MeshedModel earlier;
    private @Nullable Model followed;
    private WorkingPage page = WorkingPage.FREEDOMS;
    private int loadCase;
    private int cell;
    private int stop;

    /** {@code mesh} gives the one that the model's own page shows. */
    public WorkingViewModel(Session session, Background background, Supplier<Optional<MeshedModel>> mesh) {
        this.session = session;
        this.mesh = mesh;
        desk = new Desk<>(session, background, this::work);
        session.onChange(this::follow);
    }

    public void register(Actions actions) {
        actions.add(
                "working",
                () -> session.evaluation().hasBody(),
                this::isOpen,
                () -> session.setPage(isOpen() ? Page.MODEL : Page.WORKING));
        actions.add("reportWorking", () -> true, this::isReported, () -> setReported(!isReported()));
    }

    /** Starts on another model. */
    public void reset() {
        page = WorkingPage.FREEDOMS;
        loadCase = 0;
        cell = 0;
        stop = 0;
    }

    @Override
    public String title() {
        return "The working";
    }

    @Override
    public List<Action> tabs() {
        return Desk.tabs(List.of(WorkingPage.values()), () -> page, next -> {
            page = next;
            stepTo(0);
        });
    }

    @Override
    public Optional<Shown> shown() {
        return desk.shown();
    }

    @Override
    public boolean isBusy() {
        return desk.isBusy();
    }

    @Override
    public void drag(int handle, Vec3 to) {
        // No drawing of the working has handles.
    }

    @Override
    public void pick(int part) {
        cell = part;
        page = page == WorkingPage.ASSEMBLY || page == WorkingPage.STRESSES ? page : WorkingPage.ELEMENT;
        stepTo(page == WorkingPage.ASSEMBLY ? part : 0);
    }

    @Override
    public List<FormRow> rows() {
        Model model = session.model();
        List<FormRow> rows = new ArrayList<>();
        rows.add(new FormRow.Note(
                "working.about",
                "Linear statics" + (model.units() == UnitSystem.NONE ? "" : " in " + model.units()) + ". "
                        + Texts.help(page == WorkingPage.FREEDOMS ? "working.names" : "working.about"),
                false));
        if (model.cases().size() > 1) {
            rows.add(FormRow.Choice.of(
                    "working.case",
                    IntStream.range(0, model.cases().size()).boxed().toList(),
                    index -> model.cases().get(index).name(),
                    Math.min(loadCase, model.cases().size() - 1),
                    index -> {
                        loadCase = index;
                        session.changed();
                    }));
        }
        Optional.ofNullable(prepared)
                .map(Prepared::working)
                .filter(working -> working.isSmall() && (page == WorkingPage.ELEMENT || page == WorkingPage.STRESSES))
                .map(Working::mesh)
                .ifPresent(cells -> rows.add(FormRow.Choice.of(
                        "working.element",
                        IntStream.range(0, cells.cellCount()).boxed().toList(),
                        index -> String.valueOf(cells.cellNumber(index)),
                        Math.min(cell, cells.cellCount() - 1),
                        this::pick)));
        rows.addAll(desk.stepper(page, stop, this::stepTo));
        rows.add(new FormRow.Toggle("working.report", Texts.label("working.report"), isReported(), this::setReported));
        return rows;
    }

    private Shown work(Request request, Progress progress) {
        Prepared ready = prepared;
        if (ready == null || !ready.model().equals(request.model()) || ready.loadCase() != request.loadCase()) {
            ready = new Prepared(
                    request.model(),
                    request.loadCase(),
                    Working.of(request.model(), request.loadCase(), earlier, progress));
            prepared = ready;
        }
        Working working = ready.working();
        return new Shown(
                request.page(),
                WorkingSheets.of(request.page(), working, request.cell(), request.stop(), progress),
                request.page() == WorkingPage.SPARSITY || !working.isSmall()
                        ? Layout.DRAWINGS_ABOVE
                        : request.page() == WorkingPage.FREEDOMS ? Layout.SIDE_BY_SIDE : Layout.NUMBERS);
    }

    private void follow() {
        // The choice about the report changes no number.
        Model model = session.model().withStudies(Studies.NONE);
        if (!isOpen() || !model.equals(followed)) {
            desk.clear();
            prepared = null;
        }
        followed = isOpen() ? model : null;
        earlier = isOpen() ? mesh.get().orElse(null) : null;
        if (isOpen()) {
            desk.ask(page, new Request(model, loadCase, page, cell, stop));
        }
    }

    private void stepTo(int next) {
        stop = next;
        session.changed();
    }

    private boolean isOpen() {
        return session.page() == Page.WORKING;
    }

    private boolean isReported() {
        return session.model().studies().reportWorking();
    }

    private void setReported(boolean wanted) {
        session.document()
                .edit(
                        "working in the report",
                        model -> model.withStudies(Records.with(model.studies(), "reportWorking", wanted)));
    }
}
