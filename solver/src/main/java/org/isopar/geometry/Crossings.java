package org.isopar.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.isopar.problem.Problem;
import org.isopar.units.Numbers;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/** Finds curves that cross or overlap away from a shared point, as a change of dimension can make them. */
final class Crossings implements SegmentIntersector {
    private final RobustLineIntersector intersector = new RobustLineIntersector();
    private final List<Problem> problems = new ArrayList<>();

    private Crossings() {}

    /** The first crossing found, if there is any. */
    static List<Problem> in(Layout layout) {
        List<SegmentString> strings = new ArrayList<>();
        for (Curve curve : layout.sketch().curves()) {
            if (!curve.construction()) {
                List<Vec2> points = new ArrayList<>(layout.curve(curve.id()).polyline());
                boolean whole = curve.ends().isEmpty();
                points.set(0, whole ? points.get(0) : layout.point(curve.ends().get(0)));
                points.set(
                        points.size() - 1,
                        whole ? points.get(0) : layout.point(curve.ends().get(1)));
                strings.add(new BasicSegmentString(
                        points.stream().map(p -> new Coordinate(p.x(), p.y())).toArray(Coordinate[]::new), curve));
            }
        }
        Crossings crossings = new Crossings();
        new MCIndexNoder(crossings).computeNodes(strings);
        return crossings.problems;
    }

    @Override
    public void processIntersections(SegmentString first, int i, SegmentString second, int j) {
        Curve a = (Curve) first.getData();
        Curve b = (Curve) second.getData();
        int apart = Math.abs(i - j);
        if (isDone() || (a.equals(b) && (apart <= 1 || (first.isClosed() && apart == first.size() - 2)))) {
            return;
        }
        intersector.computeIntersection(
                first.getCoordinate(i),
                first.getCoordinate(i + 1),
                second.getCoordinate(j),
                second.getCoordinate(j + 1));
        if (!intersector.hasIntersection()) {
            return;
        }
        boolean overlap = intersector.getIntersectionNum() == 2;
        if (overlap || Collections.disjoint(endsNear(first, i), endsNear(second, j))) {
            Coordinate at = intersector.getIntersection(0);
            String what = a.equals(b)
                    ? "Curve " + a.id() + " crosses itself"
                    : "Curves " + a.id() + " and " + b.id() + (overlap ? " overlap" : " cross");
            problems.add(Problem.error(
                    what + " at (" + Numbers.brief(at.x) + ", " + Numbers.brief(at.y)
                            + "). Change the dimensions, or let them share a point there.",
                    a.id(),
                    b.id()));
        }
    }

    @Override
    public boolean isDone() {
        return !problems.isEmpty();
    }

    /** The chords of curves that leave a point together may cross just beside it, although the curves do not. */
    private static List<String> endsNear(SegmentString string, int segment) {
        List<String> ends = ((Curve) string.getData()).ends();
        List<String> near = new ArrayList<>();
        if (!ends.isEmpty() && segment <= 1) {
            near.add(ends.get(0));
        }
        if (!ends.isEmpty() && segment >= string.size() - 3) {
            near.add(ends.get(1));
        }
        return near;
    }
}
