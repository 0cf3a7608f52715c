package org.isopar.display;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.analysis.Snapshot;
import org.isopar.geometry.Bounds;
import org.isopar.geometry.PlaneCurve;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.result.Field;
import org.isopar.result.Frame;
import org.isopar.result.GaussPoints;
import org.isopar.result.Results;
import org.isopar.units.Numbers;

/**
 * One field of a result, on the deformed mesh.
 *
 * @param values at each vertex of the skin
 * @param outline pairs of vertices along the free edges
 * @param bars pairs of vertices along the line cells
 * @param magnification of the displacements
 * @param range that the colours span
 */
public record Contours(
        Results results,
        Field field,
        MeshSkin meshSkin,
        Skin skin,
        double[] values,
        int[] outline,
        int[] bars,
        double magnification,
        Range range,
        Extreme least,
        Extreme greatest,
        Diagram diagram) {
    /** A surface hides what lies more than this behind it. */
    private static final double HIDING_PIXELS = 5;

    /** The values at the two ends of a legend. */
    public record Range(double low, double high) {
        /** The range that covers this and another. */
        public Range with(Range other) {
            return new Range(Math.min(low, other.low), Math.max(high, other.high));
        }
    }

    /** The least or greatest value at a node, and where that node is drawn. */
    public record Extreme(double value, Vec3 position, Vec3 shownAt) {}

    public static Contours of(Results results, MeshSkin meshSkin, Field field, double magnification) {
        Frame frame = results.frame();
        Mesh mesh = results.mesh();
        double[] atPoints = field.values(frame);
        int low = 0;
        int high = 0;
        for (int point = 1; point < atPoints.length; point++) {
            low = atPoints[point] < atPoints[low] ? point : low;
            high = atPoints[point] > atPoints[high] ? point : high;
        }
        IntFunction<Vec3> moved = node -> frame.translation(node).times(magnification);
        IntFunction<Extreme> extreme = point -> {
            int node = frame.points().node(point);
            return new Extreme(
                    atPoints[point], mesh.position(node), mesh.position(node).plus(moved.apply(node)));
        };
        return new Contours(
                results,
                field,
                meshSkin,
                meshSkin.displaced(moved),
                meshSkin.interpolate((cell, local) -> atPoints[frame.points().ofSlot(mesh.slot(cell, local))]),
                meshSkin.freeEdges(),
                meshSkin.bars(),
                magnification,
                new Range(atPoints[low], atPoints[high]),
                extreme.apply(low),
                extreme.apply(high),
                Diagram.of(results, field, atPoints));
    }

    /** Where a node is drawn. */
    public Vec3 shownAt(int node) {
        return results.mesh()
                .position(node)
                .plus(results.frame().translation(node).times(magnification));
    }

    public Contours within(Range other) {
        return new Contours(
                results, field, meshSkin, skin, values, outline, bars, magnification, other, least, greatest, diagram);
    }

    /** These contours on another skin. */
    Contours reshaped(Skin other, double[] atVertices, int[] itsOutline, int[] itsBars) {
        return new Contours(
                results,
                field,
                meshSkin,
                other,
                atVertices,
                itsOutline,
                itsBars,
                magnification,
                range,
                least,
                greatest,
                diagram);
    }

    /** These contours with the range and the extremes that their field has at the Gauss points. */
    public Contours withExtremesOf(GaussPoints points) {
        double[] atPoints = field.values(points.frame());
        Comparator<Integer> order = Comparator.comparingDouble(point -> atPoints[point]);
        List<Extreme> ends = Stream.of(order, order.reversed())
                .map(way -> IntStream.range(0, atPoints.length).boxed().min(way).orElseThrow())
                .map(point -> new Extreme(
                        atPoints[point],
                        points.frame().points().position(point),
                        points.locations().get(point).vector(results.mesh(), this::shownAt)))
                .toList();
        return new Contours(
                results,
                field,
                meshSkin,
                skin,
                values,
                outline,
                bars,
                magnification,
                new Range(ends.get(0).value(), ends.get(1).value()),
                ends.get(0),
                ends.get(1),
                diagram);
    }

    /**
     * A round factor that makes the largest displacement about a twentieth of the model's size. A history has one for
     * all its frames, and large displacements are drawn as they are.
     */
    public static double automaticMagnification(Results results) {
        Frame frame = results.frame();
        boolean alone = frame.measure().isMode() || frame.measure() == Snapshot.Measure.CASE;
        double largest = (alone ? List.of(frame) : results.step().frames())
                .stream().mapToDouble(Frame::largestTranslation).max().orElse(0);
        return largest > 0 && !frame.state().regime().large()
                ? Numbers.roundBelow(
                        0.07 * Bounds.of(results.mesh().coordinates()).diagonal() / largest)
                : 1;
    }

    /** A few thousand of the places that the nodes pass while the step is played. */
    public Stream<Vec3> sweep(double scale) {
        Frame shown = results.frame();
        Mesh mesh = results.mesh();
        if (shown.measure() == Snapshot.Measure.CASE) {
            return Stream.empty();
        }
        List<Frame> frames =
                shown.measure().isMode() ? List.of(shown) : results.step().frames();
        double towards = shown.measure().isMode() ? -scale : scale;
        return IntStream.iterate(frames.size() - 1, i -> i >= 0, i -> i - 1 - frames.size() / 12)
                .mapToObj(frames::get)
                .flatMap(frame -> IntStream.iterate(
                                0, node -> node < mesh.nodeCount(), node -> node + 1 + mesh.nodeCount() / 500)
                        .mapToObj(node ->
                                mesh.position(node).plus(frame.translation(node).times(towards))));
    }

    /** The value that is seen at a pixel: on a line element within reach, or else on a face. Reactions are at nodes only. */
    public Optional<Double> valueAt(Camera camera, Vec2 pixel) {
        if (field.kind() == Field.Kind.REACTION) {
            ToDoubleFunction<Diagram.Ordinate> distance =
                    each -> camera.project(each.base()).distance(pixel);
            return diagram.runs().stream()
                    .flatMap(List::stream)
                    .filter(each -> distance.applyAsDouble(each) < Targets.REACH)
                    .min(Comparator.comparingDouble(distance))
                    .map(Diagram.Ordinate::value);
        }
        return seen(camera, pixel, vertex -> values[vertex]);
    }

    /** Where the point that is seen at a pixel lies at rest. The skin must not have been cut. */
    public Optional<Vec3> placeAt(Camera camera, Vec2 pixel) {
        double[] atRest = meshSkin.atRest().positions();
        double[] place = IntStream.range(0, 3)
                .mapToObj(axis -> seen(camera, pixel, vertex -> atRest[3 * vertex + axis]))
                .flatMap(Optional::stream)
                .mapToDouble(each -> each)
                .toArray();
        return place.length == 0 ? Optional.empty() : Optional.of(Vec3.at(place, 0));
    }

    private Optional<Double> seen(Camera camera, Vec2 pixel, IntToDoubleFunction atVertex) {

        Optional<Double> onBar = Optional.empty();
        double nearest = Targets.REACH;
        for (int i = 0; i < bars.length; i += 2) {
            PlaneCurve.Segment seen = new PlaneCurve.Segment(
                    camera.project(skin.position(bars[i])), camera.project(skin.position(bars[i + 1])));
            double share = seen.nearest(pixel);
            if (seen.at(share).distance(pixel) < nearest) {
                nearest = seen.at(share).distance(pixel);
                onBar = Optional.of(
                        (1 - share) * atVertex.applyAsDouble(bars[i]) + share * atVertex.applyAsDouble(bars[i + 1]));
            }
        }
        return onBar.or(() -> Hit.of(skin, camera, pixel).map(hit -> hit.value(atVertex)));
    }

    /** Whether a nearer part of the model covers an extreme. */
    public boolean hides(Extreme extreme, Camera camera) {
        return Hit.covers(skin, camera, extreme.shownAt(), HIDING_PIXELS / camera.scale());
    }

    /** Whether the field is one value but for round-off, which bands would show as noise. */
    public boolean isUniform() {
        return range.high() - range.low() <= 1e-7 * Math.max(Math.abs(range.high()), Math.abs(range.low()));
    }

    /** Where a value lies in the range, from 0 to 1. */
    public double share(double value) {
        return isUniform() ? 0.54 : (value - range.low()) / (range.high() - range.low());
    }
}
