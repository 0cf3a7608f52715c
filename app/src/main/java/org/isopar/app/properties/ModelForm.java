package org.isopar.app.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.isopar.app.document.Session;
import org.isopar.app.form.FormRow;
import org.isopar.app.form.RecordForm;
import org.isopar.app.form.TypedValues;
import org.isopar.app.solve.SolveViewModel;
import org.isopar.element.ModelKind;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.model.Physics;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.units.Expression;
import org.isopar.units.Parameter;
import org.isopar.units.UnitSystem;
import org.isopar.wording.Texts;

/** The properties of the model as a whole, and its parameters. */
final class ModelForm {
    private final Session session;

    ModelForm(Session session) {
        this.session = session;
    }

    List<FormRow> ofModel() {
        Model model = session.model();
        RecordForm<Model> form = new RecordForm<>(session, model, (each, change) -> change.apply(each));
        return List.of(
                FormRow.heading("Model"),
                form.text(
                        "title",
                        Objects.requireNonNullElse(model.title(), ""),
                        typed -> form.set("title", typed.isEmpty() ? null : typed)),
                form.text(
                        "description",
                        Objects.requireNonNullElse(model.description(), ""),
                        typed -> form.set("description", typed.isEmpty() ? null : typed)),
                FormRow.Choice.of(
                                "Model.kind",
                                List.of(ModelKind.values()),
                                ModelKind::label,
                                model.kind(),
                                kind -> session.document().edit("change kind", each -> ModelEdits.setKind(each, kind)))
                        .withHelp(Texts.help("ModelKind." + model.kind().name())),
                FormRow.Choice.of(
                        "Model.units",
                        List.of(UnitSystem.values()),
                        UnitSystem::toString,
                        model.units(),
                        units -> session.document().edit("change units", each -> ModelEdits.setUnits(each, units))));
    }

    /** Every parameter with its value; and if asked, a line for a new one. */
    List<FormRow> ofParameters(boolean withNew) {
        Model model = session.model();
        List<FormRow> rows = new ArrayList<>(
                model.parameters().isEmpty() && !withNew ? List.of() : List.of(FormRow.heading("Parameters")));
        for (Parameter parameter : model.parameters()) {
            rows.add(new FormRow.Input(
                    "parameter " + parameter.name(),
                    parameter.name(),
                    "",
                    explain(model, parameter),
                    parameter.value().text(),
                    "",
                    true,
                    typed -> session.document()
                            .edit(
                                    "change " + parameter.name(),
                                    each -> TypedValues.define(each, parameter.name(), Expression.of(typed)))));
        }
        if (withNew) {
            rows.add(FormRow.Input.of("parameter.new", "", "", typed -> {
                String[] sides = typed.split("=", 2);
                if (sides.length != 2) {
                    throw new InputException("Type a name, = and a value, such as width = 100 mm.");
                }
                session.document()
                        .edit(
                                "add " + sides[0].strip(),
                                each -> TypedValues.define(each, sides[0].strip(), Expression.of(sides[1])));
            }));
        }
        return rows;
    }

    /** What is about to be solved. */
    List<FormRow> ofAnalysis(SolveViewModel solver) {
        Model model = session.model();
        long errors = solver.problems().stream().filter(Problem::isError).count();
        return List.of(
                FormRow.heading(Physics.alone(model)
                        .map(Texts::label)
                        .orElse(
                                model.steps().isEmpty()
                                        ? "Linear statics"
                                        : Texts.count(model.steps().size(), "step"))),
                FormRow.help(
                        model.steps().isEmpty() || !Physics.isStructural(model)
                                ? Texts.keyFor("analysis", model)
                                : "analysis.steps"),
                new FormRow.Fact("kind", "Model", model.kind().label()),
                Physics.isStructural(model)
                        ? new FormRow.Fact(
                                "supports",
                                "Held by",
                                Texts.count(model.supports().size(), "support"))
                        : new FormRow.Fact(
                                "steps", "Runs", Texts.count(model.steps().size(), "step")),
                new FormRow.Fact(
                        "loads",
                        "Under",
                        Texts.count(model.loads().size(), Physics.isStructural(model) ? "load" : "condition")),
                new FormRow.Note(
                        "ready",
                        errors == 0
                                ? "Ready to solve."
                                : Texts.count(errors, "problem") + " to mend first: see the list below the view.",
                        errors > 0));
    }

    private static String explain(Model model, Parameter parameter) {
        try {
            String value = model.scope().display(parameter.name());
            return value.equals(parameter.value().text())
                    ? Objects.requireNonNullElse(parameter.description(), "")
                    : "= " + value;
        } catch (InputException e) {
            return e.getMessage();
        }
    }
}
