package org.isopar.units;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.isopar.problem.InputException;
import org.jspecify.annotations.Nullable;

/** A unit system and a model's parameters: all that is needed to give an expression its value. */
public final class Scope {
    private static final int LONGEST_CHAIN = 100;

    private final UnitSystem units;
    private final Map<String, Parameter> parameters = new LinkedHashMap<>();
    private final Map<String, Compiler.Term> resolved = new HashMap<>();
    private final Set<String> resolving = new LinkedHashSet<>();

    /** Parameters are evaluated when first used, so a bad one troubles only the fields that use it. */
    public Scope(UnitSystem units, List<Parameter> parameters) {
        this.units = units;
        parameters.forEach(parameter -> this.parameters.put(parameter.name(), parameter));
    }

    public UnitSystem units() {
        return units;
    }

    /** The value of a constant expression, in the model's units; angles are in radians. */
    public double value(Expression expression, Quantity quantity) {
        OptionalDouble plain = Numbers.parse(expression.text());
        if (plain.isPresent()) {
            return plain.getAsDouble() * quantity.bareFactor();
        }
        return finite(
                new Compiler(this, Variables.NONE)
                        .field(Parser.parse(expression.text()), quantity)
                        .value(),
                expression);
    }

    /** The same, where an expression that was left out means zero. */
    public double valueOrZero(@Nullable Expression expression, Quantity quantity) {
        return expression == null ? 0 : value(expression, quantity);
    }

    /** An expression that may vary from place to place. It throws where it has no finite value. */
    public Formula formula(Expression expression, Quantity quantity, Variables variables) {
        Compiler.Term term = new Compiler(this, variables).field(Parser.parse(expression.text()), quantity);
        if (term.constant()) {
            finite(term.value(), expression);
            return term.formula();
        }
        return (x, y, z) -> {
            double value = term.formula().at(x, y, z);
            if (!Double.isFinite(value)) {
                throw new InputException("'" + expression + "' has no value at (" + Numbers.brief(x) + ", "
                        + Numbers.brief(y) + ", " + Numbers.brief(z) + ").");
            }
            return value;
        };
    }

    /** A parameter's value with its unit, for display. */
    public String display(String parameter) {
        Compiler.Term term = parameter(parameter);
        double factor =
                Quantity.of(term.dimension(), units).map(Quantity::bareFactor).orElse(1.0);
        Optional<Scale> scale = scaleOf(parameter);
        if (scale.isPresent()) {
            return Numbers.rounded(
                            term.value()
                                    / units.sizeOf(
                                            Unit.named(scale.get().unit()).orElseThrow()),
                            6) + " " + scale.get().unit();
        }
        return (Numbers.rounded(term.value() / factor, 6) + " " + unitOf(term.dimension())).strip();
    }

    /** A new value for a parameter. A bare number gets the model's unit for what the parameter measures now. */
    public Expression replacement(String parameter, Expression value) {
        Dimension present = parameter(parameter).dimension();
        Syntax syntax = Parser.parse(value.text());
        Dimension given = new Compiler(this, Variables.NONE).compile(syntax).dimension();
        if (given.equals(present) || present.isNone()) {
            return value;
        }
        if (!given.isNone()) {
            throw new InputException("this is " + Quantity.describe(given, units) + ", but "
                    + Quantity.describe(present, units) + " is needed.");
        }
        return UnitRewriter.withUnits(
                value,
                List.of(new Compiler.Assumed(
                        syntax, scaleOf(parameter).map(Scale::unit).orElse(unitOf(present)))));
    }

