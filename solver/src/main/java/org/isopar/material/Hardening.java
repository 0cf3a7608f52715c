package org.isopar.material;

import org.isopar.problem.InputException;
import org.isopar.units.Numbers;

/**
 * The yield stress as a broken line over the equivalent plastic strain.
 *
 * @param strains from zero, rising
 * @param lastSlope beyond the last of them
 */
public record Hardening(double[] strains, double[] stresses, double lastSlope) {
    public Hardening {
        AnisotropicElastic.requirePositive("the yield stress", stresses[0]);
        for (int i = 1; i < strains.length; i++) {
            if (strains[i] <= strains[i - 1] || stresses[i] < stresses[i - 1]) {
                throw new InputException(
                        "row " + i + " of the hardening table has " + Numbers.brief(stresses[i])
                                + " at a plastic strain of " + Numbers.brief(strains[i])
                                + ". Strains must rise from above zero, and stresses may not fall below the yield stress or the row before.");
            }
        }
    }

    /** The piece of the line that follows a strain. */
    int piece(double strain) {
        int piece = 0;
        while (piece + 1 < strains.length && strains[piece + 1] <= strain) {
            piece++;
        }
        return piece;
    }

    /** Where a piece ends. */
    double end(int piece) {
        return piece + 1 < strains.length ? strains[piece + 1] : Double.POSITIVE_INFINITY;
    }

    double slope(int piece) {
        return piece + 1 < strains.length
                ? (stresses[piece + 1] - stresses[piece]) / (strains[piece + 1] - strains[piece])
                : lastSlope;
    }

    double stress(double strain) {
        int piece = piece(strain);
        return stresses[piece] + slope(piece) * (strain - strains[piece]);
    }
}
