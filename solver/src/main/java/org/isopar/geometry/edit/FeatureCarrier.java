package org.isopar.geometry.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopar.geometry.Curve;
import org.isopar.geometry.Feature;
import org.isopar.geometry.Geometry;
import org.isopar.geometry.Sketch;
import org.isopar.problem.InputException;

/** Carries a change of one sketch into the features built on it, and into the ids that they derive from it. */
public final class FeatureCarrier {
    private static final String SEAM = "start";

    private final SketchEditor.Change change;
    private final Set<String> earlier;
    private final Set<String> guides;
    private final Set<String> dropped = new HashSet<>();
    private final Geometry geometry;

    /** @param before the geometry with the sketch as it was */
    public FeatureCarrier(Geometry before, SketchEditor.Change change) {
        this.change = change;
        Sketch sketch = change.sketch();
        earlier = before.sketch(sketch.id()).stream().flatMap(Sketch::ids).collect(Collectors.toSet());
        guides = sketch.curves().stream()
                .filter(Curve::construction)
                .map(Curve::id)
                .collect(Collectors.toSet());
        List<Feature> features = new ArrayList<>();
        for (Feature feature : before.features()) {
            Feature carried = carried(feature);
            if (lists(carried).anyMatch(List::isEmpty) && lists(feature).noneMatch(List::isEmpty)) {
                dropped.add(feature.id());
            } else {
                features.add(carried);
            }
        }
        geometry = new Geometry(before.with(sketch).sketches(), features, carried(before.flipped()));
    }

    /** Every id that the features and the list of flipped faces refer to. */
    public static Stream<String> references(Geometry geometry) {
        return Stream.concat(
                geometry.flipped().stream(),
                geometry.features().stream()
                        .flatMap(feature -> Stream.concat(
                                lists(feature).flatMap(List::stream),
                                feature instanceof Feature.Revolution turn ? Stream.of(turn.axis()) : Stream.empty())));
    }

    public Geometry geometry() {
        return geometry;
    }

    /** What has become of an id, plain or derived like {@code s1.c2.end}; nothing if it was deleted. */
    public List<String> successors(String id) {
        List<String> words = List.of(id.split("\\.", -1));
        List<String> results = List.of("");
        int next = 0;
        while (next < words.size()) {
            String word = words.get(next++);
            List<String> options = earlier.contains(word) ? change.successors().apply(word) : List.of(word);
            if (next < words.size() && words.get(next).equals(SEAM)) {
                // The vertex of a whole circle has become a point if the circle was cut.
                List<String> point = change.successors().apply(word + "." + SEAM);
                options = point.isEmpty()
                        ? options.stream().map(each -> each + "." + SEAM).toList()
                        : point;
                next++;
            }
            List<String> endings = dropped.contains(word) ? List.of() : options;
            results = results.stream()
                    .flatMap(start -> endings.stream().map(end -> start.isEmpty() ? end : start + "." + end))
                    .toList();
        }
        return results;
    }

    private static Stream<List<String>> lists(Feature feature) {
        if (feature instanceof Feature.Sweep sweep) {
            return Stream.of(sweep.of());
        }
        if (feature instanceof Feature.Ruled ruled) {
            return Stream.of(ruled.from(), ruled.to());
        }
        return feature instanceof Feature.Coons coons
                ? Stream.of(coons.bottom(), coons.right(), coons.top(), coons.left())
                : Stream.empty();
    }

    private Feature carried(Feature feature) {
        String id = feature.id();
        if (feature instanceof Feature.Extrusion extrusion) {
            return new Feature.Extrusion(id, carried(extrusion.of()), extrusion.length(), extrusion.twist());
        }
        if (feature instanceof Feature.Revolution revolution) {
            List<String> swept = carried(revolution.of());
            return new Feature.Revolution(
                    id, swept, swept.isEmpty() ? revolution.axis() : axis(revolution), revolution.angle());
        }
        if (feature instanceof Feature.Ruled ruled) {
            return new Feature.Ruled(id, carried(ruled.from()), carried(ruled.to()));
        }
        if (feature instanceof Feature.Coons coons) {
            return new Feature.Coons(
                    id, carried(coons.bottom()), carried(coons.right()), carried(coons.top()), carried(coons.left()));
        }
        return feature;
    }

    private List<String> carried(List<String> ids) {
        return ids.stream()
                .flatMap(id -> successors(id).stream())
                .filter(id -> Stream.of(id.split("\\.", -1)).noneMatch(guides::contains))
                .distinct()
                .toList();
    }

    private String axis(Feature.Revolution revolution) {
        return successors(revolution.axis()).stream()
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "Line " + revolution.axis() + " is the axis of " + revolution.id()
                                + ". Give that another axis, or delete it, first.",
                        revolution.axis(),
                        revolution.id()));
    }
}
