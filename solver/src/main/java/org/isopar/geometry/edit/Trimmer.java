package org.isopar.geometry.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.isopar.geometry.Curve;
import org.isopar.geometry.CurveIndex;
import org.isopar.geometry.Intersections;
import org.isopar.geometry.Layout;
import org.isopar.geometry.PlaneCurve;
import org.isopar.geometry.Trace;
import org.isopar.geometry.Vec2;
import org.isopar.problem.InputException;

/** Cuts one curve where the user points. */
final class Trimmer {
    private final Draft draft;
    private final Layout layout;
    private final Curve curve;
    private final PlaneCurve shape;
    private final double tolerance;

    Trimmer(Draft draft, String id) {
        this.draft = draft;
        this.curve = draft.curve(id);
        this.layout = draft.layout();
        this.shape = layout.curve(id);
        this.tolerance = layout.tolerance();
    }

    void split(Vec2 near) {
        Vec2 foot = shape.at(shape.nearest(near));
        if (isAtEnd(foot)) {
            throw new InputException(
                    "Curve " + curve.id() + " already ends there. Choose a place between its ends.", curve.id());
        }
        Splitter.split(draft, curve, shape, List.of(draft.add(foot)));
        draft.created.add(curve.id());
    }

    /** Drawn curves have split one another already, so only those for construction can still cross this one. */
    void trim(Vec2 near) {
        CurveIndex index = new CurveIndex(layout, each -> true);
        Trace own = index.trace(curve.id());
        List<Vec2> cuts = new ArrayList<>();
        for (Trace other : index.traces()) {
            if (!other.equals(own) && (curve.construction() || other.curve().construction())) {
                Stream.concat(
                                Intersections.between(own, other, tolerance).stream(),
                                other.curve().ends().stream().map(layout::point))
                        .filter(cut -> own.passes(cut, tolerance) && !isAtEnd(cut))
                        .filter(cut -> cuts.stream().allMatch(known -> known.distance(cut) > tolerance))
                        .forEach(cuts::add);
            }
        }
        List<Curve> parts = cuts.isEmpty()
                ? List.of(curve)
                : Splitter.split(
                        draft,
                        curve,
                        shape,
                        around(cuts, shape.nearest(near)).stream()
                                .map(draft::add)
                                .toList());
        Layout cut = draft.layout();
        Curve doomed = parts.stream()
                .min(Comparator.comparingDouble(
                        part -> new Trace(cut, part).foot(near).distance(near)))
                .orElseThrow();
        Eraser.delete(draft, List.of(doomed.id()));
        draft.created.add(curve.id());
    }

    /** The cuts next before and after a parameter, going round if the curve has no ends. */
    private List<Vec2> around(List<Vec2> cuts, double t) {
        cuts.sort(Comparator.comparingDouble(shape::nearest));
        int after = (int) cuts.stream().filter(cut -> shape.nearest(cut) < t).count();
        return Stream.of(after - 1, after)
                .map(i -> curve.ends().isEmpty() ? Math.floorMod(i, cuts.size()) : i)
                .filter(i -> i >= 0 && i < cuts.size())
                .distinct()
                .map(cuts::get)
                .toList();
    }

    private boolean isAtEnd(Vec2 place) {
        return curve.ends().stream().anyMatch(end -> layout.point(end).distance(place) <= tolerance);
    }
}
