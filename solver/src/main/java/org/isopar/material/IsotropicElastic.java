package org.isopar.material;

import static org.isopar.material.MaterialPoint.XX;
import static org.isopar.material.MaterialPoint.XY;
import static org.isopar.material.MaterialPoint.YY;
import static org.isopar.material.MaterialPoint.ZX;
import static org.isopar.material.MaterialPoint.ZZ;

import java.util.Arrays;
import org.isopar.problem.InputException;
import org.isopar.units.Numbers;

/** Hooke's law: σ = D (ε − α ΔT) + σ₀. */
public record IsotropicElastic(double youngsModulus, double poissonsRatio, double expansion) implements MaterialLaw {
    public IsotropicElastic(double youngsModulus, double poissonsRatio) {
        this(youngsModulus, poissonsRatio, 0);
    }

    public IsotropicElastic {
        if (youngsModulus <= 0) {
            throw new InputException("Young's modulus is " + Numbers.brief(youngsModulus) + ", but must be positive.");
        }
        if (poissonsRatio <= -1 || poissonsRatio >= 0.5) {
            throw new InputException(
                    "Poisson's ratio is " + Numbers.exact(poissonsRatio) + ", but must be above -1 and below 0.5.");
        }
    }

    public double shearModulus() {
        return youngsModulus / (2 * (1 + poissonsRatio));
    }

    @Override
    public void respond(MaterialPoint point) {
        respond(point, 3, 2 * shearModulus() * poissonsRatio / (1 - 2 * poissonsRatio));
    }

    @Override
    public void respondInPlaneStress(MaterialPoint point) {
        double contraction = poissonsRatio / (1 - poissonsRatio);
        respond(point, 2, 2 * shearModulus() * contraction);
        double thermal = expansion * point.temperature;
        point.strain[ZZ] = thermal - contraction * (point.strain[XX] + point.strain[YY] - 2 * thermal);
        point.stress[ZZ] = 0;
    }

    /** Plane stress is the same law on two axes, with Lamé's constant reduced. */
    private void respond(MaterialPoint point, int axes, double lame) {
        double shear = shearModulus();
        Arrays.fill(point.tangent, 0);
        System.arraycopy(point.initialStress, 0, point.stress, 0, 6);
        for (int i = 0; i < axes; i++) {
            for (int j = 0; j < axes; j++) {
                point.tangent[6 * i + j] = i == j ? lame + 2 * shear : lame;
                point.stress[i] += point.tangent[6 * i + j] * (point.strain[j] - expansion * point.temperature);
            }
        }
        for (int i = XY; i <= ZX; i++) {
            point.tangent[6 * i + i] = shear;
            point.stress[i] += shear * point.strain[i];
        }
    }
}
