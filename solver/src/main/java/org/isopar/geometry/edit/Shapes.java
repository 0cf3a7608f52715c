package org.isopar.geometry.edit;

import java.util.ArrayList;
import java.util.List;
import org.isopar.geometry.Constraint;
import org.isopar.geometry.Curve;
import org.isopar.geometry.PlaneCurve;
import org.isopar.geometry.Point;
import org.isopar.geometry.Vec2;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Quantity;
import org.jspecify.annotations.Nullable;

/** Adds new shapes to a draft, each with the constraints that keep it what it is. */
final class Shapes {
    static final int MOST_SIDES = 200;

    private final Draft draft;

    Shapes(Draft draft) {
        this.draft = draft;
    }

    void point(Place place) {
        String id = draft.add(place);
        draft.created.add(id);
        if (!draft.construction) {
            draft.cutting.add(id);
        }
    }

    void line(Place from, Place to) {
        requireApart(draft.position(from), draft.position(to), "A line needs two different ends.");
        alignedLine(draft.add(from), draft.add(to));
    }

    void rectangle(Place first, Place opposite) {
        Vec2 diagonal = draft.position(opposite).minus(draft.position(first));
        if (Math.min(Math.abs(diagonal.x()), Math.abs(diagonal.y())) <= 1e-6 * diagonal.length()) {
            throw new InputException("A rectangle needs a width and a height. Choose corners that differ in x and y.");
        }
        List<String> corners = List.of(
                draft.add(first),
                draft.add(new Place(opposite.x(), first.y())),
                draft.add(opposite),
                draft.add(new Place(first.x(), opposite.y())));
        for (int i = 0; i < 4; i++) {
            alignedLine(corners.get(i), corners.get((i + 1) % 4));
        }
    }

    void circle(Place centre, Expression radius) {
        draft.size(radius, "radius");
        draft.draw(id -> new Curve.Circle(id, draft.add(centre), radius, draft.construction));
    }

    void arc(Vec2 from, Vec2 through, Vec2 to) {
        Vec2 a = through.minus(from);
        Vec2 b = to.minus(from);
        double turn = a.cross(b);
        if (Math.abs(turn) <= 1e-4 * a.length() * b.length()) {
            throw new InputException("The three points of an arc lie on one line. Move the middle one aside.");
        }
        Vec2 centre = from.plus(
                a.left().times(b.dot(b)).minus(b.left().times(a.dot(a))).times(0.5 / turn));
        arc(draft.add(turn > 0 ? from : to), draft.add(turn > 0 ? to : from), draft.add(centre));
    }

    void centredArc(Place centre, Place from, Vec2 towardsEnd) {
        Vec2 middle = draft.position(centre);
        requireApart(middle, draft.position(from), "An arc cannot start at its centre.");
        requireApart(middle, towardsEnd, "An arc cannot end at its centre.");
        Vec2 end = middle.plus(towardsEnd.minus(middle).unit().times(middle.distance(draft.position(from))));
        requireApart(draft.position(from), end, "The arc ends where it starts. For a whole turn, draw a circle.");
        arc(draft.add(from), draft.add(end), draft.add(centre));
    }

    void ellipse(Place centre, Expression radiusX, Expression radiusY, double angle) {
        draft.size(radiusX, "radius");
        draft.size(radiusY, "radius");
        draft.draw(id -> new Curve.Ellipse(
                id, null, null, draft.add(centre), radiusX, radiusY, degrees(angle), draft.construction));
    }

    void ellipticalArc(
            Place centre, Expression radiusX, Expression radiusY, double angle, Vec2 towardsStart, Vec2 towardsEnd) {
        Vec2 middle = draft.position(centre);
        requireApart(middle, towardsStart, "An arc cannot start at its centre.");
        requireApart(middle, towardsEnd, "An arc cannot end at its centre.");
        PlaneCurve arc = new PlaneCurve.Conic(
                        middle, draft.size(radiusX, "radius"), draft.size(radiusY, "radius"), angle, 0, 2 * Math.PI)
                .between(towardsStart, towardsEnd);
        requireApart(arc.at(0), arc.at(1), "The arc ends where it starts. For a whole turn, draw an ellipse.");
        String from = draft.add(arc.at(0));
        String to = draft.add(arc.at(1));
        draft.draw(id -> new Curve.Ellipse(
                id, from, to, draft.add(centre), radiusX, radiusY, degrees(angle), draft.construction));
    }

