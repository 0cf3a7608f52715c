package org.isopar.app.properties;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.isopar.app.document.Part;
import org.isopar.app.document.Session;
import org.isopar.app.form.FormRow;
import org.isopar.app.form.TypedValues;
import org.isopar.model.LoadCase;
import org.isopar.model.Loading;
import org.isopar.model.Model;
import org.isopar.model.Named;
import org.isopar.model.Records;
import org.isopar.model.Support;
import org.isopar.units.Expression;
import org.isopar.units.Quantity;
import org.isopar.units.Variables;

/** The rows of a weighted sum: a factor for each thing that could be in it, left empty for those that are not. */
final class FactorRows {
    private FactorRows() {}

    /** A factor for each load, each prescribed support and each earlier case. */
    static FormRow[] ofCase(Session session, LoadCase shown) {
        Model model = session.model();
        return Stream.of(
                        Loading.members(model).stream(),
                        model.cases().stream()
                                .takeWhile(each -> !each.equals(shown))
                                .map(Named::name),
                        shown.shares().stream().map(LoadCase.Share::of))
                .flatMap(names -> names)
                .distinct()
                .limit(100)
                .map(name -> row(
                        session,
                        name,
                        shown.shares().stream()
                                .filter(share -> share.of().equals(name))
                                .findFirst()
                                .map(LoadCase.Share::factor),
                        (edited, factor) -> Part.CASES.update(
                                edited,
                                shown.name(),
                                each -> new LoadCase(
                                        each.name(),
                                        Stream.concat(
                                                        each.shares().stream()
                                                                .filter(share -> !share.of()
                                                                        .equals(name)),
                                                        factor.stream().map(value -> new LoadCase.Share(name, value)))
                                                .toList()))))
                .toArray(FormRow[]::new);
    }

    /** A factor for each freedom of each point. */
    static FormRow[] ofEquation(Session session, Support.Equation shown) {
        return Stream.concat(shown.on().stream(), shown.terms().stream().map(Support.Equation.Term::at))
                .distinct()
                .flatMap(at -> session.model().dofs().stream().map(dof -> {
                    Predicate<Support.Equation.Term> same = term -> term.at().equals(at) && term.freedom() == dof;
                    return row(
                            session,
                            dof.key() + " of " + at,
                            shown.terms().stream().filter(same).findFirst().map(Support.Equation.Term::factor),
                            (edited, factor) -> Part.SUPPORTS.update(
                                    edited,
                                    shown.name(),
                                    each -> Records.with(
                                            each,
                                            "terms",
                                            Stream.concat(
                                                            ((Support.Equation) each)
                                                                    .terms().stream()
                                                                            .filter(same.negate()),
                                                            factor.stream()
                                                                    .map(value ->
                                                                            new Support.Equation.Term(at, dof, value)))
                                                    .toList())));
                }))
                .toArray(FormRow[]::new);
    }

    private static FormRow row(
            Session session,
            String label,
            Optional<Expression> factor,
            BiFunction<Model, Optional<Expression>, Model> store) {
        return new FormRow.Input(
                "factor " + label,
                label,
                "",
                "",
                factor.map(Expression::text).orElse(""),
                "left out",
                true,
                typed -> session.document()
                        .edit(
                                "change a factor",
                                model -> typed.isEmpty()
                                        ? store.apply(model, Optional.empty())
                                        : TypedValues.store(
                                                model,
                                                typed,
                                                Quantity.NUMBER,
                                                Variables.NONE,
                                                (checked, value) -> store.apply(checked, Optional.of(value)))));
    }
}
