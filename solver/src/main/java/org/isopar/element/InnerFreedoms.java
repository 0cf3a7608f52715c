package org.isopar.element;

import java.util.Arrays;
import java.util.List;
import org.isopar.linalg.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Static condensation (Cook, Malkus, Plesha 1989, 8.1). Freedoms that belong to one element alone follow those of its
 * nodes. No load acts on them, so they are eliminated before assembly, and found again for the stresses. In a
 * nonlinear state they are first brought into balance by Newton's method, from where they last converged.
 */
public final class InnerFreedoms implements Formulation {
    private static final int MOST_EVALUATIONS = 60;

    /** Shares of energy: of what the first step releases, and of what a unit strain would store. */
    private static final double SETTLED = 1e-16;

    private static final double NOISE = 1e-26;

    private final Formulation whole;
    private final int outer;
    private final int size;
    private final double[] wholeForce;
    private final double[] wholeTangent;
    private final double[] step;

    private InnerFreedoms(Formulation whole, int outer, int inner) {
        this.whole = whole;
        this.outer = outer;
        size = outer + inner;
        wholeForce = new double[size];
        wholeTangent = new double[size * size];
        step = new double[inner];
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
        settle(cell);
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
        settle(cell);
        whole.recover(cell, records);
    }

    @Override
    public Sampling sampling() {
        return whole.sampling();
    }

    /** Leaves the inner freedoms in balance, and the force and the tangent condensed. */
    private void settle(CellState cell) {
        cell.memory.recall(0, cell.displacements, outer, step.length);
        whole.respond(cell, wholeForce, wholeTangent);
        double span = Vec3.at(cell.coordinates, 1).distance(Vec3.at(cell.coordinates, 0))
                + Vec3.at(cell.coordinates, 2).distance(Vec3.at(cell.coordinates, 0));
        double noise = NOISE * span * span * Math.abs(wholeTangent[0] + wholeTangent[size + 1]);
        double energy = advance(cell);
        double enough = cell.nonlinear || cell.large ? SETTLED * energy + noise : Double.POSITIVE_INFINITY;
        for (int evaluation = 0; !(energy <= enough) && enough < Double.POSITIVE_INFINITY; evaluation++) {
            if (evaluation == MOST_EVALUATIONS) {
                throw new InvertedCellException("is strained so far that it finds no balance within itself.");
            }
            if (overshoots(cell, energy)) {
                Arrays.setAll(step, k -> step[k] / 2);
                StrainMatrix.addScaled(-1, step, cell.displacements, outer);
                energy /= 2;
                enough /= 2;
            } else {
                energy = advance(cell);
                enough = Math.max(enough, noise);
            }
        }
        cell.memory.note(0, cell.displacements, outer, step.length);
    }

    /** Evaluates where the last step has led, and tells whether the force there pushes back about as hard as it pulled. */
    private boolean overshoots(CellState cell, double energy) {
        try {
            whole.respond(cell, wholeForce, wholeTangent);
        } catch (InvertedCellException tooFar) {
            return true;
        }
        double work = 0;
        for (int k = 0; k < step.length; k++) {
            work += step[k] * wholeForce[outer + k];
        }
        return !(work < 0.8 * energy);
    }

    /** Gauss elimination from the last freedom, and one Newton step of the inner ones. Returns twice the energy released. */
    private double advance(CellState cell) {
        double energy = 0;
        for (int k = size - 1; k >= outer; k--) {
            energy += Math.abs(wholeForce[k] * wholeForce[k] / wholeTangent[k * size + k]);
            for (int i = 0; i < k; i++) {
                double factor = wholeTangent[i * size + k] / wholeTangent[k * size + k];
                wholeForce[i] -= factor * wholeForce[k];
                for (int j = 0; j < k; j++) {
                    wholeTangent[i * size + j] -= factor * wholeTangent[k * size + j];
                }
            }
        }
        for (int k = outer; k < size; k++) {
            double unbalanced = wholeForce[k];
            for (int j = outer; j < k; j++) {
                unbalanced += wholeTangent[k * size + j] * step[j - outer];
            }
            step[k - outer] = -unbalanced / wholeTangent[k * size + k];
        }
        StrainMatrix.addScaled(1, step, cell.displacements, outer);
        return energy;
    }
}
