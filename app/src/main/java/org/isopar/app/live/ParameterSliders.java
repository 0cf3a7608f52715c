package org.isopar.app.live;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isopar.app.document.Session;
import org.isopar.app.form.FormRow;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.model.Records;
import org.isopar.units.Numbers;
import org.isopar.units.Parameter;

/** A slider for each parameter that is a plain number, from a tenth to twice the value that it had at first. */
final class ParameterSliders {
    private static final Pattern PLAIN = Pattern.compile("(-?[\\d.]+(?:[eE][-+]?\\d+)?)( *[^-+(\\d ].*)?");
    private static final Set<String> COUNTS = Set.of("count", "modes", "increments", "frames", "frame");

    private final Session session;
    private final Map<String, List<String>> stops = new HashMap<>();

    ParameterSliders(Session session) {
        this.session = session;
    }

    void forget() {
        stops.clear();
    }

    List<FormRow> rows() {
        return session.model().parameters().stream()
                .flatMap(parameter -> row(parameter).stream())
                .toList();
    }

    private Optional<FormRow> row(Parameter parameter) {
        String name = parameter.name();
        String text = parameter.value().text();
        Matcher plain = PLAIN.matcher(text);
        if (!plain.matches()
                || Numbers.parse(plain.group(1)).isEmpty()
                || LoadHandles.usesNames(parameter.value(), session.model())) {
            return Optional.empty();
        }
        if (!stops.getOrDefault(name, List.of()).contains(text)) {
            stops.put(name, around(name, plain.group(1), Objects.requireNonNullElse(plain.group(2), "")));
        }
        List<String> values = stops.getOrDefault(name, List.of());
        IntFunction<UnaryOperator<Model>> change =
                stop -> model -> ModelEdits.setParameter(model, name, values.get(stop));
        return Optional.of(new FormRow.Slide(
                "slide " + name,
                name,
                values,
                values.indexOf(text),
                stop -> session.document().preview(change.apply(stop)),
                stop -> session.document().edit("change " + name, change.apply(stop))));
    }

    private List<String> around(String name, String number, String unit) {
        double value = Numbers.parse(number).orElseThrow();
        boolean whole = isCount(name);
        return IntStream.rangeClosed(2, 40)
                .mapToObj(twentieths -> {
                    double stop = value == 0 ? (twentieths - 20) / 20.0 : value * twentieths / 20;
                    return (twentieths == 20
                                    ? number
                                    : whole ? Numbers.brief(Math.max(1, Math.rint(stop))) : Numbers.rounded(stop, 3))
                            + unit;
                })
                .distinct()
                .toList();
    }

    private boolean isCount(String name) {
        Set<String> counted = new HashSet<>();
        Records.visit(session.model(), (expression, component) -> {
            if (COUNTS.contains(component.name())) {
                counted.addAll(expression.names());
            }
        });
        return counted.contains(name);
    }
}
