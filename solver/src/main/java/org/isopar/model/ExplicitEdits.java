package org.isopar.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.element.Catalogue;
import org.isopar.element.ElementType;
import org.isopar.geometry.Bounds;
import org.isopar.linalg.Vec3;
import org.isopar.model.ExplicitMesh.Block;
import org.isopar.model.ExplicitMesh.Cell;
import org.isopar.model.ExplicitMesh.NamedGroup;
import org.isopar.model.ExplicitMesh.Node;
import org.isopar.problem.InputException;
import org.isopar.shape.ShapeValues;
import org.isopar.units.Numbers;

/** Edits of nodes and elements, one by one or from the rows of a table. */
public final class ExplicitEdits {
    private ExplicitEdits() {}

    /** The model's explicit mesh; an empty one if it has no geometry to be meshed instead. */
    public static ExplicitMesh meshOf(Model model) {
        ExplicitMesh mesh = model.explicitMesh();
        if (mesh == null
                && model.geometry().sketches().stream()
                        .anyMatch(sketch -> sketch.curves().stream().anyMatch(curve -> !curve.construction()))) {
            throw new InputException(
                    "This model is meshed from its sketch. To edit nodes and elements, first choose Mesh ▸ By hand ▸ Convert to nodes and elements.");
        }
        return mesh == null ? ExplicitMesh.EMPTY : mesh;
    }

    /** A number that no node has, nor any assignment still refers to. */
    public static int nextNode(Model model) {
        return next(model, meshOf(model).nodes().stream().mapToInt(Node::number), "node ");
    }

    /** Adds nodes, or moves those whose numbers exist. */
    public static Model putNodes(Model model, List<Node> nodes) {
        ExplicitMesh mesh = meshOf(model);
        Map<Integer, Node> byNumber = new LinkedHashMap<>();
        Stream.concat(mesh.nodes().stream(), nodes.stream()).forEach(node -> byNumber.put(node.number(), node));
        return with(model, new ExplicitMesh(List.copyOf(byNumber.values()), mesh.blocks(), mesh.groups()));
    }

    /** Adds elements of one type, in place of any that have their numbers. */
    public static Model putCells(Model model, ElementType type, List<Cell> cells) {
        ExplicitMesh mesh = meshOf(model);
        Set<Integer> defined = mesh.nodes().stream().map(Node::number).collect(Collectors.toSet());
        Map<Integer, Cell> given = new LinkedHashMap<>();
        for (Cell cell : cells) {
            cell.nodes().stream()
                    .filter(node -> !defined.contains(node))
                    .findFirst()
                    .ifPresent(node -> {
                        throw new InputException("Element " + cell.number() + " uses node " + node
                                + ", which is not defined. Enter the nodes first.");
                    });
            given.put(cell.number(), cell);
        }
        Map<String, List<Cell>> byType = new LinkedHashMap<>();
        mesh.blocks()
                .forEach(block -> block.cells().stream()
                        .filter(cell -> !given.containsKey(cell.number()))
                        .forEach(cell -> byType.computeIfAbsent(block.element(), name -> new ArrayList<>())
                                .add(cell)));
        byType.computeIfAbsent(type.name(), name -> new ArrayList<>()).addAll(given.values());
        return with(
                model,
                new ExplicitMesh(
                        mesh.nodes(),
                        byType.entrySet().stream()
                                .map(entry -> new Block(
                                        entry.getKey(),
                                        entry.getValue().stream()
                                                .sorted(Comparator.comparingInt(Cell::number))
                                                .toList()))
                                .toList(),
                        mesh.groups()));
    }

    /**
     * Adds an element by its corners, taken either way round. Nodes are made where there are none, so neighbours share
     * their corners and mid-side nodes.
     */
    public static Model addCell(Model model, ElementType type, List<Vec3> given) {
        List<Vec3> corners = new ArrayList<>(given);
        if (model.kind().isPlanar()
                && corners.size() > 2
                && corners.get(2)
                                .minus(corners.get(0))
                                .cross(corners.get(corners.size() - 1).minus(corners.get(1)))
                                .z()
                        < 0) {
            Collections.reverse(corners.subList(1, corners.size()));
        }
        double[] coordinates = corners.stream()
                .flatMapToDouble(corner -> DoubleStream.of(corner.x(), corner.y(), corner.z()))
                .toArray();
        double near = 1e-6 * Bounds.of(coordinates).diagonal();
        Model edited = model;
        List<Integer> numbers = new ArrayList<>();
        for (int a = 0; a < type.shape().nodeCount(); a++) {
            ShapeValues at = type.shape().linear().at(type.shape().node(a));
            Vec3 position = new Vec3(
                    at.interpolate(coordinates, 0), at.interpolate(coordinates, 1), at.interpolate(coordinates, 2));
            Node node = meshOf(edited).nodes().stream()
                    .filter(each -> each.position().distance(position) <= near)
                    .findFirst()
                    .orElse(Node.at(nextNode(edited), position));
            edited = putNodes(edited, List.of(node));
            numbers.add(node.number());
        }
        int number = next(
                model,
                meshOf(model).blocks().stream()
                        .flatMap(block -> block.cells().stream())
                        .mapToInt(Cell::number),
                "element ");
        return putCells(edited, type, List.of(new Cell(number, List.copyOf(numbers))));
    }

