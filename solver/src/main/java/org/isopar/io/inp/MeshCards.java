package org.isopar.io.inp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.element.ElementType;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Group;
import org.isopar.mesh.Mesh;
import org.isopar.model.MeshedModel;
import org.isopar.model.Section;

/** Writes nodes, elements and groups, and knows the names that the deck gives them. */
final class MeshCards {
    private final MeshedModel meshed;
    private final Mesh mesh;
    private final DeckText deck;
    private final Map<String, String> names = new HashMap<>();

    MeshCards(MeshedModel meshed, DeckText deck) {
        this.meshed = meshed;
        this.mesh = meshed.mesh();
        this.deck = deck;
    }

    void write(Obstacles obstacles) {
        deck.keyword("*NODE");
        for (int node = 0; node < mesh.nodeCount(); node++) {
            Vec3 at = mesh.position(node);
            deck.data(mesh.nodeNumber(node), at.x(), at.y(), at.z());
        }
        Map<String, DeckElement> types = new HashMap<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            ElementType own = meshed.type(cell);
            int index = cell;
            obstacles.attempt(own.name(), () -> element(index, types.computeIfAbsent(own.name(), name -> choose(own))));
        }
        mesh.groups().forEach(this::group);
    }

    /** The name of a node set with exactly these nodes, which is written if no group has them. */
    String nodeSet(List<String> candidates, String wanted, int[] nodes) {
        return existing(candidates, Group::nodes, nodes).orElseGet(() -> {
            String name = deck.name(wanted);
            deck.set("NSET", name, Arrays.stream(nodes).map(mesh::nodeNumber));
            return name;
        });
    }

    String elementSet(List<String> candidates, String wanted, int[] cells) {
        return existing(candidates, Group::cells, cells).orElseGet(() -> {
            String name = deck.name(wanted);
            deck.set("ELSET", name, Arrays.stream(cells).map(mesh::cellNumber));
            return name;
        });
    }

    String elementSet(Section section, List<Integer> cells) {
        return elementSet(
                section.on(),
                section.name(),
                cells.stream().mapToInt(cell -> cell).toArray());
    }

    /** The name of a surface with the sides of a group. */
    String surface(List<String> candidates, String wanted, Group group) {
        return existing(candidates, Group::sides, group.sides()).orElseGet(() -> {
            String name = deck.name(wanted);
            sides(name, group);
            return name;
        });
    }

    private DeckElement choose(ElementType own) {
        DeckElement type = Substitutes.written(own, meshed.model());
        if (!type.element().equals(own)) {
            deck.comment(type.name() + " stands in for Isopar's "
                    + own.family().name().toLowerCase(Locale.ROOT) + " element.");
        }
        return type;
    }

    private void element(int cell, DeckElement type) {
        List<Integer> nodes = IntStream.range(0, mesh.shape(cell).nodeCount())
                .mapToObj(a -> mesh.nodeNumber(mesh.node(cell, a)))
                .toList();
        deck.under("*ELEMENT, TYPE=" + type.name());
        deck.data(Stream.concat(Stream.of(mesh.cellNumber(cell)), type.reordered(nodes).stream())
                .toArray());
    }

    private Optional<String> existing(List<String> candidates, Function<Group, int[]> part, int[] members) {
        return candidates.stream()
                .filter(id -> names.containsKey(id) && Arrays.equals(part.apply(meshed.group(id)), members))
                .findFirst()
                .map(names::get);
    }

    private void group(String id, Group group) {
        if (group.nodes().length == 0) {
            return;
        }
        String name = deck.name(id);
        names.put(id, name);
        deck.set("NSET", name, Arrays.stream(group.nodes()).map(mesh::nodeNumber));
        if (group.cells().length > 0) {
            deck.set("ELSET", name, Arrays.stream(group.cells()).map(mesh::cellNumber));
        }
        if (group.sideCount() > 0) {
            sides(name, group);
        }
    }

    private void sides(String name, Group group) {
        int first = 1 + (meshed.model().kind().hasDirectors() ? Face.FACES_BEFORE_EDGES : 0);
        deck.keyword("*SURFACE, NAME=" + name + ", TYPE=ELEMENT");
        for (int i = 0; i < group.sideCount(); i++) {
            deck.data(mesh.cellNumber(group.sides()[2 * i]), "S" + (first + group.sides()[2 * i + 1]));
        }
    }
}
