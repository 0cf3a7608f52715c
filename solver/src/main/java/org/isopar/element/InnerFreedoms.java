package org.isopar.element;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Static condensation (Cook, Malkus, Plesha 1989, 8.1). Freedoms that belong to one element alone follow those of its
 * nodes. No load acts on them, so they are eliminated before assembly, and found again for the stresses.
 */
public final class InnerFreedoms implements Formulation {
    private final Formulation whole;
    private final int outer;
    private final int size;
    private final double[] wholeForce;
    private final double[] wholeTangent;

    private InnerFreedoms(Formulation whole, int outer, int inner) {
        this.whole = whole;
        this.outer = outer;
        size = outer + inner;
        wholeForce = new double[size];
        wholeTangent = new double[size * size];
    }

    /** A formulation with only the first {@code outer} of its freedoms left. */
    public static Formulation condensed(Formulation whole, int outer, int inner) {
        return inner == 0 ? whole : new InnerFreedoms(whole, outer, inner);
    }

    @Override
    public List<Dof> dofs() {
        return whole.dofs();
    }

    @Override
    public void respond(CellState cell, double[] force, double @Nullable [] tangent) {
        eliminate(cell);
        System.arraycopy(wholeForce, 0, force, 0, outer);
        for (int i = 0; tangent != null && i < outer; i++) {
            System.arraycopy(wholeTangent, i * size, tangent, i * outer, outer);
        }
    }

    @Override
    public int surfaces() {
        return whole.surfaces();
    }

    @Override
    public void recover(CellState cell, double[] records) {
        eliminate(cell);
        for (int k = outer; k < size; k++) {
            double unbalanced = wholeForce[k];
            for (int j = outer; j < k; j++) {
                unbalanced += wholeTangent[k * size + j] * cell.displacements[j];
            }
            cell.displacements[k] = -unbalanced / wholeTangent[k * size + k];
        }
        whole.recover(cell, records);
    }

    /** Gauss elimination from the last freedom, about the state in which the inner ones are zero. */
    private void eliminate(CellState cell) {
        Arrays.fill(cell.displacements, outer, size, 0);
        whole.respond(cell, wholeForce, wholeTangent);
        for (int k = size - 1; k >= outer; k--) {
            for (int i = 0; i < k; i++) {
                double factor = wholeTangent[i * size + k] / wholeTangent[k * size + k];
                wholeForce[i] -= factor * wholeForce[k];
                for (int j = 0; j < k; j++) {
                    wholeTangent[i * size + j] -= factor * wholeTangent[k * size + j];
                }
            }
        }
    }
}
