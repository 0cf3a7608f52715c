package org.isopar.app.results;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.isopar.analysis.Snapshot;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.app.platform.Background;
import org.isopar.app.solve.SolveViewModel;
import org.isopar.display.Contours;
import org.isopar.element.ModelKind;
import org.isopar.linalg.Vec3;
import org.isopar.model.Direction;
import org.isopar.model.Layups;
import org.isopar.model.View;
import org.isopar.picture.Scene;
import org.isopar.picture.Scenes;
import org.isopar.result.Field;
import org.isopar.result.Fields;
import org.isopar.result.Results;
import org.isopar.result.ScalarFields;
import org.isopar.units.Expression;
import org.jspecify.annotations.Nullable;

/** Holds the view of the results, and has its scene made in the background. */
public final class ResultsViewModel {
    private record Request(Results results, View view, double magnification) {}

    private final Session session;
    private final SolveViewModel solver;
    private final FramesViewModel frames;
    private final Background background;
    private View view = View.DEFAULT;
    private int ply = 1;
    private boolean drawing;
    private @Nullable Request requested;
    private @Nullable Scene scene;
    private @Nullable Object scaled;
    private double suited = 1;
    private double automatic = 1;
    private BooleanSupplier live = () -> false;

    public ResultsViewModel(Session session, SolveViewModel solver, FramesViewModel frames, Background background) {
        this.session = session;
        this.solver = solver;
        this.frames = frames;
        this.background = background;
        frames.waitWhile(() -> drawing);
        session.onChange(this::refresh);
    }

    /** Goes back to the defaults, for another model. */
    public void reset() {
        ply = 1;
        view = View.DEFAULT;
    }

    /** While this holds, the automatic magnification stays as long as it roughly suits. */
    public void holdScaleWhile(BooleanSupplier condition) {
        live = condition;
    }

    public View view() {
        return view;
    }

    /** Changes one thing about the view. */
    public void set(String component, @Nullable Object value) {
        setView(view.with(component, value));
    }

    public void setView(View changed) {
        view = changed;
        session.setStep(Step.RESULTS);
    }

    /** Looks through a view that the model keeps, at its frame. */
    public void restore(View kept) {
        frames.results()
                .ifPresent(results -> frames.choose(Scenes.framed(results, kept).frame()));
        setView(kept.with("step", null).with("frame", null).with("from", null));
    }

    /** The view with its frame, and with the direction that it is seen from, to be kept or exported. */
    public View pinned(Vec3 from) {
        View fixed = view.with("from", new Direction(rounded(from.x()), rounded(from.y()), rounded(from.z())));
        return frames.results()
                .map(results -> fixed.with(
                                "step",
                                results.model().steps().isEmpty()
                                        ? null
                                        : results.step().step().name())
                        .with(
                                "frame",
                                results.step()
                                                .leading()
                                                .filter(results.frame()::equals)
                                                .isPresent()
                                        ? null
                                        : Expression.of(results.frame().number())))
                .orElse(fixed);
    }

    public Optional<Scene> scene() {
        return Optional.ofNullable(scene);
    }

    public Optional<Contours> contours() {
        return scene().map(Scene::contours);
    }

    /** The results, looking at the chosen frame. */
    public Optional<Results> results() {
        return frames.results();
    }

    public boolean isStale() {
        return solver.isStale() && !(live.getAsBoolean() && solver.isBusy());
    }

    public String fieldName() {
        return results().map(each -> Scenes.field(each, view).name()).orElse("mises");
    }

    /** The contours, if they are on view and a click on them names a place where their field can be read. */
    public Optional<Contours> probeable() {
        return contours()
                .filter(shown -> session.step() == Step.RESULTS
                        && !isStale()
                        && shown.field().kind() != Field.Kind.REACTION
                        && view.sectionPlane() == null
                        && !view.mirrored()
                        && !view.solid());
    }

    /** The magnification at the height of a swing. */
    public double fullScale() {
        return results()
                .map(each -> Scenes.magnification(each, view, () -> automatic))
                .orElse(0.0);
    }

    double automaticScale() {
        return automatic;
    }

    public void show(String field) {
        fields().stream()
                .filter(each -> each.name().equals(field) && each.ply() > 0)
                .forEach(each -> ply = each.ply());
        // A range that was typed for one field means nothing for another.
        setView(
                field.equals(fieldName())
                        ? view.with("field", field)
                        : view.with("field", field).with("least", null).with("greatest", null));
    }

    /** The fields that mean something in the frame; of those of single plies, only the chosen ply's. */
    public List<Field> offered() {
        int chosen = ply();
        return fields().stream()
                .filter(field -> field.ply() == 0 || field.ply() == chosen)
                // The middle of a plate is never stretched.
                .filter(field -> session.model().kind() != ModelKind.PLATE
                        || field.ply() > 0
                        || !FieldMenu.isOn(field, "middle"))
                .toList();
    }

    /** Whether the frame on view has displacements. */
    boolean moves() {
        return results()
                .filter(each -> !ScalarFields.isOwn(each.frame(), each.model()))
                .isPresent();
    }

    int ply() {
        return Math.min(ply, plyCount());
    }

    int plyCount() {
        return results().map(each -> Layups.plyCount(each.model())).orElse(0);
    }

    /** Shows the field that is on view, for another ply. */
    void showPly(int number) {
        List<String> before = offered().stream()
                .filter(field -> field.ply() > 0)
                .map(Field::name)
                .toList();
        List<Field> after =
                fields().stream().filter(field -> field.ply() == number).toList();
        show(after.get(Math.max(0, before.indexOf(fieldName()))).name());
    }

    private List<Field> fields() {
        return results()
                .map(each -> Fields.of(each.model()).stream()
                        .filter(ScalarFields.drawnIn(each.frame(), each.model()))
                        .toList())
                .orElse(List.of());
    }

    private static Expression rounded(double value) {
        return Expression.of(Math.rint(1000 * value) / 1000 + 0.0);
    }

    private void refresh() {
        SolveViewModel.Solved solved = solver.solved().orElse(null);
        if (solved == null) {
            requested = null;
            scene = null;
            return;
        }
        Results results = frames.results().orElseThrow();
        Object scale = results.frame().measure().isMode() || results.frame().measure() == Snapshot.Measure.CASE
                ? results.frame()
                : results.step();
        if (!scale.equals(scaled)) {
            scaled = scale;
            suited = Contours.automaticMagnification(results);
        }
        // A scale that followed each live change would hide what the change does.
        boolean dragging = !session.model().equals(session.document().committed());
        if (!live.getAsBoolean()
                || scene == null
                || (!dragging && Math.abs(Math.log(suited / automatic)) > Math.log(4))) {
            automatic = suited;
        }
        // The last scene stays until the next is ready, unless it is of another mesh's model.
        if (scene != null
                && !solver.isBusy()
                && scene.contours().results().model().kind() != results.model().kind()) {
            scene = null;
        }
        Request request = new Request(results, view, frames.swing() * fullScale());
        // A request waits for the one before it, or frames that come quickly would never be drawn.
        if (!request.equals(requested) && !drawing) {
            requested = request;
            drawing = true;
            background.start(
                    progress -> Scenes.of(results, solved.mesh().skin(), request.view(), request.magnification()),
                    Background.Listener.NONE,
                    made -> {
                        drawing = false;
                        scene = made;
                        session.changed();
                    },
                    failure -> {
                        drawing = false;
                        session.report(failure);
                    });
        }
    }

    /** Whether the scene on view is the one that was last asked for. */
    public boolean isDrawn() {
        return scene != null && !drawing;
    }
}
