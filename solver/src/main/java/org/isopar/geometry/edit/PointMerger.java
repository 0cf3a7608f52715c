package org.isopar.geometry.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.isopar.geometry.Curve;
import org.isopar.geometry.Point;
import org.isopar.geometry.Vec2;
import org.isopar.units.Expression;

/** Makes one point of those at one place, and removes the curves that this leaves with no length. */
final class PointMerger {
    private record Cell(long column, long row) {}

    private final Draft draft;
    private final double tolerance;
    private final Map<String, Vec2> positions = new LinkedHashMap<>();

    private PointMerger(Draft draft, double tolerance) {
        this.draft = draft;
        this.tolerance = tolerance;
        draft.points.keySet().forEach(id -> positions.put(id, draft.position(id)));
    }

    /** Returns whether any were merged. The older point of two is the one that stays. */
    static boolean run(Draft draft, double tolerance) {
        PointMerger merger = new PointMerger(draft, Math.max(tolerance, Double.MIN_NORMAL));
        Map<String, String> keepers = merger.keepers();
        if (keepers.isEmpty()) {
            return false;
        }
        UnaryOperator<String> kept = id -> keepers.getOrDefault(id, id);
        List<String> collapsed = new ArrayList<>();
        for (Curve curve : List.copyOf(draft.curves.values())) {
            Curve merged = withoutRepeats(Curves.copy(curve, curve.id(), kept, curve.construction()));
            draft.put(merged);
            if (merger.hasCollapsed(curve, merged)) {
                collapsed.add(curve.id());
            }
        }
        collapsed.forEach(draft.curves::remove);
        keepers.forEach(merger::absorb);
        ConstraintCarrier.rename(draft, kept);
        return true;
    }

    private Map<String, String> keepers() {
        Map<Cell, List<String>> grid = new HashMap<>();
        Map<String, String> keepers = new LinkedHashMap<>();
        positions.forEach((id, position) -> {
            long column = (long) Math.floor(position.x() / tolerance);
            long row = (long) Math.floor(position.y() / tolerance);
            for (int i = 0; i < 9; i++) {
                for (String other : grid.getOrDefault(new Cell(column + i % 3 - 1, row + i / 3 - 1), List.of())) {
                    if (at(other).distance(position) <= tolerance) {
                        keepers.putIfAbsent(id, other);
                    }
                }
            }
            if (!keepers.containsKey(id)) {
                grid.computeIfAbsent(new Cell(column, row), cell -> new ArrayList<>())
                        .add(id);
            }
        });
        return keepers;
    }

    private void absorb(String gone, String keeper) {
        Point old = draft.point(keeper);
        Point young = draft.point(gone);
        draft.points.put(keeper, new Point(keeper, richer(old.x(), young.x()), richer(old.y(), young.y())));
        draft.points.remove(gone);
        draft.lineage.replace(gone, List.of(keeper));
        if (draft.cutting.remove(gone)) {
            draft.cutting.add(keeper);
        }
    }

    /** A formula says more than the number that it comes to. */
    private static Expression richer(Expression old, Expression young) {
        return !old.equals(young) && old.names().isEmpty() && !young.names().isEmpty() ? young : old;
    }

    private static Curve withoutRepeats(Curve curve) {
        if (!(curve instanceof Curve.Spline spline)) {
            return curve;
        }
        List<String> through = new ArrayList<>();
        for (String id : spline.through()) {
            if (through.isEmpty() || !through.get(through.size() - 1).equals(id)) {
                through.add(id);
            }
        }
        return through.size() < 2
                ? new Curve.Line(curve.id(), through.get(0), through.get(0), curve.construction())
                : new Curve.Spline(curve.id(), spline.from(), spline.to(), through, curve.construction());
    }

    /** An arc whose ends meet has either shrunk away or closed to a ring. */
    private boolean hasCollapsed(Curve before, Curve after) {
        List<String> ends = after.ends();
        boolean joined = !ends.isEmpty() && ends.get(0).equals(ends.get(1));
        if (after instanceof Curve.Line) {
            return joined;
        }
        if (after instanceof Curve.Spline spline) {
            return joined
                    && !before.ends().get(0).equals(before.ends().get(1))
                    && (spline.from() != null || spline.to() != null);
        }
        if (ends.contains(Curves.centre(after))) {
            return true;
        }
        if (!joined || before.ends().get(0).equals(before.ends().get(1))) {
            return false;
        }
        Vec2 centre = at(Curves.centre(before));
        return at(before.ends().get(0))
                        .minus(centre)
                        .cross(at(before.ends().get(1)).minus(centre))
                >= 0;
    }

    private Vec2 at(String id) {
        Vec2 position = positions.get(id);
        return position == null ? draft.position(id) : position;
    }
}
