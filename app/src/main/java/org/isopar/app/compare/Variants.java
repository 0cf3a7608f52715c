package org.isopar.app.compare;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isopar.element.Catalogue;
import org.isopar.element.ElementType;
import org.isopar.model.Comparison;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.model.Records;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.jspecify.annotations.Nullable;

/** What a model can be compared with. */
final class Variants {
    private Variants() {}

    /** The model as it is, beside the simplest other element. */
    static Comparison first(Model model) {
        Comparison alone = new Comparison(
                List.of(Comparison.Variant.of(model.elementTypes().get(0).name())), List.of(), null, null, null);
        return withAnother(alone, model);
    }

    static Comparison withAnother(Comparison comparison, Model model) {
        List<String> elements = elements(model);
        String next = elements.stream()
                .filter(name -> comparison.variants().stream().noneMatch(each -> name.equals(each.element())))
                .min(Comparator.comparing(
                        name -> Catalogue.named(name, model.kind()).shape().figure()
                                != model.elementTypes().get(0).shape().figure()))
                .orElse(model.elementTypes().get(0).name());
        return Records.with(
                comparison,
                "variants",
                Stream.concat(comparison.variants().stream(), Stream.of(Comparison.Variant.of(next)))
                        .toList());
    }

    /** The elements that can stand in for the model's own. */
    static List<String> elements(Model model) {
        return Catalogue.forKind(model.kind()).stream()
                .map(ElementType::name)
                .filter(name -> {
                    try {
                        return !ModelEdits.setElement(model, name)
                                .elementTypes()
                                .isEmpty();
                    } catch (InputException doesNotFit) {
                        return false;
                    }
                })
                .toList();
    }

    /** Values to start from: a parameter around its own, or the mesh from coarse to fine. */
    static List<Expression> values(Model model, @Nullable String parameter, double diagonal) {
        String[] shown = parameter == null
                ? new String[] {Numbers.brief(Numbers.roundBelow(diagonal / 10))}
                : model.scope().display(parameter).split(" ", 2);
        double value = Numbers.parse(shown[0]).orElse(1);
        return (parameter == null ? DoubleStream.of(4, 2, 1, 0.5) : DoubleStream.of(0.5, 1, 1.5, 2))
                .mapToObj(factor -> Expression.of(Numbers.brief(value == 0 ? factor - 1 : factor * value)
                        + (shown.length > 1 ? " " + shown[1] : "")))
                .toList();
    }
}
