package org.isopar.app.properties;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isopar.app.document.Part;
import org.isopar.app.document.Session;
import org.isopar.app.form.FormRow;
import org.isopar.app.form.NumberPairs;
import org.isopar.app.form.RecordForm;
import org.isopar.model.Amplitude;
import org.isopar.model.AnalysisStep;
import org.isopar.model.FieldStep;
import org.isopar.model.Imperfection;
import org.isopar.model.Loading;
import org.isopar.model.Model;
import org.isopar.model.Named;
import org.isopar.model.Physics;
import org.isopar.model.Records;
import org.isopar.model.TimeHistory;
import org.isopar.units.Expression;
import org.isopar.wording.Texts;

/** Gives a step its choice of case, and an amplitude for each load and prescribed support. */
final class StepForm {
    private final Session session;

    StepForm(Session session) {
        this.session = session;
    }

    void complete(RecordForm<?> form, AnalysisStep step) {
        Model model = session.model();
        if (has(step, "loadCase")) {
            form.withNames("loadCase", model.cases().stream().map(Named::name).toList());
        }
        if (step instanceof TimeHistory history) {
            form.without(history.foreignSettings(false).toArray(String[]::new));
        }
        if (step instanceof AnalysisStep.Nonlinear nonlinear) {
            complete(form, nonlinear);
        }
        if (has(step, "amplitudes")) {
            form.with(
                    "amplitudes",
                    Stream.concat(
                                    Stream.of(
                                            FormRow.heading(Texts.label("any.amplitudes")),
                                            FormRow.help("any.amplitudes")),
                                    Stream.concat(
                                                    Loading.members(model).stream()
                                                            .filter(member -> actsIn(step, member)),
                                                    step.amplitudes().stream().map(Amplitude::of))
                                            .distinct()
                                            .limit(100)
                                            .map(member -> amplitude(step, member)))
                            .toArray(FormRow[]::new));
        }
    }

    private void complete(RecordForm<?> form, AnalysisStep.Nonlinear step) {
        form.withNames(
                "until",
                session.model().probes().stream()
                        .filter(probe -> probe.field().matches("u[xyz]"))
                        .map(Named::name)
                        .toList());
        if (step.until() == null && step.reaches() == null) {
            form.without("reaches");
        }
        form.with(
                "imperfection",
                Stream.concat(
                                Stream.of(FormRow.heading(Texts.label(Imperfection.class))),
                                form.inner("imperfection", step.imperfection()).rows().stream())
                        .toArray(FormRow[]::new));
    }

    /** Conditions on a scalar field act in its steps, and all else in the others. */
    private boolean actsIn(AnalysisStep step, String member) {
        return Part.LOADS
                        .find(session.model(), member)
                        .filter(Physics::isCondition)
                        .isPresent()
                == step instanceof FieldStep;
    }

    private static boolean has(AnalysisStep step, String component) {
        return Records.components(step.getClass()).stream()
                .anyMatch(each -> each.name().equals(component));
    }

    private FormRow amplitude(AnalysisStep step, String member) {
        return new FormRow.Input(
                        "amplitude " + member,
                        member,
                        "",
                        "",
                        step.amplitudes().stream()
                                .filter(each -> each.of().equals(member))
                                .findFirst()
                                .map(StepForm::text)
                                .orElse(""),
                        Texts.placeholder("any.amplitudes"),
                        false,
                        typed -> session.document().edit("change an amplitude", model -> {
                            Optional<Amplitude> given = Optional.of(typed)
                                    .filter(text -> !text.isEmpty())
                                    .map(text -> parse(member, text));
                            given.ifPresent(each -> each.in(model.scope()));
                            return Part.STEPS.update(
                                    model,
                                    step.name(),
                                    now -> Records.with(
                                            now,
                                            "amplitudes",
                                            Stream.concat(
                                                            now.amplitudes().stream()
                                                                    .filter(each -> !each.of()
                                                                            .equals(member)),
                                                            given.stream())
                                                    .toList()));
                        }))
                .asTable();
    }

    private static String text(Amplitude amplitude) {
        Expression formula = amplitude.formula();
        return formula != null
                ? formula.text()
                : NumberPairs.format(amplitude.table().stream()
                        .map(row -> new double[] {row.time(), row.factor()})
                        .toList());
    }

    private static Amplitude parse(String member, String typed) {
        return NumberPairs.parse(typed)
                .map(rows -> new Amplitude(
                        member,
                        null,
                        rows.stream()
                                .map(row -> new Amplitude.Entry(row[0], row[1]))
                                .toList()))
                .orElseGet(() -> new Amplitude(member, Expression.of(typed), List.of()));
    }
}
