package org.isopar.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isopar.geometry.Topology.Face;
import org.isopar.geometry.Topology.Trim;

/** Gives faces that continue one another the same top side. An edge where three or more meet ties none of them. */
final class Orientation {
    private record Use(int face, boolean reversed) {}

    private Orientation() {}

    /** Each set of faces follows its first, unless one of them is asked to be flipped. */
    static List<Face> consistent(List<Face> faces, List<Topology.Entity> asked) {
        Map<Integer, List<Use>> uses = new HashMap<>();
        for (Face face : faces) {
            face.loops()
                    .forEach(loop -> loop.forEach(
                            trim -> uses.computeIfAbsent(trim.edge().index(), key -> new ArrayList<>())
                                    .add(new Use(face.index(), trim.reversed()))));
        }
        List<Face> result = new ArrayList<>(faces);
        Map<Integer, Boolean> turned = new HashMap<>();
        for (Face first : faces) {
            if (turned.putIfAbsent(first.index(), false) != null) {
                continue;
            }
            List<Face> connected = new ArrayList<>(List.of(first));
            for (int i = 0; i < connected.size(); i++) {
                Face face = connected.get(i);
                for (Trim trim : face.loops().stream().flatMap(List::stream).toList()) {
                    List<Use> pair = uses.getOrDefault(trim.edge().index(), List.of());
                    // Consistent neighbours run along their common edge in opposite directions.
                    boolean backwards = trim.reversed() != turned.getOrDefault(face.index(), false);
                    for (Use other : pair) {
                        if (pair.size() == 2
                                && turned.putIfAbsent(other.face(), other.reversed() == backwards) == null) {
                            connected.add(faces.get(other.face()));
                        }
                    }
                }
            }
            boolean flip = !Collections.disjoint(connected, asked);
            connected.stream()
                    .filter(face -> turned.getOrDefault(face.index(), false) != flip)
                    .forEach(face -> result.set(face.index(), face.turnedOver()));
        }
        return result;
    }
}
