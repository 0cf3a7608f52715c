package org.isopar.material;

import static org.isopar.material.MaterialPoint.XY;
import static org.isopar.material.MaterialPoint.YZ;
import static org.isopar.material.MaterialPoint.ZX;
import static org.isopar.material.MaterialPoint.ZZ;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.isopar.linalg.Vec3;
import org.isopar.problem.InputException;
import org.isopar.units.Numbers;

/** Hooke's law for a material with directions: σ = D (ε − α ΔT) + σ₀, with any symmetric positive definite D. */
public final class AnisotropicElastic implements MaterialLaw {
    /** Where Voigt's 11, 22, 33, 23, 13 and 12 lie in the order of {@link MaterialPoint}. */
    private static final int[] VOIGT = {0, 1, 2, YZ, ZX, XY};

    private final double[] stiffness;
    private final double[] expansion;

    /** The stiffness with the stress along z condensed out. */
    private final double[] reduced = new double[36];

    private AnisotropicElastic(double[] stiffness, double[] expansion) {
        this.stiffness = stiffness;
        this.expansion = expansion;
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < 6; j++) {
                reduced[6 * i + j] = i == ZZ || j == ZZ
                        ? 0
                        : stiffness[6 * i + j] - stiffness[6 * i + ZZ] * stiffness[6 * ZZ + j] / stiffness[7 * ZZ];
            }
        }
    }

    /**
     * The law of 21 constants.
     *
     * @param upper the upper triangle of Voigt's matrix, row by row
     * @param expansion along the three axes
     */
    public static AnisotropicElastic of(double[] upper, double[] expansion) {
        double[] stiffness = new double[36];
        int next = 0;
        for (int i = 0; i < 6; i++) {
            for (int j = i; j < 6; j++) {
                stiffness[6 * VOIGT[i] + VOIGT[j]] = upper[next];
                stiffness[6 * VOIGT[j] + VOIGT[i]] = upper[next++];
            }
        }
        requirePositiveDefinite(stiffness);
        return new AnisotropicElastic(stiffness, Arrays.copyOf(expansion, 6));
    }

    /**
     * The law of a material with three planes of symmetry. A pull along i gives ε_j = −ν_ij ε_i.
     *
     * @param moduli E1, E2 and E3
     * @param ratios ν12, ν13 and ν23
     * @param shears G12, G13 and G23
     */
    public static AnisotropicElastic orthotropic(
            double[] moduli, double[] ratios, double[] shears, double[] expansion) {
        int[][] pairs = {{0, 1, XY}, {0, 2, ZX}, {1, 2, YZ}};
        DMatrixRMaj compliance = new DMatrixRMaj(3, 3);
        double[] stiffness = new double[36];
        for (int k = 0; k < 3; k++) {
            requirePositive("Young's modulus E" + (k + 1), moduli[k]);
            compliance.set(k, k, moduli[0] / moduli[k]);
        }
        for (int k = 0; k < 3; k++) {
            int i = pairs[k][0];
            int j = pairs[k][1];
            String pair = "" + (i + 1) + (j + 1);
            requirePositive("the shear modulus G" + pair, shears[k]);
            double limit = Math.sqrt(moduli[i] / moduli[j]);
            if (Math.abs(ratios[k]) >= limit) {
                throw new InputException("Poisson's ratio ν" + pair + " is " + Numbers.exact(ratios[k])
                        + ", but its size must be below √(E" + (i + 1) + "/E" + (j + 1) + ") = " + Numbers.brief(limit)
                        + ".");
            }
            compliance.set(i, j, -ratios[k] * compliance.get(i, i));
            compliance.set(j, i, compliance.get(i, j));
            stiffness[7 * pairs[k][2]] = shears[k];
        }
        if (CommonOps_DDRM.det(compliance) <= 1e-12 * compliance.get(1, 1) * compliance.get(2, 2)) {
            throw new InputException("Poisson's ratios ν12, ν13 and ν23 are impossible together: "
                    + "some strain would store no energy. Make them smaller.");
        }
        CommonOps_DDRM.invert(compliance);
        for (int i = 0; i < 9; i++) {
            stiffness[6 * (i / 3) + i % 3] = moduli[0] * compliance.get(i);
        }
        return new AnisotropicElastic(stiffness, Arrays.copyOf(expansion, 6));
    }

    /** With T taking strains into the material's axes, the stiffness is Tᵀ D T. */
    @Override
    public AnisotropicElastic along(Vec3 first, Vec3 third) {
        double[] axes = new double[9];
        first.store(axes, 0);
        third.cross(first).store(axes, 1);
        third.store(axes, 2);
        double[] turned = stiffness.clone();
        double[] swelling = expansion.clone();
        Voigt.congruence(Voigt.transformation(axes), turned);
        Voigt.multiply(Voigt.transformation(Voigt.transposed(axes)), swelling);
        return new AnisotropicElastic(turned, swelling);
    }

    /** Whether strain in the xy plane, and heat, cause no shear out of it. */
    public boolean isSymmetricAboutXy() {
        double swelling = Arrays.stream(expansion).map(Math::abs).sum();
        for (int shear = YZ; shear <= ZX; shear++) {
            for (int i = 0; i <= XY; i++) {
                if (Math.abs(stiffness[6 * shear + i]) > 1e-9 * Math.sqrt(stiffness[7 * shear] * stiffness[7 * i])
                        || Math.abs(expansion[shear]) > 1e-9 * swelling) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public void respond(MaterialPoint point) {
        respond(point, stiffness);
    }

    @Override
    public void respondInPlaneStress(MaterialPoint point) {
        respond(point, reduced);
        double held = 0;
        for (int j = 0; j < 6; j++) {
            held += j == ZZ ? 0 : stiffness[6 * ZZ + j] * (point.strain[j] - expansion[j] * point.temperature);
        }
        point.strain[ZZ] = expansion[ZZ] * point.temperature - held / stiffness[7 * ZZ];
        point.stress[ZZ] = 0;
    }

    private void respond(MaterialPoint point, double[] tangent) {
        System.arraycopy(tangent, 0, point.tangent, 0, 36);
        for (int i = 0; i < 6; i++) {
            double stress = point.initialStress[i];
            for (int j = 0; j < 6; j++) {
                stress += tangent[6 * i + j] * (point.strain[j] - expansion[j] * point.temperature);
            }
            point.stress[i] = stress;
        }
    }

    /** Gauss elimination in Voigt's order, so that the first bad pivot names the constants at fault. */
    private static void requirePositiveDefinite(double[] stiffness) {
        double[] rest = stiffness.clone();
        for (int k = 0; k < 6; k++) {
            int p = VOIGT[k];
            String name = "c" + (k + 1) + (k + 1);
            requirePositive(name, stiffness[7 * p]);
            if (rest[7 * p] <= 1e-12 * stiffness[7 * p]) {
                throw new InputException("the constants are not positive definite: " + name + " must be above "
                        + Numbers.brief(stiffness[7 * p] - rest[7 * p]) + ". Raise it, or make c1" + (k + 1)
                        + (k > 1 ? " to c" + k + (k + 1) : "") + " smaller.");
            }
            for (int i = k + 1; i < 6; i++) {
                double factor = rest[6 * VOIGT[i] + p] / rest[7 * p];
                for (int j = 0; j < 6; j++) {
                    rest[6 * VOIGT[i] + j] -= factor * rest[6 * p + j];
                }
            }
        }
    }

    static void requirePositive(String name, double value) {
        if (value <= 0) {
            throw new InputException(name + " is " + Numbers.brief(value) + ", but must be positive.");
        }
    }
}
