package org.isopar.material;

import java.util.Arrays;
import java.util.function.Consumer;

/** Finds the normal strain that leaves no stress along its own axis, as across a sheet or a bar, and condenses it out. */
public final class FreeStrain {
    private static final int MOST_ITERATIONS = 100;

    private FreeStrain() {}

    /**
     * Newton's method from the strain that the point has, kept within the bracket that it has found so far. A stress
     * that is not a number tells the caller that there is no such strain.
     */
    public static void relax(MaterialPoint point, int axis, Consumer<MaterialPoint> law) {
        // A Green strain of -1/2 is a stretch of zero.
        double below = point.large ? -0.5 : Double.NEGATIVE_INFINITY;
        double above = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double strain = point.strain[axis];
            law.accept(point);
            double step = -point.stress[axis] / point.tangent[7 * axis];
            double size = 0;
            for (double component : point.strain) {
                size += Math.abs(component);
            }
            if (Math.abs(step) <= 1e-11 * size + 1e-18) {
                condense(point, axis, step);
                return;
            }
            below = point.stress[axis] < 0 ? strain : below;
            above = point.stress[axis] > 0 ? strain : above;
            point.strain[axis] = strain + step > below && strain + step < above ? strain + step : (below + above) / 2;
        }
        Arrays.fill(point.stress, Double.NaN);
    }

    private static void condense(MaterialPoint point, int axis, double step) {
        double[] tangent = point.tangent;
        point.strain[axis] += step;
        for (int i = 0; i < 6; i++) {
            point.stress[i] += tangent[6 * i + axis] * step;
            for (int j = 0; i != axis && j < 6; j++) {
                tangent[6 * i + j] -= j == axis ? 0 : tangent[6 * i + axis] * tangent[6 * axis + j] / tangent[7 * axis];
            }
        }
        point.stress[axis] = 0;
        for (int i = 0; i < 6; i++) {
            tangent[6 * i + axis] = 0;
            tangent[6 * axis + i] = 0;
        }
    }
}
