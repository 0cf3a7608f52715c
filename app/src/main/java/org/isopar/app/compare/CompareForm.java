package org.isopar.app.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.app.action.Action;
import org.isopar.app.document.Session;
import org.isopar.app.form.Coordinates;
import org.isopar.app.form.FormRow;
import org.isopar.app.form.RecordForm;
import org.isopar.model.Comparison;
import org.isopar.model.Model;
import org.isopar.model.Probe;
import org.isopar.model.Records;
import org.isopar.units.Expression;
import org.isopar.units.Parameter;
import org.jspecify.annotations.Nullable;

/** The rows that set up a comparison. */
final class CompareForm {
    private static final String NOTHING = "Nothing";
    private static final String SIZE = "Mesh size";

    private final Session session;
    private final Comparison comparison;
    private final RecordForm<Comparison> form;

    CompareForm(Session session, Comparison comparison) {
        this.session = session;
        this.comparison = comparison;
        form = new RecordForm<>(session, comparison, CompareForm::update);
    }

    List<FormRow> rows() {
        Model model = session.model();
        List<FormRow> rows = new ArrayList<>();
        IntStream.range(0, comparison.variants().size()).forEach(index -> rows.addAll(variant(index)));
        rows.add(FormRow.buttons(List.of(
                Action.of(
                                "addVariant",
                                "Add one",
                                "",
                                () -> form.set(
                                        "variants",
                                        Variants.withAnother(comparison, model).variants()))
                        .onlyIf(() -> comparison.variants().size() < Comparison.MOST_VARIANTS),
                Action.of(
                                "dropVariant",
                                "Remove the last",
                                "",
                                () -> form.set(
                                        "variants",
                                        comparison
                                                .variants()
                                                .subList(
                                                        0, comparison.variants().size() - 1)))
                        .onlyIf(() -> comparison.variants().size() > 1))));
        rows.add(FormRow.heading("Chart"));
        if (model.probes().isEmpty()) {
            rows.add(FormRow.help("Comparison.noProbe"));
            return rows;
        }
        Expression reference = comparison.reference();
        rows.addAll(form.without("variants")
                .with("controls", control().toArray(FormRow[]::new))
                .withNames("probe", model.probes().stream().map(Probe::name).toList())
                .with(
                        "reference",
                        FormRow.Input.of(
                                "Comparison.reference",
                                "",
                                reference == null ? "" : reference.text(),
                                typed -> form.set("reference", typed.isEmpty() ? null : Expression.of(typed))))
                .rows());
        return rows;
    }

    private List<FormRow> variant(int index) {
        Comparison.Variant variant = comparison.variants().get(index);
        RecordForm<Comparison.Variant> own = new RecordForm<>(
                session,
                variant,
                (model, change) -> update(model, whole -> {
                    List<Comparison.Variant> variants = new ArrayList<>(whole.variants());
                    variants.set(index, change.apply(variants.get(index)));
                    return Records.with(whole, "variants", variants);
                }));
        own.without("name", "parameters", "materials", "loads", "steps", "probe", "view")
                .withNames("element", Variants.elements(session.model()));
        if (session.model().explicitMesh() != null
                || (variant.size() == null
                        && comparison.controls().stream().anyMatch(each -> each.parameter() == null))) {
            own.without("size");
        }
        return own.rows().stream()
                .map(row -> row instanceof FormRow.Choice choice
                        ? new FormRow.Choice(
                                choice.key() + (index + 1),
                                choice.label() + " " + (index + 1),
                                choice.help(),
                                choice.options(),
                                choice.chosen(),
                                choice.choose())
                        : row)
                .toList();
    }

    private List<FormRow> control() {
        Model model = session.model();
        Optional<Comparison.Control> first = comparison.controls().stream().findFirst();
        List<String> options = Stream.of(
                        Stream.of(NOTHING),
                        Stream.of(SIZE).filter(size -> model.explicitMesh() == null),
                        model.parameters().stream().map(Parameter::name))
                .flatMap(each -> each)
                .toList();
        List<FormRow> rows = new ArrayList<>();
        rows.add(FormRow.Choice.of(
                "Comparison.over",
                options,
                option -> option,
                first.map(control -> Objects.requireNonNullElse(control.parameter(), SIZE))
                        .orElse(NOTHING),
                chosen -> {
                    String parameter = chosen.equals(SIZE) ? null : chosen;
                    setFirst(
                            chosen.equals(NOTHING)
                                    ? null
                                    : new Comparison.Control(
                                            parameter,
                                            null,
                                            Variants.values(
                                                    model,
                                                    parameter,
                                                    session.evaluation()
                                                            .targets()
                                                            .bounds()
                                                            .diagonal())));
                }));
        first.ifPresent(control -> rows.add(FormRow.Input.of(
                "Comparison.values",
                "",
                control.values().stream().map(Expression::text).collect(Collectors.joining("; ")),
                typed -> setFirst(Records.with(control, "values", Coordinates.split(typed))))));
        return rows;
    }

    private void setFirst(Comparison.@Nullable Control control) {
        form.set(
                "controls",
                Stream.concat(
                                Stream.ofNullable(control),
                                comparison.controls().stream().skip(1))
                        .toList());
    }

    private static Model update(Model model, UnaryOperator<Comparison> change) {
        return Records.with(model, "comparison", change.apply(Objects.requireNonNull(model.comparison())));
    }
}
