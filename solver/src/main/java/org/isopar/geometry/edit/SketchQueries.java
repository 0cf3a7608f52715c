package org.isopar.geometry.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isopar.geometry.Constraint;
import org.isopar.geometry.Curve;
import org.isopar.geometry.Layout;
import org.isopar.geometry.Sketch;
import org.isopar.geometry.SketchSolver;
import org.isopar.problem.InputException;
import org.isopar.units.Scope;
import org.isopar.units.UnitSystem;

/** Questions about a sketch that change nothing. */
public final class SketchQueries {
    private SketchQueries() {}

    /** The points at which a drawn curve ends and no other goes on. */
    public static List<String> looseEnds(Layout layout) {
        Map<String, List<Curve>> meeting = meeting(curves(layout, false));
        meeting.values().removeIf(curves -> curves.size() != 1);
        return List.copyOf(meeting.keySet());
    }

    /** A curve and those that continue it both ways up to a branch or an end, in order. */
    public static List<String> chain(Layout layout, String curve) {
        Curve start = layout.sketch()
                .curve(curve)
                .orElseThrow(
                        () -> new InputException("Sketch " + layout.sketch().id() + " has no curve " + curve + "."));
        return chain(curves(layout, start.construction()), start).stream()
                .map(Curve::id)
                .toList();
    }

    /** Every constraint that fits a selection. Dimensions come first, and hold the present value with its unit. */
    public static List<Constraint> applicable(Layout layout, List<String> selection, String newId, UnitSystem units) {
        return Suggestions.of(layout, selection, newId, units);
    }

    /** In how many independent ways a sketch can still move: zero if it is fully defined. */
    public static int freedoms(Sketch sketch, Scope scope) {
        return SketchSolver.freedoms(sketch, scope);
    }

    /** Some points, curves and regions as a sketch of their own, for {@link SketchEditor#paste}. */
    public static Sketch copy(Layout layout, Collection<String> ids) {
        return Copier.clip(layout, ids);
    }

    static List<Curve> chain(List<Curve> among, Curve start) {
        Map<String, List<Curve>> meeting = meeting(among);
        List<Curve> chain = new ArrayList<>(List.of(start));
        for (int side = start.ends().size() - 1; side >= 0; side--) {
            Curve last = start;
            String end = start.ends().get(side);
            List<Curve> pair = meeting.getOrDefault(end, List.of());
            while (pair.size() == 2) {
                last = pair.get(pair.get(0).equals(last) ? 1 : 0);
                if (last.equals(start)) {
                    return chain;
                }
                chain.add(side == 1 ? chain.size() : 0, last);
                end = Curves.otherEnd(last, end);
                pair = meeting.getOrDefault(end, List.of());
            }
        }
        return chain;
    }

    private static List<Curve> curves(Layout layout, boolean construction) {
        return layout.sketch().curves().stream()
                .filter(curve -> curve.construction() == construction)
                .toList();
    }

    private static Map<String, List<Curve>> meeting(List<Curve> curves) {
        Map<String, List<Curve>> meeting = new LinkedHashMap<>();
        for (Curve curve : curves) {
            curve.ends()
                    .forEach(end -> meeting.computeIfAbsent(end, key -> new ArrayList<>())
                            .add(curve));
        }
        return meeting;
    }
}
