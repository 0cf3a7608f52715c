package org.isopar.geometry.edit;

import java.util.ArrayList;
import java.util.List;
import org.isopar.geometry.Constraint;
import org.isopar.geometry.Curve;
import org.isopar.geometry.Layout;
import org.isopar.geometry.Point;
import org.isopar.geometry.Vec2;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;

/** A point at which two curves meet, to be rounded or bevelled. */
final class Corner {
    /** A cut this near to the far end of a curve, as a share of it, uses the curve up. */
    private static final double WHOLE = 1e-9;

    private final Draft draft;
    private final Layout layout;
    private final String point;
    private final List<Curve> curves;

    /** Positive if the second curve leaves the corner to the left of the first. */
    private final double opening;

    Corner(Draft draft, String point) {
        this.draft = draft;
        this.layout = draft.layout();
        this.point = draft.point(point).id();
        List<Curve> meeting = draft.curves.values().stream()
                .filter(curve -> curve.ends().contains(point))
                .toList();
        List<Curve> drawn =
                meeting.stream().filter(curve -> !curve.construction()).toList();
        this.curves = drawn.isEmpty() ? meeting : drawn;
        if (curves.size() != 2
                || curves.stream()
                        .anyMatch(curve -> Curves.otherEnd(curve, point).equals(point))) {
            throw new InputException(
                    "Point " + point + " is no corner. Choose a point where exactly two curves end.", point);
        }
        this.opening = leaving(0, 0).heading(0).cross(leaving(1, 0).heading(0));
        if (Math.abs(opening) < 1e-6) {
            throw new InputException("The curves at " + point + " are tangent, so there is no corner to cut.", point);
        }
    }

    void fillet(Expression radius) {
        double inward = Math.copySign(draft.size(radius, "radius"), opening);
        Parallel first = leaving(0, inward);
        Parallel second = leaving(1, -inward);
        Parallel.Meeting centre = first.meet(0, second, 0)
                .filter(at -> fits(at.first()) && fits(at.second()))
                .filter(at -> !first.isInverted(at.first()) && !second.isInverted(at.second()))
                .orElseThrow(() -> tooLarge("radius", radius));
        List<String> ends = cutBack(first.foot(centre.first()), second.foot(centre.second()));
        String middle = draft.add(first.at(centre.first()));
        int start = opening < 0 ? 0 : 1;
        String arc =
                draft.draw(id -> new Curve.Arc(id, ends.get(start), ends.get(1 - start), middle, isConstruction()));
        curves.forEach(curve -> draft.constrain(id -> new Constraint.Tangent(id, List.of(curve.id(), arc))));
        draft.constrain(id -> new Constraint.Radius(id, List.of(arc), radius));
        retire();
    }

    void chamfer(Expression distance) {
        double length = draft.size(distance, "distance");
        List<Vec2> feet = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            Curve curve = curves.get(i);
            if (!(curve instanceof Curve.Line)) {
                throw new InputException(
                        "A chamfer needs two straight lines, and " + curve.id() + " is curved. Use a fillet.",
                        curve.id());
            }
            double share = length / layout.curve(curve.id()).derivative(0).length();
            if (!fits(share)) {
                throw tooLarge("distance", distance);
            }
            feet.add(leaving(i, 0).foot(share));
        }
        List<String> ends = cutBack(feet.get(0), feet.get(1));
        draft.draw(id -> new Curve.Line(id, ends.get(0), ends.get(1), isConstruction()));
        ends.forEach(end -> draft.constrain(id -> new Constraint.Distance(id, List.of(point, end), distance)));
        retire();
    }

    private Parallel leaving(int index, double left) {
        Curve curve = curves.get(index);
        return new Parallel(layout.curve(curve.id()), !curve.ends().get(0).equals(point), left);
    }

    private static boolean fits(double share) {
        return share > 0 && share <= 1 + WHOLE;
    }

    private boolean isConstruction() {
        return curves.get(0).construction();
    }

    /** Ends the two curves at new points, and returns those. */
    private List<String> cutBack(Vec2 first, Vec2 second) {
        List<String> ends = List.of(draft.add(first), draft.add(second));
        curves.forEach(curve -> ConstraintCarrier.measureBetweenEnds(draft, curve));
        for (int i = 0; i < 2; i++) {
            Curve curve = curves.get(i);
            String far = Curves.otherEnd(curve, point);
            if (draft.position(ends.get(i)).distance(layout.point(far)) <= layout.tolerance()) {
                draft.curves.remove(curve.id());
            } else {
                boolean starts = curve.ends().get(0).equals(point);
                draft.put(Curves.part(curve, curve.id(), starts ? ends.get(i) : far, starts ? far : ends.get(i)));
            }
        }
        return ends;
    }

    /**
     * The sharp corner stays, where the curves would meet, if a dimension or a formula needs it. It gets a new id,
     * because a load that was on it is no longer on the material.
     */
    private void retire() {
        Point old = draft.point(point);
        String sharp = point;
        if (draft.curves.values().stream().noneMatch(curve -> curve.points().contains(point))) {
            draft.points.remove(point);
            if (draft.constraintsOn(point).isEmpty()
                    && old.x().names().isEmpty()
                    && old.y().names().isEmpty()) {
                return;
            }
            sharp = draft.add(new Place(old.x(), old.y()));
        }
        String kept = sharp;
        ConstraintCarrier.rename(draft, id -> id.equals(point) ? kept : id);
        curves.stream()
                .filter(curve -> !(curve instanceof Curve.Spline spline
                        && spline.through().contains(kept)))
                .forEach(curve -> draft.constrain(id -> new Constraint.Coincident(id, List.of(kept, curve.id()))));
    }

    private InputException tooLarge(String what, Expression size) {
        return new InputException(
                "A " + what + " of " + size + " does not fit on "
                        + curves.get(0).id() + " and " + curves.get(1).id() + " at " + point
                        + ". Choose a smaller one.",
                point);
    }
}
