package org.isopar.app.sketch;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isopar.app.action.Actions;
import org.isopar.app.document.Item;
import org.isopar.app.document.Part;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.app.tool.PickTool;
import org.isopar.element.Family;
import org.isopar.element.ModelKind;
import org.isopar.geometry.Feature;
import org.isopar.geometry.Plane;
import org.isopar.geometry.Sketch;
import org.isopar.geometry.Topology;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.model.Sides;
import org.isopar.model.SketchEdits;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.wording.Texts;

/** The ways into the third dimension: further sketches, sweeps and surfaces. */
public final class FeatureActions {
    private final SketchViewModel sketch;
    private final Session session;
    private final Runnable showInSpace;

    /** {@code showInSpace} turns the view so that what was made can be seen. */
    public FeatureActions(SketchViewModel sketch, Runnable showInSpace) {
        this.sketch = sketch;
        this.session = sketch.session();
        this.showInSpace = showInSpace;
    }

    public void register(Actions actions) {
        for (Plane plane : Plane.values()) {
            actions.add("sketch" + plane, sketch::canSketch, () -> newSketch(plane));
        }
        sweep(actions, "extrude", (id, of) -> new Feature.Extrusion(id, of, Expression.of(size()), null));
        sweep(actions, "revolve", (id, of) -> new Feature.Revolution(id, of, axis(of), Expression.of(360)));
        surface(actions, "ruled", 2, (id, sides) -> new Feature.Ruled(id, sides.get(0), sides.get(1)));
        surface(
                actions,
                "coons",
                4,
                (id, sides) -> new Feature.Coons(id, sides.get(0), sides.get(1), sides.get(2), sides.get(3)));
        actions.add("formula", sketch::canSketch, () -> {
            String size = Numbers.exact(size());
            add(
                    id -> new Feature.Parametric(
                            id,
                            Expression.of(size + " * u"),
                            Expression.of(size + " * v"),
                            Expression.of(size + " * (u - 0.5) * (v - 0.5)")),
                    ModelKind.SHELL);
        });
        actions.add(
                "flip",
                () -> sketch.canSketch() && session.model().kind().family() == Family.SHELL,
                () -> PickTool.applyOrAsk(
                        "flip",
                        Step.SKETCH,
                        session,
                        sketch.interaction(),
                        dimension -> dimension == 2,
                        faces -> session.document().edit("flip", model -> Sides.flipped(model, faces))));
    }

    private void newSketch(Plane plane) {
        String id = SketchEdits.freshId(session.model(), "sketch");
        session.document()
                .edit("new sketch", model -> model.withGeometry(model.geometry().with(Sketch.empty(id, plane))));
        session.setStep(Step.SKETCH);
        session.select(List.of(new Item(Item.Kind.SKETCH, id)));
        sketch.interaction().cameraProperty().set(sketch.interaction().camera().facing(plane));
    }

    private void sweep(Actions actions, String id, BiFunction<String, List<String>, Feature> make) {
        actions.add(
                id,
                sketch::canSketch,
                () -> sketch.interaction().isUsing(id),
                () -> PickTool.applyOrAsk(
                        id, Step.SKETCH, session, sketch.interaction(), dimension -> dimension <= 2, picked -> {
                            // Of a mixed selection, as "select all" gives, the curves are meant in a shell model and
                            // the regions elsewhere.
                            Topology topology = session.evaluation().topology();
                            List<Class<?>> preference = session.model().kind() == ModelKind.SHELL
                                    ? List.of(Topology.Edge.class, Topology.Face.class, Topology.Vertex.class)
                                    : List.of(Topology.Face.class, Topology.Edge.class, Topology.Vertex.class);
                            List<String> swept = preference.stream()
                                    .map(type -> picked.stream()
                                            .filter(each ->
                                                    topology.find(each).stream().anyMatch(type::isInstance))
                                            .toList())
                                    .filter(ids -> !ids.isEmpty())
                                    .findFirst()
                                    .orElse(List.of());
                            add(fresh -> make.apply(fresh, swept), kindFor(swept));
                        }));
    }

    /** A selected construction line is the axis; else the sketch's own upright axis is. */
    private String axis(List<String> swept) {
        return sketch.selectedCurves().stream()
                .filter(id -> !swept.contains(id))
                .findFirst()
                .orElse(sketch.layout().sketch().plane() == Plane.XY ? "y" : "z");
    }

    /** Takes the sides from the selection if it has just enough edges, and else from clicks. */
    private void surface(Actions actions, String id, int sides, BiFunction<String, List<List<String>>, Feature> make) {
        Supplier<List<List<String>>> edges = () -> session.selection().stream()
                .filter(item -> item.kind() == Item.Kind.EDGE)
                .map(item -> List.of(item.id()))
                .toList();
        Runnable span = () -> {
            sketch.interaction().stop();
            add(fresh -> make.apply(fresh, edges.get()), ModelKind.SHELL);
        };
        actions.add(id, sketch::canSketch, () -> sketch.interaction().isUsing(id), () -> {
            if (edges.get().size() == sides) {
                span.run();
                return;
            }
            session.select(List.of());
            sketch.interaction()
                    .start(
                            Step.SKETCH,
                            new PickTool(
                                    id,
                                    Texts.label(id + ".1"),
                                    session,
                                    sketch.interaction(),
                                    dimension -> dimension == 1,
                                    target -> {
                                        session.select(
                                                Stream.concat(session.selection().stream(), Stream.of(Item.of(target)))
                                                        .toList());
                                        if (edges.get().size() == sides) {
                                            span.run();
                                        }
                                    }));
        });
    }

    private void add(Function<String, Feature> make, ModelKind needed) {
        Feature feature = make.apply(SketchEdits.freshId(session.model(), "s"));
        ModelKind before = session.model().kind();
        if (needed != ModelKind.SOLID
                && !session.evaluation().topology().solids().isEmpty()) {
            throw new InputException("A solid model cannot hold surfaces. Click inside a region, and sweep that.");
        }
        session.document().edit(Texts.label(feature.getClass()).toLowerCase(Locale.ROOT), model -> {
            Model made = Part.FEATURES.add(ModelEdits.setKind(model, needed), feature);
            return Sides.outward(made, feature.id());
        });
        if (needed != before) {
            session.inform("This is now a " + needed.label().toLowerCase(Locale.ROOT) + " model.");
        }
        session.setStep(Step.SKETCH);
        showInSpace.run();
        session.selectForEditing(Part.FEATURES.item(feature));
    }

    /** Regions sweep solids, and curves shells. The points of a frame sweep further members. */
    private ModelKind kindFor(List<String> swept) {
        List<Topology.Entity> entities = swept.stream()
                .flatMap(id -> session.evaluation().topology().find(id).stream())
                .toList();
        if (entities.stream().anyMatch(Topology.Face.class::isInstance)) {
            return ModelKind.SOLID;
        }
        return session.model().kind().isFrame() && entities.stream().allMatch(Topology.Vertex.class::isInstance)
                ? ModelKind.SPACE_FRAME
                : ModelKind.SHELL;
    }

    /** A round length about as large as what is drawn, or as the view if nothing is. */
    private double size() {
        double extent = session.evaluation().targets().bounds().diagonal();
        return Numbers.roundBelow(extent > 0 ? extent : 10 * sketch.gridStep());
    }
}
