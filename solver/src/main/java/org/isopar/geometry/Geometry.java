package org.isopar.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The shape of a model as the user describes it. Every id in it is unique in the model and has no full stop or space;
 * the entities that features generate have ids joined by full stops.
 *
 * @param features in order: each may use what earlier ones made
 * @param flipped faces whose two sides are swapped, along with the faces that continue them
 */
public record Geometry(List<Sketch> sketches, List<Feature> features, List<String> flipped) {
    public static final Geometry EMPTY = new Geometry(List.of(), List.of(), List.of());

    public Geometry {
        sketches = List.copyOf(sketches);
        features = List.copyOf(features);
        flipped = List.copyOf(flipped);
    }

    /** Every id declared here, with repeats if the file has any. */
    public Stream<String> ids() {
        return Stream.concat(
                sketches.stream().flatMap(Sketch::ids), features.stream().map(Feature::id));
    }

    public Optional<Sketch> sketch(String id) {
        return sketches.stream().filter(sketch -> sketch.id().equals(id)).findFirst();
    }

    /** The sketch that holds a point, curve, region or constraint. */
    public Optional<Sketch> sketchOf(String id) {
        return sketches.stream()
                .filter(sketch -> sketch.ids().anyMatch(id::equals))
                .findFirst();
    }

    /** This geometry with a sketch put in place of the one of the same id, or added. */
    public Geometry with(Sketch sketch) {
        List<Sketch> changed = new ArrayList<>(sketches);
        if (sketch(sketch.id()).isEmpty()) {
            changed.add(sketch);
        }
        changed.replaceAll(other -> other.id().equals(sketch.id()) ? sketch : other);
        return new Geometry(changed, features, flipped);
    }
}
