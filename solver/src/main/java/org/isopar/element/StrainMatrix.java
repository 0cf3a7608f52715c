package org.isopar.element;

import java.util.Arrays;
import org.isopar.material.MaterialPoint;
import org.jspecify.annotations.Nullable;

/** The matrix B that turns an element's freedoms into strain at one point, and the integrals that it enters. */
public final class StrainMatrix {
    private final double[][] rows;
    private final int[] components;
    private final double[] stressRate;

    /** Takes the strains that the element has; the other rows stay zero. */
    public StrainMatrix(int freedoms, int... components) {
        this.rows = new double[6][freedoms];
        this.components = components.clone();
        this.stressRate = new double[freedoms];
    }

    /** The row of one strain, for the element to fill. */
    public double[] row(int component) {
        return rows[component];
    }

    /** Sets the point's strain to B u. */
    public void strain(double[] displacements, MaterialPoint point) {
        Arrays.fill(point.strain, 0);
        for (int component : components) {
            double[] row = rows[component];
            double sum = 0;
            for (int i = 0; i < row.length; i++) {
                sum += row[i] * displacements[i];
            }
            point.strain[component] = sum;
        }
    }

    /** Starts the integrals from zero. */
    public void clear(double[] force, double @Nullable [] tangent) {
        Arrays.fill(force, 0, stressRate.length, 0);
        if (tangent != null) {
            Arrays.fill(tangent, 0, stressRate.length * stressRate.length, 0);
        }
    }

    /** Adds one point's share of the integrals of Bᵀσ and BᵀDB. */
    public void integrate(MaterialPoint point, double volume, double[] force, double @Nullable [] tangent) {
        int size = stressRate.length;
        for (int component : components) {
            double[] row = rows[component];
            addScaled(point.stress[component] * volume, row, force, 0);
            if (tangent != null) {
                Arrays.fill(stressRate, 0);
                for (int other : components) {
                    addScaled(point.tangent[6 * component + other] * volume, rows[other], stressRate, 0);
                }
                for (int i = 0; i < size; i++) {
                    addScaled(row[i], stressRate, tangent, i * size);
                }
            }
        }
    }

    /** Adds a multiple of a row to a stretch of an array. */
    public static void addScaled(double factor, double[] row, double[] target, int offset) {
        if (factor != 0) {
            for (int i = 0; i < row.length; i++) {
                target[offset + i] += factor * row[i];
            }
        }
    }
}
