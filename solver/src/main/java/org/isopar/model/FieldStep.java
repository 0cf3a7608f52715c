package org.isopar.model;

import java.util.List;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.isopar.units.Variables;
import org.jspecify.annotations.Nullable;

/** A step that finds one scalar at each node. */
public sealed interface FieldStep extends AnalysisStep.OfField {
    @Override
    default void check(Model model) {
        FieldCheck.require(this, model);
    }

    /** The temperatures that the conditions lead to in the end. */
    record SteadyHeat(String name, @Nullable String loadCase) implements FieldStep {
        @Override
        public Physics physics() {
            return Physics.HEAT;
        }
    }

    /**
     * The temperatures from time 0 on. An amplitude scales a flux or a source. Of a fixed or an ambient temperature it
     * scales the difference from the initial one, which means the same on every scale.
     *
     * @param initial if left out, the temperatures that the last heat step left
     * @param timeStep if left out, a two-hundredth of the duration, or less where stability asks for it
     * @param frames how many states are kept after the first; 50 if left out
     * @param alpha 0 is forward Euler, ½ Crank-Nicolson and 1 backward Euler. If left out it is ½, after two steps with 1.
     * @param lumped whether the capacity matrix is diagonal
     */
    record TransientHeat(
            String name,
            @Nullable String loadCase,
            @Measures(Quantity.TIME) Expression duration,

            @Measures(value = Quantity.TEMPERATURE_LEVEL, of = Variables.POSITION) @Nullable
            Expression initial,

            @Measures(Quantity.TIME) @Nullable Expression timeStep,
            @Measures(Quantity.NUMBER) @Nullable Expression frames,
            @Measures(Quantity.NUMBER) @Nullable Expression alpha,
            boolean lumped,
            List<Amplitude> amplitudes)
            implements FieldStep {
        public TransientHeat {
            amplitudes = List.copyOf(amplitudes);
        }

        @Override
        public Physics physics() {
            return Physics.HEAT;
        }

        public double duration(Scope scope) {
            return DynamicSettings.positive(duration, Quantity.TIME, "duration", scope);
        }

        public int frameCount(Scope scope) {
            return AnalysisStep.count(frames, 50, 100_000, "frames", scope);
        }

        public double alpha(Scope scope) {
            return DynamicSettings.between(alpha, 0.5, 0, 1, "alpha", scope);
        }
    }

    /** Saint-Venant's torsion of a long bar of one material, whose cross-section is the model. */
    record Torsion(String name, @Measures(Quantity.MOMENT) Expression torque) implements FieldStep {
        @Override
        public @Nullable String loadCase() {
            return null;
        }

        @Override
        public Physics physics() {
            return Physics.TORSION;
        }
    }

    /** Steady flow through saturated soil. */
    record Seepage(String name, @Nullable String loadCase) implements FieldStep {
        @Override
        public Physics physics() {
            return Physics.SEEPAGE;
        }
    }

    /** Steady flow of an incompressible fluid without vorticity, whose velocity is the gradient of a potential. */
    record PotentialFlow(String name, @Nullable String loadCase) implements FieldStep {
        @Override
        public Physics physics() {
            return Physics.POTENTIAL_FLOW;
        }
    }
}
