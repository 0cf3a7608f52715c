package org.isopar.app.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.isopar.analysis.Snapshot;
import org.isopar.app.action.Action;
import org.isopar.app.action.Actions;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.app.document.Texts;
import org.isopar.app.form.FormRow;
import org.isopar.app.platform.Background;
import org.isopar.app.platform.Dialogs;
import org.isopar.app.solve.SolveViewModel;
import org.isopar.display.Contours;
import org.isopar.display.Diagram;
import org.isopar.display.Readout;
import org.isopar.display.SectionPlane;
import org.isopar.element.ModelKind;
import org.isopar.io.TextFiles;
import org.isopar.io.formats.Formats;
import org.isopar.model.Layups;
import org.isopar.model.Model;
import org.isopar.result.Field;
import org.isopar.result.Fields;
import org.isopar.result.Frame;
import org.isopar.result.Results;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.jspecify.annotations.Nullable;

/** Chooses what is shown of the results, and has the contours made in the background. */
public final class ResultsViewModel {
    private static final List<Integer> BAND_COUNTS = List.of(6, 8, 12, 16, 24);

    private record Request(Frame frame, String field, double magnification, Optional<SectionPlane> plane) {}

    private final Session session;
    private final SolveViewModel solver;
    private final Background background;
    private final SectionPlaneForm sectionPlane;
    private String fieldName = "mises";
    private final FramesViewModel frames;
    private boolean fieldChosen;
    private boolean drawing;
    private @Nullable Object scaled;
    private int ply = 1;
    private OptionalDouble magnification = OptionalDouble.empty();
    private ColourMap colourMap = ColourMap.VIRIDIS;
    private int bandCount = 12;
    private boolean deformed = true;
    private boolean edges = true;
    private boolean outline = true;
    private boolean extremes = true;
    private @Nullable Request requested;
    private @Nullable Contours contours;
    private double automatic = 1;

    public ResultsViewModel(Session session, SolveViewModel solver, FramesViewModel frames, Background background) {
        this.frames = frames;
        frames.waitWhile(() -> drawing);
        this.session = session;
        this.solver = solver;
        this.background = background;
        sectionPlane = new SectionPlaneForm(session);
        session.onChange(this::refresh);
    }

    public void register(Actions actions, Dialogs dialogs) {
        BooleanSupplier any = () -> solver.solved().isPresent();
        Map.of("showMises", "mises", "showDisplacement", "u", "showPrincipal", "s1")
                .forEach((id, field) -> actions.add(
                        id,
                        () -> any.getAsBoolean()
                                && fields().stream()
                                        .anyMatch(each -> each.name().equals(field)),
                        () -> fieldName.equals(field),
                        () -> show(field)));
        for (Field.Kind kind : Field.Kind.values()) {
            actions.addList(
                    "fields." + kind.name().toLowerCase(Locale.ROOT),
                    () -> FieldMenu.of(
                            offered().stream()
                                    .filter(field -> field.kind() == kind)
                                    .toList(),
                            field -> Action.of("field." + field.name(), field.label(), "", () -> show(field.name()))
                                    .switchedOnIf(() -> fieldName.equals(field.name()))));
        }
        sectionPlane.register(actions, any);
        actions.add("deformed", any, () -> deformed, change(() -> deformed = !deformed));
        actions.add("edges", any, () -> edges, change(() -> edges = !edges));
        actions.add("outline", any, () -> outline, change(() -> outline = !outline));
        actions.add("extremes", any, () -> extremes, change(() -> extremes = !extremes));
        actions.add(
                "exportResults",
                any,
                () -> solver.solved()
                        .ifPresent(solved -> dialogs.chooseFileToSave(
                                        "Export results", session.document().name() + ".csv")
                                .map(file -> TextFiles.extension(file).isEmpty()
                                        ? file.resolveSibling(file.getFileName() + ".csv")
                                        : file)
                                .ifPresent(file -> background.start(
                                        progress -> {
                                            Formats.resultWriter(file).accept(solved.results());
                                            return file;
                                        },
                                        Background.Listener.NONE,
                                        written -> session.inform("Wrote " + written + "."),
                                        session::report))));
    }

