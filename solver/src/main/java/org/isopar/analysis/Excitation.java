package org.isopar.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.isopar.assembly.Applied;
import org.isopar.linalg.Vectors;
import org.isopar.model.Amplitude;
import org.isopar.model.AnalysisStep;
import org.isopar.model.Loading;
import org.isopar.model.Model;

/** The loads and the motion of the supports at any time: a steady part, and a pattern for each amplitude. */
final class Excitation {
    private record Pattern(DoubleUnaryOperator amplitude, Applied applied, double[] imposed) {}

    private final Applied steady;
    private final double[] steadyImposed;
    private final List<Pattern> loads = new ArrayList<>();
    private final List<Pattern> supports = new ArrayList<>();

    Excitation(AnalysisStep step, Equations equations) {
        Model model = equations.structure().model();
        Loading whole = Loading.of(step, model);
        Loading none = Loading.none(model);
        Loading rest = whole;
        for (Amplitude amplitude : step.amplitudes()) {
            Loading alone = none.with(amplitude.of(), whole.factor(amplitude.of()));
            Pattern pattern = new Pattern(
                    amplitude.in(model.scope()),
                    equations.applied(alone),
                    Vectors.difference(equations.imposed(alone), equations.imposed(none)));
            (Arrays.stream(pattern.imposed()).allMatch(value -> value == 0) ? loads : supports).add(pattern);
            rest = rest.with(amplitude.of(), 0);
        }
        steady = equations.applied(rest);
        steadyImposed = equations.imposed(rest);
    }

    boolean movesSupports() {
        return !supports.isEmpty();
    }

    Applied loads(double time) {
        Applied sum = steady;
        for (Pattern pattern : loads) {
            sum = sum.plus(pattern.amplitude().applyAsDouble(time), pattern.applied());
        }
        return sum;
    }

    /**
     * The motion of all freedoms while the unknowns stay zero. Its rates are central differences over the time step, so
     * the kink of a table gives the impulse that it should.
     */
    Motion supports(double time, double step) {
        double[] still = new double[steadyImposed.length];
        if (supports.isEmpty()) {
            return new Motion(time, steadyImposed, still, still);
        }
        return new Motion(
                time,
                plus(steadyImposed, f -> f.applyAsDouble(time)),
                plus(still, f -> (f.applyAsDouble(time + step) - before(f, time, step)) / (2 * step)),
                plus(
                        still,
                        f -> (f.applyAsDouble(time + step) - 2 * f.applyAsDouble(time) + before(f, time, step))
                                / (step * step)));
    }

    /** An amplitude need have no value before time 0, so there a parabola continues it. */
    private static double before(DoubleUnaryOperator f, double time, double step) {
        return time > step / 2
                ? f.applyAsDouble(Math.max(0, time - step))
                : 3 * f.applyAsDouble(time) - 3 * f.applyAsDouble(time + step) + f.applyAsDouble(time + 2 * step);
    }

    private double[] plus(double[] start, ToDoubleFunction<DoubleUnaryOperator> factor) {
        double[] sum = start.clone();
        supports.forEach(pattern -> Vectors.add(sum, factor.applyAsDouble(pattern.amplitude()), pattern.imposed()));
        return sum;
    }
}
