package org.isopar.element.continuum;

import java.util.Optional;
import org.isopar.element.CellState;
import org.isopar.element.ModelKind;
import org.isopar.element.finite.TotalLagrangian;
import org.isopar.shape.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The one-point bilinear element with hourglass stiffness (Kosloff and Frazier 1978; Hughes 1987, eq. 4.8.9 and 4.8.10).
 *
 * <p>One point sees neither parasitic shear nor volumetric locking, but it misses the two hourglass modes. Each gets the
 * stiffness that a rectangle has in pure bending, so there is no constant to choose. The modes are measured by the
 * vector of Flanagan and Belytschko (1981), which no linear field arouses. The stress is that of the centre alone.
 */
final class HourglassControl extends StrainField {
    private static final double[] HOURGLASS = {1, -1, 1, -1};

    private final PlaneStrains centre = point(0, 0);
    private final Moduli moduli = new Moduli();
    private final double[] mode = new double[size];

    HourglassControl(ModelKind kind) {
        super(Shape.QUAD4, kind);
    }

    @Override
    void addStiffness(CellState cell, double[] force, double @Nullable [] tangent) {
        centre.evaluate(cell);
        moduli.read(this, cell);
        double distortionX = 0;
        double distortionY = 0;
        for (int a = 0; a < 4; a++) {
            distortionX += HOURGLASS[a] * (cell.coordinates[3 * a] - cell.coordinates[0]);
            distortionY += HOURGLASS[a] * (cell.coordinates[3 * a + 1] - cell.coordinates[1]);
        }
        for (int axis = 0; axis < 2; axis++) {
            double x = centre.jacobian.dual(axis, 0);
            double y = centre.jacobian.dual(axis, 1);
            for (int a = 0; a < 4; a++) {
                double share = HOURGLASS[a]
                        - distortionX * centre.jacobian.gradient(centre.point, a, 0)
                        - distortionY * centre.jacobian.gradient(centre.point, a, 1);
                mode[2 * a] = share * x;
                mode[2 * a + 1] = share * y;
            }
            double modulus = (x * x + y * y) * (x * x + y * y) / moduli.flexibility(x, y, x, y);
            addSpring(modulus * 4 * centre.volume / 48, mode, cell, force, tangent);
        }
    }

    @Override
    Optional<TotalLagrangian.Cure> finiteStrainForm() {
        return Optional.empty();
    }
}
