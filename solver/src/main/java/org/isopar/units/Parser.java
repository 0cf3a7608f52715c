package org.isopar.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isopar.problem.InputException;

/**
 * Reads an expression by recursive descent.
 *
 * <p>A unit follows a number or a closing bracket and is written without spaces, so {@code 2 m} is two metres even
 * where a parameter is called {@code m}, and {@code 9.81 kN/m^3 * h} ends its unit at the space.
 */
final class Parser {
    private static final int LONGEST = 2000;
    private static final int DEEPEST = 64;
    private static final int MOST_OPERANDS = 200;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern NUMBER_WITH_COMMA = Pattern.compile("\\d+,\\d+([eE][+-]?\\d+)?");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    /** In {@code 12e-6 /K} the space tells the unit from a division by a parameter K. */
    private static final Pattern PER_DEGREE = Pattern.compile("( +/K| */(°|deg)[CF])(?![\\p{L}\\d_])");

    private static final Pattern EXPONENT = Pattern.compile("\\^(-?\\d+(\\.\\d+)?)");

    private final String text;
    private int at;
    private int depth;
    private int operands;
    private boolean commaSeparates;

    private Parser(String text) {
        this.text = text;
    }

    static Syntax parse(String text) {
        if (text.isBlank()) {
            throw new InputException("a value is needed.");
        }
        if (text.length() > LONGEST) {
            throw new InputException("an expression may have at most " + LONGEST + " characters.");
        }
        Parser parser = new Parser(
                text.replace('−', '-').replace('\u00a0', ' ').replace('·', '*').replace('×', '*'));
        Syntax syntax = parser.sum();
        if (parser.peek() != 0) {
            throw parser.expected("an operator");
        }
        return syntax;
    }

    private Syntax sum() {
        Syntax left = product();
        while (peek() == '+' || peek() == '-') {
            String operator = String.valueOf(text.charAt(at++));
            left = binary(operator, left, product());
        }
        return left;
    }

    private Syntax product() {
        Syntax left = signed();
        while (peek() == '*' || peek() == '/') {
            String operator = String.valueOf(text.charAt(at++));
            Syntax right = signed();
            if (left.isBare() && right instanceof Syntax.Measured measured) {
                // 1/2 in is half an inch.
                left = new Syntax.Measured(
                        left.start(), right.end(), binary(operator, left, measured.value()), measured.unit());
            } else {
                left = binary(operator, left, right);
            }
        }
        return left;
    }

    private Syntax signed() {
        if (++operands > MOST_OPERANDS) {
            throw new InputException("an expression may have at most " + MOST_OPERANDS + " terms and factors.");
        }
        if (++depth > DEEPEST) {
            throw new InputException("an expression may nest at most " + DEEPEST + " deep.");
        }
        Syntax result;
        if (peek() == '-' || peek() == '+') {
            int start = at++;
            Syntax operand = signed();
            result =
                    new Syntax.Call(start, operand.end(), text.charAt(start) == '-' ? "negate" : "(", List.of(operand));
        } else {
            result = withUnit(atom());
            if (peek() == '^') {
                at++;
                result = power(result, signed());
            }
        }
        depth--;
        return result;
    }

    /** In 10^3 mm the unit belongs to the power, not to the exponent. */
    private static Syntax power(Syntax base, Syntax exponent) {
        if (exponent instanceof Syntax.Measured measured) {
            return new Syntax.Measured(
                    base.start(), exponent.end(), binary("^", base, measured.value()), measured.unit());
        }
        if (exponent instanceof Syntax.Call call
                && call.operator().equals("negate")
                && call.arguments().get(0) instanceof Syntax.Measured measured) {
            Syntax negated = new Syntax.Call(call.start(), measured.value().end(), "negate", List.of(measured.value()));
            return new Syntax.Measured(base.start(), exponent.end(), binary("^", base, negated), measured.unit());
        }
        return binary("^", base, exponent);
    }

    private static Syntax binary(String operator, Syntax left, Syntax right) {
        return new Syntax.Call(left.start(), right.end(), operator, List.of(left, right));
    }

    private Syntax atom() {
        char first = peek();
        int start = at;
        if (first == '(') {
            return call(start, "(");
        }
        if (Character.isLetter(first) || first == '_') {
            String name = word();
            if (name.equals("pi")) {
                return new Syntax.Literal(start, at, Math.PI);
            }
            int end = at;
            return peek() == '(' ? call(start, name) : new Syntax.Name(start, end, name);
        }
        return number();
    }