    /** Goes back to the defaults, for another model. */
    public void reset() {
        sectionPlane.reset();
        ply = 1;
        fieldName = "mises";
        fieldChosen = false;
        magnification = OptionalDouble.empty();
    }

    public Optional<Contours> contours() {
        return Optional.ofNullable(contours);
    }

    public boolean isStale() {
        return solver.isStale();
    }

    public String fieldName() {
        return fieldName;
    }

    /** The contours, if they are on view and a click on them names a place where their field can be read. */
    public Optional<Contours> probeable() {
        return contours()
                .filter(shown -> session.step() == Step.RESULTS
                        && !isStale()
                        && shown.field().kind() != Field.Kind.REACTION
                        && sectionPlane.plane(shown.results()).isEmpty());
    }

    /** The magnification at the height of a swing. A diagram is read against the members at rest. */
    public double fullScale() {
        return deformed && !fields().isEmpty() && !Diagram.suits(field(fieldName))
                ? magnification.orElse(automatic)
                : 0;
    }

    public List<Integer> bands() {
        return colourMap.bands(bandCount);
    }

    public boolean showsEdges() {
        return edges;
    }

    public boolean showsOutline() {
        return outline && deformed;
    }

    public boolean showsExtremes() {
        // A diagram has its own labels, and the extremes of a cut solid may lie in the part that is gone.
        return extremes
                && contours()
                        .filter(shown -> Diagram.suits(shown.field())
                                || sectionPlane.plane(shown.results()).isPresent())
                        .isEmpty();
    }

    public void show(String field) {
        fieldName = field;
        fieldChosen = true;
        fields().stream()
                .filter(each -> each.name().equals(field) && each.ply() > 0)
                .forEach(each -> ply = each.ply());
        session.setStep(Step.RESULTS);
    }

    public List<FormRow> form() {
        List<FormRow> rows = new ArrayList<>(List.of(FormRow.heading("Results")));
        Contours shown = contours;
        if (shown == null) {
            rows.add(FormRow.help(solver.solved().isPresent() ? "results.drawing" : "results.none"));
            return rows;
        }
        if (solver.isStale()) {
            rows.add(new FormRow.Note("stale", Texts.help("results.stale"), true));
        }
        Model model = shown.results().model();
        rows.add(FormRow.Choice.of(
                "results.field",
                offered().stream().map(Field::name).toList(),
                name -> field(name).label(),
                fieldName,
                this::show));
        if (plyCount() > 1 && field(fieldName).ply() > 0) {
            rows.add(FormRow.Choice.of(
                    "results.ply",
                    IntStream.rangeClosed(1, plyCount()).boxed().toList(),
                    String::valueOf,
                    Math.min(ply, plyCount()),
                    this::showPly));
        }
        if (solver.solved().filter(solved -> !solved.whole()).isPresent() && !solver.isBusy()) {
            rows.add(1, new FormRow.Note("partial", Texts.help("results.partial"), true));
        }
        List<Frame> cases = shown.results().step().frames();
        if (!model.cases().isEmpty() && shown.results().frame().measure() == Snapshot.Measure.CASE) {
            rows.add(
                    1,
                    FormRow.Choice.of(
                            "results.case", cases, Frame::name, shown.results().frame(), frames::choose));
        }
        BiConsumer<String, Contours.Extreme> extreme = (label, at) -> {
            rows.add(new FormRow.Fact(label, label, Readout.of(shown).text(at.value())));
            rows.add(new FormRow.Fact(
                    label + " at",
                    "    at",
                    model.kind().describe(shown.results().mesh().position(at.node()))));
        };
        extreme.accept("Greatest", shown.greatest());
        extreme.accept("Least", shown.least());
        rows.addAll(sectionPlane.rows(shown.results()));
        rows.add(new FormRow.Input(
                "results.scale",
                Texts.label("results.scale"),
                "",
                Texts.help("results.scale"),
                magnification.isPresent() ? Numbers.exact(magnification.getAsDouble()) : "",
                Numbers.exact(automatic) + " (automatic)",
                true,
                text -> change(() -> magnification = text.isEmpty()
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(model.scope().value(Expression.of(text), Quantity.NUMBER)))
                        .run()));
        rows.add(FormRow.Choice.of(
                "results.colours",
                List.of(ColourMap.values()),
                Texts::label,
                colourMap,
                chosen -> change(() -> colourMap = chosen).run()));
        rows.add(FormRow.Choice.of(
                "results.bands",
                BAND_COUNTS,
                String::valueOf,
                bandCount,
                chosen -> change(() -> bandCount = chosen).run()));
        return rows;
    }

