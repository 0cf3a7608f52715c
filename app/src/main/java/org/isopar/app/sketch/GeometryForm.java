package org.isopar.app.sketch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.app.action.Action;
import org.isopar.app.document.Item;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.app.form.FormRow;
import org.isopar.app.form.RecordForm;
import org.isopar.display.Outline;
import org.isopar.geometry.Plane;
import org.isopar.geometry.Point;
import org.isopar.geometry.Sketch;
import org.isopar.geometry.edit.Place;
import org.isopar.geometry.edit.SketchQueries;
import org.isopar.linalg.Vec3;
import org.isopar.model.ExplicitEdits;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Members;
import org.isopar.model.Model;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.wording.Texts;

/** The properties of selected points, curves, faces and sketches. */
public final class GeometryForm {
    private final SketchViewModel sketch;
    private final Session session;
    private final ConstraintActions constraints;

    public GeometryForm(SketchViewModel sketch, ConstraintActions constraints) {
        this.sketch = sketch;
        this.session = sketch.session();
        this.constraints = constraints;
    }

    public List<FormRow> ofSketch() {
        Sketch shown = sketch.layout().sketch();
        List<FormRow> rows = new ArrayList<>(List.of(
                FormRow.heading(
                        shown.id().matches("sketch\\d+")
                                ? "Sketch " + shown.id().substring("sketch".length())
                                : "Sketch " + shown.id()),
                new FormRow.Fact(
                        "content",
                        "Holds",
                        Texts.count(shown.curves().size(), "curve") + ", "
                                + Texts.count(shown.regions().size(), "region"))));
        if (!shown.curves().isEmpty() && session.evaluation().shapeProblems().isEmpty()) {
            int freedoms = SketchQueries.freedoms(shown, session.model().scope());
            rows.add(new FormRow.Fact(
                    "freedoms",
                    "Free to move",
                    freedoms == 0 ? "fully defined" : "in " + Texts.count(freedoms, "way")));
            int loose = SketchQueries.looseEnds(sketch.layout()).size();
            if (loose > 0 && session.model().kind().isPlanar() && !Members.areIn(session.model())) {
                rows.add(new FormRow.Note(
                        "loose",
                        Texts.count(loose, "loose end") + ", ringed in red. An outline must close to hold material.",
                        true));
            }
        }
        if (!session.model().kind().isPlanar() || shown.plane() != Plane.XY) {
            rows.addAll(new RecordForm<>(
                            session,
                            shown,
                            (model, change) -> model.withGeometry(model.geometry()
                                    .with(change.apply(
                                            model.geometry().sketch(shown.id()).orElse(shown)))))
                    .without("id", "points", "curves", "regions", "constraints")
                    .rows());
        }
        return rows;
    }

    public Optional<List<FormRow>> ofConstraint(String id) {
        return sketch.layout().sketch().constraints().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .map(constraints::form);
    }

    public List<FormRow> ofTargets(List<Item> items) {
        Item first = items.get(0);
        List<FormRow> rows =
                new ArrayList<>(List.of(FormRow.heading(items.size() > 1 ? items.size() + " selected" : title(first))));
        if (items.size() == 1) {
            rows.addAll(sizes(first));
            if (session.step().compareTo(Step.MESH) <= 0) {
                rows.addAll(editable(first.id()));
            }
        }
        List<Action> fitting = session.step() == Step.SKETCH ? constraints.applicable() : List.of();
        if (!fitting.isEmpty()) {
            rows.add(FormRow.heading("Dimension or constrain"));
            rows.add(FormRow.buttons(fitting));
        }
        return rows;
    }

    private String title(Item item) {
        String what = sketch.layout()
                .sketch()
                .curve(item.id())
                .map(curve -> Texts.label(curve.getClass()))
                .orElse(Texts.label(item.kind()));
        return item.id().contains(" ") && item.kind() != Item.Kind.GROUP
                ? Texts.sentence(item.id())
                : what + " " + item.id();
    }

    private List<FormRow> sizes(Item item) {
        Model model = session.model();
        Outline outline = session.evaluation().targets().outline(item.id());
        if (item.kind() == Item.Kind.POINT) {
            return List.of(new FormRow.Fact(
                    "at", "At", model.kind().describe(outline.points().get(0))));
        }
        if (item.kind() == Item.Kind.EDGE) {
            double length = outline.lines().stream()
                    .mapToDouble(line -> IntStream.range(1, line.size())
                            .mapToDouble(i -> line.get(i).distance(line.get(i - 1)))
                            .sum())
                    .sum();
            return List.of(new FormRow.Fact(
                    "length", "Length", (Numbers.brief(length) + " " + Quantity.LENGTH.symbol(model.units())).strip()));
        }
        double area = outline.triangles().stream()
                .mapToDouble(t ->
                        t.get(1).minus(t.get(0)).cross(t.get(2).minus(t.get(0))).length() / 2)
                .sum();
        return item.kind() == Item.Kind.FACE
                ? List.of(new FormRow.Fact(
                        "area", "Area", (Numbers.rounded(area, 3) + " " + Quantity.AREA.symbol(model.units())).strip()))
                : List.of();
    }

    private List<FormRow> editable(String id) {
        ExplicitMesh explicit = session.model().explicitMesh();
        if (explicit != null) {
            return explicit.nodes().stream()
                    .filter(node -> ExplicitMesh.nodeId(node.number()).equals(id))
                    .flatMap(this::node)
                    .toList();
        }
        Sketch shown = sketch.layout().sketch();
        return shown.point(id)
                .map(point -> new RecordForm<>(session, point, (model, change) -> {
                            Point moved = change.apply(point);
                            return sketch.apply(model, editor -> editor.setPoint(id, new Place(moved.x(), moved.y())))
                                    .model();
                        })
                        .without("id")
                        .rows())
                .or(() -> shown.curve(id)
                        .map(curve -> new RecordForm<>(
                                        session,
                                        curve,
                                        (model, change) -> sketch.apply(
                                                        model, editor -> editor.replace(change.apply(curve)))
                                                .model())
                                .without("id", "from", "to", "centre", "through")
                                .rows()))
                .orElse(List.of());
    }

    private Stream<FormRow> node(ExplicitMesh.Node node) {
        return IntStream.range(0, session.model().kind().isPlanar() ? 2 : 3)
                .mapToObj(axis -> FormRow.Input.of(
                        "Point." + "xyz".charAt(axis),
                        Quantity.LENGTH.symbol(session.model().units()),
                        Numbers.rounded(node.position().component(axis), 12),
                        typed -> session.document().edit("move node", model -> {
                            double[] position = {node.x(), node.y(), node.z()};
                            position[axis] = model.scope().value(Expression.of(typed), Quantity.LENGTH);
                            return ExplicitEdits.putNodes(
                                    model, List.of(ExplicitMesh.Node.at(node.number(), Vec3.at(position, 0))));
                        })));
    }
}
