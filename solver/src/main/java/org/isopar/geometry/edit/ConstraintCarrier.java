package org.isopar.geometry.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.isopar.geometry.Constraint;
import org.isopar.geometry.Curve;

/** Keeps the meaning of constraints while the things that they are on are split, shortened and merged. */
final class ConstraintCarrier {
    private ConstraintCarrier() {}

    static void rename(Draft draft, UnaryOperator<String> successor) {
        draft.constraints.replaceAll((id, constraint) -> Constraints.on(
                constraint, constraint.on().stream().map(successor).toList()));
    }

    /** What is said about a curve's direction or radius stays with its first part, to which the others are tied. */
    static void split(Draft draft, Curve whole, List<Curve> parts) {
        List<String> ids = parts.stream().map(Curve::id).toList();
        boolean tied = !(whole instanceof Curve.Line);
        measureBetweenEnds(draft, whole);
        for (Constraint constraint : draft.constraintsOn(whole.id())) {
            if (Constraints.isAlongAxis(constraint)) {
                ids.stream()
                        .skip(1)
                        .forEach(part -> draft.constrain(id -> Constraints.copy(constraint, id, List.of(part))));
                tied = true;
            } else if (constraint instanceof Constraint.Collinear || constraint instanceof Constraint.Fixed) {
                draft.put(Constraints.substituted(constraint, whole.id(), ids));
                tied = true;
            } else if (constraint instanceof Constraint.Tangent || constraint instanceof Constraint.Coincident) {
                draft.put(Constraints.substituted(constraint, whole.id(), List.of(touching(draft, constraint, parts))));
            }
        }
        if (!tied) {
            draft.constrain(id -> new Constraint.Collinear(id, ids));
        }
        if (whole instanceof Curve.Circle circle && !circle.radius().names().isEmpty()) {
            draft.constrain(id -> new Constraint.Radius(id, List.of(whole.id()), circle.radius()));
        }
    }

    /** Restates what measures a line as measuring between its end points, so that it outlasts a change to the line. */
    static void measureBetweenEnds(Draft draft, Curve line) {
        if (!(line instanceof Curve.Line)) {
            return;
        }
        for (Constraint constraint : draft.constraintsOn(line.id())) {
            if (constraint instanceof Constraint.Length length) {
                draft.put(new Constraint.Distance(length.id(), line.ends(), length.value()));
            } else if (Constraints.isAxisDistance(constraint)) {
                draft.put(Constraints.on(constraint, line.ends()));
            } else if (constraint instanceof Constraint.Equal) {
                draft.put(Constraints.on(
                        constraint,
                        constraint.on().stream()
                                .flatMap(id -> (id.equals(line.id()) ? line : draft.curve(id)).ends().stream())
                                .toList()));
            }
        }
    }

    /** Removes constraints that have lost what they were on, that say nothing any more, or that repeat another. */
    static void prune(Draft draft) {
        Set<Constraint> seen = new HashSet<>();
        for (Constraint constraint : List.copyOf(draft.constraints.values())) {
            Constraint left = constraint;
            if (constraint instanceof Constraint.Collinear || constraint instanceof Constraint.Fixed) {
                left = Constraints.on(
                        constraint,
                        constraint.on().stream().filter(draft::has).distinct().toList());
                draft.put(left);
            }
            if (!left.on().stream().allMatch(draft::has) || isEmpty(draft, left) || !seen.add(essence(left))) {
                draft.constraints.remove(constraint.id());
            }
        }
    }

    private static boolean isEmpty(Draft draft, Constraint constraint) {
        List<String> on = constraint.on();
        if (constraint instanceof Constraint.Collinear || constraint instanceof Constraint.Fixed) {
            return on.size() < (constraint instanceof Constraint.Fixed ? 1 : 2);
        }
        if (on.size() == 4) {
            return on.get(0).equals(on.get(1)) || on.get(2).equals(on.get(3));
        }
        if (on.size() != 2) {
            return false;
        }
        return on.get(0).equals(on.get(1))
                || (constraint instanceof Constraint.Coincident
                        && (endsAt(draft, on.get(0), on.get(1)) || endsAt(draft, on.get(1), on.get(0))));
    }

    private static boolean endsAt(Draft draft, String curve, String point) {
        return draft.curves.containsKey(curve) && draft.curve(curve).ends().contains(point);
    }

    private static Constraint essence(Constraint constraint) {
        List<String> on = new ArrayList<>(constraint.on());
        if (on.size() != 4 && !(constraint instanceof Constraint.Angle)) {
            Collections.sort(on);
        }
        return Constraints.copy(constraint, "", on);
    }

    /** The part that has an end on the other thing in a constraint. */
    private static String touching(Draft draft, Constraint constraint, List<Curve> parts) {
        String first = parts.get(0).id();
        String other = constraint.on().get(constraint.on().get(0).equals(first) ? 1 : 0);
        Curve curve = draft.curves.get(other);
        List<String> places = curve == null ? List.of(other) : curve.ends();
        return parts.stream()
                .filter(part -> !Collections.disjoint(part.ends(), places))
                .map(Curve::id)
                .findFirst()
                .orElse(first);
    }
}
