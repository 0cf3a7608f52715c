package org.isopar.element.shell;

import static org.isopar.element.shell.CovariantStrains.RT;
import static org.isopar.element.shell.CovariantStrains.ST;

import org.isopar.element.CellState;
import org.isopar.shape.Shape;

/**
 * MITC3+ (Lee, Lee, Bathe 2014): the three-node shell.
 *
 * <p>A cubic bubble enriches the rotations, and the transverse shear is tied at inner points, where the bubble can
 * relieve it. That cures the shear locking of linear triangles. The twisting part c of the shear is sampled at three
 * points close around the centre, which keeps it just stiff enough to leave no spurious mode. The membrane is the
 * constant-strain triangle, so it needs a finer mesh than a quadrilateral does.
 */
final class Mitc3Plus extends TyingScheme {
    /** The paper's d. */
    private static final double NEAR = 1e-4;

    private static final double THIRD = 1.0 / 3;

    private final CovariantStrains a = layerPoint(1.0 / 6, 2.0 / 3);
    private final CovariantStrains b = layerPoint(2.0 / 3, 1.0 / 6);
    private final CovariantStrains c = layerPoint(1.0 / 6, 1.0 / 6);
    private final CovariantStrains d = layerPoint(THIRD + NEAR, THIRD - 2 * NEAR);
    private final CovariantStrains e = layerPoint(THIRD - 2 * NEAR, THIRD + NEAR);
    private final CovariantStrains f = layerPoint(THIRD + NEAR, THIRD + NEAR);

    Mitc3Plus(Columns columns) {
        super(Shape.TRI3, Bubble.Motion.TILT, columns);
    }

    @Override
    void assume(CellState cell, CovariantStrains here) {
        for (int i = 0; i < here.size(); i++) {
            double twist = f.rows[RT][i] - d.rows[RT][i] - f.rows[ST][i] + e.rows[ST][i];
            double atC = c.rows[RT][i] + c.rows[ST][i];
            here.rows[RT][i] = (2 * b.rows[RT][i] - b.rows[ST][i] + atC + twist * (3 * here.s() - 1)) / 3;
            here.rows[ST][i] = (2 * a.rows[ST][i] - a.rows[RT][i] + atC + twist * (1 - 3 * here.r())) / 3;
        }
    }
}
