package org.isopar.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.isopar.problem.Problem;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.valid.IsSimpleOp;

/** Finds curves that cross or overlap away from a shared point, as a change of dimension can make them. */
public final class Crossings {
    private final List<Problem> problems = new ArrayList<>();
    private final double tolerance;

    private Crossings(double tolerance) {
        this.tolerance = tolerance;
    }

    /** The first crossing found, if there is any. */
    static List<Problem> in(Layout layout) {
        Crossings crossings = new Crossings(layout.tolerance());
        CurveIndex index = CurveIndex.ofDrawn(layout);
        crossings.problems.addAll(withThemselves(index));
        index.forEachPair(crossings.tolerance, crossings::check);
        return crossings.problems.stream().limit(1).toList();
    }

    /** The splines that cross themselves. No shared point mends that, since its place along them would be ambiguous. */
    public static List<Problem> withThemselves(CurveIndex index) {
        List<Problem> problems = new ArrayList<>();
        for (Trace trace : index.traces()) {
            if (trace.shape() instanceof CubicSpline) {
                List<Vec2> points = new ArrayList<>(trace.polyline());
                points.set(0, trace.ends().get(0));
                points.set(points.size() - 1, trace.ends().get(1));
                Coordinate at = new IsSimpleOp(new GeometryFactory()
                                .createLineString(points.stream()
                                        .map(point -> new Coordinate(point.x(), point.y()))
                                        .toArray(Coordinate[]::new)))
                        .getNonSimpleLocation();
                if (at != null) {
                    String id = trace.curve().id();
                    problems.add(Problem.error(
                            "Spline " + id + " crosses itself at " + new Vec2(at.x, at.y).brief()
                                    + ". Move its points, or draw it as two splines.",
                            id));
                }
            }
        }
        return problems;
    }

    /** Whether two curves have the same ends and take the same way between them. */
    public static boolean coincide(Trace a, Trace b, double tolerance) {
        return Set.copyOf(a.curve().ends()).equals(Set.copyOf(b.curve().ends()))
                && List.of(0.17, 0.5, 0.71).stream()
                        .allMatch(t -> b.passes(a.shape().at(t), 2 * tolerance));
    }

    private void check(Trace a, Trace b) {
        if (!problems.isEmpty()) {
            return;
        }
        if (coincide(a, b, tolerance)) {
            report(a, b, "overlap", a.shape().at(0.5));
        }
        Intersections.between(a, b, tolerance).forEach(point -> report(a, b, "cross", point));
        checkEnds(a, b);
        checkEnds(b, a);
    }

    private void checkEnds(Trace ending, Trace passing) {
        for (int i = 0; i < ending.ends().size(); i++) {
            Vec2 end = ending.ends().get(i);
            if (!passing.curve().ends().contains(ending.curve().ends().get(i)) && passing.passes(end, tolerance)) {
                report(passing, ending, "touch", end);
            }
        }
    }

    private void report(Trace a, Trace b, String verb, Vec2 at) {
        String first = a.curve().id();
        String second = b.curve().id();
        problems.add(Problem.error(
                "Curves " + first + " and " + second + " " + verb + " at " + at.brief()
                        + ". Change the dimensions, or let them share a point there.",
                first,
                second));
    }
}
