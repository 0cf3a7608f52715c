package org.isopar.model;

import java.util.Objects;
import java.util.stream.IntStream;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/**
 * The steady response to loads and support displacements that all vary as cos ωt, over a range of frequencies.
 *
 * @param points how many frequencies; 101 if left out
 * @param logarithmic whether they rise by equal ratios, and not by equal steps
 * @param frames at how many of them the whole state is kept; at all if left out
 * @param modes how many are superposed; if left out, the whole system is solved at each frequency
 * @param dampingRatio of every mode
 */
public record Harmonic(
        String name,
        @Nullable String loadCase,
        @Measures(Quantity.FREQUENCY) Expression from,
        @Measures(Quantity.FREQUENCY) Expression to,
        @Measures(Quantity.NUMBER) @Nullable Expression points,
        boolean logarithmic,
        @Measures(Quantity.NUMBER) @Nullable Expression frames,
        @Measures(Quantity.NUMBER) @Nullable Expression modes,
        @Nullable MassMatrix massMatrix,
        @Measures(Quantity.FREQUENCY) @Nullable Expression massDamping,
        @Measures(Quantity.TIME) @Nullable Expression stiffnessDamping,
        @Measures(Quantity.NUMBER) @Nullable Expression dampingRatio)
        implements AnalysisStep.Dynamic {
    private static final int MOST_POINTS = 100_000;

    /** A sweep by ten modes, each with 2 % of critical damping. */
    public static Harmonic between(String name, Expression from, Expression to) {
        return new Harmonic(
                name, null, from, to, null, false, null, Expression.of(10), null, null, null, Expression.of(0.02));
    }

    /** In cycles per second, rising. */
    public double[] frequencies(Scope scope) {
        double first = DynamicSettings.notNegative(from, Quantity.FREQUENCY, "first frequency", scope);
        double last = scope.value(to, Quantity.FREQUENCY);
        int count = AnalysisStep.count(points, first == last ? 1 : 101, MOST_POINTS, "points", scope);
        if (last < first) {
            throw new InputException("its last frequency is below its first. Exchange them.");
        }
        if ((count == 1) != (first == last)) {
            throw new InputException("a range of frequencies needs two points or more, and a single frequency one.");
        }
        if (logarithmic && first == 0) {
            throw new InputException("a logarithmic sweep cannot start at 0 Hz. Start it higher.");
        }
        return IntStream.range(0, count)
                .mapToDouble(i -> i / Math.max(1.0, count - 1))
                .map(share -> logarithmic ? first * Math.pow(last / first, share) : first + share * (last - first))
                .toArray();
    }

    public int frameCount(Scope scope) {
        return AnalysisStep.count(frames, MOST_POINTS, MOST_POINTS, "frames", scope);
    }

    public int modeCount(Scope scope) {
        return DynamicSettings.modes(modes, scope);
    }

    public MassMatrix mass() {
        return Objects.requireNonNullElse(massMatrix, MassMatrix.CONSISTENT);
    }

    public Damping damping(Scope scope) {
        return Damping.of(massDamping, stiffnessDamping, dampingRatio, scope);
    }

    @Override
    public void check(Model model) {
        Scope scope = model.scope();
        DynamicSettings.requireDensities(model);
        frequencies(scope);
        frameCount(scope);
        modeCount(scope);
        damping(scope);
        if (dampingRatio != null && modes == null) {
            throw new InputException(
                    "a damping ratio belongs to modes. Say how many to use, or use mass and stiffness damping.");
        }
    }
}
