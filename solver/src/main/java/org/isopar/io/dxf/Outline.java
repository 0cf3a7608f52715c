package org.isopar.io.dxf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isopar.geometry.Crossings;
import org.isopar.geometry.Curve;
import org.isopar.geometry.CurveIndex;
import org.isopar.geometry.Layout;
import org.isopar.geometry.Plane;
import org.isopar.geometry.PlaneCurve;
import org.isopar.geometry.Point;
import org.isopar.geometry.Sketch;
import org.isopar.geometry.Vec2;
import org.isopar.io.dxf.Flattener.Placed;
import org.isopar.problem.Problem;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.Scope;
import org.isopar.units.UnitSystem;

/** Turns strokes into the points and curves of a sketch, ready to be pasted into a model. */
final class Outline {
    private final List<Point> points = new ArrayList<>();
    private final Map<Vec2, String> pointAt = new HashMap<>();
    private final List<Curve> curves = new ArrayList<>();
    private final Map<String, Integer> lines = new HashMap<>();
    private final List<Problem> warnings = new ArrayList<>();

    Outline(List<Placed> strokes) {
        Joiner joiner = new Joiner(strokes);
        for (int i = 0; i < strokes.size(); i++) {
            if (!joiner.isSpeck(i)) {
                String id = "c" + (i + 1);
                lines.put(id, strokes.get(i).line());
                curves.add(curve(id, strokes.get(i), joiner.shape(i), joiner.ends(i)));
            }
        }
        warnings.addAll(joiner.warnings());
        if (curves.size() < strokes.size()) {
            warnings.add(Problem.warning(
                    "Curves too short to mesh were left out: " + (strokes.size() - curves.size()) + "."));
        }
    }

    Sketch sketch() {
        Sketch sketch = new Sketch("drawing", Plane.XY, null, points, curves, List.of());
        Layout layout = Layout.asDrawn(sketch, new Scope(UnitSystem.NONE, List.of()));
        List<Problem> loops = Crossings.withThemselves(
                new CurveIndex(layout, curve -> curve instanceof Curve.Spline && !curve.construction()));
        if (!loops.isEmpty()) {
            throw Item.wrong(
                    lines.getOrDefault(loops.get(0).places().get(0), 0),
                    "this SPLINE crosses itself. Break it at the crossing, and export again.");
        }
        return sketch;
    }

    List<Problem> warnings() {
        return warnings;
    }

    private Curve curve(String id, Placed placed, PlaneCurve shape, List<Vec2> ends) {
        if (shape instanceof PlaneCurve.Conic conic) {
            return conic(id, conic, ends, placed.guide());
        }
        List<String> ids = ((Stroke.Through) placed.stroke())
                .withEnds(ends).points().stream().map(this::point).toList();
        return ids.size() == 2
                ? new Curve.Line(id, ids.get(0), ids.get(1), placed.guide())
                : new Curve.Spline(id, null, null, ids, placed.guide());
    }

    private Curve conic(String id, PlaneCurve.Conic conic, List<Vec2> ends, boolean guide) {
        if (!conic.isCircular()) {
            return new Curve.Ellipse(
                    id,
                    ends.isEmpty() ? null : point(ends.get(0)),
                    ends.isEmpty() ? null : point(ends.get(1)),
                    point(conic.centre()),
                    number(conic.radiusX()),
                    number(conic.radiusY()),
                    Math.abs(Math.sin(conic.turn())) < 1e-13 ? null : number(Math.toDegrees(conic.turn())),
                    guide);
        }
        if (ends.isEmpty()) {
            return new Curve.Circle(id, point(conic.centre()), number(conic.radiusX()), guide);
        }
        return new Curve.Arc(id, point(ends.get(0)), point(ends.get(1)), point(conic.centre()), guide);
    }

    private String point(Vec2 position) {
        return pointAt.computeIfAbsent(position, key -> {
            String id = "p" + (points.size() + 1);
            points.add(new Point(id, Expression.of(position.x()), Expression.of(position.y())));
            return id;
        });
    }

    private static Expression number(double value) {
        return Expression.of(Numbers.rounded(value, 12));
    }
}
