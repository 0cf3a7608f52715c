package org.isopar.units;

import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** The functions that expressions know. They can only compute. */
final class Functions {
    /** Of an angle, or of a pure number taken as radians. */
    static final Map<String, DoubleUnaryOperator> OF_ANGLE =
            Map.of("sin", Math::sin, "cos", Math::cos, "tan", Math::tan);

    /** From a pure number to an angle. */
    static final Map<String, DoubleUnaryOperator> TO_ANGLE =
            Map.of("asin", Math::asin, "acos", Math::acos, "atan", Math::atan);

    /** From a pure number to a pure number. */
    static final Map<String, DoubleUnaryOperator> OF_NUMBER = Map.of(
            "exp",
            Math::exp,
            "ln",
            Math::log,
            "log10",
            Math::log10,
            "sinh",
            Math::sinh,
            "cosh",
            Math::cosh,
            "tanh",
            Math::tanh,
            "floor",
            Math::floor,
            "ceil",
            Math::ceil,
            "round",
            x -> Math.floor(x + 0.5));

    /** Of operands that measure the same thing. */
    static final Map<String, DoubleBinaryOperator> OF_LIKE_OPERANDS = Map.of(
            "+",
            Double::sum,
            "-",
            (a, b) -> a - b,
            "min",
            Math::min,
            "max",
            Math::max,
            "hypot",
            Math::hypot,
            "atan2",
            Math::atan2);

    private Functions() {}

    static boolean takesSeveral(String name) {
        return OF_LIKE_OPERANDS.containsKey(name);
    }
}