    /** Deletes nodes and elements by their ids. A node takes its elements with it. */
    public static Model delete(Model model, Set<String> ids) {
        ExplicitMesh mesh = meshOf(model);
        Predicate<Integer> nodeStays = node -> !ids.contains(ExplicitMesh.nodeId(node));
        List<Block> blocks = mesh.blocks().stream()
                .map(block -> new Block(
                        block.element(),
                        block.cells().stream()
                                .filter(cell -> !ids.contains(ExplicitMesh.elementId(cell.number()))
                                        && cell.nodes().stream().allMatch(nodeStays))
                                .toList()))
                .filter(block -> !block.cells().isEmpty())
                .toList();
        Set<Integer> left = blocks.stream()
                .flatMap(block -> block.cells().stream())
                .map(Cell::number)
                .collect(Collectors.toSet());
        return with(
                model,
                new ExplicitMesh(
                        mesh.nodes().stream()
                                .filter(node -> nodeStays.test(node.number()))
                                .toList(),
                        blocks,
                        mesh.groups().stream()
                                .map(group -> new NamedGroup(
                                        group.name(),
                                        group.nodes().stream().filter(nodeStays).toList(),
                                        group.elements().stream()
                                                .filter(left::contains)
                                                .toList(),
                                        group.sides().stream()
                                                .filter(side -> left.contains(side.element()))
                                                .toList()))
                                .toList()));
    }

    /** Takes rows of "number, x, y" with an optional z; or of "x, y" alone, which are numbered on from the last node. */
    public static Model pasteNodes(Model model, List<double[]> rows) {
        int next = nextNode(model);
        List<Node> nodes = new ArrayList<>();
        for (double[] row : rows) {
            if (row.length < 2 || row.length > 4 || row.length != rows.get(0).length) {
                throw new InputException("Row " + (nodes.size() + 1) + " has " + row.length
                        + " numbers. Give every node as: number, x, y, and z if it has one.");
            }
            nodes.add(
                    row.length == 2
                            ? new Node(next + nodes.size(), row[0], row[1], 0)
                            : new Node(whole(row[0], nodes.size()), row[1], row[2], row.length == 4 ? row[3] : 0));
        }
        requireDistinct(nodes.stream().map(Node::number), "node");
        return putNodes(model, nodes);
    }

    /** Takes rows of an element's number and then its nodes. A row of another length gets an element that fits it. */
    public static Model pasteCells(Model model, ElementType preferred, List<double[]> rows) {
        Map<ElementType, List<Cell>> cells = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            int index = i;
            List<Integer> numbers = Arrays.stream(rows.get(i))
                    .mapToObj(value -> whole(value, index))
                    .toList();
            ElementType type = Stream.concat(
                            Stream.of(preferred),
                            Catalogue.forKind(model.kind()).stream()
                                    .sorted(Comparator.comparing(each -> !each.recommended())))
                    .filter(each -> each.shape().nodeCount() == numbers.size() - 1)
                    .findFirst()
                    .orElseThrow(() -> new InputException("Row " + (index + 1) + " has " + (numbers.size() - 1)
                            + " nodes after its number, and no element of this kind of model has that many."));
            cells.computeIfAbsent(type, key -> new ArrayList<>())
                    .add(new Cell(numbers.get(0), numbers.subList(1, numbers.size())));
        }
        requireDistinct(cells.values().stream().flatMap(List::stream).map(Cell::number), "element");
        Model edited = model;
        for (Map.Entry<ElementType, List<Cell>> entry : cells.entrySet()) {
            edited = putCells(edited, entry.getKey(), entry.getValue());
        }
        return edited;
    }

    private static void requireDistinct(Stream<Integer> numbers, String what) {
        Set<Integer> seen = new HashSet<>();
        numbers.filter(number -> !seen.add(number)).findFirst().ifPresent(number -> {
            throw new InputException(
                    "Two rows are for " + what + " " + number + ". The first column must be its number.");
        });
    }

    private static int whole(double value, int row) {
        if (value < 1 || value != (int) value) {
            throw new InputException("Row " + (row + 1) + " has " + Numbers.exact(value)
                    + " where the number of a node or element belongs.");
        }
        return (int) value;
    }

    private static int next(Model model, IntStream used, String prefix) {
        IntStream referred = model.assignments()
                .flatMap(each -> each.on().stream())
                .filter(id -> id.matches(prefix + "\\d{1,9}( .*)?"))
                .mapToInt(id -> Integer.parseInt(id.split(" ", -1)[1]));
        return IntStream.concat(used, referred).max().orElse(0) + 1;
    }

    private static Model with(Model model, ExplicitMesh mesh) {
        return model.withMesh(MeshSettings.DEFAULT).withExplicitMesh(mesh);
    }
}
