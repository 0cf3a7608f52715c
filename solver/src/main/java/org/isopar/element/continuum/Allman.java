package org.isopar.element.continuum;

import java.util.Optional;
import org.isopar.element.CellState;
import org.isopar.element.Dof;
import org.isopar.element.ModelKind;
import org.isopar.element.finite.TotalLagrangian;
import org.isopar.shape.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Allman's triangle (Allman 1984; Cook, Malkus, Plesha 1989, eq. 8.4-2 and 8.4-8).
 *
 * <p>Each side bulges as a parabola, by L/8 times the difference between the rotations at its ends. That gives three
 * nodes some of the bending of six. Equal rotations strain nothing, so a very weak spring ties their mean to the turning
 * of the element. Edge loads become forces without moments, so a loaded edge bulges a little on a coarse mesh.
 */
final class Allman extends StrainField {
    /** The γ of eq. 8.4-8. */
    private static final double SPRING = 1e-6;

    private final PlaneStrains centre = point(1.0 / 3, 1.0 / 3);
    private final Moduli moduli = new Moduli();
    private final double[] mismatch = new double[size];

    Allman(ModelKind kind) {
        super(Shape.TRI3, kind, Dof.TURNING_IN_PLANE, 0);
    }

    @Override
    void assume(CellState cell, PlaneStrains here) {
        for (int from = 0; from < 3; from++) {
            int to = (from + 1) % 3;
            // The side's outward normal, as long as the side.
            double x = cell.coordinates[3 * to + 1] - cell.coordinates[3 * from + 1];
            double y = cell.coordinates[3 * from] - cell.coordinates[3 * to];
            double byX = bulgeSlope(here, from, to, 0);
            double byY = bulgeSlope(here, from, to, 1);
            here.addMode(3 * to + 2, x, y, byX, byY);
            here.addMode(3 * from + 2, -x, -y, byX, byY);
        }
    }

    @Override
    void addStiffness(CellState cell, double[] force, double @Nullable [] tangent) {
        centre.evaluate(cell);
        moduli.read(this, cell);
        for (int a = 0; a < 3; a++) {
            mismatch[3 * a] = -centre.jacobian.gradient(centre.point, a, 1) / 2;
            mismatch[3 * a + 1] = centre.jacobian.gradient(centre.point, a, 0) / 2;
            mismatch[3 * a + 2] = -1.0 / 3;
        }
        addSpring(SPRING * centre.volume * moduli.shear(), mismatch, cell, force, tangent);
    }

    /** The derivative along x or y of half the product of two area coordinates. */
    private static double bulgeSlope(PlaneStrains here, int from, int to, int axis) {
        double[] areas = here.point.values();
        return (areas[from] * here.jacobian.gradient(here.point, to, axis)
                        + areas[to] * here.jacobian.gradient(here.point, from, axis))
                / 2;
    }

    @Override
    Optional<TotalLagrangian.Cure> finiteStrainForm() {
        return Optional.empty();
    }
}
