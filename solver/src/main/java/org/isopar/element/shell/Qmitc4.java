package org.isopar.element.shell;

import static org.isopar.element.shell.CovariantStrains.RR;
import static org.isopar.element.shell.CovariantStrains.RS;
import static org.isopar.element.shell.CovariantStrains.SS;

import java.util.Arrays;
import org.isopar.element.CellState;

/**
 * QMITC4 (Vampa 2007, eq. 22 to 33): MITC4 with the in-layer strains of the plane element QMITC.
 *
 * <p>In each layer the strains are taken in the basis of the centre o. The normal strains vary linearly, with slopes
 * from the points a to d; the shear is constant, so the element bends in its own plane without parasitic shear. A
 * condensed bubble lets it contract as it does so. Warped elements on a thin curved shell still lock in membrane.
 */
final class Qmitc4 extends Mitc4 {
    private static final double REACH = 1 / Math.sqrt(3);

    private final CovariantStrains o = layerPoint(0, 0);

    /** The points d, b, a and c: ahead of the centre and behind it, along r and then along s. */
    private final CovariantStrains[] around = {
        layerPoint(REACH, 0), layerPoint(-REACH, 0), layerPoint(0, REACH), layerPoint(0, -REACH)
    };

    /** The slope of each normal strain along r and along s. */
    private final double[][][] slopes = new double[2][2][o.size()];

    private final CovariantStrains central = newPoint();
    private final double[] centralDuals = new double[9];
    private final double[] duals = new double[9];
    private double centralVolume;

    Qmitc4(Columns columns) {
        super(Bubble.Motion.TILT_AND_SLIDE, columns);
    }

    @Override
    void beginLayer() {
        centralVolume = o.invert(centralDuals);
        for (double[][] ofStrain : slopes) {
            Arrays.fill(ofStrain[0], 0);
            Arrays.fill(ofStrain[1], 0);
        }
        for (int p = 0; p < around.length; p++) {
            around[p].invert(duals);
            for (int i = RR; i <= SS; i++) {
                double alongR = Triples.dot(o.basis, i, duals, 0);
                double alongS = Triples.dot(o.basis, i, duals, 1);
                around[p].addBetween(
                        alongR, alongS, alongR, alongS, (p % 2 == 0 ? 0.5 : -0.5) / REACH, slopes[i][p / 2]);
            }
        }
    }

    @Override
    void assume(CellState cell, CovariantStrains here) {
        super.assume(cell, here);
        // With this factor the linear terms do no work on a constant stress, and so the patch test is passed.
        double scale = centralVolume / here.invert(duals);
        for (int component = RR; component <= RS; component++) {
            central.clear(component);
            central.add(component, 1, o.rows[component]);
        }
        for (int i = RR; i <= SS; i++) {
            central.add(i, scale * here.r(), slopes[i][0]);
            central.add(i, scale * here.s(), slopes[i][1]);
        }
        for (int component = RR; component <= RS; component++) {
            here.clear(component);
        }
        here.addInLayer(central, centralDuals);
    }
}
