package org.isopar.mesh;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isopar.shape.Shape;

/** Builds a {@link MeshSpec} for a test, one control at a time. */
final class Specs {
    private final Shape shape;
    private final double size;
    private final Map<String, Shape> lines = new LinkedHashMap<>();
    private final List<MeshSpec.Size> sizes = new ArrayList<>();
    private final List<MeshSpec.Divisions> divisions = new ArrayList<>();
    private final List<MeshSpec.Fill> fills = new ArrayList<>();
    private final Set<String> needed = new HashSet<>();
    private double turn;
    private Method method = Method.AUTOMATIC;

    private Specs(Shape shape, double size) {
        this.shape = shape;
        this.size = size;
    }

    static Specs of(Shape shape, double size) {
        return new Specs(shape, size);
    }

    Specs turn(double angle) {
        turn = angle;
        return this;
    }

    Specs method(Method chosen) {
        method = chosen;
        return this;
    }

    Specs line(String id, Shape line) {
        lines.put(id, line);
        return this;
    }

    Specs size(String id, double local) {
        sizes.add(new MeshSpec.Size(id, local));
        return this;
    }

    Specs divide(String id, int count, double bias) {
        divisions.add(new MeshSpec.Divisions(id, count, bias));
        return this;
    }

    Specs map(String id, Diagonals diagonals, boolean distorted) {
        fills.add(new MeshSpec.Fill(id, Method.MAPPED, diagonals, distorted));
        return this;
    }

    Specs need(String id) {
        needed.add(id);
        return this;
    }

    MeshSpec build() {
        return new MeshSpec(
                shape, lines, size, turn, method, Diagonals.SHORTER, sizes, divisions, fills, needed, List.of());
    }
}
