package org.isopar.geometry.edit;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.isopar.geometry.Constraint;
import org.isopar.geometry.Curve;
import org.isopar.geometry.Point;
import org.isopar.geometry.SketchSolver;
import org.isopar.geometry.Vec2;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;

/** Moves and resizes what is in a draft. */
final class Mover {
    private final Draft draft;

    Mover(Draft draft) {
        this.draft = draft;
    }

    void setPoint(String id, Place place) {
        Map<String, Vec2> origin = positions(Set.of(draft.point(id).id()));
        draft.points.put(id, new Point(id, place.x(), place.y()));
        draft.created.add(id);
        draft.solve(Set.of(id), origin);
    }

    /** The other parts of a cut ellipse change with it. */
    void replace(Curve curve) {
        if (draft.curve(curve.id()) instanceof Curve.Ellipse old && curve instanceof Curve.Ellipse changed) {
            draft.curves.replaceAll((id, other) -> other instanceof Curve.Ellipse part
                            && part.from() != null
                            && part.to() != null
                            && part.equals(Curves.part(old, id, part.from(), part.to()))
                    ? Curves.part(changed, id, part.from(), part.to())
                    : other);
        }
        draft.put(curve);
        draft.created.add(curve.id());
        solveAboutCentre(curve, Set.of(curve.id()));
    }

    void resize(String id, double radius) {
        Curve curve = draft.curve(id);
        Expression value = Place.number(radius);
        draft.size(value, "radius");
        if (!Curves.isRound(curve)) {
            throw new InputException("Curve " + id + " has no single radius. Choose a circle or an arc.", id);
        }
        if (curve instanceof Curve.Circle circle && !circle.radius().names().isEmpty()) {
            throw new InputException("The radius of " + id + " is " + circle.radius() + ". Change that instead.", id);
        }
        Constraint wish = new Constraint.Radius("", List.of(id), value);
        draft.put(wish);
        try {
            solveAboutCentre(curve, Set.of());
        } catch (InputException conflict) {
            List<String> others = conflict.problems().get(0).places().stream()
                    .filter(each -> !each.isEmpty())
                    .toList();
            throw new InputException(
                    "The radius of " + id + " is decided by "
                            + (others.isEmpty() ? "formulas" : String.join(" and ", others)) + ". Change that instead.",
                    others.toArray(String[]::new));
        }
        draft.constraints.remove(wish.id());
        draft.created.add(id);
    }

    void drag(Collection<String> ids, Vec2 by) {
        // Refuses a move that is not finite.
        Place.of(by);
        Map<String, Vec2> moves = new LinkedHashMap<>();
        grasp(ids).forEach(point -> moves.put(point, by));
        draft.load(SketchSolver.drag(SketchSolver.solve(draft.sketch(), draft.scope), draft.scope, moves));
    }

    /** Moves things rigidly and exactly. What is attached to them follows. */
    void transform(Collection<String> ids, Transform transform) {
        Set<String> points = grasp(ids);
        Set<String> moved = new HashSet<>(points);
        for (Curve curve : List.copyOf(draft.curves.values())) {
            if (points.containsAll(curve.points())) {
                moved.add(curve.id());
                draft.put(transform.apply(curve, draft.scope));
            }
        }
        for (Constraint constraint : draft.constraints.values()) {
            if (constraint instanceof Constraint.Fixed
                    && !Collections.disjoint(draft.pointsOf(constraint.on()), points)) {
                throw new InputException(
                        "Fixed " + constraint.id() + " holds it in place. Delete that first.", constraint.id());
            }
        }
        Map<String, Vec2> origins = transform.isTranslation() ? positions(points) : Map.of();
        points.forEach(id -> draft.points.put(id, moved(draft.point(id), transform)));
        List<Constraint> within = draft.constraints.values().stream()
                .filter(each -> moved.containsAll(each.on()))
                .toList();
        // A dimension that the move would break stays, so that it is reported and not lost.
        within.stream().filter(Constraints::isAlongAxis).forEach(each -> draft.constraints.remove(each.id()));
        transform.apply(within).forEach(draft::put);
        draft.solve(points, origins);
    }

    private Set<String> grasp(Collection<String> ids) {
        draft.require(ids);
        ids.stream().filter(id -> !draft.regions.containsKey(id)).forEach(draft.created::add);
        boolean regions = ids.stream().anyMatch(draft.regions::containsKey);
        return draft.pointsOf(regions ? Copier.withOutlines(draft.layout(), ids) : ids);
    }

    private Point moved(Point point, Transform transform) {
        Place place = draft.place(transform.apply(draft.position(point.id())));
        if (transform.isTranslation()) {
            Vec2 by = transform.shift();
            return new Point(point.id(), shifted(point.x(), by.x(), place.x()), shifted(point.y(), by.y(), place.y()));
        }
        if (!point.x().names().isEmpty() || !point.y().names().isEmpty()) {
            throw new InputException(
                    "Point " + point.id() + " is at (" + point.x() + ", " + point.y()
                            + "), which a rotation would overwrite. Give it plain numbers, and use dimensions.",
                    point.id());
        }
        return new Point(point.id(), place.x(), place.y());
    }

    private static Expression shifted(Expression old, double by, Expression plain) {
        if (by == 0) {
            return old;
        }
        return old.names().isEmpty()
                ? plain
                : Expression.of(old + (by > 0 ? " + " : " - ") + Numbers.rounded(Math.abs(by), 12));
    }

    private void solveAboutCentre(Curve curve, Set<String> pinned) {
        Set<String> withCentre = new HashSet<>(pinned);
        withCentre.add(Curves.centre(curve));
        try {
            draft.solve(withCentre, Map.of());
        } catch (InputException centreHasToMove) {
            draft.solve(pinned, Map.of());
        }
    }

    /** Where points are now; nothing if a formula is broken, which moving the point may mend. */
    private Map<String, Vec2> positions(Set<String> points) {
        try {
            return points.stream().collect(Collectors.toMap(id -> id, draft::position));
        } catch (InputException broken) {
            return Map.of();
        }
    }
}
