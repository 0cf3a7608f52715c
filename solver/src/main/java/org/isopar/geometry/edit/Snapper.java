package org.isopar.geometry.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.isopar.geometry.Curve;
import org.isopar.geometry.CurveIndex;
import org.isopar.geometry.Intersections;
import org.isopar.geometry.Layout;
import org.isopar.geometry.PlaneCurve;
import org.isopar.geometry.Trace;
import org.isopar.geometry.Vec2;
import org.jspecify.annotations.Nullable;

/** Finds the place that the user means by a cursor near it. Make one for a layout, and ask it on every move. */
public final class Snapper {
    /** What a cursor has snapped to. */
    public enum Kind {
        /** The end of a curve, or any other point that is no centre. */
        END,
        MIDPOINT,
        CENTRE,
        INTERSECTION,
        CURVE,
        GRID,
        FREE
    }

    /**
     * A place to draw at.
     *
     * @param id the point for an end or a centre, the curve or one of the curves for a place on one, else null
     */
    public record Snap(Vec2 position, Kind kind, @Nullable String id) {}

    private static final int MOST_CURVES_CROSSED = 8;

    private final List<Snap> points = new ArrayList<>();
    private final List<Snap> midpoints = new ArrayList<>();
    private final CurveIndex curves;
    private final double touching;

    public Snapper(Layout layout) {
        curves = new CurveIndex(layout, curve -> true);
        touching = layout.tolerance();
        Set<String> centres = new HashSet<>();
        for (Curve curve : layout.sketch().curves()) {
            PlaneCurve shape = layout.curve(curve.id());
            if (shape instanceof PlaneCurve.Conic) {
                centres.add(Curves.centre(curve));
            }
            if (!curve.ends().isEmpty()) {
                midpoints.add(new Snap(shape.at(0.5), Kind.MIDPOINT, curve.id()));
            }
        }
        layout.sketch().curves().forEach(curve -> curve.ends().forEach(centres::remove));
        layout.points()
                .forEach((id, point) -> points.add(new Snap(point, centres.contains(id) ? Kind.CENTRE : Kind.END, id)));
    }

    /**
     * Prefers a point to a crossing or midpoint, those to a curve, and a curve to the grid.
     *
     * @param tolerance how far the cursor may be from a point or curve; the grid attracts it from anywhere
     * @param gridStep zero for no grid
     */
    public Snap snap(Vec2 cursor, double tolerance, double gridStep) {
        Optional<Snap> point = nearest(points.stream(), cursor, tolerance);
        if (point.isPresent()) {
            return point.get();
        }
        List<Trace> near = curves.near(cursor, tolerance).stream()
                .sorted(Comparator.comparingDouble(trace -> trace.foot(cursor).distance(cursor)))
                .limit(MOST_CURVES_CROSSED)
                .toList();
        Vec2 grid = gridStep > 0 ? new Vec2(onGrid(cursor.x(), gridStep), onGrid(cursor.y(), gridStep)) : cursor;
        return nearest(Stream.concat(crossings(near), midpoints.stream()), cursor, tolerance)
                .or(() -> near.stream().findFirst().map(trace -> onCurve(trace, cursor, grid, tolerance)))
                .orElse(new Snap(grid, gridStep > 0 ? Kind.GRID : Kind.FREE, null));
    }

    /** Where a curve runs through a grid point, that is the place meant. */
    private Snap onCurve(Trace trace, Vec2 cursor, Vec2 grid, double tolerance) {
        boolean both = grid.distance(cursor) <= tolerance && trace.passes(grid, touching);
        return new Snap(
                trace.foot(both ? grid : cursor), Kind.CURVE, trace.curve().id());
    }

    /** Drawn curves have a point wherever they cross, so this finds the crossings with construction curves. */
    private Stream<Snap> crossings(List<Trace> near) {
        List<Snap> found = new ArrayList<>();
        for (int i = 0; i < near.size(); i++) {
            Trace first = near.get(i);
            for (Trace second : near.subList(i + 1, near.size())) {
                if (first.curve().construction() || second.curve().construction()) {
                    Intersections.between(first, second, touching)
                            .forEach(at -> found.add(new Snap(
                                    at, Kind.INTERSECTION, first.curve().id())));
                }
            }
        }
        return found.stream();
    }

    private static Optional<Snap> nearest(Stream<Snap> snaps, Vec2 cursor, double tolerance) {
        return snaps.filter(snap -> snap.position().distance(cursor) <= tolerance)
                .min(Comparator.comparingDouble(snap -> snap.position().distance(cursor)));
    }

    private static double onGrid(double value, double step) {
        return Double.parseDouble(Place.number(Math.rint(value / step) * step).text());
    }
}
