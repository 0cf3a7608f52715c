package org.isopar.material;

import java.util.Arrays;

/** Symmetric tensors as six numbers in the order of {@link MaterialPoint}, and matrices over them, row by row. */
public final class Voigt {
    private static final int[][] AXES = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {1, 2}, {2, 0}};
    private static final int[][] COMPONENTS = {{0, 3, 5}, {3, 1, 4}, {5, 4, 2}};

    private Voigt() {}

    /** The first (0) or the second (1) axis of a component. */
    public static int axis(int component, int which) {
        return AXES[component][which];
    }

    public static int component(int i, int j) {
        return COMPONENTS[i][j];
    }

    /** The matrix T that takes an engineering strain ε to A ε Aᵀ. Its transpose takes a stress σ to Aᵀ σ A. */
    public static double[] transformation(double[] a) {
        double[] matrix = new double[36];
        for (int own = 0; own < 6; own++) {
            int i = 3 * AXES[own][0];
            int j = 3 * AXES[own][1];
            for (int other = 0; other < 6; other++) {
                int k = AXES[other][0];
                int l = AXES[other][1];
                matrix[6 * own + other] = (a[i + k] * a[j + l] + a[i + l] * a[j + k]) / (own < 3 ? 2 : 1);
            }
        }
        return matrix;
    }

    /** Of a 3 x 3 matrix. */
    public static double[] transposed(double[] a) {
        return new double[] {a[0], a[3], a[6], a[1], a[4], a[7], a[2], a[5], a[8]};
    }

    /** Replaces v by T v. */
    public static void multiply(double[] matrix, double[] vector) {
        multiply(matrix, 6, 1, vector);
    }

    /** Replaces v by Tᵀ v. */
    public static void multiplyTransposed(double[] matrix, double[] vector) {
        multiply(matrix, 1, 6, vector);
    }

    /** Replaces D by Tᵀ D T. */
    public static void congruence(double[] matrix, double[] tangent) {
        double[] half = new double[36];
        for (int i = 0; i < 6; i++) {
            for (int k = 0; k < 6; k++) {
                for (int j = 0; j < 6; j++) {
                    half[6 * i + j] += tangent[6 * i + k] * matrix[6 * k + j];
                }
            }
        }
        Arrays.fill(tangent, 0);
        for (int k = 0; k < 6; k++) {
            for (int i = 0; i < 6; i++) {
                for (int j = 0; j < 6; j++) {
                    tangent[6 * i + j] += matrix[6 * k + i] * half[6 * k + j];
                }
            }
        }
    }

    private static void multiply(double[] matrix, int rowStride, int columnStride, double[] vector) {
        double[] given = Arrays.copyOf(vector, 6);
        for (int i = 0; i < 6; i++) {
            vector[i] = 0;
            for (int j = 0; j < 6; j++) {
                vector[i] += matrix[rowStride * i + columnStride * j] * given[j];
            }
        }
    }
}
