package org.isopar.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isopar.linalg.Ldlt;
import org.isopar.units.Numbers;

/** How far round-off has touched a linear solution (Cook, Malkus and Plesha 1989, 18.4 and 18.5). */
final class RoundOff {
    private RoundOff() {}

    /** Both vectors run over the unknowns: the forces that were to be balanced, and those that are left. */
    static Finding of(String loadCase, Ldlt factor, double[] loads, double[] residual) {
        double lost = IntStream.range(0, loads.length)
                .mapToDouble(i -> -Math.log10(Math.max(1e-16, Math.abs(factor.pivotRatio(i)))))
                .reduce(0, Math::max);
        double whole = norm(loads);
        return new Finding(
                Finding.Topic.ROUND_OFF,
                Finding.titled("Round-off", loadCase),
                List.of(
                        Finding.Fact.of("Residual over load", whole == 0 ? 0 : norm(residual) / whole, 2, ""),
                        new Finding.Fact("Digits lost", lost, Numbers.exact(Math.rint(10 * lost) / 10) + " of 16")),
                "",
                null);
    }

    private static double norm(double[] vector) {
        return Math.sqrt(Arrays.stream(vector).map(value -> value * value).sum());
    }
}
