package org.isopar.display;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.geometry.Bounds;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;

/** The things of a model that can be picked, highlighted and given symbols. */
public abstract sealed class Targets permits GeometryTargets, MeshTargets {
    /** A point or a line this many pixels from the cursor is under it. */
    public static final double REACH = 7;

    /** Every point and line that can be picked, with its shape. */
    public abstract Map<Target, Outline> wires();

    /** The faces. */
    public abstract Skin skin();

    /** The face or solid that a part of the skin belongs to. */
    abstract Optional<Target> owner(Hit hit, IntPredicate dimensions);

    /** Every face, for a box to select from. */
    abstract Stream<Target> faces();

    /** What an id leads to; nothing if it is unknown. */
    public abstract Outline outline(String id);

    /** Places for symbols on what an id leads to, about a distance apart along edges. */
    public abstract List<Station> stations(String id, double spacing);

    /** The box around everything. */
    public abstract Bounds bounds();

    /** What is under a pixel: a point before a line before a face, and nothing that a face hides. */
    public Optional<Target> pick(Camera camera, Vec2 pixel, IntPredicate dimensions) {
        Target best = null;
        double bestScore = Double.POSITIVE_INFINITY;
        for (Map.Entry<Target, Outline> wire : wires().entrySet()) {
            Outline.Nearest nearest = wire.getValue().nearest(camera, pixel);
            double score = nearest.pixels() + REACH * wire.getKey().dimension();
            if (dimensions.test(wire.getKey().dimension())
                    && nearest.pixels() <= REACH
                    && score < bestScore
                    && !isHidden(camera, nearest.position())) {
                best = wire.getKey();
                bestScore = score;
            }
        }
        return Optional.ofNullable(best).or(() -> Hit.of(skin(), camera, pixel).flatMap(hit -> owner(hit, dimensions)));
    }

    /** All that lies wholly inside a rectangle of the picture. */
    public List<Target> inside(Camera camera, Vec2 corner, Vec2 opposite, IntPredicate dimensions) {
        Predicate<Vec3> within = point -> {
            Vec2 pixel = camera.project(point);
            return (pixel.x() - corner.x()) * (pixel.x() - opposite.x()) <= 0
                    && (pixel.y() - corner.y()) * (pixel.y() - opposite.y()) <= 0;
        };
        return Stream.concat(wires().keySet().stream(), faces())
                .filter(target -> dimensions.test(target.dimension()))
                .filter(target -> outline(target.id()).vertices().allMatch(within))
                .toList();
    }

    /** All the lines as one skin, for a solid, whose faces must be able to hide them. */
    public Skin wireSkin() {
        List<Vec3> ends = wires().values().stream()
                .flatMap(outline -> outline.lines().stream())
                .flatMap(line ->
                        IntStream.range(1, line.size()).boxed().flatMap(i -> Stream.of(line.get(i - 1), line.get(i))))
                .toList();
        double[] positions = new double[3 * ends.size()];
        IntStream.range(0, ends.size()).forEach(i -> ends.get(i).store(positions, i));
        return new Skin(positions, new int[0], IntStream.range(0, ends.size()).toArray(), new int[ends.size()]);
    }

    /** Whether a face lies between a point and the viewer. */
    public boolean isHidden(Camera camera, Vec3 point) {
        return Hit.covers(skin(), camera, point, 0.02 * bounds().diagonal());
    }

    /** How far apart symbols stand on a face. */
    double faceSpacing() {
        return Math.max(Double.MIN_NORMAL, bounds().diagonal() / 10);
    }
}
