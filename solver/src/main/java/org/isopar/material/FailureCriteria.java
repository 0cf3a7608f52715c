package org.isopar.material;

/**
 * Judges the stresses in the plane of a ply, in its own axes, by its five strengths. Each index reaches 1 at failure.
 * Both are convex in the stress, so through a ply they are greatest on one of its faces.
 */
public record FailureCriteria(
        double tension1, double compression1, double tension2, double compression2, double shear12) {
    public FailureCriteria {
        AnisotropicElastic.requirePositive("the strength in tension along 1", tension1);
        AnisotropicElastic.requirePositive("the strength in compression along 1", compression1);
        AnisotropicElastic.requirePositive("the strength in tension along 2", tension2);
        AnisotropicElastic.requirePositive("the strength in compression along 2", compression2);
        AnisotropicElastic.requirePositive("the strength in shear", shear12);
    }

    /** F_i σ_i + F_ij σ_i σ_j (Tsai and Wu 1971), with F₁₂ = −√(F₁₁ F₂₂) / 2. It is not proportional to the load. */
    public double tsaiWu(double along, double across, double shear) {
        double first = along / Math.sqrt(tension1 * compression1);
        double second = across / Math.sqrt(tension2 * compression2);
        return along * (1 / tension1 - 1 / compression1)
                + across * (1 / tension2 - 1 / compression2)
                + first * first
                - first * second
                + second * second
                + shear * shear / (shear12 * shear12);
    }

    /** The greatest ratio of a stress to its strength. */
    public double maximumStress(double along, double across, double shear) {
        return Math.max(
                Math.max(
                        along / (along < 0 ? -compression1 : tension1),
                        across / (across < 0 ? -compression2 : tension2)),
                Math.abs(shear) / shear12);
    }
}
