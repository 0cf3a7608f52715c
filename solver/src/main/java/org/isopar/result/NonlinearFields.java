package org.isopar.result;

import java.util.ArrayList;
import java.util.List;
import org.isopar.element.PointRecord;
import org.isopar.model.AnalysisStep;
import org.isopar.model.Model;
import org.isopar.model.NonlinearCheck;
import org.isopar.units.Quantity;

/** The fields that only a nonlinear step has. */
final class NonlinearFields {
    private NonlinearFields() {}

    static List<Field> of(Model model) {
        List<Field> fields = new ArrayList<>();
        List<AnalysisStep.Nonlinear> steps = model.steps().stream()
                .filter(AnalysisStep.Nonlinear.class::isInstance)
                .map(AnalysisStep.Nonlinear.class::cast)
                .toList();
        List<Surface> surfaces = model.kind().hasDirectors() ? List.of(Surface.values()) : List.of(Surface.MIDDLE);
        if (!steps.isEmpty() && NonlinearCheck.yields(model)) {
            fields.add(field(
                    "peeq",
                    "Plastic strain",
                    (frame, point) -> greatest(frame, point, surfaces, PointRecord.PLASTIC_STRAIN)));
            fields.add(field(
                    "yielded",
                    "Yielded zones",
                    (frame, point) -> Math.min(1, greatest(frame, point, surfaces, PointRecord.YIELDED))));
        }
        if (steps.stream().anyMatch(step -> !step.smallDisplacements())
                && model.kind().needsThickness()) {
            fields.add(field(
                    "stretch",
                    "Thickness stretch",
                    (frame, point) -> Math.exp(frame.recorded(point, Surface.MIDDLE, PointRecord.THICKNESS_STRAIN))));
        }
        return fields;
    }

    /** Carrying a field to the nodes can take it below zero beside a zone that has yielded. */
    private static double greatest(Frame frame, int point, List<Surface> surfaces, int place) {
        return surfaces.stream()
                .mapToDouble(surface -> frame.recorded(point, surface, place))
                .reduce(0, Math::max);
    }

    private static Field field(String name, String label, Field.Reader reader) {
        return new Field(name, label, Field.Kind.STRAIN, Quantity.NUMBER, reader);
    }
}
