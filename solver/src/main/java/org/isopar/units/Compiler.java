package org.isopar.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.isopar.problem.InputException;

/** Checks the dimensions in one parsed expression and turns it into a {@link Formula}. */
final class Compiler {
    /** A formula with what it measures. */
    record Term(Formula formula, Dimension dimension, boolean constant) {
        static Term of(double value, Dimension dimension) {
            return new Term((x, y, z) -> value, dimension, true);
        }

        double value() {
            return formula.at(0, 0, 0);
        }

        Term map(DoubleUnaryOperator function, Dimension result) {
            return constant
                    ? of(function.applyAsDouble(value()), result)
                    : new Term((x, y, z) -> function.applyAsDouble(formula.at(x, y, z)), result, false);
        }

        Term combine(Term other, DoubleBinaryOperator function, Dimension result) {
            return constant && other.constant
                    ? of(function.applyAsDouble(value(), other.value()), result)
                    : new Term(
                            (x, y, z) -> function.applyAsDouble(formula.at(x, y, z), other.formula.at(x, y, z)),
                            result,
                            false);
        }
    }

    /** A part of the expression that had no unit, and the one that it was taken to have. */
    record Assumed(Syntax part, String unit) {}

    private final Scope scope;
    private final UnitSystem units;
    private final Variables variables;
    private final List<Assumed> assumed = new ArrayList<>();
    /** Whether the field is a temperature, and not a change of one. */
    private boolean level;

    Compiler(Scope scope, Variables variables) {
        this.scope = scope;
        this.units = scope.units();
        this.variables = variables;
    }

    List<Assumed> assumed() {
        return assumed;
    }

    /** Compiles the whole of a field. A pure number takes the field's unit. */
    Term field(Syntax syntax, Quantity quantity) {
        level = quantity == Quantity.TEMPERATURE_LEVEL && units != UnitSystem.NONE;
        Term term = compile(syntax);
        if (level && term.dimension().equals(quantity.dimension(units))) {
            double zero = scale(syntax).zeroIn(units);
            return term.map(value -> value + zero, term.dimension());
        }
        Dimension wanted = quantity.dimension(units);
        if (term.dimension().equals(wanted)) {
            return term;
        }
        if (term.dimension().isNone()) {
            assumed.add(new Assumed(syntax, quantity.unit(units)));
            return term.map(value -> value * quantity.bareFactor(), wanted);
        }
        // A radius times an angle is a length.
        if (wanted.angle() == 0
                && !wanted.isNone()
                && term.dimension().withoutAngle().equals(wanted)) {
            return term;
        }
        if (units == UnitSystem.NONE && wanted.isNone()) {
            return term;
        }
        throw new InputException("this is " + describe(term.dimension()) + ", but " + describe(wanted) + " is needed.");
    }

    /** The one scale that a compiled temperature is written on. A sum across two would have no single meaning. */
    Scale scale(Syntax syntax) {
        Set<Scale> scales = scope.scales(syntax);
        if (assumed.stream().anyMatch(each -> each.unit().equals(Scale.of(units).unit()))) {
            scales.add(Scale.of(units));
        }
        if (scales.size() != 1) {
            throw new InputException(
                    scales.isEmpty()
                            ? "this is a change of temperature. Add the temperature that it starts from, such as 20 °C."
                            : "this mixes " + scales.stream().map(Scale::unit).collect(Collectors.joining(" and "))
                                    + ". Write a temperature on one scale, its differences too.");
        }
        return scales.iterator().next();
    }

    Term compile(Syntax syntax) {
        if (syntax instanceof Syntax.Literal literal) {
            return Term.of(literal.value(), Dimension.NONE);
        }
        if (syntax instanceof Syntax.Name name) {
            return name(name.name());
        }
        if (syntax instanceof Syntax.Measured measured) {
            Unit unit = measured.unit();
            if (units == UnitSystem.NONE && !unit.dimension().withoutAngle().isNone()) {
                throw new InputException("this model has no units. Leave the unit out, or choose a unit system.");
            }
            Term value = compile(measured.value());
            double size = units.sizeOf(unit);
            return value.map(number -> number * size, value.dimension().times(unit.dimension()));
        }
        return call((Syntax.Call) syntax);
    }

