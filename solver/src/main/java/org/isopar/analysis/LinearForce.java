package org.isopar.analysis;

import org.isopar.assembly.Applied;
import org.isopar.assembly.Assembler;
import org.isopar.assembly.Regime;
import org.isopar.linalg.SymmetricMatrix;
import org.isopar.linalg.Vectors;

/** The internal force of small motions about a base state: the force there, plus K times the way from it. */
final class LinearForce implements InternalForce {
    private final Vibrating system;
    private final Assembler assembler;
    private final Snapshot base;
    private final Regime regime;
    private final double[] atBase;

    private Applied last;
    private double[] ofLastInitialState;

    LinearForce(Vibrating system, BaseState state) {
        this.system = system;
        assembler = system.equations().assembler();
        base = state.snapshot();
        regime = state.state().regime();
        last = system.equations().applied(state.loading());
        ofLastInitialState = ofInitialState(last);
        // The base state is in equilibrium, so its cells exert its loads and its reactions.
        atBase = Vectors.sum(last.forces(), 1, base.reactions());
        Vectors.add(atBase, 1, assembler.groundSprings(base.displacements(), null));
        Vectors.add(atBase, -1, ofLastInitialState);
    }

    @Override
    public double[] at(double[] displacements, Applied applied) {
        if (!applied.initialState().equals(last.initialState())) {
            last = applied;
            ofLastInitialState = ofInitialState(applied);
        }
        double[] force = system.wholeStiffness().times(Vectors.difference(displacements, base.displacements()));
        Vectors.add(force, 1, atBase);
        Vectors.add(force, 1, ofLastInitialState);
        return force;
    }

    @Override
    public SymmetricMatrix tangent() {
        return system.stiffness();
    }

    @Override
    public boolean isLinear() {
        return true;
    }

    @Override
    public Regime commit() {
        return regime;
    }

    /** What temperatures and initial stresses make the cells exert while they are held. */
    private double[] ofInitialState(Applied applied) {
        double[] held = new double[system.wholeMass().size()];
        return applied.hasInitialState() ? assembler.assemble(held, applied, null) : held;
    }
}
