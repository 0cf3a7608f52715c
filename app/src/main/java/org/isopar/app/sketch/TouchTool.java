package org.isopar.app.sketch;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.isopar.app.form.FormRow;
import org.isopar.app.tool.Feedback;
import org.isopar.app.tool.Pointer;
import org.isopar.app.tool.Tool;
import org.isopar.display.Outline;
import org.isopar.display.Target;
import org.isopar.geometry.Areas;
import org.isopar.geometry.Layout;
import org.isopar.geometry.Vec2;
import org.isopar.geometry.edit.SketchEditor;
import org.isopar.geometry.edit.Snapper;
import org.isopar.model.Model;
import org.isopar.problem.InputException;
import org.isopar.wording.Texts;
import org.jspecify.annotations.Nullable;

/**
 * Changes whatever point, curve or area of the sketch is clicked, and shows beforehand what that would do.
 *
 * @param dimension of what it works on; for an area, 2, the id that it is given is empty
 * @param size a length that it uses, which can also be typed
 */
record TouchTool(
        String id,
        int dimension,
        SketchViewModel sketch,
        @Nullable Option size,
        Change change,
        SketchPreviews previews) implements Tool {
    /** An edit at a thing and a place. */
    @FunctionalInterface
    interface Change {
        void apply(SketchEditor editor, String id, Vec2 at);
    }

    @Override
    public String prompt() {
        return Texts.label(id + ".1");
    }

    @Override
    public Feedback move(Pointer pointer) {
        Layout before = sketch.layout();
        if (dimension == 2) {
            return sketch.onPlane(pointer.pixel())
                    .flatMap(at -> Areas.of(before).stream()
                            .filter(area -> area.contains(at))
                            .findFirst())
                    .map(area -> Feedback.hovering(
                            Outline.union(area.boundary().stream()
                                    .map(sketch.session().evaluation().targets()::outline)
                                    .toList()),
                            ""))
                    .orElse(Feedback.NONE);
        }
        return edit(pointer)
                .flatMap(edit -> previews.whileQuick(() -> {
                    try {
                        Model made =
                                sketch.apply(sketch.session().model(), edit).model();
                        Layout after = Layout.asDrawn(
                                made.geometry().sketch(before.sketch().id()).orElseThrow(), made.scope());
                        return new Feedback(
                                SketchPreviews.changes(before, after),
                                SketchPreviews.changes(after, before),
                                null,
                                "",
                                List.of());
                    } catch (InputException impossible) {
                        return Feedback.hovering(Outline.NONE, Texts.sentence(impossible.getMessage()));
                    }
                }))
                .orElse(Feedback.NONE);
    }

    @Override
    public void press(Pointer pointer) {
        edit(pointer).ifPresent(edit -> sketch.edit(id, edit));
    }

    @Override
    public String typing() {
        return size == null ? "" : size.label() + ": " + size.expression();
    }

    @Override
    public void type(String text) {
        Objects.requireNonNull(size).set(text);
    }

    @Override
    public List<FormRow> options() {
        return size == null ? List.of() : List.of(size.row());
    }

    private Optional<Consumer<SketchEditor>> edit(Pointer pointer) {
        Layout layout = sketch.layout();
        Optional<String> touched = dimension == 2
                ? Optional.of("")
                : sketch.session()
                        .evaluation()
                        .targets()
                        .pick(sketch.interaction().camera(), pointer.pixel(), each -> each == dimension)
                        .map(Target::id)
                        .filter(each -> layout.points().containsKey(each)
                                || layout.curves().containsKey(each));
        // A split lands on a midpoint or a crossing if one is near; the others only need to know the side.
        Optional<Vec2> place = id.equals("split")
                ? sketch.snap(pointer.pixel()).map(Snapper.Snap::position)
                : sketch.onPlane(pointer.pixel());
        return touched.flatMap(each -> place.map(at -> editor -> change.apply(editor, each, at)));
    }
}