    private Term name(String name) {
        int index = variables.indexOf(name);
        if (index < 0) {
            return scope.parameter(name);
        }
        Dimension dimension = variables == Variables.POSITION
                ? Quantity.LENGTH.dimension(units)
                : variables == Variables.TIME ? Quantity.TIME.dimension(units) : Dimension.NONE;
        return new Term((x, y, z) -> index == 0 ? x : index == 1 ? y : z, dimension, false);
    }

    private Term call(Syntax.Call call) {
        List<Term> terms = new ArrayList<>();
        for (Syntax argument : call.arguments()) {
            terms.add(compile(argument));
        }
        Term first = terms.get(0);
        Term last = terms.get(terms.size() - 1);
        DoubleBinaryOperator ofLike = Functions.OF_LIKE_OPERANDS.get(call.operator());
        if (ofLike != null) {
            return like(call, terms, ofLike);
        }
        return switch (call.operator()) {
            case "(" -> first;
            case "negate" -> first.map(value -> -value, first.dimension());
            case "abs" -> first.map(Math::abs, first.dimension());
            case "sqrt" -> first.map(Math::sqrt, first.dimension().power(0.5));
            case "*" -> first.combine(last, (a, b) -> a * b, first.dimension().times(last.dimension()));
            case "/" ->
                first.combine(
                        last,
                        (a, b) -> a / b,
                        first.dimension().times(last.dimension().power(-1)));
            case "^" -> power(first, last);
            default -> function(call.operator(), first);
        };
    }

    /** Adds or compares. A bare number beside a length is a length in the model's unit. */
    private Term like(Syntax.Call call, List<Term> terms, DoubleBinaryOperator function) {
        boolean isAngle = call.operator().equals("atan2");
        if (terms.size() < 2 || (isAngle && terms.size() > 2)) {
            throw new InputException(call.operator() + " needs two values with a comma between them.");
        }
        Dimension common = terms.stream()
                .map(Term::dimension)
                .filter(dimension -> !dimension.isNone())
                .findFirst()
                .orElse(Dimension.NONE);
        Optional<Quantity> quantity = Quantity.of(common, units)
                .map(each -> level && each == Quantity.TEMPERATURE ? Quantity.TEMPERATURE_LEVEL : each);
        List<Term> operands = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            if (!term.dimension().equals(common)) {
                if (!call.arguments().get(i).isBare()) {
                    throw new InputException(
                            "cannot combine " + describe(common) + " with " + describe(term.dimension()) + ".");
                }
                assumed.add(new Assumed(
                        call.arguments().get(i),
                        quantity.map(known -> known.unit(units)).orElse(units.unitOf(common))));
                double factor = quantity.map(Quantity::bareFactor).orElse(1.0);
                term = term.map(value -> value * factor, common);
            }
            operands.add(term);
        }
        Dimension result = isAngle ? Quantity.ANGLE.dimension(units) : common;
        return operands.stream()
                .reduce((a, b) -> a.combine(b, function, result))
                .orElseThrow();
    }

    private static Term power(Term base, Term exponent) {
        if (!exponent.dimension().isNone()
                || (!exponent.constant() && !base.dimension().isNone())) {
            throw new InputException("an exponent must be a pure number, and constant if its base has a unit.");
        }
        Dimension result =
                base.dimension().isNone() ? Dimension.NONE : base.dimension().power(exponent.value());
        return base.combine(exponent, Math::pow, result);
    }

    private Term function(String name, Term argument) {
        DoubleUnaryOperator ofAngle = Functions.OF_ANGLE.get(name);
        DoubleUnaryOperator toAngle = Functions.TO_ANGLE.get(name);
        DoubleUnaryOperator function =
                ofAngle != null ? ofAngle : toAngle != null ? toAngle : Functions.OF_NUMBER.get(name);
        if (function == null) {
            throw new InputException("there is no function '" + name + "'.");
        }
        Dimension given = ofAngle != null ? argument.dimension().withoutAngle() : argument.dimension();
        if (!given.isNone()) {
            throw new InputException(name + " cannot take " + describe(argument.dimension()) + ".");
        }
        return argument.map(function, toAngle != null ? Quantity.ANGLE.dimension(units) : Dimension.NONE);
    }

    private String describe(Dimension dimension) {
        return Quantity.describe(dimension, units);
    }
}
