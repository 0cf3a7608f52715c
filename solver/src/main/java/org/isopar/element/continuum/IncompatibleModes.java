package org.isopar.element.continuum;

import java.util.Optional;
import org.isopar.element.CellState;
import org.isopar.element.Dof;
import org.isopar.element.ModelKind;
import org.isopar.element.finite.TotalLagrangian;
import org.isopar.shape.Shape;

/**
 * Q6 (Wilson, Taylor, Doherty, Ghaboussi 1973) and QM6 (Taylor, Beresford, Wilson 1976); Cook, Malkus, Plesha 1989, 8.3.
 *
 * <p>The modes 1 - r² and 1 - s² let the sides curve, so a rectangle bends exactly and does not lock in volume. They
 * open gaps between elements, on which a constant stress does work unless the element is a parallelogram: Q6 fails the
 * patch test. QM6 differentiates the modes with the Jacobian of the centre, and scales them by the volume there over
 * the volume here, so that their strains have no mean. Around an axis they are given no hoop strain, for the same reason.
 */
final class IncompatibleModes extends StrainField {
    private final boolean corrected;
    private final PlaneStrains centre = point(0, 0);

    private IncompatibleModes(ModelKind kind, boolean corrected) {
        super(Shape.QUAD4, kind, Dof.IN_PLANE, 4);
        this.corrected = corrected;
    }

    static IncompatibleModes wilson(ModelKind kind) {
        return new IncompatibleModes(kind, false);
    }

    static IncompatibleModes taylor(ModelKind kind) {
        return new IncompatibleModes(kind, true);
    }

    @Override
    void prepare(CellState cell) {
        centre.evaluate(cell);
    }

    @Override
    void assume(CellState cell, PlaneStrains here) {
        PlaneStrains mapped = corrected ? centre : here;
        for (int axis = 0; axis < 2; axis++) {
            double slope = -2 * here.place(axis) * mapped.volume / here.volume;
            double byX = slope * mapped.jacobian.dual(axis, 0);
            double byY = slope * mapped.jacobian.dual(axis, 1);
            here.addMode(outer + 2 * axis, 1, 0, byX, byY);
            here.addMode(outer + 2 * axis + 1, 0, 1, byX, byY);
        }
    }

    @Override
    Optional<TotalLagrangian.Cure> finiteStrainForm() {
        return Optional.of(corrected ? TotalLagrangian.Cure.CORRECTED_MODES : TotalLagrangian.Cure.MODES);
    }
}
