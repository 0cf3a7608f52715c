package org.isopar.app.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.app.action.Action;
import org.isopar.app.assign.MaterialActions;
import org.isopar.app.document.Part;
import org.isopar.app.document.Session;
import org.isopar.app.form.FormRow;
import org.isopar.app.form.RecordForm;
import org.isopar.app.form.TypedValues;
import org.isopar.material.Layup;
import org.isopar.model.LayupCode;
import org.isopar.model.Layups;
import org.isopar.model.Material;
import org.isopar.model.Model;
import org.isopar.model.Ply;
import org.isopar.model.Records;
import org.isopar.model.Section;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.units.Variables;
import org.isopar.wording.Texts;

/** The lay-up editor: a laminate's code, its plies with one or all of them open for editing, and its ABD matrix. */
final class LayupForm {
    private static final List<String> STRAINS = List.of("1", "2", "6");

    private final Session session;

    /** The ply that is being edited, counted from 1; 0 for all of them. */
    private int chosen;

    private String chosenIn = "";

    LayupForm(Session session) {
        this.session = session;
    }

    /** Gives a laminate's form the rows of its plies. */
    void complete(RecordForm<?> form, Section.Laminate shown) {
        chosen = shown.name().equals(chosenIn) ? Math.min(chosen, shown.plies().size()) : 0;
        chosenIn = shown.name();
        List<FormRow> rows = new ArrayList<>();
        rows.add(FormRow.Input.of("Laminate.plies", "", LayupCode.of(shown).toString(), typed -> {
            LayupCode code = LayupCode.parse(typed, session.model().scope());
            session.document().edit("change the lay-up", model -> update(model, shown.name(), code::applyTo));
        }));
        rows.add(new FormRow.Toggle(
                "Laminate.symmetric",
                Texts.label("Laminate.symmetric"),
                shown.symmetric(),
                on -> form.set("symmetric", on)));
        if (!shown.plies().isEmpty()) {
            rows.add(table(shown));
            rows.addAll(editor(shown));
        }
        rows.add(new FormRow.Buttons(
                "layup.buttons",
                List.of(
                        Action.of("addPly", Texts.label("layup.add"), Texts.help("layup.add"), () -> add(shown)),
                        Action.of(
                                        "removePly",
                                        Texts.label("layup.remove"),
                                        Texts.help("layup.remove"),
                                        () -> remove(shown))
                                .onlyIf(() -> shown.plies().size() > 1))));
        form.with("plies", rows.toArray(FormRow[]::new)).without("symmetric");
    }

    /** The matrices A, B and D; none while the laminate is at fault, which its problem then explains. */
    List<FormRow> stiffness(Section.Laminate shown) {
        Model model = session.model();
        try {
            Layup layup = Layups.of(shown, model);
            double thickness = Layups.thickness(shown.stack(), model.scope());
            List<FormRow> rows = new ArrayList<>(List.of(
                    FormRow.heading(Texts.label("layup.stiffness")),
                    FormRow.help("layup.stiffness"),
                    new FormRow.Fact(
                            "layup.thickness",
                            Texts.label("layup.thickness"),
                            Texts.measure(thickness, Quantity.LENGTH, model.units()) + " in "
                                    + shown.stack().size() + (shown.stack().size() == 1 ? " ply" : " plies"))));
            double noise = 1e-12 * layup.stiffness(0, thickness)[0][0];
            List<Quantity> quantities = List.of(Quantity.FORCE_PER_LENGTH, Quantity.FORCE, Quantity.MOMENT);
            for (int power = 0; power < 3; power++) {
                rows.add(matrix(
                        "ABD".substring(power, power + 1),
                        quantities.get(power).symbol(model.units()),
                        layup.stiffness(power, thickness),
                        noise * Math.pow(thickness, power)));
            }
            return rows;
        } catch (InputException atFault) {
            return List.of();
        }
    }

