package org.isopar.geometry.edit;

import java.util.List;
import org.isopar.geometry.Constraint;

/** Makes changed copies of constraints of any kind. */
final class Constraints {
    private Constraints() {}

    /** The same relation, with the same value, between other things. */
    static Constraint copy(Constraint constraint, String id, List<String> on) {
        if (constraint instanceof Constraint.Driving driving) {
            return dimension(driving, id, on);
        }
        if (constraint instanceof Constraint.Horizontal) {
            return new Constraint.Horizontal(id, on);
        }
        if (constraint instanceof Constraint.Vertical) {
            return new Constraint.Vertical(id, on);
        }
        if (constraint instanceof Constraint.Coincident) {
            return new Constraint.Coincident(id, on);
        }
        if (constraint instanceof Constraint.Collinear) {
            return new Constraint.Collinear(id, on);
        }
        if (constraint instanceof Constraint.Tangent) {
            return new Constraint.Tangent(id, on);
        }
        if (constraint instanceof Constraint.Perpendicular) {
            return new Constraint.Perpendicular(id, on);
        }
        if (constraint instanceof Constraint.Parallel) {
            return new Constraint.Parallel(id, on);
        }
        return constraint instanceof Constraint.Equal ? new Constraint.Equal(id, on) : new Constraint.Fixed(id, on);
    }

    static Constraint on(Constraint constraint, List<String> on) {
        return copy(constraint, constraint.id(), on);
    }

    static Constraint substituted(Constraint constraint, String old, List<String> replacements) {
        return on(
                constraint,
                constraint.on().stream()
                        .flatMap(id -> (id.equals(old) ? replacements : List.of(id)).stream())
                        .toList());
    }

    static boolean isAlongAxis(Constraint constraint) {
        return constraint instanceof Constraint.Horizontal || constraint instanceof Constraint.Vertical;
    }

    static boolean isAxisDistance(Constraint constraint) {
        return constraint instanceof Constraint.DistanceX || constraint instanceof Constraint.DistanceY;
    }

    private static Constraint dimension(Constraint.Driving driving, String id, List<String> on) {
        if (driving instanceof Constraint.Length) {
            return new Constraint.Length(id, on, driving.value());
        }
        if (driving instanceof Constraint.Distance) {
            return new Constraint.Distance(id, on, driving.value());
        }
        if (driving instanceof Constraint.DistanceX) {
            return new Constraint.DistanceX(id, on, driving.value());
        }
        if (driving instanceof Constraint.DistanceY) {
            return new Constraint.DistanceY(id, on, driving.value());
        }
        return driving instanceof Constraint.Radius
                ? new Constraint.Radius(id, on, driving.value())
                : new Constraint.Angle(id, on, driving.value());
    }
}
