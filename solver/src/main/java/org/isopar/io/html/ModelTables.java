package org.isopar.io.html;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopar.model.Direction;
import org.isopar.model.Model;
import org.isopar.model.Named;
import org.isopar.model.Position;
import org.isopar.model.Profile;
import org.isopar.model.Records;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Numbers;
import org.isopar.wording.Texts;
import org.jspecify.annotations.Nullable;

/** Lists the parts of a model with every value that was given, in the words of the window. */
final class ModelTables {
    /** A deck may have a load for each node. */
    private static final int MOST_ROWS = 60;

    private final Model model;

    ModelTables(Model model) {
        this.model = model;
    }

    void addTo(Page page) {
        if (!model.parameters().isEmpty()) {
            page.add("h3", "Parameters")
                    .table(Stream.concat(
                                    Stream.of(List.of("Name", "As typed", "Value")),
                                    model.parameters().stream()
                                            .map(each -> List.of(
                                                    each.name(),
                                                    each.value().text(),
                                                    model.scope().display(each.name()))))
                            .toList());
        }
        add(page, "Materials", model.materials());
        add(page, "Sections", model.sections());
        add(page, "Masses", model.masses());
        add(page, "Supports", model.supports());
        add(page, "Loads", model.loads());
        add(page, "Load cases", model.cases());
        add(page, "Steps", model.steps());
    }

    private void add(Page page, String title, List<? extends Named> parts) {
        if (parts.isEmpty()) {
            return;
        }
        page.add("h3", title)
                .table(Stream.concat(
                                Stream.of(List.of("Name", "Kind", "Given")),
                                parts.stream()
                                        .limit(MOST_ROWS)
                                        .map(part -> List.of(
                                                part.name(),
                                                Texts.label(part.getClass()),
                                                given(part).collect(Collectors.joining("; ")))))
                        .toList());
        if (parts.size() > MOST_ROWS) {
            page.note("faint", "And " + (parts.size() - MOST_ROWS) + " more, which the model's file has.");
        }
    }

    private Stream<String> given(Object record) {
        return Records.components(record.getClass()).stream()
                .filter(component -> !component.name().equals("name"))
                .flatMap(component -> {
                    Object value = component.get(record);
                    if (value == null || value.equals(false) || value.equals(List.of())) {
                        return Stream.empty();
                    }
                    String label = Stream.of(
                                    record.getClass().getSimpleName() + "." + component.name(),
                                    "any." + component.name())
                            .filter(Texts::has)
                            .findFirst()
                            .map(Texts::label)
                            .orElse(Texts.sentence(component.words()));
                    if (value instanceof Record
                            && !(value instanceof Expression
                                    || value instanceof Position
                                    || value instanceof Direction)) {
                        return Stream.concat(
                                value instanceof Profile ? Stream.of(Texts.label(value.getClass())) : Stream.empty(),
                                given(value));
                    }
                    return Stream.of(value.equals(true) ? label : label + ": " + text(value, component.measures()));
                });
    }

    private String text(Object value, @Nullable Measures measures) {
        if (value instanceof Expression expression) {
            boolean bare = measures != null && Numbers.parse(expression.text()).isPresent();
            return (expression.text() + " "
                            + (bare && measures != null ? measures.value().symbol(model.units()) : ""))
                    .strip();
        }
        if (value instanceof List<?> list) {
            return list.stream()
                    .limit(MOST_ROWS)
                    .map(each -> text(each, null))
                    .collect(Collectors.joining(", ", "", list.size() > MOST_ROWS ? ", …" : ""));
        }
        if (value instanceof Record) {
            return Records.components(value.getClass()).stream()
                    .flatMap(component -> Stream.ofNullable(component.get(value))
                            .filter(each -> !each.equals(List.of()))
                            .map(each -> text(each, component.measures())))
                    .collect(Collectors.joining(", ", "(", ")"));
        }
        return value instanceof Enum<?> constant
                ? Texts.label(constant)
                : value instanceof Double number ? Numbers.exact(number) : value.toString();
    }
}
