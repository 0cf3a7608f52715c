package org.isopar.mesh;

import java.util.Collection;
import org.isopar.geometry.Topology.Edge;

/** Chooses the global size when the user gives none. Every rule is a ratio, so the model's scale does not matter. */
final class DefaultSize {
    private static final int USUAL_CELLS = 400;

    /** Thin parts are resolved only so far. */
    private static final int MOST_CELLS = 4000;

    private static final int CELLS_ACROSS_A_FACE = 4;
    private static final int CELLS_ACROSS_A_SOLID = 2;
    private static final int CELLS_ALONG_A_LINE = 20;

    private DefaultSize() {}

    static double of(MeshRequest request, Collection<FaceSurvey> surveys) {
        if (surveys.isEmpty()) {
            return request.edges.stream()
                            .map(Edge::curve)
                            .mapToDouble(curve -> curve.length())
                            .max()
                            .orElseThrow()
                    / CELLS_ALONG_A_LINE;
        }
        double thinnest =
                surveys.stream().mapToDouble(FaceSurvey::thickness).min().orElseThrow();
        if (request.sweeps.isEmpty()) {
            double area = surveys.stream().mapToDouble(FaceSurvey::area).sum();
            return between(Math.sqrt(area / MOST_CELLS), thinnest / CELLS_ACROSS_A_FACE, Math.sqrt(area / USUAL_CELLS));
        }
        double volume = 0;
        for (Sweep sweep : request.sweeps) {
            volume += new FaceSurvey(sweep.solid().base()).area() * sweep.longestPath();
            thinnest = Math.min(thinnest, sweep.longestPath());
        }
        return between(
                Math.cbrt(volume / MOST_CELLS), thinnest / CELLS_ACROSS_A_SOLID, Math.cbrt(volume / USUAL_CELLS));
    }

    private static double between(double least, double wanted, double most) {
        return Math.max(least, Math.min(wanted, most));
    }
}
