package org.isopar.result;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.isopar.model.Material;
import org.isopar.model.Model;
import org.isopar.model.Section;
import org.isopar.problem.InputException;
import org.isopar.units.Quantity;

/** The yield stress over the von Mises stress, for a model that has a yield stress. */
final class SafetyField {
    /** Where there is next to no stress, or no yield stress, the factor would be endless. */
    private static final double MOST = 10;

    private SafetyField() {}

    static Stream<Field> of(Model model, List<Field> others) {
        double[] yields = model.sections().stream()
                .mapToDouble(section -> yieldStress(section, model))
                .toArray();
        return others.stream()
                .filter(field ->
                        field.name().equals("mises") && Arrays.stream(yields).anyMatch(Double::isFinite))
                .map(mises -> new Field(
                        "safety",
                        "Safety factor against yield, up to 10",
                        Field.Kind.STRESS,
                        Quantity.NUMBER,
                        (frame, point) -> Math.min(
                                MOST,
                                yields[
                                                frame.structure()
                                                        .sectionIndex(
                                                                frame.points().cell(point))]
                                        / mises.reader().at(frame, point))));
    }

    private static double yieldStress(Section section, Model model) {
        try {
            return model.material(section.material())
                    .filter(Material.Isotropic.class::isInstance)
                    .map(material ->
                            ((Material.Isotropic) material).plasticity().yieldStress())
                    .map(given -> model.scope().value(given, Quantity.STRESS))
                    .orElse(Double.POSITIVE_INFINITY);
        } catch (InputException reportedByTheCheck) {
            return Double.POSITIVE_INFINITY;
        }
    }
}
