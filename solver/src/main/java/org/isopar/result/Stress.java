package org.isopar.result;

import org.isopar.linalg.Vec3;

/** A stress tensor in global axes. */
public record Stress(double xx, double yy, double zz, double xy, double yz, double zx) {
    /** A component, numbered as in {@link MaterialPoint}. */
    public double component(int index) {
        return switch (index) {
            case 0 -> xx;
            case 1 -> yy;
            case 2 -> zz;
            case 3 -> xy;
            case 4 -> yz;
            default -> zx;
        };
    }

    /** The force on a surface, given as its normal times its area. */
    public Vec3 traction(Vec3 area) {
        return new Vec3(new Vec3(xx, xy, zx).dot(area), new Vec3(xy, yy, yz).dot(area), new Vec3(zx, yz, zz).dot(area));
    }

    public double mises() {
        return Math.sqrt(((xx - yy) * (xx - yy) + (yy - zz) * (yy - zz) + (zz - xx) * (zz - xx)) / 2
                + 3 * (xy * xy + yz * yz + zx * zx));
    }

    /** A principal stress: rank 0 is the greatest and rank 2 the least. */
    public double principal(int rank) {
        if (yz == 0 && zx == 0) {
            // Mohr's circle keeps every digit where two of them coincide.
            double radius = Math.hypot((xx - yy) / 2, xy);
            double high = (xx + yy) / 2 + radius;
            double low = (xx + yy) / 2 - radius;
            return rank == 0 ? Math.max(high, zz) : rank == 2 ? Math.min(low, zz) : Math.max(low, Math.min(high, zz));
        }
        double mean = (xx + yy + zz) / 3;
        double a = xx - mean;
        double b = yy - mean;
        double c = zz - mean;
        double thirdInvariant = a * b * c + 2 * xy * yz * zx - a * yz * yz - b * zx * zx - c * xy * xy;
        double mises = mises();
        double lodeAngle = mises == 0
                ? 0
                : Math.acos(Math.max(-1, Math.min(1, 13.5 * thirdInvariant / mises / mises / mises))) / 3;
        return mean + 2 * mises / 3 * Math.cos(lodeAngle - rank * 2 * Math.PI / 3);
    }
}
