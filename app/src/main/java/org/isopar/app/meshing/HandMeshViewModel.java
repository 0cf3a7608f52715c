package org.isopar.app.meshing;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopar.app.action.Actions;
import org.isopar.app.document.Item;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.app.form.Table;
import org.isopar.app.platform.Dialogs;
import org.isopar.app.sketch.Given;
import org.isopar.app.sketch.PointsTool;
import org.isopar.app.sketch.Recipe;
import org.isopar.app.sketch.SketchViewModel;
import org.isopar.app.solve.SolveViewModel;
import org.isopar.app.tool.Interaction;
import org.isopar.element.Catalogue;
import org.isopar.element.ElementType;
import org.isopar.element.ModelKind;
import org.isopar.geometry.Layout;
import org.isopar.io.PastedTable;
import org.isopar.linalg.Vec3;
import org.isopar.model.ExplicitEdits;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.ExplicitModels;
import org.isopar.model.Model;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.wording.Texts;

/** Nodes and elements placed one by one, by clicking or in tables. */
public final class HandMeshViewModel {
    private final SketchViewModel sketch;
    private final Session session;
    private final SolveViewModel solver;
    private final Dialogs dialogs;
    private String element = "";

    public HandMeshViewModel(SketchViewModel sketch, SolveViewModel solver, Dialogs dialogs) {
        this.sketch = sketch;
        this.session = sketch.session();
        this.solver = solver;
        this.dialogs = dialogs;
    }

    public void register(Actions actions) {
        Interaction interaction = sketch.interaction();
        actions.add(
                "placeNodes",
                () -> true,
                () -> interaction.isUsing("placeNodes"),
                () -> start(new Recipe("placeNodes", 1, Recipe.Flow.REPEAT, false, this::placeNode, List::of)));
        actions.add("placeElements", () -> true, () -> interaction.isUsing("placeElements"), this::placeElements);
        actions.add("pasteNodes", () -> paste("nodes", ExplicitEdits::pasteNodes));
        actions.add(
                "pasteElements",
                () -> paste("elements", (model, rows) -> ExplicitEdits.pasteCells(model, type(), rows)));
        actions.add(
                "convert",
                () -> session.model().explicitMesh() == null
                        && session.evaluation().hasBody(),
                () -> solver.mesh(
                        true,
                        mesh -> session.document()
                                .edit("convert to nodes and elements", model -> ExplicitModels.of(mesh.meshed()))));
    }

    /** The nodes as a table; it has no rows unless the model has an explicit mesh. */
    public Table nodes() {
        Model model = session.model();
        List<ExplicitMesh.Node> nodes = Optional.ofNullable(model.explicitMesh())
                .map(ExplicitMesh::nodes)
                .orElse(List.of());
        String unit = Quantity.LENGTH.symbol(model.units());
        List<String> columns = Stream.concat(
                        Stream.of("Node"),
                        Stream.of("x", "y", "z")
                                .limit(model.kind().isPlanar() ? 2 : 3)
                                .map(axis -> unit.isEmpty() ? axis : axis + " [" + unit + "]"))
                .toList();
        return new Table(
                nodes,
                columns,
                nodes.size(),
                (row, column) -> column == 0
                        ? String.valueOf(nodes.get(row).number())
                        : Numbers.rounded(nodes.get(row).position().component(column - 1), 12),
                row -> session.select(List.of(new Item(
                        Item.Kind.POINT, ExplicitMesh.nodeId(nodes.get(row).number())))),
                (row, column, text) -> session.document().edit("move node", now -> {
                    double[] position = {
                        nodes.get(row).x(), nodes.get(row).y(), nodes.get(row).z()
                    };
                    position[column - 1] = now.scope().value(Expression.of(text), Quantity.LENGTH);
                    return ExplicitEdits.putNodes(
                            now, List.of(ExplicitMesh.Node.at(nodes.get(row).number(), Vec3.at(position, 0))));
                }));
    }

