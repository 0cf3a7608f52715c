package org.isopar.app.sketch;

import java.util.Objects;
import org.isopar.app.document.Session;
import org.isopar.app.form.FormRow;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Quantity;
import org.isopar.wording.Texts;
import org.jspecify.annotations.Nullable;

/** A setting of a tool, which keeps its value from one use to the next. */
final class Option {
    private final String key;
    private final Quantity quantity;
    private final Session session;
    private @Nullable Expression value;

    /** With no first value, it starts as what the tool suggests. */
    Option(String key, Quantity quantity, Session session, @Nullable String first) {
        this.key = "option." + key;
        this.quantity = quantity;
        this.session = session;
        this.value = first == null ? null : Expression.of(first);
    }

    void suggest(double suggestion) {
        value = value == null ? Expression.of(suggestion) : value;
    }

    Expression expression() {
        return Objects.requireNonNullElse(value, Expression.ZERO);
    }

    double number() {
        return session.model().scope().value(expression(), quantity);
    }

    int count() {
        if (number() != Math.rint(number())) {
            throw new InputException(Texts.label(key) + " must be a whole number.");
        }
        return (int) number();
    }

    void set(String text) {
        session.model().scope().value(Expression.of(text), quantity);
        value = Expression.of(text);
        session.changed();
    }

    String label() {
        return Texts.label(key);
    }

    FormRow row() {
        return FormRow.Input.of(
                key, quantity.symbol(session.model().units()), expression().text(), this::set);
    }
}
