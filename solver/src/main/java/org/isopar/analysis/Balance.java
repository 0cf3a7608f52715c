package org.isopar.analysis;

import java.util.stream.IntStream;
import org.isopar.assembly.Applied;
import org.isopar.assembly.Assembler;
import org.isopar.assembly.Numbering;
import org.isopar.assembly.StructureState;
import org.isopar.linalg.Rotations;
import org.isopar.linalg.SymmetricMatrix;
import org.isopar.linalg.Vec3;
import org.isopar.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The forces on a structure in one state, which need not be one of equilibrium.
 *
 * @param state with the memory that it would leave
 * @param unbalanced the loads less the internal forces, on the unknowns
 * @param loads on every freedom, as they act in the deformed shape
 * @param rate how the unbalanced forces grow with a {@link Change}; empty if none was given
 */
record Balance(StructureState state, double[] unbalanced, double[] loads, double[] reactions, double[] rate) {
    /** A difference of internal forces over this share of a change of temperature gives their rate. */
    private static final double THERMAL_STEP = 1e-6;

    /** A change of the loads, and of the displacements that the supports impose. */
    record Change(Applied applied, double[] imposed) {}

    /** If given a matrix, it adds the tangent to it. A change needs one. */
    static Balance of(
            Equations equations, StructureState state, @Nullable SymmetricMatrix tangent, @Nullable Change change) {
        Assembler assembler = equations.assembler();
        Numbering numbering = equations.numbering();
        double[] u = state.displacements();
        Assembler.Response cells = assembler.respond(state, tangent, change == null ? null : change.imposed());
        double[] loads = assembler.loads(state, tangent);
        double[] springs = assembler.groundSprings(u, tangent);
        double[] excess = Vectors.difference(cells.internal(), loads);
        double[] rate = {};
        if (change != null) {
            rate = assembler.loads(new StructureState(u, change.applied(), state.regime()), null);
            rate = Vectors.difference(
                    rate, Vectors.sum(cells.product(), 1, assembler.groundSprings(change.imposed(), null)));
            if (change.applied().hasInitialState()) {
                Applied warmer = state.applied().plus(THERMAL_STEP, change.applied());
                double[] internal = assembler
                        .respond(new StructureState(u, warmer, state.regime()), null, null)
                        .internal();
                rate = Vectors.sum(rate, -1 / THERMAL_STEP, Vectors.difference(internal, cells.internal()));
            }
            rate = numbering.reduce(rate);
        }
        return new Balance(
                new StructureState(u, state.applied(), state.regime().remembering(cells.memory())),
                numbering.reduce(Vectors.scaled(-1, Vectors.sum(excess, 1, springs))),
                loads,
                numbering.reactions(excess, springs),
                rate);
    }

    /** Displacements after a motion. Large rotations follow one another, rather than add. */
    static double[] moved(double[] displacements, double[] motion, boolean large) {
        double[] moved = Vectors.sum(displacements, 1, motion);
        for (int turn = 1; large && turn < moved.length / 3; turn += 2) {
            Rotations.compose(Vec3.at(motion, turn), Vec3.at(displacements, turn))
                    .store(moved, turn);
        }
        return moved;
    }

    /** A measure of the work in this state, which no change of sign can cancel. */
    double work() {
        double[] u = state.displacements();
        return IntStream.range(0, u.length)
                .mapToDouble(i -> Math.abs(u[i]) * (Math.abs(loads[i]) + Math.abs(reactions[i])))
                .sum();
    }
}