    /**
     * The expression rewritten so that it means the same under another unit system.
     *
     * @param quantity what its field measures; null for a parameter
     */
    public Expression movedTo(
            UnitSystem target, Expression expression, @Nullable Quantity quantity, Variables variables) {
        if (units == target || units == UnitSystem.NONE) {
            return expression;
        }
        Syntax syntax = Parser.parse(expression.text());
        if (target == UnitSystem.NONE) {
            Expression bare = UnitRewriter.withoutUnits(expression, syntax, units);
            double zero = quantity == Quantity.TEMPERATURE_LEVEL
                    ? scales(syntax).stream()
                            .mapToDouble(scale -> scale.zeroIn(units))
                            .findFirst()
                            .orElse(0)
                    : 0;
            return zero == 0 ? bare : Expression.of(Numbers.rounded(zero, 14) + " + (" + bare + ")");
        }
        Compiler compiler = new Compiler(this, variables);
        Compiler.Term term = quantity == null ? compiler.compile(syntax) : compiler.field(syntax, quantity);
        return syntax.isBare() && term.value() == 0 && quantity != Quantity.TEMPERATURE_LEVEL
                ? expression
                : UnitRewriter.withUnits(expression, compiler.assumed());
    }

    /** A constant expression with the unit that its field would give it written out, as a parameter needs it. */
    public Expression withUnitStated(Expression expression, Quantity quantity) {
        Compiler compiler = new Compiler(this, Variables.NONE);
        compiler.field(Parser.parse(expression.text()), quantity);
        return UnitRewriter.withUnits(expression, compiler.assumed());
    }

    synchronized Compiler.Term parameter(String name) {
        Compiler.Term known = resolved.get(name);
        if (known != null) {
            return known;
        }
        Parameter parameter = parameters.get(name);
        if (parameter == null) {
            throw new InputException(unknown(name));
        }
        if (resolving.size() >= LONGEST_CHAIN) {
            throw new InputException("parameters may refer to one another at most " + LONGEST_CHAIN + " deep.");
        }
        if (!resolving.add(name)) {
            throw new InputException("it depends on itself (" + String.join(" → ", resolving) + " → " + name + ").");
        }
        try {
            Syntax syntax = Parser.parse(parameter.value().text());
            // Resolving what it uses first keeps the call stack as short as the chain of parameters.
            for (Syntax.Name used : syntax.names()) {
                parameter(used.name());
            }
            Compiler.Term term = new Compiler(this, Variables.NONE).compile(syntax);
            finite(term.value(), parameter.value());
            resolved.put(name, term);
            return term;
        } catch (InputException e) {
            throw resolving.size() == 1 ? e.in("Parameter " + name, name) : e;
        } finally {
            resolving.remove(name);
        }
    }

    /** The scales of temperature that an expression names, itself or through parameters. */
    Set<Scale> scales(Syntax syntax) {
        Set<Scale> scales = EnumSet.noneOf(Scale.class);
        Set<String> seen = new HashSet<>();
        List<Syntax> open = new ArrayList<>(List.of(syntax));
        while (!open.isEmpty()) {
            Syntax part = open.remove(open.size() - 1);
            open.addAll(part.children());
            if (part instanceof Syntax.Measured measured) {
                Optional.ofNullable(measured.unit().scale()).ifPresent(scales::add);
            } else if (part instanceof Syntax.Name name && seen.add(name.name())) {
                Optional.ofNullable(parameters.get(name.name()))
                        .ifPresent(used -> open.add(Parser.parse(used.value().text())));
            }
        }
        return scales;
    }

    /** A parameter that is a temperature keeps the scale that it is written on. */
    private Optional<Scale> scaleOf(String name) {
        Set<Scale> scales = scales(Parser.parse(name));
        return scales.stream()
                .filter(scale ->
                        scales.size() == 1 && parameter(name).dimension().equals(Quantity.TEMPERATURE.dimension(units)))
                .findFirst();
    }

    private String unknown(String name) {
        if (Variables.POSITION.indexOf(name) >= 0) {
            return "this value cannot depend on the position " + name + ".";
        }
        String advice = Unit.named(name).isPresent() && name.length() > 1
                ? " A unit follows its number and has no spaces in it: 5 N/mm."
                : "";
        return "there is no parameter '" + name + "'." + advice;
    }

    private String unitOf(Dimension dimension) {
        return Quantity.of(dimension, units)
                .map(quantity -> quantity.unit(units))
                .orElse(units.unitOf(dimension));
    }

    private static double finite(double value, Expression expression) {
        if (!Double.isFinite(value)) {
            throw new InputException("'" + expression + "' has no finite value.");
        }
        return value;
    }
}
