package org.isopar.element.field;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.isopar.linalg.Vec3;

/**
 * Fourier's law q = −κ ∇T, and its likes (Cook, Malkus, Plesha 1989, 16.3).
 *
 * @param axes the principal directions of κ
 * @param principal its value along each
 * @param factor on those, as a function of the field
 */
public record Conductivity(List<Vec3> axes, Vec3 principal, DoubleUnaryOperator factor) {
    /** Leaves Laplace's equation. */
    public static final Conductivity UNIT =
            new Conductivity(List.of(Vec3.X, Vec3.Y, Vec3.Z), new Vec3(1, 1, 1), value -> 1);

    /** Writes κ in global axes, by rows, before the factor. */
    void tensor(double[] into) {
        Arrays.fill(into, 0);
        for (int k = 0; k < 3; k++) {
            for (int i = 0; i < 9; i++) {
                into[i] += principal.component(k)
                        * axes.get(k).component(i / 3)
                        * axes.get(k).component(i % 3);
            }
        }
    }
}
