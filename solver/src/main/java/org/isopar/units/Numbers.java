package org.isopar.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Writes and reads plain numbers, the same in every locale. */
public final class Numbers {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][+-]?\\d+)?");

    private Numbers() {}

    /** A short text that reads back as the same number. */
    public static String exact(double value) {
        return Double.isFinite(value) ? write(BigDecimal.valueOf(value), 7) : Double.toString(value);
    }

    /** A number rounded to some significant digits, without trailing zeros. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return write(BigDecimal.valueOf(value).round(new MathContext(digits)), Math.max(digits, 6));
    }

    /** Four significant digits: enough for a label or a message. */
    public static String brief(double value) {
        return rounded(value, 4);
    }

    /** Reads a decimal number; the exponent may be Fortran's {@code d}. Empty if the text is no finite number. */
    public static OptionalDouble parse(String text) {
        if (!PLAIN.matcher(text).matches()) {
            return OptionalDouble.empty();
        }
        double value = Double.parseDouble(text.replace('d', 'e').replace('D', 'e'));
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** The largest of 1, 2 and 5 times a power of ten that does not exceed a positive value. */
    public static double roundBelow(double value) {
        int exponent = (int) Math.floor(Math.log10(value) + 1e-12);
        double lead = value / Math.pow(10, exponent) + 1e-9;
        return BigDecimal.valueOf(lead >= 5 ? 5 : lead >= 2 ? 2 : 1)
                .scaleByPowerOfTen(exponent)
                .doubleValue();
    }

    private static String write(BigDecimal number, int longestWholePart) {
        if (number.signum() == 0) {
            return "0";
        }
        BigDecimal stripped = number.stripTrailingZeros();
        int exponent = stripped.precision() - stripped.scale() - 1;
        if (exponent >= -3 && exponent < longestWholePart) {
            return stripped.toPlainString();
        }
        return stripped.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
