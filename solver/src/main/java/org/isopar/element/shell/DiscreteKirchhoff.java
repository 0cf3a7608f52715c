package org.isopar.element.shell;

import static org.isopar.element.shell.CovariantStrains.RR;
import static org.isopar.element.shell.CovariantStrains.RS;
import static org.isopar.element.shell.CovariantStrains.RT;
import static org.isopar.element.shell.CovariantStrains.ST;

import org.isopar.element.CellState;
import org.isopar.shape.Shape;

/**
 * The discrete Kirchhoff triangle (Batoz, Bathe, Ho 1980; Cook, Malkus, Plesha 1989, 11.4), on a flat {@link Facet}.
 *
 * <p>Along each side the fibres get a further, parabolic tilt: just enough to cancel the mean transverse shear that the
 * linear fields leave there. What shear remains inside is ignored, so it cannot lock, and a thick plate comes out too
 * stiff. With P the side's parabola, E the side as a vector and e the covariant shear along it at its middle:
 *
 * <pre>
 * u = -3 t P e E / (E · E)
 * </pre>
 */
final class DiscreteKirchhoff extends TyingScheme {
    /** How r and s change along each side. */
    private static final double[][] RUNS = {{1, 0}, {-1, 1}, {0, -1}};

    private final CovariantStrains[] sides = {middlePoint(0.5, 0), middlePoint(0.5, 0.5), middlePoint(0, 0.5)};
    private final double[] edge = new double[3];
    private final double[] slopes = new double[2];

    DiscreteKirchhoff(Columns columns) {
        super(Shape.TRI3, Bubble.Motion.NONE, columns);
    }

    @Override
    void assume(CellState cell, CovariantStrains here) {
        double[] areas = here.point.values();
        double[] gradients = here.point.gradients();
        for (int from = 0; from < 3; from++) {
            int to = (from + 1) % 3;
            for (int i = 0; i < 3; i++) {
                edge[i] = cell.coordinates[3 * to + i] - cell.coordinates[3 * from + i];
            }
            for (int k = 0; k < 2; k++) {
                slopes[k] = 4 * (areas[from] * gradients[3 * to + k] + areas[to] * gradients[3 * from + k]);
            }
            double tilt = -3 * here.height / Triples.dot(edge, 0, edge, 0);
            for (int component = RR; component <= RS; component++) {
                int i = CovariantStrains.AXES[component][0];
                int j = CovariantStrains.AXES[component][1];
                double strain = tilt
                        * (Triples.dot(here.basis, i, edge, 0) * slopes[j]
                                + Triples.dot(here.basis, j, edge, 0) * slopes[i])
                        / 2;
                here.add(component, strain * RUNS[from][0], sides[from].rows[RT]);
                here.add(component, strain * RUNS[from][1], sides[from].rows[ST]);
            }
        }
        here.clear(RT);
        here.clear(ST);
    }
}