    void spline(List<Place> through) {
        if (through.stream().map(draft::position).distinct().count() < 2) {
            throw new InputException("A spline needs at least two different points to pass through.");
        }
        List<String> points = through.stream().map(draft::add).toList();
        draft.draw(id -> new Curve.Spline(id, null, null, points, draft.construction));
    }

    /** Equal sides with their corners on a construction circle are a regular polygon. */
    void polygon(Place centre, Vec2 corner, int sides) {
        if (sides < 3 || sides > MOST_SIDES) {
            throw new InputException("A polygon has from 3 to " + MOST_SIDES + " sides, not " + sides + ".");
        }
        Vec2 middle = draft.position(centre);
        requireApart(middle, corner, "A polygon's corner cannot be at its centre.");
        List<String> corners = new ArrayList<>();
        for (int i = 0; i < sides; i++) {
            corners.add(draft.add(middle.plus(corner.minus(middle).rotated(2 * Math.PI * i / sides))));
        }
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < sides; i++) {
            lines.add(line(corners.get(i), corners.get((i + 1) % sides)));
        }
        Curve circle =
                new Curve.Circle(draft.ids.next("c"), draft.add(centre), Place.number(middle.distance(corner)), true);
        draft.put(circle);
        corners.forEach(each -> draft.constrain(id -> new Constraint.Coincident(id, List.of(each, circle.id()))));
        lines.stream()
                .skip(1)
                .forEach(each -> draft.constrain(id -> new Constraint.Equal(id, List.of(lines.get(0), each))));
    }

    void slot(Place first, Place second, Expression radius) {
        Vec2 a = draft.position(first);
        Vec2 b = draft.position(second);
        requireApart(a, b, "A slot needs two different centres.");
        Vec2 aside = b.minus(a).unit().left().times(draft.size(radius, "radius"));
        List<String> corners = List.of(a.minus(aside), b.minus(aside), b.plus(aside), a.plus(aside)).stream()
                .map(draft::add)
                .toList();
        List<String> around = List.of(
                line(corners.get(0), corners.get(1)),
                arc(corners.get(1), corners.get(2), draft.add(second)),
                line(corners.get(2), corners.get(3)),
                arc(corners.get(3), corners.get(0), draft.add(first)));
        for (int i = 0; i < 4; i++) {
            List<String> pair = List.of(around.get(i), around.get((i + 1) % 4));
            draft.constrain(id -> new Constraint.Tangent(id, pair));
        }
        draft.constrain(id -> new Constraint.Equal(id, List.of(around.get(1), around.get(3))));
        if (!radius.names().isEmpty()) {
            draft.constrain(id -> new Constraint.Radius(id, List.of(around.get(1)), radius));
        }
    }

    /** An angle as an ellipse holds it. */
    static @Nullable Expression degrees(double angle) {
        double turn = Math.IEEEremainder(angle, 2 * Math.PI);
        return Math.abs(turn) < 1e-13 ? null : Place.number(Math.toDegrees(turn));
    }

    private String line(String from, String to) {
        return draft.draw(id -> new Curve.Line(id, from, to, draft.construction));
    }

    private String arc(String from, String to, String centre) {
        return draft.draw(id -> new Curve.Arc(id, from, to, centre, draft.construction));
    }

    private void alignedLine(String from, String to) {
        List<String> line = List.of(line(from, to));
        Point a = draft.point(from);
        Point b = draft.point(to);
        if (level(a.y(), b.y())) {
            draft.constrain(id -> new Constraint.Horizontal(id, line));
        } else if (level(a.x(), b.x())) {
            draft.constrain(id -> new Constraint.Vertical(id, line));
        }
    }

    /** Two different formulas that agree just now are not meant to agree for ever. */
    private boolean level(Expression a, Expression b) {
        double first = draft.scope.value(a, Quantity.LENGTH);
        double second = draft.scope.value(b, Quantity.LENGTH);
        return a.equals(b)
                || ((a.names().isEmpty() || b.names().isEmpty())
                        && Math.abs(first - second) <= 1e-11 * Math.abs(first));
    }

    private static void requireApart(Vec2 a, Vec2 b, String message) {
        if (a.distance(b) <= 1e-9 * Math.max(a.length(), b.length())) {
            throw new InputException(message);
        }
    }
}
