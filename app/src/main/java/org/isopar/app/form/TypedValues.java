package org.isopar.app.form;

import java.util.Optional;
import java.util.function.BiFunction;
import org.isopar.app.document.Part;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.Parameter;
import org.isopar.units.Quantity;
import org.isopar.units.Variables;
import org.isopar.wording.Texts;

/** Takes what is typed into the field of an expression. */
public final class TypedValues {
    private TypedValues() {}

    /**
     * Checks a value and stores it. Typing {@code width = 100} also makes the parameter {@code width}, or sets it, and
     * stores its name.
     */
    public static Model store(
            Model model,
            String text,
            Quantity quantity,
            Variables variables,
            BiFunction<Model, Expression, Model> store) {
        int equals = text.indexOf('=');
        if (equals < 0) {
            model.scope().formula(Expression.of(text), quantity, variables);
            return store.apply(model, Expression.of(text));
        }
        String name = text.substring(0, equals).strip();
        Expression value = Expression.of(text.substring(equals + 1));
        model.scope().value(value, quantity);
        return store(
                define(model, name, model.scope().withUnitStated(value, quantity)), name, quantity, variables, store);
    }

    /** Adds a parameter, or gives it a new value. */
    public static Model define(Model model, String name, Expression value) {
        Parameter.checkName(name);
        Model defined = Part.PARAMETERS.find(model, name).isPresent()
                ? ModelEdits.setParameter(model, name, value.text())
                : Part.PARAMETERS.add(model, new Parameter(name, value, null));
        defined.scope().display(name);
        return defined;
    }

    /** What an expression comes to, if that is not plain from its text; or why it has no value. */
    public static Optional<String> explain(Model model, Expression expression, Quantity quantity, Variables variables) {
        try {
            model.scope().formula(expression, quantity, variables);
            if (expression.names().stream()
                            .anyMatch(name -> Part.PARAMETERS.find(model, name).isEmpty())
                    || Numbers.parse(expression.text()).isPresent()) {
                return Optional.empty();
            }
            String value = Texts.measure(model.scope().value(expression, quantity), quantity, model.units());
            return value.equals(expression.text()) ? Optional.empty() : Optional.of("= " + value);
        } catch (InputException e) {
            return Optional.of(Texts.sentence(e.getMessage()));
        }
    }
}
