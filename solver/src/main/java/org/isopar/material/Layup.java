package org.isopar.material;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The layers of a shell from bottom to top. Levels run from -1 to 1, whatever the thickness is. */
public record Layup(List<Layer> layers) {
    private static final int[] IN_PLANE = {MaterialPoint.XX, MaterialPoint.YY, MaterialPoint.XY};

    /**
     * One ply.
     *
     * @param law in the shell's directions 1 and 2, so already turned by the angle
     * @param angle from direction 1 to the ply's own first axis, in radians
     */
    public record Layer(
            MaterialLaw law,
            double bottom,
            double top,
            double angle,
            @Nullable FailureCriteria criteria) {
        /** The level in the shell of a place from -1 to 1 in this layer. */
        public double level(double place) {
            return (top + bottom) / 2 + place * share();
        }

        /** Its part of the whole thickness. */
        public double share() {
            return (top - bottom) / 2;
        }
    }

    /** The layer at a level; on an interface, the upper one. */
    public Layer at(double level) {
        int index = 0;
        while (index < layers.size() - 1 && layers.get(index).top() <= level + 1e-12) {
            index++;
        }
        return layers.get(index);
    }

    /** Lamination theory's ∫ Q̄ zⁿ dz about the middle, over 11, 22 and 12: A, B and D for the powers 0, 1 and 2. */
    public double[][] stiffness(int power, double thickness) {
        double[][] matrix = new double[3][3];
        MaterialPoint atRest = new MaterialPoint();
        for (Layer layer : layers) {
            layer.law().respondInPlaneStress(atRest);
            double weight = (Math.pow(layer.top() * thickness / 2, power + 1)
                            - Math.pow(layer.bottom() * thickness / 2, power + 1))
                    / (power + 1);
            for (int i = 0; i < 9; i++) {
                matrix[i / 3][i % 3] += weight * atRest.tangent[6 * IN_PLANE[i / 3] + IN_PLANE[i % 3]];
            }
        }
        return matrix;
    }
}
