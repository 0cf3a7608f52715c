package org.isopar.app.sketch;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.isopar.app.action.Actions;
import org.isopar.app.document.Evaluation;
import org.isopar.app.document.Session;
import org.isopar.app.tool.Interaction;
import org.isopar.element.ModelKind;
import org.isopar.geometry.Curve;
import org.isopar.geometry.Layout;
import org.isopar.geometry.Plane;
import org.isopar.geometry.Sketch;
import org.isopar.geometry.Vec2;
import org.isopar.geometry.edit.SketchEditor;
import org.isopar.geometry.edit.Snapper;
import org.isopar.model.Model;
import org.isopar.model.Records;
import org.isopar.model.SketchEdits;
import org.isopar.units.Numbers;
import org.jspecify.annotations.Nullable;

/** The sketch that is being drawn on, and how the cursor lands on it. */
public final class SketchViewModel {
    private static final double SNAP_PIXELS = 10;
    private static final double GRID_PIXELS = 32;

    private final Session session;
    private final Interaction interaction;
    private String activeId = "";
    private boolean snapsToGrid = true;
    private boolean construction;
    private boolean showsConstraints;
    private @Nullable Layout snapped;
    private @Nullable Snapper snapper;

    public SketchViewModel(Session session, Interaction interaction) {
        this.session = session;
        this.interaction = interaction;
        session.onChange(() -> session.selection().stream()
                .findFirst()
                .flatMap(item -> session.model().geometry().sketchOf(item.id()))
                .ifPresent(sketch -> activeId = sketch.id()));
    }

    public void register(Actions actions) {
        actions.add("snap", () -> true, () -> snapsToGrid, () -> {
            snapsToGrid = !snapsToGrid;
            session.changed();
        });
        actions.add("showConstraints", () -> true, () -> showsConstraints, () -> {
            showsConstraints = !showsConstraints;
            session.changed();
        });
        actions.add("construction", this::canSketch, () -> construction, this::switchConstruction);
    }

    public Session session() {
        return session;
    }

    public Interaction interaction() {
        return interaction;
    }

    /** A model of explicit nodes and elements has no geometry to draw. */
    public boolean canSketch() {
        return session.model().explicitMesh() == null;
    }

    public boolean showsConstraints() {
        return showsConstraints;
    }

    /** The sketch in use. A model that has none yet gets one with its first curve: upright for a shell or a space frame, since z is up. */
    public Layout layout() {
        Evaluation now = session.evaluation();
        return now.layout(activeId)
                .or(() -> now.layouts().stream().findFirst())
                .orElseGet(() -> Layout.of(
                        Sketch.empty(
                                SketchEdits.freshId(now.model(), "sketch"),
                                now.model().kind() == ModelKind.SHELL
                                                || now.model().kind() == ModelKind.SPACE_FRAME
                                        ? Plane.XZ
                                        : Plane.XY),
                        now.model().scope()));
    }

    /** The distance between grid lines: a round number that follows the zoom. */
    public double gridStep() {
        return Numbers.roundBelow(GRID_PIXELS / interaction.camera().scale());
    }

    /** The point of the sketch's plane under a pixel; empty if the plane is seen edge on. */
    public Optional<Vec2> onPlane(Vec2 pixel) {
        Layout layout = layout();
        return interaction.camera().onPlane(pixel, layout.sketch().plane(), layout.offset());
    }

    /** Where a click at a pixel lands. */
    public Optional<Snapper.Snap> snap(Vec2 pixel) {
        Layout layout = layout();
        Snapper current = snapper != null && layout.equals(snapped) ? snapper : new Snapper(layout);
        snapper = current;
        snapped = layout;
        return onPlane(pixel)
                .map(point ->
                        current.snap(point, SNAP_PIXELS / interaction.camera().scale(), snapsToGrid ? gridStep() : 0));
    }

    /** The nearest grid point, if snapping to the grid is on. */
    public Vec2 onGrid(Vec2 point) {
        double step = gridStep();
        return snapsToGrid ? new Vec2(Math.rint(point.x() / step), Math.rint(point.y() / step)).times(step) : point;
    }

    /** A model with edits made to the sketch in use. */
    public SketchEdits.Outcome apply(Model model, Consumer<SketchEditor> edits) {
        Sketch sketch = layout().sketch();
        Model ready = model.geometry().sketch(sketch.id()).isPresent()
                ? model
                : model.withGeometry(model.geometry()
                        .with(Records.with(Sketch.empty(sketch.id(), sketch.plane()), "offset", sketch.offset())));
        return SketchEdits.apply(ready, sketch.id(), editor -> {
            editor.construction(construction);
            edits.accept(editor);
        });
    }

    /** Edits the sketch in use, as one step of the history. */
    public void edit(String label, Consumer<SketchEditor> edits) {
        session.document().edit(label, model -> apply(model, edits).model());
    }

    /** The selected points, curves and regions of the sketch in use. */
    public List<String> selected() {
        Set<String> own = layout().sketch().ids().collect(Collectors.toSet());
        return session.selectedTargets().stream().filter(own::contains).toList();
    }

    public List<String> selectedCurves() {
        return selected().stream().filter(layout().curves()::containsKey).toList();
    }

    private void switchConstruction() {
        List<String> curves = selectedCurves();
        if (curves.isEmpty()) {
            construction = !construction;
            session.changed();
        } else {
            boolean already = layout().sketch()
                    .curve(curves.get(0))
                    .filter(Curve::construction)
                    .isPresent();
            edit("switch construction", editor -> editor.setConstruction(curves, !already));
        }
    }
}
