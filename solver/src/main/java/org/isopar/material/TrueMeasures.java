package org.isopar.material;

import java.util.Arrays;

/** Turns the Green strain and second Piola-Kirchhoff stress of a point into those that are reported. */
public final class TrueMeasures {
    private TrueMeasures() {}

    /** Gives the logarithmic strain ln U and the Cauchy stress U S U / J, in axes that turn with the material. */
    public static void stretch(MaterialPoint point) {
        PrincipalStrains principal = PrincipalStrains.of(point.strain);
        Voigt.multiplyTransposed(
                Voigt.transformation(principal.tensor(green -> Math.sqrt(1 + 2 * green))), point.stress);
        double[] logarithm = principal.tensor(PrincipalStrains::logarithmic);
        double volume = Math.exp(logarithm[0] + logarithm[4] + logarithm[8]);
        for (int c = 0; c < 6; c++) {
            point.strain[c] = (c < 3 ? 1 : 2) * logarithm[3 * Voigt.axis(c, 0) + Voigt.axis(c, 1)];
            point.stress[c] /= volume;
        }
    }

    /** The rotation R = F U⁻¹ in a deformation gradient. Both are given row by row. */
    public static double[] rotation(double[] gradient) {
        double[] green = new double[6];
        for (int c = 0; c < 6; c++) {
            for (int k = 0; k < 9; k += 3) {
                green[c] += gradient[k + Voigt.axis(c, 0)] * gradient[k + Voigt.axis(c, 1)];
            }
            green[c] = c < 3 ? (green[c] - 1) / 2 : green[c];
        }
        double[] inverse = PrincipalStrains.of(green).tensor(value -> 1 / Math.sqrt(1 + 2 * value));
        double[] rotation = new double[9];
        for (int i = 0; i < 27; i++) {
            rotation[i / 3] += gradient[i / 9 * 3 + i % 3] * inverse[3 * (i % 3) + i / 3 % 3];
        }
        return rotation;
    }

    /** Turns an engineering strain and the stress that follows it in an array. */
    public static void rotate(double[] rotation, double[] values, int offset) {
        double[] strain = Arrays.copyOfRange(values, offset, offset + 6);
        double[] stress = Arrays.copyOfRange(values, offset + 6, offset + 12);
        Voigt.multiply(Voigt.transformation(rotation), strain);
        Voigt.multiplyTransposed(Voigt.transformation(Voigt.transposed(rotation)), stress);
        System.arraycopy(strain, 0, values, offset, 6);
        System.arraycopy(stress, 0, values, offset + 6, 6);
    }
}
