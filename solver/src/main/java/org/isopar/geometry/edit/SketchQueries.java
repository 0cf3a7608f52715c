package org.isopar.geometry.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isopar.geometry.Curve;
import org.isopar.geometry.Layout;
import org.isopar.problem.InputException;

/** Questions about a sketch that change nothing. */
public final class SketchQueries {
    private SketchQueries() {}

    /** The points at which a drawn curve ends and no other goes on. */
    public static List<String> looseEnds(Layout layout) {
        Map<String, List<Curve>> meeting = meeting(layout, false);
        meeting.values().removeIf(curves -> curves.size() != 1);
        return List.copyOf(meeting.keySet());
    }

    /** A curve and those that continue it both ways up to a branch or an end, in order. */
    public static List<String> chain(Layout layout, String curve) {
        Curve start = layout.sketch()
                .curve(curve)
                .orElseThrow(
                        () -> new InputException("Sketch " + layout.sketch().id() + " has no curve " + curve + "."));
        Map<String, List<Curve>> meeting = meeting(layout, start.construction());
        List<String> chain = new ArrayList<>(List.of(curve));
        for (int side = start.ends().size() - 1; side >= 0; side--) {
            Curve last = start;
            String end = start.ends().get(side);
            for (List<Curve> pair = meeting.getOrDefault(end, List.of());
                    pair.size() == 2;
                    pair = meeting.getOrDefault(end, List.of())) {
                last = pair.get(pair.get(0).equals(last) ? 1 : 0);
                if (last.equals(start)) {
                    return List.copyOf(chain);
                }
                chain.add(side == 1 ? chain.size() : 0, last.id());
                end = Curves.otherEnd(last, end);
            }
        }
        return List.copyOf(chain);
    }
    // MORE

    private static Map<String, List<Curve>> meeting(Layout layout, boolean construction) {
        Map<String, List<Curve>> meeting = new LinkedHashMap<>();
        for (Curve curve : layout.sketch().curves()) {
            if (curve.construction() == construction) {
                curve.ends()
                        .forEach(end -> meeting.computeIfAbsent(end, key -> new ArrayList<>())
                                .add(curve));
            }
        }
        return meeting;
    }
}
