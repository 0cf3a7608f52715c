package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.isopar.linalg.Vec3;
import org.isopar.shape.Shape;

/**
 * Writes the mesh of a block of unit cells under a map, with the sets All, Root (x = 0), Tip, Body and the surface Skin,
 * which is all of the outside but the root. It names faces from the manuals' tables, not from the product's.
 */
final class BlockDeck {
    /** The corners of a unit cube, of which a square has the first four. */
    private static final int[][] CORNERS = {
        {0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1}, {1, 1, 1}, {0, 1, 1}
    };

    private final Map<Vec3, Integer> nodes = new LinkedHashMap<>();
    private final List<List<Vec3>> cells = new ArrayList<>();
    private final Shape shape;
    private final Vec3 size;

    BlockDeck(Shape shape, int alongX, int alongY, int alongZ) {
        this.shape = shape;
        this.size = new Vec3(alongX, alongY, alongZ);
        for (int i = 0; i < alongX * alongY * Math.max(1, alongZ); i++) {
            Vec3 origin = new Vec3(i % alongX, Math.floorDiv(i, alongX) % alongY, Math.floorDiv(i, alongX * alongY));
            for (String corners : pieces()) {
                addCell(origin, corners);
            }
        }
    }

    String text(String type, UnaryOperator<Vec3> map) {
        DeckText deck = new DeckText();
        deck.keyword("*NODE, NSET=All");
        nodes.forEach((at, number) -> {
            Vec3 moved = map.apply(at);
            deck.data(number, moved.x(), moved.y(), moved.z());
        });
        deck.keyword("*ELEMENT, TYPE=" + type + ", ELSET=Body");
        for (int cell = 0; cell < cells.size(); cell++) {
            List<Object> fields = new ArrayList<>(List.of(cell + 1));
            cells.get(cell).forEach(at -> fields.add(number(at)));
            deck.data(fields.toArray());
        }
        deck.set("NSET", "Root", numbers(at -> at.x() == 0));
        deck.set("NSET", "Tip", numbers(at -> at.x() == size.x()));
        deck.keyword("*SURFACE, NAME=Skin");
        List<String> faces = faces();
        for (int cell = 0; cell < cells.size() && !type.startsWith("S"); cell++) {
            for (int face = 0; face < faces.size(); face++) {
                if (isSkin(faces.get(face)
                        .chars()
                        .map(c -> c - '1')
                        .mapToObj(cells.get(cell)::get)
                        .toList())) {
                    deck.data(cell + 1, "S" + (face + 1));
                }
            }
        }
        return deck.toString().replaceFirst("\\*SURFACE, NAME=Skin\n$", "");
    }

    private List<String> pieces() {
        return switch (shape.figure()) {
            case TRIANGLE -> List.of("012", "023");
            case TETRAHEDRON -> List.of("0126", "0236", "0376", "0746", "0456", "0516");
            case WEDGE -> List.of("012456", "023467");
            case BRICK -> List.of("01234567");
            default -> List.of("0123");
        };
    }

    private List<String> faces() {
        return switch (shape.figure()) {
            case TRIANGLE -> List.of("12", "23", "31");
            case TETRAHEDRON -> List.of("123", "142", "243", "341");
            case WEDGE -> List.of("123", "456", "1254", "2365", "3146");
            case BRICK -> List.of("1234", "5876", "1562", "2673", "3784", "4851");
            default -> List.of("12", "23", "34", "41");
        };
    }

    private void addCell(Vec3 origin, String corners) {
        List<Vec3> cell = new ArrayList<>();
        for (int a = 0; a < shape.nodeCount(); a++) {
            double[] weights = shape.linear().at(shape.node(a)).values();
            Vec3 at = origin;
            for (int c = 0; c < weights.length; c++) {
                int[] corner = CORNERS[corners.charAt(c) - '0'];
                at = at.plus(new Vec3(corner[0], corner[1], corner[2]).times(weights[c]));
            }
            number(at);
            cell.add(at);
        }
        cells.add(cell);
    }

    private boolean isSkin(List<Vec3> face) {
        return IntStream.range(0, shape.dimension())
                .anyMatch(axis -> face.stream().allMatch(at -> at.component(axis) == size.component(axis))
                        || (axis > 0 && face.stream().allMatch(at -> at.component(axis) == 0)));
    }

    private int number(Vec3 at) {
        return nodes.computeIfAbsent(at, key -> nodes.size() + 1);
    }

    private IntStream numbers(Predicate<Vec3> where) {
        return List.copyOf(nodes.keySet()).stream().filter(where).mapToInt(this::number);
    }
}
