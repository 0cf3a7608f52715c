package org.isopar.geometry;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A drawing on one plane. Curves meet only at the points that they share by id.
 *
 * @param offset of the plane along its normal
 * @param regions the closed areas that hold material; any other closed area is a hole
 */
public record Sketch(
        String id,
        Plane plane,
        @Measures(Quantity.LENGTH) @Nullable Expression offset,
        List<Point> points,
        List<Curve> curves,
        List<Region> regions,
        List<Constraint> constraints) {
    public Sketch {
        points = List.copyOf(points);
        curves = List.copyOf(curves);
        regions = List.copyOf(regions);
        constraints = List.copyOf(constraints);
    }

    public static Sketch empty(String id, Plane plane) {
        return new Sketch(id, plane, null, List.of(), List.of(), List.of(), List.of());
    }

    /** Its own id, and those of all that it holds. */
    public Stream<String> ids() {
        return Stream.of(
                        Stream.of(id),
                        points.stream().map(Point::id),
                        curves.stream().map(Curve::id),
                        regions.stream().map(Region::id),
                        constraints.stream().map(Constraint::id))
                .flatMap(ids -> ids);
    }

    public Optional<Point> point(String pointId) {
        return points.stream().filter(point -> point.id().equals(pointId)).findFirst();
    }

    public Optional<Curve> curve(String curveId) {
        return curves.stream().filter(curve -> curve.id().equals(curveId)).findFirst();
    }
}
