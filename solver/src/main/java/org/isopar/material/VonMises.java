package org.isopar.material;

/**
 * Von Mises plasticity with the Prandtl-Reuss flow rule (Cook, Malkus, Plesha 1989, 17.4), by backward Euler.
 *
 * <p>The step is first taken as elastic. If the trial stress q then lies outside the yield surface, it returns along the
 * radius, by the plastic strain Δ that solves q − 3 G Δ = the radius, grown by the hardening. The tangent is the
 * derivative of that return, so Newton's method stays quadratic. Kinematic hardening moves the surface by what
 * isotropic hardening would widen it. A point remembers its equivalent plastic strain, its plastic strain, and the
 * centre of a surface that moves.
 */
public record VonMises(IsotropicElastic elastic, Hardening hardening, boolean kinematic) implements MaterialLaw {
    private static final int PLASTIC = 1;
    private static final int CENTRE = 7;

    /** A converged point lies on the surface only to round-off, and must start its next step elastically. */
    private static final double ON_THE_SURFACE = 1e-8;

    @Override
    public int memory() {
        return kinematic ? CENTRE + 6 : CENTRE;
    }

    @Override
    public void respond(MaterialPoint point) {
        elastic.respond(point);
        System.arraycopy(point.remembered, 0, point.memory, 0, memory());
        double shear = elastic.shearModulus();
        double mean = (point.stress[0] + point.stress[1] + point.stress[2]) / 3;
        double[] relative = new double[6];
        double square = 0;
        for (int i = 0; i < 6; i++) {
            point.stress[i] -= 2 * shear * point.memory[PLASTIC + i];
            relative[i] = point.stress[i] - (i < 3 ? mean : 0) - (kinematic ? point.memory[CENTRE + i] : 0);
            square += (i < 3 ? 1.5 : 3) * relative[i] * relative[i];
        }
        double trial = Math.sqrt(square);
        double before = point.memory[0];
        double radius = hardening.stress(kinematic ? 0 : before);
        if (point.frozen || !(trial > radius * (1 + ON_THE_SURFACE))) {
            return;
        }

        double excess = trial - radius;
        double after = before;
        int piece = hardening.piece(before);
        while (after + excess / (3 * shear + hardening.slope(piece)) > hardening.end(piece)) {
            excess -= (3 * shear + hardening.slope(piece)) * (hardening.end(piece) - after);
            after = hardening.end(piece++);
        }
        after += excess / (3 * shear + hardening.slope(piece));
        point.memory[0] = after;

        double returned = 3 * shear * (after - before) / trial;
        double alongNormal = 3 * shear * (1 / (1 + hardening.slope(piece) / (3 * shear)) - returned) / square;
        double moved = (hardening.stress(after) - hardening.stress(before)) / trial;
        for (int i = 0; i < 6; i++) {
            point.stress[i] -= returned * relative[i];
            point.memory[PLASTIC + i] += returned * relative[i] / (2 * shear);
            point.memory[CENTRE + i] += kinematic ? moved * relative[i] : 0;
            for (int j = 0; j < 6; j++) {
                double deviator = i < 3 && j < 3 ? (i == j ? 2.0 : -1.0) / 3 : i == j ? 0.5 : 0;
                point.tangent[6 * i + j] -= 2 * shear * returned * deviator + alongNormal * relative[i] * relative[j];
            }
        }
    }

    /** The search starts from the strain that an elastic step would have. */
    @Override
    public void respondInPlaneStress(MaterialPoint point) {
        double nu = elastic.poissonsRatio();
        elastic.respondInPlaneStress(point);
        point.strain[MaterialPoint.ZZ] += point.remembered[PLASTIC + MaterialPoint.ZZ] * (1 - 2 * nu) / (1 - nu);
        FreeStrain.relax(point, MaterialPoint.ZZ, this::respond);
    }
}
