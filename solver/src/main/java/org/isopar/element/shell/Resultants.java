package org.isopar.element.shell;

import static org.isopar.material.MaterialPoint.XX;
import static org.isopar.material.MaterialPoint.XY;
import static org.isopar.material.MaterialPoint.YY;
import static org.isopar.material.MaterialPoint.YZ;
import static org.isopar.material.MaterialPoint.ZX;

import org.isopar.element.ShellRecords;
import org.isopar.element.StrainMatrix;
import org.isopar.shape.Extrapolation;

/**
 * Carries the stress at a shell's integration points into its {@link ShellRecords}.
 *
 * <p>Each node takes the components along its own direction 1, laid on the surface at the point. So an even hoop force
 * stays even however far a cell curves, and a jump in the directions within a cell does no harm.
 */
final class Resultants {
    private final int nodes;
    private final Extrapolation extrapolation;
    private final Lamina lamina;
    private final double[] stress;
    private final double[] turned = new double[3];

    /** Reads the lamina and the stress in it as the kernel last left them. */
    Resultants(int nodes, Extrapolation extrapolation, Lamina lamina, double[] stress) {
        this.nodes = nodes;
        this.extrapolation = extrapolation;
        this.lamina = lamina;
        this.stress = stress;
    }

    /**
     * Adds the stress at one point and height.
     *
     * @param surface which of the three surfaces this is; negative if none
     * @param depth the part of the thickness that it stands for in N, M and Q
     */
    void add(ShellRecords records, int point, int surface, double height, double depth) {
        for (int a = 0; a < nodes; a++) {
            double first = lamina.along(0, records.directions, a);
            double second = lamina.along(1, records.directions, a);
            double length = Math.sqrt(first * first + second * second);
            double cosine = first / length;
            double sine = second / length;
            double weight = extrapolation.weight(a, point);
            int at = a * records.width;
            turn(cosine, sine);
            if (surface >= 0) {
                StrainMatrix.addScaled(weight, turned, records.values, at + ShellRecords.STRESSES + 3 * surface);
            }
            StrainMatrix.addScaled(weight * depth, turned, records.values, at + ShellRecords.FORCES);
            StrainMatrix.addScaled(weight * depth * height, turned, records.values, at + ShellRecords.MOMENTS);
            double shear = weight * depth * DegeneratedShell.SHEAR_SCALE;
            records.values[at + ShellRecords.SHEARS] += shear * (cosine * stress[ZX] + sine * stress[YZ]);
            records.values[at + ShellRecords.SHEARS + 1] += shear * (cosine * stress[YZ] - sine * stress[ZX]);
        }
    }

    /** Adds the stress on a face of a ply, if the records have a place for it. */
    void addPly(ShellRecords records, int point, int place, double angle) {
        turn(Math.cos(angle), Math.sin(angle));
        for (int a = 0; a < nodes && place < records.width; a++) {
            StrainMatrix.addScaled(extrapolation.weight(a, point), turned, records.values, a * records.width + place);
        }
    }

    private void turn(double c, double s) {
        turned[0] = c * c * stress[XX] + s * s * stress[YY] + 2 * c * s * stress[XY];
        turned[1] = s * s * stress[XX] + c * c * stress[YY] - 2 * c * s * stress[XY];
        turned[2] = c * s * (stress[YY] - stress[XX]) + (c * c - s * s) * stress[XY];
    }
}
