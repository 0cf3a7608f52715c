package org.isopar.app.sketch;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.isopar.display.Outline;
import org.isopar.geometry.Layout;
import org.isopar.geometry.PlaneCurve;
import org.isopar.geometry.Vec2;

/** Shows what an edit would do to a sketch. */
final class SketchPreviews {
    private static final long PATIENCE = TimeUnit.MILLISECONDS.toNanos(150);

    private int slowInARow;

    /** Makes a preview, unless this tool's have proved too slow to follow the mouse. The first may only be cold. */
    <T> Optional<T> whileQuick(Supplier<T> preview) {
        if (slowInARow >= 2) {
            return Optional.empty();
        }
        long start = System.nanoTime();
        T made = preview.get();
        slowInARow = System.nanoTime() - start > PATIENCE ? slowInARow + 1 : 0;
        return Optional.of(made);
    }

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
