package org.isopar.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.geometry.Bounds;
import org.isopar.geometry.Topology;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;

/**
 * Chooses which side of a shell is its top. The choice is written into the model once, so that no later change of
 * dimension can turn a pressure round.
 */
public final class Sides {
    private static final int SAMPLES = 6;

    private Sides() {}

    /** Turns faces over, each with the faces that continue it. */
    public static Model flipped(Model model, List<String> faces) {
        Topology before = Topology.of(model.geometry(), model.scope());
        Model result = model;
        for (String face : faces) {
            if (isFlipped(result, face) == isFlipped(before, face)) {
                result = flipped(result, face);
            }
        }
        return result;
    }

    /** Gives what a new feature made its top on the outside, or upward if it is flat, unless it continues older faces. */
    public static Model outward(Model model, String feature) {
        Topology topology = Topology.of(model.geometry(), model.scope());
        List<Topology.Face> faces = topology.find(feature).stream()
                .filter(Topology.Face.class::isInstance)
                .map(Topology.Face.class::cast)
                .toList();
        List<Vec2> grid = IntStream.range(0, SAMPLES * SAMPLES)
                .mapToObj(i -> new Vec2(i % SAMPLES + 0.5, Math.floorDiv(i, SAMPLES) + 0.5).times(1.0 / SAMPLES))
                .toList();
        Bounds box = Bounds.of(faces.stream().flatMap(face -> grid.stream().map(face.patch()::at)));
        Vec3 below = box.centre().minus(Vec3.Z.times(1e-3 * box.diagonal()));
        List<String> flipped = new ArrayList<>(model.geometry().flipped());
        for (Topology.Face face : topology.solids().isEmpty() ? faces : List.<Topology.Face>of()) {
            if (topology.leadsItsSheet(face)
                    && grid.stream()
                                    .mapToDouble(uv -> face.normal(uv)
                                            .dot(face.patch().at(uv).minus(below)))
                                    .sum()
                            < 0) {
                flipped.add(face.id());
            }
        }
        return model.withGeometry(Records.with(model.geometry(), "flipped", flipped));
    }

    /** If one of the faces that turn with it is listed as flipped, that entry goes; otherwise it is listed. */
    private static Model flipped(Model model, String face) {
        List<String> listed = model.geometry().flipped();
        return Stream.concat(
                        listed.stream()
                                .map(id -> listed.stream()
                                        .filter(other -> !other.equals(id))
                                        .toList()),
                        Stream.of(
                                Stream.concat(listed.stream(), Stream.of(face)).toList()))
                .map(ids -> model.withGeometry(Records.with(model.geometry(), "flipped", ids)))
                .filter(candidate -> isFlipped(candidate, face) != isFlipped(model, face))
                .findFirst()
                .orElse(model);
    }

    private static boolean isFlipped(Model model, String face) {
        return isFlipped(Topology.of(model.geometry(), model.scope()), face);
    }

    private static boolean isFlipped(Topology topology, String face) {
        return topology.find(face).stream().anyMatch(entity -> entity instanceof Topology.Face each && each.flipped());
    }
}