    public Table elements() {
        List<ExplicitMesh.Block> blocks = Optional.ofNullable(session.model().explicitMesh())
                .map(ExplicitMesh::blocks)
                .orElse(List.of());
        List<ExplicitMesh.Cell> cells =
                blocks.stream().flatMap(block -> block.cells().stream()).toList();
        List<String> types = blocks.stream()
                .flatMap(block -> block.cells().stream().map(cell -> block.element()))
                .toList();
        IntFunction<String> nodes =
                row -> cells.get(row).nodes().stream().map(String::valueOf).collect(Collectors.joining(" "));
        return new Table(
                blocks,
                List.of("Element", "Nodes", "Type"),
                cells.size(),
                (row, column) -> column == 0
                        ? String.valueOf(cells.get(row).number())
                        : column == 1 ? nodes.apply(row) : types.get(row),
                row -> session.select(List.of(new Item(
                        Item.Kind.FACE, ExplicitMesh.elementId(cells.get(row).number())))),
                (row, column, text) -> session.document()
                        .edit(
                                "change element",
                                model -> ExplicitEdits.pasteCells(
                                        model,
                                        Catalogue.named(column == 2 ? text : types.get(row), model.kind()),
                                        PastedTable.numbers(cells.get(row).number() + " "
                                                + (column == 1 ? text.replace(',', ' ') : nodes.apply(row))))));
    }

    private ElementType type() {
        ModelKind kind = session.model().kind();
        return Catalogue.usableIn(kind).stream()
                .filter(type -> type.name().equals(element))
                .findFirst()
                .orElse(Catalogue.defaultFor(kind));
    }

    private Model placeNode(Model model, List<Given> points) {
        Vec3 position = sketch.layout().toSpace(points.get(0).at());
        return ExplicitEdits.meshOf(model).nodes().stream()
                        .anyMatch(node -> node.position().equals(position))
                ? model
                : ExplicitEdits.putNodes(model, List.of(ExplicitMesh.Node.at(ExplicitEdits.nextNode(model), position)));
    }

    private void placeElements() {
        List<ElementType> flat = Catalogue.usableIn(session.model().kind()).stream()
                .filter(each -> each.shape().dimension() < 3)
                .toList();
        if (flat.isEmpty()) {
            throw new InputException(
                    "Solid elements cannot be placed by clicking. Paste them into the table of elements.");
        }
        ElementType type = type();
        start(new Recipe(
                "placeElements",
                type.shape().cornerCount(),
                Recipe.Flow.REPEAT,
                false,
                (model, points) -> ExplicitEdits.addCell(
                        model,
                        type,
                        points.stream().map(point -> position(model, point)).toList()),
                () -> MeshViewModel.elementRows("hand element", flat, type.name(), chosen -> {
                    element = chosen.name();
                    placeElements();
                })));
    }

    /** A click on a node means that node, even if it lies off the plane that is drawn on. */
    private Vec3 position(Model model, Given point) {
        Layout layout = sketch.layout();
        return ExplicitEdits.meshOf(model).nodes().stream()
                .map(ExplicitMesh.Node::position)
                .filter(node -> layout.sketch().plane().toPlane(node).equals(point.at()))
                .findFirst()
                .orElse(layout.toSpace(point.at()));
    }

    private void start(Recipe recipe) {
        ExplicitEdits.meshOf(session.model());
        session.select(List.of());
        sketch.interaction().start(Step.MESH, new PointsTool(recipe, sketch));
    }

    private void paste(String what, BiFunction<Model, List<double[]>, Model> into) {
        List<double[]> rows = PastedTable.numbers(dialogs.clipboard());
        session.document().edit("paste " + what, model -> into.apply(model, rows));
        session.setStep(Step.MESH);
        session.inform("Pasted " + Texts.count(rows.size(), "row") + " of " + what + ".");
    }
}
