package org.isopar.material;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isopar.problem.InputException;
import org.isopar.shape.Quadrature;

/**
 * The levels, from -1 to 1, at which a shell is sampled through its thickness. The middle, the top and the bottom come
 * first, even where the rule gives them no weight, since they are reported and so must have a history.
 */
public record Stations(double[] levels, double[] weights) {
    /** Simpson's rule on the three surfaces alone, which is exact for an elastic layer. */
    public static final Stations SURFACES = of(Rule.SIMPSON, 3);

    /** How stresses are summed through the thickness. */
    public enum Rule {
        SIMPSON,
        GAUSS,
        /**
         * Kim 2003, eq. 45: the trapezoidal rule, with the outer stations moved in until elastic bending is exact. Kim
         * moves only their lever arm, by a third of the spacing; sharing that between strain and lever keeps the tangent
         * symmetric.
         */
        TRAPEZOIDAL
    }

    public static Stations of(Rule rule, int count) {
        if (rule != Rule.GAUSS && (count < 3 || (rule == Rule.SIMPSON && count % 2 == 0))) {
            throw new InputException(
                    "this rule needs at least three stations through the thickness, and Simpson's an odd number.");
        }
        Map<Double, Double> weights = new LinkedHashMap<>();
        List.of(0.0, 1.0, -1.0).forEach(surface -> weights.put(surface, 0.0));
        double spacing = 2.0 / (count - 1);
        for (int i = 0; i < count; i++) {
            boolean outer = i == 0 || i == count - 1;
            double level = (2.0 * i - count + 1) / (count - 1);
            double weight = spacing * (outer ? 1 : i % 2 == 0 ? 2 : 4) / 3;
            if (rule == Rule.GAUSS) {
                level = Quadrature.gauss(1, count).points()[i][0];
                weight = Quadrature.gauss(1, count).weights()[i];
            } else if (rule == Rule.TRAPEZOIDAL) {
                level *= outer ? Math.sqrt(1 - spacing / 3) : 1;
                weight = spacing / (outer ? 2 : 1);
            }
            weights.put(Math.abs(level) < 1e-12 ? 0 : level, weight);
        }
        return new Stations(
                weights.keySet().stream().mapToDouble(level -> level).toArray(),
                weights.values().stream().mapToDouble(weight -> weight).toArray());
    }
}