    private List<Field> fields() {
        return solver.solved()
                .map(solved -> Fields.of(solved.results().model()))
                .orElse(List.of());
    }

    /** Of the fields of single plies, only those of the chosen one. */
    private List<Field> offered() {
        int chosen = Math.min(ply, plyCount());
        return fields().stream()
                .filter(field -> field.ply() == 0 || field.ply() == chosen)
                // The middle of a plate is never stretched.
                .filter(field -> session.model().kind() != ModelKind.PLATE
                        || field.ply() > 0
                        || !FieldMenu.isOn(field, "middle"))
                .toList();
    }

    private int plyCount() {
        return solver.solved()
                .map(solved -> Layups.plyCount(solved.results().model()))
                .orElse(0);
    }

    /** Shows the field that is on view, for another ply. */
    private void showPly(int number) {
        List<Field> before = offered().stream().filter(field -> field.ply() > 0).toList();
        int place = Math.max(0, before.stream().map(Field::name).toList().indexOf(fieldName));
        List<Field> after =
                fields().stream().filter(field -> field.ply() == number).toList();
        change(() -> show(after.get(place).name())).run();
    }

    /** A field by its name; the first there is, if these results lack it. */
    private Field field(String name) {
        List<Field> fields = fields();
        return fields.stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .orElse(fields.get(0));
    }

    private Runnable change(Runnable change) {
        return () -> {
            change.run();
            session.changed();
        };
    }

    private void refresh() {
        SolveViewModel.Solved solved = solver.solved().orElse(null);
        if (solved == null) {
            requested = null;
            contours = null;
            return;
        }
        Results results = frames.results().orElseThrow();
        boolean isMode = results.frame().measure().isMode();
        Object scale = isMode || results.frame().measure() == Snapshot.Measure.CASE ? results.frame() : results.step();
        if (!scale.equals(scaled)) {
            scaled = scale;
            automatic = Contours.automaticMagnification(results);
        }
        if (!fieldChosen) {
            // The stresses of a mode have no size.
            fieldName = isMode ? "u" : "mises";
        }
        if (contours != null
                && !solved.results().frames().contains(contours.results().frame())) {
            contours = null;
        }
        Field field = field(fieldName);
        double factor = frames.swing() * fullScale();
        Request request = new Request(results.frame(), fieldName, factor, sectionPlane.plane(results));
        // A request waits for the one before it, or frames that come quickly would never be drawn.
        if (!request.equals(requested) && !drawing) {
            requested = request;
            drawing = true;
            background.start(
                    progress -> {
                        Contours whole = Contours.of(results, solved.mesh().skin(), field, request.magnification());
                        return request.plane().map(plane -> plane.cut(whole)).orElse(whole);
                    },
                    Background.Listener.NONE,
                    made -> {
                        drawing = false;
                        contours = made;
                        session.changed();
                    },
                    failure -> {
                        drawing = false;
                        session.report(failure);
                    });
        }
    }
}