    private static FormRow matrix(String name, String unit, double[][] values, double noise) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(Stream.concat(Stream.of(name + ", " + unit), STRAINS.stream()).toList());
        for (int i = 0; i < 3; i++) {
            lines.add(Stream.concat(
                            Stream.of(STRAINS.get(i)),
                            Arrays.stream(values[i])
                                    .mapToObj(value -> Numbers.brief(Math.abs(value) < noise ? 0 : value)))
                    .toList());
        }
        return new FormRow.Grid("layup." + name, lines);
    }

    /** The top ply comes first, as in a cut through the laminate. */
    private FormRow table(Section.Laminate shown) {
        List<List<String>> lines = new ArrayList<>(List.of(
                List.of("Ply", Texts.label("any.material"), Texts.label("Ply.thickness"), Texts.label("Ply.angle"))));
        int count = shown.plies().size();
        if (shown.symmetric()) {
            lines.add(List.of(count == 1 ? "2" : (count + 1) + "–" + 2 * count, Texts.label("layup.mirrored")));
        }
        for (int number = count; number > 0; number--) {
            Ply ply = shown.plies().get(number - 1);
            lines.add(List.of(
                    number + (number == chosen ? " •" : ""),
                    ply.material(),
                    ply.thickness().text(),
                    ply.angle().text()));
        }
        return new FormRow.Grid("layup.table", lines);
    }

    private List<FormRow> editor(Section.Laminate shown) {
        int edited = chosen;
        List<Ply> plies = edited == 0 ? shown.plies() : List.of(shown.plies().get(edited - 1));
        BiFunction<Model, UnaryOperator<Ply>, Model> update = (model, change) -> update(
                model,
                shown.name(),
                laminate -> Records.with(
                        laminate,
                        "plies",
                        IntStream.range(0, laminate.plies().size())
                                .mapToObj(i -> edited == 0 || edited == i + 1
                                        ? change.apply(laminate.plies().get(i))
                                        : laminate.plies().get(i))
                                .toList()));
        List<Material> offered = MaterialActions.available(session.model())
                .filter(each -> MaterialActions.isUsable(each, session.model()))
                .toList();
        boolean oneMaterial = plies.stream().map(Ply::material).distinct().count() == 1;
        RecordForm<Ply> form = new RecordForm<>(session, plies.get(0), update)
                .with(
                        "material",
                        FormRow.Choice.of(
                                "Ply.material",
                                offered.stream().map(Material::name).toList(),
                                name -> name,
                                oneMaterial ? plies.get(0).material() : "",
                                name -> session.document()
                                        .edit(
                                                "change the material",
                                                model -> MaterialActions.stocked(
                                                        update.apply(model, ply -> Records.with(ply, "material", name)),
                                                        offered.stream()
                                                                .filter(each -> each.name()
                                                                        .equals(name))
                                                                .findFirst()
                                                                .orElseThrow()))));
        if (edited == 0) {
            form.without("angle");
        }
        if (plies.stream().map(Ply::thickness).distinct().count() > 1) {
            form.with(
                    "thickness",
                    new FormRow.Input(
                            "Ply.thickness",
                            Texts.label("Ply.thickness"),
                            Quantity.LENGTH.symbol(session.model().units()),
                            "",
                            "",
                            "various",
                            true,
                            typed -> session.document()
                                    .edit(
                                            "change thickness",
                                            model -> TypedValues.store(
                                                    model,
                                                    typed,
                                                    Quantity.LENGTH,
                                                    Variables.NONE,
                                                    (checked, value) -> update.apply(
                                                            checked, ply -> Records.with(ply, "thickness", value))))));
        }
        FormRow which = FormRow.Choice.of(
                "layup.ply",
                IntStream.rangeClosed(0, shown.plies().size()).boxed().toList(),
                number -> number == 0 ? Texts.placeholder("layup.ply") : "Ply " + number,
                edited,
                this::choose);
        return Stream.concat(Stream.of(which), form.rows().stream()).toList();
    }

    /** Copies the chosen ply, or the last, to just above itself. */
    private void add(Section.Laminate shown) {
        List<Ply> plies = new ArrayList<>(shown.plies());
        int below = chosen == 0 ? plies.size() : chosen;
        plies.add(
                below,
                plies.isEmpty()
                        ? new Ply(
                                session.model().materials().stream()
                                        .map(Material::name)
                                        .findFirst()
                                        .orElse(""),
                                Expression.of(1),
                                Expression.ZERO)
                        : plies.get(below - 1));
        setPlies("add a ply", shown, plies);
        choose(below + 1);
    }

    private void remove(Section.Laminate shown) {
        List<Ply> plies = new ArrayList<>(shown.plies());
        plies.remove((chosen == 0 ? plies.size() : chosen) - 1);
        setPlies("remove a ply", shown, plies);
    }

    private void setPlies(String label, Section.Laminate shown, List<Ply> plies) {
        session.document()
                .edit(
                        label,
                        model -> update(
                                model, shown.name(), laminate -> Records.with(laminate, "plies", List.copyOf(plies))));
    }

    private void choose(int number) {
        chosen = number;
        session.changed();
    }

    private static Model update(Model model, String name, UnaryOperator<Section.Laminate> change) {
        return Part.SECTIONS.update(
                model,
                name,
                section -> section instanceof Section.Laminate laminate ? change.apply(laminate) : section);
    }
}
