package org.isopar.app.sketch;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.isopar.display.Outline;
import org.isopar.geometry.Layout;
import org.isopar.geometry.PlaneCurve;
import org.isopar.geometry.Vec2;

/** Shows what an edit would do to a sketch. */
final class SketchPreviews {
    private SketchPreviews() {}

    /** The curves of a later layout that an earlier one does not have. */
    static Outline changes(Layout before, Layout after) {
        Set<List<Vec2>> old = before.curves().values().stream()
                .map(SketchPreviews::fingerprint)
                .collect(Collectors.toSet());
        return Outline.ofLines(after.curves().values().stream()
                .filter(curve -> !old.contains(fingerprint(curve)))
                .map(curve -> curve.polyline().stream().map(after::toSpace).toList())
                .toList());
    }

    private static List<Vec2> fingerprint(PlaneCurve curve) {
        return List.of(curve.at(0), curve.at(0.5), curve.at(1));
    }
}
