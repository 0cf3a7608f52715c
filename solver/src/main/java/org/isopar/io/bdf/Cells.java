package org.isopar.io.bdf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.element.ModelKind;
import org.isopar.io.NodeOrders;
import org.isopar.shape.Shape;

/** The elements of a file, as those of the catalogue. */
final class Cells {
    static final List<String> CARDS =
            List.of("CQUAD4", "CQUAD8", "CTRIA3", "CTRIA6", "CBAR", "CROD", "CHEXA", "CPENTA", "CTETRA");

    /** The four triangles that stand for one of six nodes. */
    private static final List<List<Integer>> QUARTERS =
            List.of(List.of(0, 3, 5), List.of(3, 1, 4), List.of(5, 4, 2), List.of(3, 4, 5));

    private static final Map<Shape, List<Integer>> ORDERS = Map.of(
            Shape.HEX20, NodeOrders.between(Shape.HEX20, "01 12 23 30 04 15 26 37 45 56 67 74"),
            Shape.WEDGE15, NodeOrders.between(Shape.WEDGE15, "01 12 20 03 14 25 34 45 53"));

    /** An element with the card that defines it. */
    record Cell(int number, Shape shape, List<Integer> nodes, Entry entry) {
        int property() {
            return entry.id(1, "the property", entry.id(0, "its number"));
        }
    }

    private final Grids grids;
    private final Notes notes;
    private final NavigableMap<Integer, List<Cell>> cells = new TreeMap<>();
    private final Set<Integer> connected = new HashSet<>();
    private final ModelKind kind;
    private int highest;

    Cells(NavigableMap<Integer, Entry> entries, Grids grids, Notes notes) {
        this.grids = grids;
        this.notes = notes;
        highest = entries.lastKey();
        entries.forEach((number, entry) -> cells.put(number, read(number, entry)));
        all().forEach(cell -> connected.addAll(cell.nodes()));
        int dimension = all().mapToInt(cell -> cell.shape().dimension()).max().orElseThrow();
        kind = dimension == 3 ? ModelKind.SOLID : dimension == 2 ? ModelKind.SHELL : ModelKind.SPACE_FRAME;
        all().filter(cell -> dimension == 3 && cell.shape().dimension() < 3)
                .findFirst()
                .ifPresent(cell -> {
                    throw cell.entry()
                            .error(
                                    "is not supported beside solids. Only shells, bars and rods mix: use elements of one family.");
                });
    }

    ModelKind kind() {
        return kind;
    }

    Stream<Cell> all() {
        return cells.values().stream().flatMap(List::stream);
    }

    NavigableSet<Integer> numbers() {
        return cells.navigableKeySet();
    }

    /** What the card of a number became. */
    List<Cell> of(int number) {
        return Objects.requireNonNull(cells.get(number));
    }

    boolean isConnected(int grid) {
        return connected.contains(grid);
    }

    private List<Cell> read(int number, Entry entry) {
        Shape shape =
                switch (entry.name()) {
                    case "CQUAD4" -> Shape.QUAD4;
                    case "CTRIA3" -> Shape.TRI3;
                    case "CQUAD8" -> order(entry, Shape.QUAD8);
                    case "CTRIA6" -> order(entry, Shape.TRI6);
                    case "CHEXA" -> order(entry, Shape.HEX20);
                    case "CPENTA" -> order(entry, Shape.WEDGE15);
                    case "CTETRA" -> order(entry, Shape.TET10);
                    default -> Shape.LINE2;
                };
        Integer[] placed = new Integer[shape.nodeCount()];
        List<Integer> order = ORDERS.get(shape);
        for (int a = 0; a < placed.length; a++) {
            placed[order == null ? a : order.get(a)] = grids.at(entry, 2 + a);
        }
        List<Integer> nodes = List.of(placed);
        if (shape != Shape.TRI6) {
            return List.of(new Cell(
                    number,
                    shape,
                    shape.dimension() == 3 ? NodeOrders.upright(shape, nodes, grids::position) : nodes,
                    entry));
        }
        notes.warn(
                entry,
                "becomes four MITC3+, since Isopar has no six-node shell. Three get numbers above the file's. Check the result on a finer mesh.");
        if (highest > 999_999_990) {
            throw entry.error("needs element numbers above the highest, and there are none. Renumber the elements.");
        }
        List<Cell> quarters = new ArrayList<>();
        QUARTERS.forEach(quarter -> quarters.add(new Cell(
                quarters.isEmpty() ? number : ++highest,
                Shape.TRI3,
                quarter.stream().map(nodes::get).toList(),
                entry)));
        return quarters;
    }

    private static Shape order(Entry entry, Shape quadratic) {
        long given = IntStream.range(quadratic.cornerCount(), quadratic.nodeCount())
                .filter(a -> entry.id(2 + a, "a grid", 0) != 0)
                .count();
        if (given != 0 && given != quadratic.nodeCount() - quadratic.cornerCount()) {
            throw entry.error("with only some of its mid-side grids is not supported. Give all or none.");
        }
        return given == 0 ? quadratic.linear() : quadratic;
    }
}
