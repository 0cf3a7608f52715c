package org.isopar.result;

import java.util.List;
import java.util.stream.Stream;
import org.isopar.analysis.Dynamics;
import org.isopar.element.Dof;
import org.isopar.model.Model;
import org.isopar.model.TimeHistory;
import org.isopar.units.Quantity;

/** The velocities and accelerations of a model with a time history. They are zero in the frames of its other steps. */
final class MotionFields {
    private MotionFields() {}

    static Stream<Field> of(Model model) {
        if (model.steps().stream().noneMatch(TimeHistory.class::isInstance)) {
            return Stream.empty();
        }
        List<Dof> moving =
                model.dofs().stream().filter(dof -> !dof.isRotation()).toList();
        return Stream.concat(
                moving.stream().map(dof -> field("v", "Velocity", Quantity.VELOCITY, Dynamics.VELOCITIES, dof)),
                moving.stream()
                        .map(dof -> field("a", "Acceleration", Quantity.ACCELERATION, Dynamics.ACCELERATIONS, dof)));
    }

    private static Field field(String letter, String label, Quantity quantity, String extra, Dof dof) {
        String axis = dof.key().substring(1);
        return new Field(letter + axis, label + " " + axis, Field.Kind.DISPLACEMENT, quantity, (frame, point) -> {
            double[] values = frame.state().extras().get(extra);
            return values == null ? 0 : values[dof.of(frame.points().node(point))];
        });
    }
}
