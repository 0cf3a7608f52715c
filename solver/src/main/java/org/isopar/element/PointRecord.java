package org.isopar.element;

import org.isopar.material.MaterialLaw;
import org.isopar.material.MaterialPoint;
import org.isopar.shape.Extrapolation;

/** What is reported of one material point, laid out as {@link Formulation#RECORD} says. */
public final class PointRecord {
    /** The equivalent plastic strain. */
    public static final int PLASTIC_STRAIN = 12;
    /** One where the material has yielded, and zero elsewhere. */
    public static final int YIELDED = 13;
    /** The strain through the thickness of a sheet or a shell, or across a bar. */
    public static final int THICKNESS_STRAIN = 14;

    public final double[] values = new double[Formulation.RECORD];

    /** Takes a point whose axes are the global ones. */
    public PointRecord read(MaterialPoint point, MaterialLaw law) {
        System.arraycopy(point.strain, 0, values, 0, 6);
        System.arraycopy(point.stress, 0, values, 6, 6);
        values[PLASTIC_STRAIN] = law.memory() > 0 ? point.memory[0] : 0;
        values[YIELDED] = values[PLASTIC_STRAIN] > 0 ? 1 : 0;
        values[THICKNESS_STRAIN] = point.strain[MaterialPoint.ZZ];
        return this;
    }

    /** Adds this point's share to the record of each node. Those of successive nodes lie a stride of records apart. */
    public void extrapolate(
            CellState cell, Extrapolation extrapolation, int point, double[] records, int first, int stride) {
        if (cell.log != null) {
            cell.log.add(point, extrapolation.place(point), first, stride, values);
        }
        for (int a = 0; a < extrapolation.nodes(); a++) {
            StrainMatrix.addScaled(
                    extrapolation.weight(a, point), values, records, (first + a * stride) * Formulation.RECORD);
        }
    }
}
