package org.isopar.app.sketch;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.isopar.app.action.Actions;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.app.tool.Interaction;
import org.isopar.app.tool.PickTool;
import org.isopar.geometry.Areas;
import org.isopar.geometry.Layout;
import org.isopar.geometry.Sketch;
import org.isopar.geometry.Vec2;
import org.isopar.geometry.edit.SketchEditor;
import org.isopar.geometry.edit.SketchQueries;
import org.isopar.problem.InputException;
import org.isopar.units.Quantity;
import org.jspecify.annotations.Nullable;

/** The tools that change what is drawn. */
public final class ModifyActions {
    /** An edit of some selected things, by some points. */
    @FunctionalInterface
    private interface Transform {
        void apply(SketchEditor editor, List<String> ids, List<Vec2> points);
    }

    private final SketchViewModel sketch;
    private final Session session;
    private final Interaction interaction;
    private final Actions actions;
    private @Nullable Sketch clip;

    private ModifyActions(SketchViewModel sketch, Actions actions) {
        this.sketch = sketch;
        this.session = sketch.session();
        this.interaction = sketch.interaction();
        this.actions = actions;
    }

    public static void register(SketchViewModel sketch, Actions actions) {
        new ModifyActions(sketch, actions).register();
    }

    private void register() {
        Option radius = new Option("radius", Quantity.LENGTH, session, null);
        Option distance = new Option("distance", Quantity.LENGTH, session, null);
        Option angle = new Option("angle", Quantity.ANGLE, session, "90");
        Option total = new Option("total", Quantity.ANGLE, session, "360");
        Option count = new Option("count", Quantity.NUMBER, session, "4");
        touch("fillet", 0, radius, (editor, point, at) -> editor.fillet(point, radius.expression()));
        touch("chamfer", 0, distance, (editor, point, at) -> editor.chamfer(point, distance.expression()));
        touch("trim", 1, null, SketchEditor::trim);
        touch("split", 1, null, SketchEditor::split);
        touch(
                "hole",
                2,
                null,
                (editor, none, at) -> editor.setHole(
                        at,
                        Areas.of(sketch.layout()).stream()
                                .anyMatch(area -> area.contains(at)
                                        && area.regionIn(sketch.layout().sketch())
                                                .isPresent())));
        transform(
                "offset",
                1,
                (editor, ids, p) -> editor.offset(
                        ids.stream()
                                .filter(sketch.layout().curves()::containsKey)
                                .toList(),
                        distance.number(),
                        p.get(0)),
                distance);
        transform("move", 2, (editor, ids, p) -> editor.move(ids, p.get(1).minus(p.get(0))));
        transform("rotate", 1, (editor, ids, p) -> editor.rotate(ids, p.get(0), angle.number()), angle);
        transform("mirror", 2, (editor, ids, p) -> editor.mirror(ids, p.get(0), p.get(1)));
        transform(
                "linearPattern",
                2,
                (editor, ids, p) -> editor.linearPattern(ids, p.get(1).minus(p.get(0)), count.count()),
                count);
        transform(
                "circularPattern",
                1,
                (editor, ids, p) -> editor.circularPattern(ids, p.get(0), total.number(), count.count()),
                count,
                total);
        actions.add("copy", () -> !sketch.selected().isEmpty(), () -> {
            clip = SketchQueries.copy(sketch.layout(), sketch.selected());
            session.inform("Copied. Paste it with Ctrl+V.");
        });
        actions.add("paste", () -> clip != null && sketch.canSketch(), () -> paste(Objects.requireNonNull(clip)));
    }

    /** The cursor holds the copy by its lowest, leftmost point. */
    private void paste(Sketch copied) {
        Vec2 grip = Layout.asDrawn(copied, session.model().scope()).points().values().stream()
                .min(Comparator.comparingDouble(point -> point.x() + point.y()))
                .orElse(Vec2.ZERO);
        interaction.start(
                Step.SKETCH,
                new PointsTool(
                        new Recipe(
                                "paste",
                                1,
                                Recipe.Flow.ONCE,
                                false,
                                (model, points) -> sketch.apply(
                                                model,
                                                editor -> editor.paste(
                                                        copied,
                                                        points.get(0).at().minus(grip)))
                                        .model(),
                                List::of),
                        sketch));
    }

    private void touch(String id, int dimension, @Nullable Option size, TouchTool.Change change) {
        actions.add(id, sketch::canSketch, () -> interaction.isUsing(id), () -> {
            Optional.ofNullable(size).ifPresent(option -> option.suggest(sketch.gridStep()));
            session.select(List.of());
            interaction.start(Step.SKETCH, new TouchTool(id, dimension, sketch, size, change, new SketchPreviews()));
        });
    }

    private void transform(String id, int points, Transform transform, Option... options) {
        actions.add(
                id,
                sketch::canSketch,
                () -> interaction.isUsing(id),
                () -> PickTool.applyOrAsk(
                        id, Step.SKETCH, session, interaction, dimension -> dimension <= 2, picked -> {
                            Layout layout = sketch.layout();
                            List<String> ids = picked.stream()
                                    .flatMap(each -> layout.sketch().regions().stream()
                                            .filter(region -> region.id().equals(each))
                                            .findFirst()
                                            .map(region -> region.boundary().stream())
                                            .orElse(Stream.of(each)))
                                    .filter(each -> layout.points().containsKey(each)
                                            || layout.curves().containsKey(each))
                                    .toList();
                            if (ids.isEmpty()) {
                                throw new InputException("Select curves or points of the sketch first.");
                            }
                            Arrays.stream(options).forEach(option -> option.suggest(sketch.gridStep()));
                            interaction.start(
                                    Step.SKETCH,
                                    new PointsTool(
                                            new Recipe(
                                                    id,
                                                    points,
                                                    Recipe.Flow.ONCE,
                                                    true,
                                                    (model, given) -> sketch.apply(
                                                                    model,
                                                                    editor -> transform.apply(
                                                                            editor,
                                                                            ids,
                                                                            given.stream()
                                                                                    .map(Given::at)
                                                                                    .toList()))
                                                            .model(),
                                                    () -> Arrays.stream(options)
                                                            .map(Option::row)
                                                            .toList()),
                                            sketch));
                        }));
    }
}
