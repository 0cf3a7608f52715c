package org.isopar.app.live;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.isopar.app.action.Actions;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.app.form.FormRow;
import org.isopar.app.platform.Background;
import org.isopar.app.sketch.Drag;
import org.isopar.app.sketch.SketchViewModel;
import org.isopar.app.solve.SolveViewModel;
import org.isopar.app.tool.Tool;
import org.isopar.geometry.Layout;
import org.isopar.linalg.Vec3;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Model;
import org.jspecify.annotations.Nullable;

/** Solves again after every change, drags included. While a run goes on only the newest change waits. */
public final class LiveViewModel {
    /** A run that takes longer than this gives way to a newer change. A shorter one ends, so that a drag shows results. */
    private static final double PATIENCE_SECONDS = 0.5;

    private static final int MOST_POINTS = 200;

    private final Session session;
    private final SketchViewModel sketch;
    private final SolveViewModel solver;
    private final Background background;
    private final LoadHandles loads;
    private final ParameterSliders sliders;
    private final HandleTool tool;
    private boolean on;
    private boolean slow;
    private @Nullable Model asked;
    private Runnable stopWaiting = () -> {};

    public LiveViewModel(SketchViewModel sketch, SolveViewModel solver, Background background) {
        this.session = sketch.session();
        this.sketch = sketch;
        this.solver = solver;
        this.background = background;
        loads = new LoadHandles(sketch);
        sliders = new ParameterSliders(session);
        tool = new HandleTool(session, sketch.interaction(), this::handles);
        session.onChange(this::follow);
    }

    public void register(Actions actions) {
        actions.add("live", () -> true, () -> on, () -> {
            boolean wanted = !on;
            reset();
            if (wanted) {
                session.select(List.of());
                session.setStep(Step.RESULTS);
            }
            on = wanted;
            solver.keepFactor(on);
            session.changed();
        });
    }

    public void reset() {
        on = false;
        asked = null;
        solver.keepFactor(false);
        loads.forget();
        sliders.forget();
    }

    public boolean isOn() {
        return on;
    }

    public List<FormRow> rows() {
        return on
                ? Stream.concat(Stream.of(FormRow.heading("Live"), FormRow.help("live")), sliders.rows().stream())
                        .toList()
                : List.of();
    }

    /** The tool for the contours, while the cursor is on a handle. */
    public Optional<Tool> tool() {
        return Optional.<Tool>of(tool).filter(each -> tool.wantsTheMouse());
    }

    public List<Handle> handles() {
        return on && session.step() == Step.RESULTS
                ? Stream.concat(loads.all(), points()).toList()
                : List.of();
    }

    private Stream<Handle> points() {
        Model model = session.model();
        ExplicitMesh explicit = model.explicitMesh();
        Map<String, Vec3> places = new LinkedHashMap<>();
        if (explicit != null) {
            explicit.nodes().stream()
                    .limit(MOST_POINTS + 1)
                    .forEach(node -> places.put(ExplicitMesh.nodeId(node.number()), node.position()));
        } else {
            Layout layout = sketch.layout();
            layout.sketch().points().stream()
                    .filter(point ->
                            !LoadHandles.usesNames(point.x(), model) || !LoadHandles.usesNames(point.y(), model))
                    .filter(point -> layout.points().containsKey(point.id()))
                    .forEach(point -> places.put(point.id(), layout.toSpace(layout.point(point.id()))));
        }
        return places.entrySet().stream()
                .filter(each -> places.size() <= MOST_POINTS)
                .map(each -> new Handle(
                        each.getValue(), each.getValue(), "", pixel -> Drag.ofPoint(sketch, each.getKey(), pixel)));
    }

    private void follow() {
        Model model = session.model();
        boolean current = solver.solved().isPresent() && !solver.isStale();
        if (on && !current && !model.equals(asked) && (!solver.isBusy() || slow)) {
            asked = model;
            slow = false;
            stopWaiting.run();
            stopWaiting = background.after(PATIENCE_SECONDS, () -> {
                slow = true;
                follow();
            });
            solver.solveQuietly();
        }
    }
}
