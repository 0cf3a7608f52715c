package org.isopar.app.sketch;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.isopar.app.document.Session;
import org.isopar.app.form.FormRow;
import org.isopar.app.tool.Feedback;
import org.isopar.app.tool.Pointer;
import org.isopar.app.tool.Tool;
import org.isopar.display.Camera;
import org.isopar.display.Outline;
import org.isopar.display.Targets;
import org.isopar.geometry.Layout;
import org.isopar.geometry.Vec2;
import org.isopar.geometry.edit.Snapper;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Model;
import org.isopar.model.Records;
import org.isopar.problem.InputException;
import org.isopar.units.Numbers;
import org.isopar.wording.Texts;
import org.jspecify.annotations.Nullable;

/** Collects points, clicked or typed, for a {@link Recipe}. Its preview is the recipe itself, tried with the cursor as the next point. */
public final class PointsTool implements Tool {
    private final Recipe recipe;
    private final SketchViewModel sketch;
    private final Session session;
    private final List<Given> given = new ArrayList<>();
    private @Nullable Vec2 chainStart;
    private final SketchPreviews previews = new SketchPreviews();
    private Vec2 cursor = Vec2.ZERO;

    public PointsTool(Recipe recipe, SketchViewModel sketch) {
        this.recipe = recipe;
        this.sketch = sketch;
        this.session = sketch.session();
    }

    @Override
    public String id() {
        return recipe.id();
    }

    @Override
    public String prompt() {
        String key = recipe.id() + "." + Math.min(given.size() + 1, recipe.points());
        return Texts.label(Texts.has(key) ? key : recipe.id() + ".1");
    }

    @Override
    public List<FormRow> options() {
        return recipe.options().get();
    }

    @Override
    public String typing() {
        return Texts.label(given.isEmpty() ? "typing.first" : "typing.next");
    }

    @Override
    public Feedback move(Pointer pointer) {
        return snap(pointer)
                .map(snap -> {
                    cursor = snap.position();
                    Layout layout = sketch.layout();
                    List<Given> trial = Stream.concat(given.stream(), Stream.of(Given.clicked(cursor)))
                            .toList();
                    Outline preview = trial.size() >= recipe.points()
                            ? previews.whileQuick(() -> preview(trial)).orElse(Outline.NONE)
                            : Outline.NONE;
                    if (preview.lines().isEmpty()) {
                        preview = Outline.ofLines(List.of(trial.stream()
                                .map(each -> layout.toSpace(each.at()))
                                .toList()));
                    }
                    return new Feedback(preview, Outline.NONE, layout.toSpace(cursor), readout(snap), List.of());
                })
                .orElse(Feedback.hovering(Outline.NONE, Texts.label("sketch.edgeOn")));
    }

    @Override
    public void press(Pointer pointer) {
        Optional<Vec2> at = snap(pointer).map(Snapper.Snap::position);
        if (at.isPresent()
                && !given.isEmpty()
                && at.get().distance(last().at())
                                * sketch.interaction().camera().scale()
                        < 1) {
            finish();
        } else {
            at.map(Given::clicked).ifPresent(this::accept);
        }
    }

    @Override
    public void type(String text) {
        accept(Given.typed(text, session.model().scope(), given.isEmpty() ? null : last(), cursor));
    }

    @Override
    public void finish() {
        if (recipe.flow() == Recipe.Flow.UNTIL_ENTER && given.size() >= recipe.points()) {
            make(List.copyOf(given));
        }
        abandon();
    }

    @Override
    public boolean abandon() {
        boolean any = !given.isEmpty();
        given.clear();
        chainStart = null;
        return any;
    }

    private Given last() {
        return given.get(given.size() - 1);
    }

    private void accept(Given next) {
        List<Given> all = Stream.concat(given.stream(), Stream.of(next)).toList();
        boolean closes = chainStart != null
                && !given.isEmpty()
                && next.at().distance(chainStart) <= 1e-9 * next.at().distance(last().at());
        chainStart = chainStart == null ? next.at() : chainStart;
        if (all.size() < recipe.points() || (recipe.flow() == Recipe.Flow.UNTIL_ENTER && !closes)) {
            given.add(next);
            return;
        }
        make(all);
        given.clear();
        if (recipe.flow() == Recipe.Flow.CHAIN && !closes) {
            given.add(next);
        } else {
            abandon();
        }
        if (recipe.flow() == Recipe.Flow.ONCE) {
            sketch.interaction().stop();
        }
    }

    private void make(List<Given> points) {
        session.document()
                .edit(Records.words(recipe.id(), " "), model -> recipe.make().apply(model, points));
        session.noticeProperty().set(null);
    }

    /** The points given so far are not in the sketch yet, and explicit nodes never are, so they snap here. */
    private Optional<Snapper.Snap> snap(Pointer pointer) {
        Layout layout = sketch.layout();
        Camera camera = sketch.interaction().camera();
        ExplicitMesh explicit = session.model().explicitMesh();
        Stream<Vec2> nodes = explicit == null
                ? Stream.empty()
                : explicit.nodes().stream().map(node -> layout.sketch().plane().toPlane(node.position()));
        return Stream.concat(given.stream().map(Given::at), nodes)
                .filter(point -> camera.project(layout.toSpace(point)).distance(pointer.pixel()) <= Targets.REACH)
                .findFirst()
                .map(point -> new Snapper.Snap(point, Snapper.Kind.END, null))
                .or(() -> sketch.snap(pointer.pixel()));
    }

    private Outline preview(List<Given> trial) {
        Model model = session.model();
        Layout before = sketch.layout();
        try {
            Model made = recipe.make()
                    .apply(
                            recipe.changesSketch()
                                    ? model
                                    : Model.empty(model.kind(), model.units()).withParameters(model.parameters()),
                            trial);
            return made.geometry()
                    .sketch(before.sketch().id())
                    .map(each -> SketchPreviews.changes(before, Layout.asDrawn(each, model.scope())))
                    .orElse(Outline.NONE);
        } catch (InputException notYet) {
            return Outline.NONE;
        }
    }

    private String readout(Snapper.Snap snap) {
        String onto = snap.kind() == Snapper.Kind.GRID || snap.kind() == Snapper.Kind.FREE
                ? ""
                : "   " + Texts.label(snap.kind()).toLowerCase(Locale.ROOT);
        if (given.isEmpty()) {
            return Numbers.brief(cursor.x()) + ", " + Numbers.brief(cursor.y()) + onto;
        }
        Vec2 step = cursor.minus(last().at());
        return (recipe.id().equals("rectangle")
                        ? Numbers.brief(Math.abs(step.x())) + " × " + Numbers.brief(Math.abs(step.y()))
                        : Numbers.brief(step.length()) + " < " + Numbers.rounded(Math.toDegrees(step.angle()), 3) + "°")
                + onto;
    }
}
