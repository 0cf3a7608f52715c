package org.isopar.geometry.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.isopar.geometry.Constraint;
import org.isopar.geometry.Curve;
import org.isopar.geometry.Vec2;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;

/** A rigid motion of the plane: about a pivot, a flip of y if it is mirrored, then a turn; and then a shift. */
record Transform(Vec2 pivot, boolean mirrored, double turn, Vec2 shift) {
    static Transform translation(Vec2 by) {
        return new Transform(Vec2.ZERO, false, 0, by);
    }

    static Transform rotation(Vec2 centre, double angle) {
        return new Transform(centre, false, angle, Vec2.ZERO);
    }

    static Transform reflection(Vec2 a, Vec2 b) {
        if (a.equals(b)) {
            throw new InputException("A mirror line needs two different points.");
        }
        return new Transform(a, true, 2 * b.minus(a).angle(), Vec2.ZERO);
    }

    boolean isTranslation() {
        return !mirrored && turn == 0;
    }

    Vec2 apply(Vec2 point) {
        Vec2 arm = point.minus(pivot);
        return pivot.plus((mirrored ? new Vec2(arm.x(), -arm.y()) : arm).rotated(turn))
                .plus(shift);
    }

    /** A curve whose points have been moved. Arcs run counterclockwise, so a mirror swaps their ends. */
    Curve apply(Curve curve, Scope scope) {
        if (curve instanceof Curve.Arc arc && mirrored) {
            return new Curve.Arc(arc.id(), arc.to(), arc.from(), arc.centre(), arc.construction());
        }
        if (!(curve instanceof Curve.Ellipse ellipse) || isTranslation()) {
            return curve;
        }
        Expression angle = ellipse.angle();
        return new Curve.Ellipse(
                ellipse.id(),
                mirrored ? ellipse.to() : ellipse.from(),
                mirrored ? ellipse.from() : ellipse.to(),
                ellipse.centre(),
                ellipse.radiusX(),
                ellipse.radiusY(),
                angle == null || angle.names().isEmpty()
                        ? Shapes.degrees(turn + (mirrored ? -1 : 1) * scope.valueOrZero(angle, Quantity.ANGLE))
                        : Expression.of(Place.number(Math.toDegrees(turn)) + " deg " + (mirrored ? "-" : "+") + " ("
                                + angle + ")"),
                ellipse.construction());
    }

    /**
     * Constraints among things that have all been moved. Lines turned off the axes stay square to one another, and a
     * dimension that refers to an axis is left out if it no longer applies.
     */
    List<Constraint> apply(List<Constraint> constraints) {
        double quarters = turn / (Math.PI / 2);
        boolean square = Math.abs(quarters - Math.rint(quarters)) < 1e-11;
        boolean swapped = Math.floorMod(Math.round(quarters), 2) == 1;
        Optional<Constraint> datum = constraints.stream()
                .filter(each -> Constraints.isAlongAxis(each) && each.on().size() == 1)
                .findFirst();
        List<Constraint> result = new ArrayList<>();
        for (Constraint each : constraints) {
            if (each instanceof Constraint.Angle) {
                List<String> lines = new ArrayList<>(each.on());
                if (mirrored) {
                    Collections.reverse(lines);
                }
                if (lines.size() == 2 || (square && !swapped && !mirrored)) {
                    result.add(Constraints.on(each, lines));
                }
            } else if (!Constraints.isAlongAxis(each) && !Constraints.isAxisDistance(each)) {
                result.add(each);
            } else if (square) {
                result.add(swapped ? alongOtherAxis(each) : each);
            } else if (Constraints.isAlongAxis(each) && each.on().size() == 1 && !each.equals(datum.orElseThrow())) {
                List<String> pair =
                        List.of(datum.orElseThrow().on().get(0), each.on().get(0));
                boolean alike =
                        each instanceof Constraint.Horizontal == datum.orElseThrow() instanceof Constraint.Horizontal;
                result.add(
                        alike
                                ? new Constraint.Parallel(each.id(), pair)
                                : new Constraint.Perpendicular(each.id(), pair));
            }
        }
        return result;
    }

    private static Constraint alongOtherAxis(Constraint each) {
        if (each instanceof Constraint.Driving distance) {
            return each instanceof Constraint.DistanceX
                    ? new Constraint.DistanceY(each.id(), each.on(), distance.value())
                    : new Constraint.DistanceX(each.id(), each.on(), distance.value());
        }
        return each instanceof Constraint.Horizontal
                ? new Constraint.Vertical(each.id(), each.on())
                : new Constraint.Horizontal(each.id(), each.on());
    }
}
