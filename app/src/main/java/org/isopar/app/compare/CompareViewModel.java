package org.isopar.app.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isopar.app.action.Action;
import org.isopar.app.action.Actions;
import org.isopar.app.document.Page;
import org.isopar.app.document.Session;
import org.isopar.app.form.FormRow;
import org.isopar.app.form.Table;
import org.isopar.app.platform.Background;
import org.isopar.app.solve.Latest;
import org.isopar.job.Trial;
import org.isopar.job.Trials;
import org.isopar.model.Comparison;
import org.isopar.model.Lesson;
import org.isopar.model.Model;
import org.isopar.model.Records;
import org.isopar.picture.ComparisonPlots;
import org.isopar.picture.Plot;
import org.isopar.picture.Scene;
import org.isopar.picture.SideBySide;
import org.isopar.problem.InputException;
import org.isopar.result.Field;
import org.isopar.result.Fields;
import org.isopar.result.ScalarFields;
import org.isopar.units.Expression;
import org.jspecify.annotations.Nullable;

/** Solves the variants of the model's comparison at the sliders' stops. The sliders leave the model as it is. */
public final class CompareViewModel {
    private record Request(
            Model model, List<Integer> stops, @Nullable String field) {}

    private final Session session;
    private final Latest<Request, SideBySide> pictures;
    private final Latest<Request, Trials> sweep;
    private @Nullable Comparison slid;
    private List<Integer> stops = List.of();
    private @Nullable String field;
    private boolean answered;

    public CompareViewModel(Session session, Background background) {
        this.session = session;
        pictures = new Latest<>(
                session,
                background,
                (request, progress) -> SideBySide.of(
                        Trial.all(request.model(), comparisonOf(request), request.stops(), progress), request.field()));
        sweep = new Latest<>(
                session,
                background,
                (request, progress) -> Trials.of(request.model(), comparisonOf(request), request.stops(), progress));
        session.onChange(this::follow);
    }

    public void register(Actions actions) {
        actions.add("compare", () -> session.evaluation().hasBody(), () -> session.page() == Page.COMPARISON, () -> {
            if (session.model().comparison() == null) {
                session.document().edit("compare", model -> Records.with(model, "comparison", Variants.first(model)));
            }
            session.setPage(session.page() == Page.COMPARISON ? Page.MODEL : Page.COMPARISON);
        });
    }

    /** Starts on another model; a lesson opens as one. */
    public void reset() {
        slid = null;
        field = null;
        answered = false;
        pictures.clear();
        sweep.clear();
        session.setPage(
                session.model().lesson() != null && session.model().comparison() != null
                        ? Page.COMPARISON
                        : Page.MODEL);
    }

    public Optional<SideBySide> pictures() {
        return pictures.value();
    }

    /** Why there is nothing to show; empty if nothing is wrong. */
    public String failure() {
        return pictures.failure();
    }

    public boolean isBusy() {
        return pictures.isBusy() || sweep.isBusy();
    }

    public Optional<Plot> plot() {
        return comparison()
                .flatMap(comparison -> comparison.plotted() == Comparison.Plotted.HISTORY
                        ? pictures()
                                .map(shown -> ComparisonPlots.ofHistories(
                                        comparison,
                                        shown.panes().stream()
                                                .map(SideBySide.Pane::trial)
                                                .toList()))
                        : sweep.value()
                                .filter(trials -> trials.rows().size() > 1)
                                .map(ComparisonPlots::of));
    }

    /** The point of each line of the plot that the pictures show; negative if none does. */
    public int marked() {
        return isSwept() ? stops.get(0) : -1;
    }

    /** Moves the first slider to a point of the plot or a row of the table. */
    public void pick(int point) {
        if (isSwept()) {
            slide(0, point);
        }
    }

    public Optional<Table> table() {
        return sweep.value()
                .map(Trials::table)
                .map(lines -> new Table(
                        lines,
                        lines.get(0),
                        lines.size() - 1,
                        (row, column) -> lines.get(row + 1).get(column),
                        this::pick,
                        null));
    }

