package org.isopar.material;

import java.util.Arrays;

/** A material pulled along x, and free to contract: a bar, or the curve of a tension test. */
public final class Uniaxial {
    private Uniaxial() {}

    /** Responds to the strain along x. */
    public static void respond(MaterialLaw law, MaterialPoint point) {
        double along = point.strain[MaterialPoint.XX];
        Arrays.fill(point.strain, 1, 6, 0);
        point.strain[MaterialPoint.YY] = point.large ? (1 / Math.sqrt(1 + 2 * along) - 1) / 2 : -along / 2;
        FreeStrain.relax(point, MaterialPoint.YY, law::respondInPlaneStress);
    }

    /** The force over the first area, as a specimen is taken through some stretches in turn. */
    public static double[] nominalStresses(MaterialLaw law, double[] stretches, boolean large) {
        MaterialPoint point = new MaterialPoint();
        point.large = large;
        double[] stresses = new double[stretches.length];
        for (int i = 0; i < stretches.length; i++) {
            point.strain[MaterialPoint.XX] = large ? (stretches[i] * stretches[i] - 1) / 2 : stretches[i] - 1;
            respond(law, point);
            System.arraycopy(point.memory, 0, point.remembered, 0, law.memory());
            stresses[i] = point.stress[MaterialPoint.XX] * (large ? stretches[i] : 1);
        }
        return stresses;
    }
}
