package org.isopar.app.sketch;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.isopar.app.document.Item;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.app.tool.Feedback;
import org.isopar.display.Outline;
import org.isopar.display.Targets;
import org.isopar.geometry.Curve;
import org.isopar.geometry.Layout;
import org.isopar.geometry.Plane;
import org.isopar.geometry.Vec2;
import org.isopar.geometry.edit.Place;
import org.isopar.geometry.edit.SketchEditor;
import org.isopar.geometry.edit.Snapper;
import org.isopar.model.ExplicitEdits;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Model;
import org.isopar.problem.InputException;
import org.isopar.units.Quantity;
import org.isopar.wording.Texts;

/** Points, curves or a node following the mouse. The model is only previewed until the drop. */
public final class Drag {
    private final SketchViewModel sketch;
    private final Function<Vec2, Optional<UnaryOperator<Model>>> toPixel;
    private UnaryOperator<Model> change = model -> model;

    /** {@code toPixel} gives the change that takes the dragged thing to a pixel, if there is one. */
    public Drag(SketchViewModel sketch, Function<Vec2, Optional<UnaryOperator<Model>>> toPixel) {
        this.sketch = sketch;
        this.toPixel = toPixel;
    }

    /** The drag that starts on an item, if the item can be moved in the present step. */
    static Optional<Drag> of(SketchViewModel sketch, Item item, Vec2 pixel) {
        Session session = sketch.session();
        ExplicitMesh explicit = session.model().explicitMesh();
        if (explicit != null && session.step().compareTo(Step.MESH) <= 0) {
            return ofPoint(sketch, item.id(), pixel);
        }
        if (session.step() != Step.SKETCH
                || item.kind().compareTo(Item.Kind.EDGE) > 0
                || session.model().geometry().sketchOf(item.id()).isEmpty()) {
            return Optional.empty();
        }
        if (!session.selection().contains(item)) {
            session.select(List.of(item));
        }
        return sketch.onPlane(pixel).map(start -> ofGeometry(sketch, item, sketch.selected(), start));
    }

    /** The drag of a node or of a sketch's point, in any step. */
    public static Optional<Drag> ofPoint(SketchViewModel sketch, String id, Vec2 pixel) {
        ExplicitMesh explicit = sketch.session().model().explicitMesh();
        return explicit == null
                ? sketch.onPlane(pixel)
                        .map(start -> ofGeometry(sketch, new Item(Item.Kind.POINT, id), List.of(id), start))
                : explicit.nodes().stream()
                        .filter(node -> ExplicitMesh.nodeId(node.number()).equals(id))
                        .findFirst()
                        .map(node -> ofNode(sketch, node));
    }

    private static Drag ofNode(SketchViewModel sketch, ExplicitMesh.Node node) {
        return new Drag(
                sketch,
                pixel -> sketch.interaction()
                        .camera()
                        .onPlane(pixel, Plane.XY, node.z())
                        .map(at -> Place.of(sketch.onGrid(at)))
                        .map(place -> model -> ExplicitEdits.putNodes(
                                model,
                                List.of(new ExplicitMesh.Node(
                                        node.number(),
                                        model.scope().value(place.x(), Quantity.LENGTH),
                                        model.scope().value(place.y(), Quantity.LENGTH),
                                        node.z())))));
    }

    private static Drag ofGeometry(SketchViewModel sketch, Item item, List<String> moved, Vec2 start) {
        Layout layout = sketch.layout();
        List<String> ids = moved.stream()
                .filter(id -> layout.points().containsKey(id) || layout.curves().containsKey(id))
                .toList();
        Snapper others = new Snapper(layout);
        return new Drag(
                sketch,
                pixel -> sketch.onPlane(pixel).map(at -> {
                    Consumer<SketchEditor> edit;
                    if (ids.size() == 1
                            && layout.sketch().curve(item.id()).orElse(null) instanceof Curve.Circle circle) {
                        edit = editor -> editor.resize(
                                circle.id(),
                                sketch.onGrid(new Vec2(at.distance(layout.point(circle.centre())), 0))
                                        .x());
                    } else if (item.kind() == Item.Kind.POINT) {
                        // A point lands on another point, so that an outline can be closed by dragging.
                        Snapper.Snap snap = others.snap(
                                at,
                                Targets.REACH / sketch.interaction().camera().scale(),
                                0);
                        Vec2 to = snap.kind() == Snapper.Kind.END || snap.kind() == Snapper.Kind.CENTRE
                                ? snap.position()
                                : sketch.onGrid(at);
                        edit = editor -> editor.drag(ids, to.minus(layout.point(item.id())));
                    } else {
                        edit = editor -> editor.drag(ids, sketch.onGrid(at.minus(start)));
                    }
                    return model -> sketch.apply(model, edit).model();
                }));
    }

    /** Follows the mouse as far as the model allows. */
    public Feedback show(Vec2 pixel) {
        try {
            toPixel.apply(pixel).ifPresent(next -> {
                sketch.session().document().preview(next);
                change = next;
            });
            return Feedback.NONE;
        } catch (InputException impossible) {
            return Feedback.hovering(Outline.NONE, Texts.sentence(impossible.getMessage()));
        }
    }

    public void drop() {
        sketch.session().document().edit("drag", change);
    }
}
