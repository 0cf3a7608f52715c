package org.isopar.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the curves of a layout that come near a place, or near one another, without trying them all. */
public final class CurveIndex {
    private final List<Trace> traces = new ArrayList<>();
    private final Map<String, Trace> named = new HashMap<>();
    private final STRtree tree = new STRtree();

    public CurveIndex(Layout layout, Predicate<Curve> wanted) {
        for (Curve curve : layout.sketch().curves()) {
            if (wanted.test(curve)) {
                Trace trace = new Trace(layout, curve);
                tree.insert(trace.box(0), traces.size());
                traces.add(trace);
                named.put(curve.id(), trace);
            }
        }
    }

    /** The curves that are not for construction. */
    public static CurveIndex ofDrawn(Layout layout) {
        return new CurveIndex(layout, curve -> !curve.construction());
    }

    public List<Trace> traces() {
        return List.copyOf(traces);
    }

    public Trace trace(String curve) {
        return Objects.requireNonNull(named.get(curve), curve);
    }

    /** The curves that pass within a distance of a point, in the sketch's order. */
    public List<Trace> near(Vec2 point, double distance) {
        Envelope box = new Envelope(point.x(), point.x(), point.y(), point.y());
        box.expandBy(distance);
        return within(box).stream()
                .map(traces::get)
                .filter(trace -> trace.passes(point, distance))
                .toList();
    }

    /** Visits, once each, the pairs of curves that may come within a distance of one another. */
    public void forEachPair(double distance, BiConsumer<Trace, Trace> visitor) {
        for (int i = 0; i < traces.size(); i++) {
            for (int j : within(traces.get(i).box(distance))) {
                if (j > i) {
                    visitor.accept(traces.get(i), traces.get(j));
                }
            }
        }
    }

    private List<Integer> within(Envelope box) {
        List<Integer> found = new ArrayList<>();
        tree.query(box, item -> found.add((Integer) item));
        found.sort(null);
        return found;
    }
}
