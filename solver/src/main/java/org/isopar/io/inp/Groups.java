package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.isopar.model.ExplicitMesh;
import org.isopar.shape.Shape;

/**
 * Turns sets and surfaces into the groups of a mesh. A deck may give one name to a node set, an element set and a
 * surface; in a mesh the elements would bring their own nodes along, so those that differ get names of their own.
 */
final class Groups {
    /** These names lead to single members of a mesh, and a group must not hide them. */
    private static final Pattern RESERVED = Pattern.compile("(node|element) \\d.*");

    private final DeckMesh mesh;
    private final List<ExplicitMesh.NamedGroup> groups = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private final IdentityHashMap<Object, String> names = new IdentityHashMap<>();

    Groups(DeckMesh mesh) {
        this.mesh = mesh;
    }

    /** Names every set and surface, once all are read. */
    void collect() {
        for (NamedSet set : mesh.elements().sets()) {
            if (!set.members().isEmpty() || set.aside().isEmpty()) {
                add(set, set.name(), "elements", List.of(), List.copyOf(set.members()), List.of());
            }
        }
        for (DeckMesh.Surface surface : mesh.surfaces()) {
            List<Integer> shells = surface.faces().stream()
                    .filter(face -> !face.isSide())
                    .map(Face::element)
                    .distinct()
                    .toList();
            List<ExplicitMesh.Side> sides = surface.faces().stream()
                    .filter(Face::isSide)
                    .map(face -> new ExplicitMesh.Side(face.element(), face.side()))
                    .toList();
            add(surface, surface.name(), "surface", List.copyOf(surface.nodes()), shells, sides);
        }
        Map<String, ExplicitMesh.NamedGroup> namesakes = new HashMap<>();
        groups.forEach(group -> namesakes.put(Line.key(group.name()), group));
        for (NamedSet set : mesh.nodes().sets()) {
            ExplicitMesh.NamedGroup namesake = namesakes.get(Line.key(set.name()));
            if (namesake != null && nodesOf(namesake).equals(set.members())) {
                names.put(set, namesake.name());
            } else {
                add(set, set.name(), "nodes", List.copyOf(set.members()), List.of(), List.of());
            }
        }
    }

    List<ExplicitMesh.NamedGroup> all() {
        return groups;
    }

    /** The group that a set became; empty if it is a single number. */
    String nameOf(NamedSet set) {
        return names.getOrDefault(set, "");
    }

    String nameOf(DeckMesh.Surface surface) {
        return names.getOrDefault(surface, "");
    }

    private void add(
            Object source,
            String wanted,
            String kind,
            List<Integer> nodes,
            List<Integer> elements,
            List<ExplicitMesh.Side> sides) {
        String name = RESERVED.matcher(wanted).matches() ? "set " + wanted : wanted;
        while (!taken.add(Line.key(name))) {
            name = name + " (" + kind + ")";
        }
        names.put(source, name);
        groups.add(new ExplicitMesh.NamedGroup(name, nodes, elements, sides));
    }

    private Set<Integer> nodesOf(ExplicitMesh.NamedGroup group) {
        Set<Integer> nodes = new HashSet<>(group.nodes());
        group.elements().forEach(element -> nodes.addAll(mesh.element(element).nodes()));
        for (ExplicitMesh.Side side : group.sides()) {
            DeckMesh.Element element = mesh.element(side.element());
            Shape shape = element.type().shape();
            for (int a = 0; a < shape.sideShape(side.side() - 1).nodeCount(); a++) {
                nodes.add(element.nodes().get(shape.sideNode(side.side() - 1, a)));
            }
        }
        return nodes;
    }
}
