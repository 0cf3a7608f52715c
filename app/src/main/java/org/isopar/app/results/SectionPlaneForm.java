package org.isopar.app.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.isopar.app.action.Actions;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.app.document.Texts;
import org.isopar.app.form.FormRow;
import org.isopar.display.SectionPlane;
import org.isopar.element.ModelKind;
import org.isopar.geometry.Bounds;
import org.isopar.model.Axis;
import org.isopar.problem.InputException;
import org.isopar.result.Results;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;

/** Where the results of a solid are cut open. */
final class SectionPlaneForm {
    private final Session session;
    private Optional<Axis> axis = Optional.empty();
    private OptionalDouble position = OptionalDouble.empty();
    private boolean otherSide;

    SectionPlaneForm(Session session) {
        this.session = session;
    }

    void register(Actions actions, BooleanSupplier hasResults) {
        actions.add(
                "sectionPlane",
                () -> hasResults.getAsBoolean() && session.model().kind() == ModelKind.SOLID,
                () -> axis.isPresent(),
                () -> {
                    choose(axis.isPresent() ? Optional.empty() : Optional.of(Axis.X));
                    session.setStep(Step.RESULTS);
                });
    }

    void reset() {
        axis = Optional.empty();
        position = OptionalDouble.empty();
        otherSide = false;
    }

    /** Unless told otherwise it is through the middle, and takes away the part that the oblique view has in front. */
    Optional<SectionPlane> plane(Results results) {
        return axis.filter(each -> results.model().kind() == ModelKind.SOLID)
                .map(each -> new SectionPlane(
                        each, position.orElseGet(() -> middle(results, each)), (each == Axis.Y) == otherSide));
    }

    List<FormRow> rows(Results results) {
        List<FormRow> rows = new ArrayList<>();
        if (results.model().kind() != ModelKind.SOLID) {
            return rows;
        }
        rows.add(FormRow.Choice.of(
                "results.cut",
                List.of(Optional.<Axis>empty(), Optional.of(Axis.X), Optional.of(Axis.Y), Optional.of(Axis.Z)),
                option -> option.map(each -> "Across " + Texts.label(each)).orElse("None"),
                axis,
                this::choose));
        axis.ifPresent(across -> {
            rows.add(new FormRow.Input(
                    "results.cutAt",
                    Texts.label("results.cutAt"),
                    Quantity.LENGTH.symbol(results.model().units()),
                    Texts.help("results.cutAt"),
                    position.isPresent() ? Numbers.exact(position.getAsDouble()) : "",
                    Numbers.brief(middle(results, across)) + " (the middle)",
                    true,
                    text -> move(results, across, text)));
            rows.add(new FormRow.Toggle("results.cutSide", Texts.label("results.cutSide"), otherSide, on -> {
                otherSide = on;
                session.changed();
            }));
        });
        return rows;
    }

    private void choose(Optional<Axis> chosen) {
        reset();
        axis = chosen;
        session.changed();
    }

    private void move(Results results, Axis across, String text) {
        OptionalDouble typed = text.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(results.model().scope().value(Expression.of(text), Quantity.LENGTH));
        Bounds box = Bounds.of(results.mesh().coordinates());
        double low = box.low().component(across.ordinal());
        double high = box.high().component(across.ordinal());
        if (typed.isPresent() && (typed.getAsDouble() <= low || typed.getAsDouble() >= high)) {
            throw new InputException(
                    "The solid lies between " + Numbers.brief(low) + " and " + Numbers.brief(high) + ".");
        }
        position = typed;
        session.changed();
    }

    private static double middle(Results results, Axis across) {
        return Bounds.of(results.mesh().coordinates()).centre().component(across.ordinal());
    }
}
