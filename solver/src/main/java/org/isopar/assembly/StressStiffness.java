package org.isopar.assembly;

import java.util.Arrays;
import org.isopar.element.StrainMatrix;
import org.isopar.element.StressTap;
import org.jspecify.annotations.Nullable;

/**
 * The stiffness K_σ of the stress by which two states differ (Cook, Malkus, Plesha 1989, 14.4). A {@link StressTap}
 * adds that stress to a cell in a third state, and what its tangent gains is K_σ.
 *
 * @param about with large displacements, even if they are all zero
 * @param scale multiplies the difference
 */
public record StressStiffness(StructureState about, StructureState from, StructureState to, double scale) {
    /** The stress is added at this share of the modulus: far above round-off, and too small to disturb a cell. */
    private static final double TRIAL_STRAIN = 1e-5;

    /** Writes a cell's matrix. */
    void ofCell(CellWorker worker, int cell, double[] force, double[] matrix) {
        StressTap tap = new StressTap();
        worker.tap(tap);
        try {
            respond(worker, from, cell, force, null);
            double[] before = tap.heard();
            tap.listen();
            respond(worker, to, cell, force, null);
            double[] change = tap.heard();
            StrainMatrix.addScaled(-1, before, change, 0);
            double largest = Arrays.stream(change).map(Math::abs).max().orElse(0);
            double trial = largest == 0 ? 1 : TRIAL_STRAIN * tap.modulus() / largest;

            double[] plain = new double[matrix.length];
            tap.add(new double[0]);
            respond(worker, about, cell, force, plain);
            tap.add(Arrays.stream(change).map(stress -> trial * stress).toArray());
            Arrays.fill(matrix, 0);
            respond(worker, about, cell, force, matrix);
            Arrays.setAll(matrix, i -> (matrix[i] - plain[i]) * scale / trial);
        } finally {
            worker.tap(null);
        }
    }

    private static void respond(
            CellWorker worker, StructureState state, int cell, double[] force, double @Nullable [] tangent) {
        worker.under(state.applied(), state.regime(), cell).respond(cell, state.displacements(), force, tangent);
    }
}
