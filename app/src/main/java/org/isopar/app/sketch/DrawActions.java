package org.isopar.app.sketch;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.isopar.app.action.Actions;
import org.isopar.app.document.Step;
import org.isopar.geometry.Constraint;
import org.isopar.geometry.Vec2;
import org.isopar.geometry.edit.SketchEditor;
import org.isopar.model.Model;
import org.isopar.model.SketchEdits;
import org.isopar.units.Expression;
import org.isopar.units.Quantity;

/** The tools that draw new curves. */
public final class DrawActions {
    private final SketchViewModel sketch;
    private final Actions actions;

    private DrawActions(SketchViewModel sketch, Actions actions) {
        this.sketch = sketch;
        this.actions = actions;
    }

    public static void register(SketchViewModel sketch, Actions actions) {
        new DrawActions(sketch, actions).register();
    }

    private void register() {
        Option sides = new Option("sides", Quantity.NUMBER, sketch.session(), "6");
        add("point", 1, (editor, p) -> editor.point(p.get(0).place()));
        add(new Recipe("line", 2, Recipe.Flow.REPEAT, false, this::line, List::of));
        add(new Recipe("polyline", 2, Recipe.Flow.CHAIN, false, this::line, List::of));
        add(
                "rectangle",
                2,
                (editor, p) -> editor.rectangle(p.get(0).place(), p.get(1).place()));
        add("circle", 2, (editor, p) -> editor.circle(p.get(0).place(), radius(p)));
        add(
                "arc",
                3,
                (editor, p) -> editor.arc(p.get(0).at(), p.get(2).at(), p.get(1).at()));
        add(
                "centredArc",
                3,
                (editor, p) -> editor.centredArc(
                        p.get(0).place(), p.get(1).place(), p.get(2).at()));
        add("ellipse", 3, (editor, p) -> editor.ellipse(p.get(0).place(), radius(p), width(p), axis(p).angle()));
        add(
                "ellipticalArc",
                5,
                (editor, p) -> editor.ellipticalArc(
                        p.get(0).place(),
                        radius(p),
                        width(p),
                        axis(p).angle(),
                        p.get(3).at(),
                        p.get(4).at()));
        add("slot", 3, (editor, p) -> editor.slot(p.get(0).place(), p.get(1).place(), width(p)));
        add(new Recipe(
                "spline",
                2,
                Recipe.Flow.UNTIL_ENTER,
                false,
                making((editor, p) -> editor.spline(p.stream().map(Given::place).toList())),
                List::of));
        add(new Recipe(
                "polygon",
                2,
                Recipe.Flow.REPEAT,
                false,
                making((editor, p) -> editor.polygon(p.get(0).place(), p.get(1).at(), sides.count())),
                () -> List.of(sides.row())));
    }

    /** A length that was typed with a parameter in it becomes a dimension, so that the line follows the parameter. */
    private Model line(Model model, List<Given> points) {
        SketchEdits.Outcome drawn = sketch.apply(
                model,
                editor -> editor.line(points.get(0).place(), points.get(1).place()));
        Expression length = points.get(1).length();
        List<String> lines = drawn.created().stream()
                .filter(id -> drawn.model()
                        .geometry()
                        .sketchOf(id)
                        .flatMap(each -> each.curve(id))
                        .isPresent())
                .toList();
        if (length == null || length.names().isEmpty() || lines.size() != 1) {
            return drawn.model();
        }
        return sketch.apply(
                        drawn.model(),
                        editor -> editor.constrain(
                                new Constraint.Length(SketchEdits.freshId(drawn.model(), "k"), lines, length)))
                .model();
    }

    private static Vec2 axis(List<Given> points) {
        return points.get(1).at().minus(points.get(0).at());
    }

    private static Expression radius(List<Given> points) {
        return points.get(1).lengthOr(axis(points).length());
    }

    /** How far the third point lies from the line through the first two. */
    private static Expression width(List<Given> points) {
        return points.get(2)
                .lengthOr(Math.abs(axis(points)
                        .unit()
                        .cross(points.get(2).at().minus(points.get(0).at()))));
    }

    private BiFunction<Model, List<Given>, Model> making(BiConsumer<SketchEditor, List<Given>> draw) {
        return (model, points) ->
                sketch.apply(model, editor -> draw.accept(editor, points)).model();
    }

    private void add(String id, int points, BiConsumer<SketchEditor, List<Given>> draw) {
        add(new Recipe(id, points, Recipe.Flow.REPEAT, false, making(draw), List::of));
    }

    private void add(Recipe recipe) {
        actions.add(recipe.id(), sketch::canSketch, () -> sketch.interaction().isUsing(recipe.id()), () -> {
            sketch.session().select(List.of());
            sketch.interaction().start(Step.SKETCH, new PointsTool(recipe, sketch));
        });
    }
}
