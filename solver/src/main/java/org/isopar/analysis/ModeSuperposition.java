package org.isopar.analysis;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.isopar.linalg.Vectors;
import org.isopar.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Integrates each of the lowest modes exactly, for loads that are linear within a time step (Cook, Malkus, Plesha 1989,
 * 13.6). The mode-acceleration method adds the static response of all the other modes.
 */
final class ModeSuperposition implements Integrator {
    /** The share of an initial condition that the modes may miss without a warning. */
    private static final double MISSED = 0.05;

    private final EquationOfMotion equation;
    private final Vibrating system;
    private final Modes modes;
    private final double[] origin;
    private final Oscillator[] oscillators;
    private final @Nullable UnaryOperator<double[]> correction;
    private final Consumer<String> warnings;

    /** The modal displacements, velocities and loads. */
    private double[] eta = new double[0];

    private double[] rate = new double[0];
    private double[] load = new double[0];

    /** The modes describe the motion about {@code origin}, the unknowns of the base state. */
    ModeSuperposition(
            EquationOfMotion equation, Modes modes, double[] origin, boolean corrected, Consumer<String> warnings) {
        this.equation = equation;
        this.modes = modes;
        this.origin = origin;
        this.warnings = warnings;
        system = equation.system();
        if (!equation.elements().isLinear()) {
            throw new InputException("modes can be superposed only in a linear model. Choose another integrator.");
        }
        if (corrected && !modes.areAllElastic()) {
            throw new InputException("the mode-acceleration method needs a static solution, and the model is free to"
                    + " move. Support it, or choose the mode-displacement method.");
        }
        if (!corrected && equation.excitation().movesSupports()) {
            warnings.accept("the modes are still at the supports, so a few cannot follow one that moves. Choose the"
                    + " mode-acceleration method.");
        }
        correction = corrected ? modes.residualFlexibility(system) : null;
        oscillators = Arrays.stream(modes.roots())
                .mapToObj(root -> new Oscillator(root, equation.damping().inMode(root), equation.step()))
                .toArray(Oscillator[]::new);
    }

    @Override
    public Motion start(Motion given) {
        eta = coordinates(Vectors.difference(given.d(), origin), "displacement");
        rate = coordinates(given.v(), "velocity");
        double[] forces = loads(given.time());
        load = modes.project(forces);
        return motion(given.time(), forces);
    }

    @Override
    public Motion advance(Motion now, double later) {
        double[] forces = loads(later);
        double[] laterLoad = modes.project(forces);
        for (int i = 0; i < modes.count(); i++) {
            double[] state = oscillators[i].advance(eta[i], rate[i], load[i], laterLoad[i]);
            eta[i] = state[0];
            rate[i] = state[1];
        }
        load = laterLoad;
        return motion(later, forces);
    }

    /** The damping ratio adds the force M Φ (2 ξ ω) η̇ to Rayleigh's. */
    @Override
    public EquationOfMotion.Forces forces(Motion motion) {
        EquationOfMotion.Forces forces = equation.forces(motion);
        double[] modal = new double[modes.count()];
        Arrays.setAll(modal, i -> equation.damping().modal(modes.roots()[i]) * rate[i]);
        Vectors.add(forces.viscous(), 1, system.wholeMass().times(system.expand(modes.combine(modal))));
        return forces;
    }

    /** What is out of balance while the unknowns rest at the origin. */
    private double[] loads(double time) {
        double[] still = new double[origin.length];
        return equation.unbalanced(new Motion(time, origin, still, still));
    }

    private Motion motion(double time, double[] forces) {
        double[] acceleration = new double[modes.count()];
        Arrays.setAll(
                acceleration,
                i -> load[i] - equation.damping().inMode(modes.roots()[i]) * rate[i] - modes.roots()[i] * eta[i]);
        double[] displacement = Vectors.sum(origin, 1, modes.combine(eta));
        if (correction != null) {
            Vectors.add(displacement, 1, correction.apply(forces));
        }
        return new Motion(time, displacement, modes.combine(rate), modes.combine(acceleration));
    }

    /** Φᵀ M x. */
    private double[] coordinates(double[] initial, String what) {
        double[] momentum = system.mass().times(initial);
        double[] coordinates = modes.project(momentum);
        double share = Vectors.dot(coordinates, coordinates) / Vectors.dot(initial, momentum);
        if (share < 1 - MISSED) {
            warnings.accept("its modes hold only " + Math.round(100 * share) + " % of the initial " + what
                    + ". Use more of them.");
        }
        return coordinates;
    }
}
