package org.isopar.geometry.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.isopar.geometry.Area;
import org.isopar.geometry.Curve;
import org.isopar.geometry.PlaneCurve;

/** Cuts a curve at points that lie on it. Its first part keeps its id. */
final class Splitter {
    private Splitter() {}

    /** Returns the parts, in order along the curve. */
    static List<Curve> split(Draft draft, Curve curve, PlaneCurve shape, Collection<String> cuts) {
        List<String> stations = new ArrayList<>(cuts);
        stations.sort(Comparator.comparingDouble(id -> shape.nearest(draft.position(id))));
        if (curve.ends().isEmpty()) {
            keepSeam(draft, curve, shape, stations);
            stations.add(stations.get(0));
        } else {
            stations.add(0, curve.ends().get(0));
            stations.add(curve.ends().get(1));
        }
        List<Area.Step> origins = draft.originsOf(curve.id());
        List<Curve> parts = new ArrayList<>();
        for (int i = 1; i < stations.size(); i++) {
            Curve part =
                    Curves.part(curve, i == 1 ? curve.id() : draft.ids.next("c"), stations.get(i - 1), stations.get(i));
            draft.put(part);
            draft.origins.put(part.id(), origins);
            parts.add(part);
        }
        draft.lineage.replace(curve.id(), parts.stream().map(Curve::id).toList());
        ConstraintCarrier.split(draft, curve, parts);
        return parts;
    }

    /** A whole circle has a vertex of its own, which must become a point if something is attached to it. */
    private static void keepSeam(Draft draft, Curve curve, PlaneCurve shape, List<String> stations) {
        String seam = curve.id() + ".start";
        if (draft.used.contains(seam)) {
            double near = 1e-6 * shape.derivative(0).length();
            String point = stations.stream()
                    .filter(id -> draft.position(id).distance(shape.at(0)) <= near)
                    .findFirst()
                    .orElseGet(() -> draft.add(shape.at(0)));
            stations.remove(point);
            stations.add(0, point);
            draft.lineage.replace(seam, List.of(point));
        }
    }
}