    private Syntax call(int start, String function) {
        boolean outer = commaSeparates;
        commaSeparates = Functions.takesSeveral(function);
        List<Syntax> arguments = new ArrayList<>();
        do {
            at++;
            arguments.add(sum());
        } while (commaSeparates && peek() == ',');
        if (peek() != ')') {
            throw expected("')'");
        }
        commaSeparates = outer;
        return new Syntax.Call(start, ++at, function, arguments);
    }

    private Syntax number() {
        Matcher matcher = NUMBER_WITH_COMMA.matcher(text).region(at, text.length());
        if (commaSeparates || !matcher.lookingAt()) {
            matcher = NUMBER.matcher(text).region(at, text.length());
            if (!matcher.lookingAt()) {
                throw expected("a number, a name or '('");
            }
        }
        String digits = matcher.group();
        if (THOUSANDS.matcher(digits).matches()) {
            throw new InputException("'" + digits + "' can be read two ways. Write " + digits.replace(",", "") + " or "
                    + digits.replace(',', '.') + ".");
        }
        at = matcher.end();
        double value = Numbers.parse(digits.replace(',', '.'))
                .orElseThrow(() -> new InputException(digits + " is too large."));
        return new Syntax.Literal(matcher.start(), at, value);
    }

    private Syntax withUnit(Syntax value) {
        Matcher perDegree = PER_DEGREE.matcher(text).region(value.end(), text.length());
        if (perDegree.lookingAt()) {
            at = perDegree.end();
            return new Syntax.Measured(
                    value.start(),
                    at,
                    value,
                    Unit.named(perDegree.group().strip().substring(1))
                            .orElseThrow()
                            .power(-1));
        }
        if (!Character.isLetter(peek()) && peek() != '°') {
            return value;
        }
        String name = word();
        Unit unit = raised(Unit.named(name).orElseThrow(() -> unknownUnit(name)));
        while (at < text.length() && (text.charAt(at) == '*' || text.charAt(at) == '/')) {
            int operator = at++;
            Optional<Unit> next = text.startsWith("(", at) ? perDegree() : Unit.named(word());
            if (next.isEmpty()) {
                at = operator;
                break;
            }
            unit = unit.times(raised(next.get()).power(text.charAt(operator) == '/' ? -1 : 1));
        }
        return new Syntax.Measured(value.start(), at, value, unit);
    }

    /** The brackets of W/(m*K). Without a degree in them they hold parameters, as in 5 N/(m*g). */
    private Optional<Unit> perDegree() {
        Unit product = new Unit(1, Dimension.NONE);
        do {
            at++;
            Optional<Unit> next = Unit.named(word());
            if (next.isEmpty()) {
                return next;
            }
            product = product.times(raised(next.get()));
        } while (text.startsWith("*", at));
        return text.startsWith(")", at++) && product.dimension().temperature() != 0
                ? Optional.of(product)
                : Optional.empty();
    }

    private Unit raised(Unit unit) {
        int superscript = at < text.length() ? "²³⁴".indexOf(text.charAt(at)) : -1;
        if (superscript >= 0) {
            at++;
            return unit.power(superscript + 2);
        }
        Matcher exponent = EXPONENT.matcher(text).region(at, text.length());
        if (!exponent.lookingAt()) {
            return unit;
        }
        at = exponent.end();
        return unit.power(Double.parseDouble(exponent.group(1)));
    }

    private static InputException unknownUnit(String name) {
        String advice = Unit.lookalike(name)
                .map(unit -> "Did you mean " + unit + "?")
                .orElse("To multiply, write * before it.");
        return new InputException("'" + name + "' is not a unit. " + advice);
    }

    private String word() {
        int start = at;
        while (at < text.length()
                && (Character.isLetterOrDigit(text.charAt(at)) || "_°".indexOf(text.charAt(at)) >= 0)) {
            at++;
        }
        return text.substring(start, at);
    }

    /** The next character that is not a space, or zero at the end. */
    private char peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    private InputException expected(String what) {
        String found = at < text.length() ? "at '" + text.substring(at) + "'" : "at the end";
        return new InputException("expected " + what + " " + found + " in '" + text + "'.");
    }
}
