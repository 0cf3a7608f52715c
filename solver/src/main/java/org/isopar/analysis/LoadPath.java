package org.isopar.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.isopar.linalg.Vectors;
import org.isopar.model.Amplitude;
import org.isopar.model.AnalysisStep;
import org.isopar.model.Loading;
import org.isopar.model.Model;

/**
 * The loads of a static step as a function of its load factor λ. They go in a straight line from those before the step,
 * at zero, to the step's own, at one. One that has an amplitude follows that instead, with λ for its time.
 */
final class LoadPath {
    private record Varied(String member, double factor, DoubleUnaryOperator amplitude, Balance.Change whole) {}

    private final Loading before;
    private final Loading after;
    private final List<String> members;
    private final Balance.Change start;
    private final Balance.Change ramp;
    private final List<Varied> varied = new ArrayList<>();

    LoadPath(Equations equations, AnalysisStep step, Loading before) {
        Model model = equations.structure().model();
        this.before = before;
        after = Loading.of(step, model);
        members = Loading.members(model);
        Loading from = before;
        Loading to = after;
        for (Amplitude amplitude : step.amplitudes()) {
            String member = amplitude.of();
            from = from.with(member, 0);
            to = to.with(member, 0);
            double factor = after.factor(member);
            varied.add(new Varied(
                    member,
                    factor,
                    amplitude.in(model.scope()),
                    evaluate(equations, Loading.none(model).with(member, factor))));
        }
        start = evaluate(equations, from);
        ramp = sum(evaluate(equations, to), -1, start);
    }

    /** The whole change at a load factor, from no load at all. */
    Balance.Change at(double factor) {
        Balance.Change sum = sum(start, factor, ramp);
        for (Varied each : varied) {
            sum = sum(sum, each.amplitude().applyAsDouble(factor), each.whole());
        }
        return sum;
    }

    /** The derivative by the load factor, of a path without amplitudes. */
    Balance.Change rate() {
        return ramp;
    }

    /** Whether all loads keep their proportion, so that the path can be followed either way. */
    boolean isStraight() {
        return varied.isEmpty();
    }

    Loading loading(double factor) {
        Map<String, Double> factors = new HashMap<>();
        members.forEach(name -> factors.put(name, (1 - factor) * before.factor(name) + factor * after.factor(name)));
        varied.forEach(each ->
                factors.put(each.member(), each.factor() * each.amplitude().applyAsDouble(factor)));
        return new Loading(after.name(), factors);
    }

    private static Balance.Change evaluate(Equations equations, Loading loading) {
        return new Balance.Change(equations.applied(loading), equations.imposed(loading));
    }

    private static Balance.Change sum(Balance.Change a, double factor, Balance.Change b) {
        return new Balance.Change(a.applied().plus(factor, b.applied()), Vectors.sum(a.imposed(), factor, b.imposed()));
    }
}
