package org.isopar.material;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Rubber whose energy is a sum of powers of the principal stretches λ, each first freed of the change of volume J:
 *
 * <pre>
 * W = Σ μ/α (λ̄₁^α + λ̄₂^α + λ̄₃^α − 3) + U(J),   λ̄ = λ / J^⅓
 * </pre>
 *
 * <p>One term with α = 2 is the neo-Hookean law, and two with α = ±2 are Mooney and Rivlin's. The principal Kirchhoff
 * stresses are the derivatives of W by the logarithms of the stretches. At small strains it is Hooke's law.
 */
public record OgdenRubber(double[] moduli, double[] exponents, double bulk, Swelling swelling, double expansion)
        implements MaterialLaw {
    /** Closer eigenvalues would lose more digits to their difference than its limit does. */
    private static final double CLOSE = 1e-8;

    /** The energy U of a change of volume. */
    public enum Swelling {
        /** U = κ/2 (J − 1)². */
        QUADRATIC,
        /** U = κ/2 [(J² − 1)/2 − ln J], as in Toscano and Dvorkin 2007, eq. 13c. */
        LOGARITHMIC
    }

    public OgdenRubber {
        AnisotropicElastic.requirePositive("the shear modulus at rest", shearModulus(moduli, exponents));
        AnisotropicElastic.requirePositive("the bulk modulus", bulk);
    }

    /** The compressible neo-Hookean law of Toscano and Dvorkin 2007, 3.2. */
    public static OgdenRubber neoHookean(IsotropicElastic atRest) {
        return new OgdenRubber(
                new double[] {atRest.shearModulus()},
                new double[] {2},
                atRest.youngsModulus() / (3 * (1 - 2 * atRest.poissonsRatio())),
                Swelling.LOGARITHMIC,
                atRest.expansion());
    }

    public static double shearModulus(double[] moduli, double[] exponents) {
        return IntStream.range(0, moduli.length)
                .mapToDouble(i -> moduli[i] * exponents[i] / 2)
                .sum();
    }

    public IsotropicElastic atRest() {
        double shear = shearModulus(moduli, exponents);
        return new IsotropicElastic(
                9 * bulk * shear / (3 * bulk + shear), (3 * bulk - 2 * shear) / (6 * bulk + 2 * shear), expansion);
    }

    @Override
    public void respond(MaterialPoint point) {
        if (!point.large) {
            atRest().respond(point);
            return;
        }
        PrincipalStrains principal = PrincipalStrains.of(point.strain);
        double[] green = principal.values();
        double[] logarithms = new double[3];
        Arrays.setAll(logarithms, i -> PrincipalStrains.logarithmic(green[i]) - expansion * point.temperature);
        Arrays.fill(point.stress, 0);
        Arrays.fill(point.tangent, 0);
        differentiate(logarithms, point.stress, point.tangent);

        // From Kirchhoff stress and logarithmic strain to the second Piola-Kirchhoff stress and Green strain.
        for (int i = 0; i < 3; i++) {
            point.tangent[7 * i] -= 2 * point.stress[i];
            point.stress[i] /= 1 + 2 * green[i];
            for (int j = 0; j < 3; j++) {
                point.tangent[6 * i + j] /= (1 + 2 * green[i]) * (1 + 2 * green[j]);
            }
        }
        for (int c = 3; c < 6; c++) {
            int i = Voigt.axis(c, 0);
            int j = Voigt.axis(c, 1);
            point.tangent[7 * c] = Math.abs(green[i] - green[j]) < CLOSE * (1 + 2 * green[i])
                    ? (point.tangent[7 * i] + point.tangent[7 * j] - 2 * point.tangent[6 * i + j]) / 4
                    : (point.stress[i] - point.stress[j]) / (2 * (green[i] - green[j]));
        }
        principal.toGivenAxes(point);
        Arrays.setAll(point.stress, i -> point.stress[i] + point.initialStress[i]);
    }

    /** The search starts from the thickness that keeps the volume. */
    @Override
    public void respondInPlaneStress(MaterialPoint point) {
        if (!point.large) {
            atRest().respondInPlaneStress(point);
            return;
        }
        double[] e = point.strain;
        e[MaterialPoint.ZZ] = (1 / ((1 + 2 * e[0]) * (1 + 2 * e[1]) - e[3] * e[3]) - 1) / 2;
        FreeStrain.relax(point, MaterialPoint.ZZ, this::respond);
    }

    /** The first and second derivatives of W by the logarithms of the stretches. */
    private void differentiate(double[] logarithms, double[] first, double[] second) {
        double dilatation = logarithms[0] + logarithms[1] + logarithms[2];
        double growth = Math.expm1(dilatation);
        boolean quadratic = swelling == Swelling.QUADRATIC;
        for (int i = 0; i < 3; i++) {
            first[i] = bulk * growth * (1 + growth / (quadratic ? 1 : 2));
            Arrays.fill(second, 6 * i, 6 * i + 3, bulk * (1 + growth) * (1 + (quadratic ? 2 : 1) * growth));
        }
        double[] powers = new double[3];
        for (int term = 0; term < moduli.length; term++) {
            double exponent = exponents[term];
            // Each power is kept less one, for the sake of its digits.
            Arrays.setAll(powers, i -> Math.expm1(exponent * (logarithms[i] - dilatation / 3)));
            double mean = (powers[0] + powers[1] + powers[2]) / 3;
            for (int i = 0; i < 3; i++) {
                first[i] += moduli[term] * (powers[i] - mean);
                for (int j = 0; j < 3; j++) {
                    second[6 * i + j] += moduli[term]
                            * exponent
                            * ((i == j ? 1 + powers[i] : 0) + (mean - powers[i] - powers[j] - 1) / 3);
                }
            }
        }
    }
}
