package org.isopar.mesh.planar;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One way to fill a polygon with quads, as pure connectivity.
 *
 * @param rim the nodes of the polygon, anticlockwise
 * @param quads four nodes for each quad
 * @param valence how many of the quads meet at each node
 * @param irregularity the least distortion that the valences of the inner nodes allow
 */
record Filling(int[] rim, int[] quads, int[] valence, double irregularity) {
    static final Filling ONE_QUAD =
            new Filling(new int[] {0, 1, 2, 3}, new int[] {0, 1, 2, 3}, new int[] {1, 1, 1, 1}, 0);

    static final int LARGEST_RIM_VALENCE = 4;

    int quadCount() {
        return quads.length / 4;
    }

    int rimValence(int position) {
        return valence[rim[position % rim.length]];
    }

    /**
     * This filling with one more quad laid against one, two or three sides of its rim; null if an inner node would
     * have a valence other than 3, 4 or 5.
     */
    @Nullable
    Filling grown(int start, int sides) {
        int length = rim.length + 4 - 2 * sides;
        if (length < 4 || Math.max(rimValence(start), rimValence(start + sides)) == LARGEST_RIM_VALENCE) {
            return null;
        }
        double added = 0;
        for (int i = 1; i < sides; i++) {
            if (rimValence(start + i) < 2) {
                return null;
            }
            added += Distortion.ofFan(2 * Math.PI, rimValence(start + i) + 1);
        }
        int[] grownValence = Arrays.copyOf(valence, valence.length + 3 - sides);
        int[] grownQuads = Arrays.copyOf(quads, quads.length + 4);
        for (int i = 0; i < 4; i++) {
            int node = i <= sides ? rim[(start + sides - i) % rim.length] : valence.length + i - sides - 1;
            grownQuads[quads.length + i] = node;
            grownValence[node]++;
        }
        int kept = rim.length - sides + 1;
        int[] grownRim = new int[length];
        Arrays.setAll(grownRim, i -> i < kept ? rim[(start + sides + i) % rim.length] : valence.length + i - kept);
        return new Filling(grownRim, grownQuads, grownValence, irregularity + added);
    }

    /** A number shared by fillings with as many quads and the same valences round the rim, from whichever start. */
    long signature() {
        long least = Long.MAX_VALUE;
        for (int start = 0; start < rim.length; start++) {
            long code = quadCount();
            for (int i = 0; i < rim.length; i++) {
                code = 8 * code + rimValence(start + i);
            }
            least = Math.min(least, 32 * code + rim.length);
        }
        return least;
    }
}