    public List<FormRow> rows() {
        Model model = session.model();
        Lesson lesson = model.lesson();
        List<FormRow> rows = new ArrayList<>();
        comparison().ifPresent(comparison -> {
            if (lesson == null) {
                rows.addAll(new CompareForm(session, comparison).rows());
            } else {
                IntStream.range(0, lesson.text().size())
                        .forEach(i -> rows.add(
                                new FormRow.Prose("text " + i, lesson.text().get(i), false)));
                rows.add(new FormRow.Prose("question", lesson.question(), true));
                rows.add(
                        answered
                                ? new FormRow.Prose("answer", lesson.answer(), false)
                                : FormRow.buttons(List.of(Action.of("answer", "Show the answer", "", () -> {
                                    answered = true;
                                    session.changed();
                                }))));
            }
        });
        return rows;
    }

    /** The sliders, and the choice of field. */
    public List<FormRow> controls() {
        List<FormRow> rows = new ArrayList<>();
        List<Comparison.Control> controls = slid == null ? List.of() : slid.controls();
        for (int i = 0; i < stops.size() && i < controls.size(); i++) {
            int index = i;
            Comparison.Control control = controls.get(i);
            rows.add(new FormRow.Slide(
                    "control " + i,
                    control.title(),
                    control.values().stream().map(Expression::text).toList(),
                    stops.get(i),
                    stop -> slide(index, stop),
                    stop -> slide(index, stop)));
        }
        pictures()
                .flatMap(shown -> shown.scenes().findFirst())
                .map(Scene::contours)
                .ifPresent(shown -> {
                    Model model = shown.results().model();
                    List<Field> fields = Fields.of(model).stream()
                            .filter(ScalarFields.drawnIn(shown.results().frame(), model))
                            .toList();
                    Map<String, String> labels = new LinkedHashMap<>();
                    fields.forEach(each -> labels.put(each.name(), each.label()));
                    rows.add(FormRow.Choice.of(
                            "results.field",
                            List.copyOf(labels.keySet()),
                            name -> labels.getOrDefault(name, name),
                            shown.field().name(),
                            chosen -> {
                                field = chosen;
                                session.changed();
                            }));
                });
        return rows;
    }

    private void slide(int control, int stop) {
        List<Integer> moved = new ArrayList<>(stops);
        moved.set(control, stop);
        stops = List.copyOf(moved);
        session.changed();
    }

    private boolean isSwept() {
        return !stops.isEmpty()
                && comparison()
                        .filter(each -> each.plotted() != Comparison.Plotted.HISTORY)
                        .isPresent();
    }

    private Optional<Comparison> comparison() {
        return Optional.ofNullable(session.model().comparison());
    }

    private static Comparison comparisonOf(Request request) {
        return Objects.requireNonNull(request.model().comparison());
    }

    private void follow() {
        Model model = session.model();
        Comparison comparison = model.comparison();
        if (session.page() != Page.COMPARISON) {
            pictures.cancel();
            sweep.cancel();
        } else if (comparison == null) {
            session.setPage(Page.MODEL);
        } else {
            if (slid == null || !slid.controls().equals(comparison.controls())) {
                stops = firstStops(model, comparison);
            }
            slid = comparison;
            pictures.ask(new Request(model, stops, field));
            if (comparison.plotted() == Comparison.Plotted.HISTORY) {
                sweep.clear();
            } else if (!pictures.isBusy()) {
                // The sweep is the same wherever the first slider stands.
                sweep.ask(new Request(
                        model,
                        IntStream.range(0, stops.size())
                                .mapToObj(i -> i == 0 ? 0 : stops.get(i))
                                .toList(),
                        null));
            }
        }
    }

    private static List<Integer> firstStops(Model model, Comparison comparison) {
        try {
            return Trial.stopsOf(model, comparison);
        } catch (InputException shownInPlaceOfThePictures) {
            return Collections.nCopies(comparison.controls().size(), 0);
        }
    }
}
