package org.isopar.geometry.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.isopar.geometry.Constraint;
import org.isopar.geometry.Curve;
import org.isopar.geometry.Vec2;
import org.isopar.problem.InputException;

/** Deletes things from a draft, along with what cannot stand without them. */
final class Eraser {
    private final Draft draft;
    private final Set<String> doomed;

    private Eraser(Draft draft, Collection<String> ids) {
        this.draft = draft;
        this.doomed = new HashSet<>(ids);
    }

    static void delete(Draft draft, Collection<String> ids) {
        draft.require(ids);
        Eraser eraser = new Eraser(draft, ids);
        ids.forEach(draft.constraints::remove);
        ids.forEach(draft.regions::remove);
        List<Curve> curves = new ArrayList<>();
        for (Curve curve : List.copyOf(draft.curves.values())) {
            Curve left = eraser.withoutDoomedPoints(curve);
            if (eraser.doomed.contains(curve.id()) || !Collections.disjoint(left.points(), eraser.doomed)) {
                curves.add(curve);
            } else {
                draft.put(left);
            }
        }
        curves.forEach(curve -> eraser.doomed.add(curve.id()));
        List<String> strays = new ArrayList<>();
        for (Curve curve : curves) {
            eraser.bequeath(curve);
            strays.addAll(curve.points());
            draft.constraintsOn(curve.id()).stream()
                    .filter(Constraint.Coincident.class::isInstance)
                    .forEach(constraint -> strays.addAll(constraint.on()));
        }
        curves.forEach(curve -> draft.curves.remove(curve.id()));
        ids.forEach(draft.points::remove);
        removeOrphans(draft, strays);
    }

    /** Removes those of some points that no curve needs, and that mark no place on a curve. */
    static void removeOrphans(Draft draft, Collection<String> points) {
        Set<String> orphans = new HashSet<>(points);
        draft.curves.values().forEach(curve -> curve.points().forEach(orphans::remove));
        for (Constraint constraint : draft.constraints.values()) {
            if (constraint instanceof Constraint.Coincident
                    && constraint.on().stream().allMatch(draft::has)) {
                constraint.on().forEach(orphans::remove);
            }
        }
        orphans.forEach(draft.points::remove);
    }

    /** A whole spline can do without a point between its ends. */
    private Curve withoutDoomedPoints(Curve curve) {
        if (curve instanceof Curve.Spline spline
                && spline.from() == null
                && spline.to() == null
                && Collections.disjoint(spline.ends(), doomed)) {
            List<String> through =
                    spline.through().stream().filter(id -> !doomed.contains(id)).toList();
            if (Set.copyOf(through).size()
                    >= (spline.ends().get(0).equals(spline.ends().get(1)) ? 3 : 2)) {
                return new Curve.Spline(curve.id(), null, null, through, curve.construction());
            }
        }
        return curve;
    }

    /** When a piece of a line or circle goes, the pieces beside it take over its constraints and stay in line. */
    private void bequeath(Curve curve) {
        List<String> heirs = curve.ends().stream()
                .flatMap(end -> continuation(curve, end).stream())
                .distinct()
                .toList();
        if (heirs.isEmpty()) {
            return;
        }
        boolean tied = false;
        for (Constraint constraint : draft.constraintsOn(curve.id())) {
            tied |= constraint instanceof Constraint.Collinear
                    && constraint.on().containsAll(heirs);
            if (isAboutWholeLineOrCircle(constraint, curve)) {
                draft.put(Constraints.substituted(constraint, curve.id(), heirs.subList(0, 1)));
            }
        }
        if (heirs.size() == 2
                && !tied
                && Collections.disjoint(
                        draft.curve(heirs.get(0)).ends(),
                        draft.curve(heirs.get(1)).ends())) {
            draft.constrain(id -> curve instanceof Curve.Line
                    ? new Constraint.Collinear(id, heirs)
                    : new Constraint.Equal(id, heirs));
        }
    }

    private static boolean isAboutWholeLineOrCircle(Constraint constraint, Curve curve) {
        return !(constraint instanceof Constraint.Length
                || constraint instanceof Constraint.Fixed
                || constraint instanceof Constraint.Tangent
                || Constraints.isAxisDistance(constraint)
                || (constraint instanceof Constraint.Equal && curve instanceof Curve.Line));
    }

    private Optional<String> continuation(Curve curve, String end) {
        return draft.curves.values().stream()
                .filter(other -> !doomed.contains(other.id()) && other.ends().contains(end) && continues(curve, other))
                .map(Curve::id)
                .findFirst();
    }

    private boolean continues(Curve curve, Curve other) {
        if (curve instanceof Curve.Arc a && other instanceof Curve.Arc b) {
            return a.centre().equals(b.centre());
        }
        try {
            return curve instanceof Curve.Line a
                    && other instanceof Curve.Line b
                    && Math.abs(direction(a).cross(direction(b))) < 1e-9;
        } catch (InputException unreadable) {
            // Deleting is how a point with a broken formula is got rid of.
            return false;
        }
    }

    private Vec2 direction(Curve.Line line) {
        return draft.position(line.to()).minus(draft.position(line.from())).unit();
    }
}
