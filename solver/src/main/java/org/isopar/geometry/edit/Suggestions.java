package org.isopar.geometry.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.isopar.geometry.Constraint;
import org.isopar.geometry.Layout;
import org.isopar.geometry.PlaneCurve;
import org.isopar.geometry.Vec2;
import org.isopar.units.Expression;
import org.isopar.units.Quantity;
import org.isopar.units.UnitSystem;

/** Lists the constraints that fit a selection, with the likeliest dimension first. */
final class Suggestions {
    private final Layout layout;
    private final List<String> on;
    private final String id;
    private final UnitSystem units;
    private final List<Constraint> found = new ArrayList<>();

    private Suggestions(Layout layout, List<String> on, String id, UnitSystem units) {
        this.layout = layout;
        this.on = on;
        this.id = id;
        this.units = units;
    }

    static List<Constraint> of(Layout layout, List<String> selection, String id, UnitSystem units) {
        List<String> on = new ArrayList<>(selection.stream().distinct().toList());
        if (on.isEmpty()
                || !on.stream()
                        .allMatch(each -> layout.points().containsKey(each)
                                || layout.curves().containsKey(each))) {
            return List.of();
        }
        if (on.size() == 2
                && layout.points().containsKey(on.get(1))
                && !layout.points().containsKey(on.get(0))) {
            Collections.reverse(on);
        }
        return new Suggestions(layout, on, id, units).list();
    }

    private List<Constraint> list() {
        String kinds = on.stream().map(this::kind).collect(Collectors.joining());
        switch (kinds) {
            case "L" -> oneLine();
            case "C" ->
                found.add(
                        new Constraint.Radius(id, on, length(((PlaneCurve.Conic) layout.curve(on.get(0))).radiusX())));
            case "PP" -> twoPoints();
            case "PL" -> found.add(new Constraint.Distance(id, on, length(fromLine(layout.point(on.get(0)), line(1)))));
            case "LL" -> twoLines();
            case "CC", "PPPP" -> found.add(new Constraint.Equal(id, on));
            default -> {}
        }
        if (kinds.matches("P.") && !ends(1).contains(on.get(0))) {
            found.add(new Constraint.Coincident(id, on));
        }
        if (kinds.matches("LL+")) {
            found.add(new Constraint.Collinear(id, on));
        } else if (kinds.matches("CC|L[CE]|[CE]L") || (on.size() == 2 && !Collections.disjoint(ends(0), ends(1)))) {
            found.add(new Constraint.Tangent(id, on));
        }
        found.add(new Constraint.Fixed(id, on));
        return List.copyOf(found);
    }

    private void oneLine() {
        Vec2 along = line(0).derivative(0);
        found.add(new Constraint.Length(id, on, length(along.length())));
        found.add(new Constraint.Angle(id, on, angle(along.angle() - Math.PI * Math.floor(along.angle() / Math.PI))));
        alongAxes(along);
    }

    private void twoPoints() {
        Vec2 along = layout.point(on.get(1)).minus(layout.point(on.get(0)));
        found.add(new Constraint.Distance(id, on, length(along.length())));
        alongAxes(along);
    }

    private void alongAxes(Vec2 along) {
        found.add(new Constraint.DistanceX(id, on, length(Math.abs(along.x()))));
        found.add(new Constraint.DistanceY(id, on, length(Math.abs(along.y()))));
        found.add(new Constraint.Horizontal(id, on));
        found.add(new Constraint.Vertical(id, on));
    }

    private void twoLines() {
        Vec2 first = line(0).derivative(0).unit();
        Vec2 second = line(1).derivative(0).unit();
        double sine = first.cross(second);
        if (Math.abs(sine) < 1e-7) {
            found.add(new Constraint.Distance(id, on, length(fromLine(line(1).from(), line(0)))));
        } else {
            // The angle meant is the one between the lines as they lead away from where they would meet.
            Vec2 apex = line(0).from()
                    .plus(first.times(line(1).from().minus(line(0).from()).cross(second) / sine));
            Vec2 a = line(0).at(0.5).minus(apex).dot(first) < 0 ? first.times(-1) : first;
            Vec2 b = line(1).at(0.5).minus(apex).dot(second) < 0 ? second.times(-1) : second;
            double turn = Math.atan2(a.cross(b), a.dot(b));
            found.add(new Constraint.Angle(id, turn > 0 ? on : List.of(on.get(1), on.get(0)), angle(Math.abs(turn))));
        }
        found.add(new Constraint.Parallel(id, on));
        found.add(new Constraint.Perpendicular(id, on));
        found.add(new Constraint.Equal(id, on));
    }

    private static double fromLine(Vec2 point, PlaneCurve.Segment line) {
        return Math.abs(line.derivative(0).unit().cross(point.minus(line.from())));
    }

    private PlaneCurve.Segment line(int index) {
        return (PlaneCurve.Segment) layout.curve(on.get(index));
    }

    private List<String> ends(int index) {
        return layout.sketch().curve(on.get(index)).map(curve -> curve.ends()).orElse(List.of());
    }

    /** P for a point, L for a line, C for a circle or arc, E for an ellipse, S for a spline. */
    private String kind(String thing) {
        PlaneCurve shape = layout.curves().get(thing);
        if (shape instanceof PlaneCurve.Conic) {
            return Curves.isRound(layout.sketch().curve(thing).orElseThrow()) ? "C" : "E";
        }
        return shape == null ? "P" : shape instanceof PlaneCurve.Segment ? "L" : "S";
    }

    private Expression length(double value) {
        return Expression.of(Place.number(value) + " " + Quantity.LENGTH.unit(units));
    }

    private static Expression angle(double value) {
        return Expression.of(Place.number(Math.toDegrees(value)) + " deg");
    }
}
