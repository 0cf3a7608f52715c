package org.isopar.material;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The eigenvalues and directions of a strain, by Jacobi's rotations. An axis that has no shear keeps its place.
 *
 * @param axes the unit directions, row by row
 */
public record PrincipalStrains(double[] values, double[] axes) {
    /** Takes engineering shear strains. */
    public static PrincipalStrains of(double... strain) {
        double[] values = {strain[0], strain[1], strain[2]};
        // The shear between axes i and i + 1.
        double[] shears = {strain[3] / 2, strain[4] / 2, strain[5] / 2};
        double[] axes = {1, 0, 0, 0, 1, 0, 0, 0, 1};
        double size = Arrays.stream(strain).limit(6).map(Math::abs).sum();
        for (int turn = 0, idle = 0; turn < 60 && idle < 3; turn++) {
            int i = turn % 3;
            int j = (i + 1) % 3;
            int k = (i + 2) % 3;
            idle = Math.abs(shears[i]) > 1e-17 * size ? 0 : idle + 1;
            if (idle == 0) {
                double ratio = (values[j] - values[i]) / (2 * shears[i]);
                double tan = Math.copySign(1, ratio) / (Math.abs(ratio) + Math.sqrt(1 + ratio * ratio));
                double cos = 1 / Math.sqrt(1 + tan * tan);
                values[i] -= tan * shears[i];
                values[j] += tan * shears[i];
                shears[i] = 0;
                rotate(shears, k, j, cos, tan * cos);
                for (int c = 0; c < 3; c++) {
                    rotate(axes, 3 * i + c, 3 * j + c, cos, tan * cos);
                }
            }
        }
        return new PrincipalStrains(values, axes);
    }

    /** The 3 x 3 tensor with these directions whose eigenvalues are a function of these. */
    public double[] tensor(DoubleUnaryOperator function) {
        double[] tensor = new double[9];
        for (int k = 0; k < 3; k++) {
            double value = function.applyAsDouble(values[k]);
            for (int i = 0; i < 9; i++) {
                tensor[i] += value * axes[3 * k + i / 3] * axes[3 * k + i % 3];
            }
        }
        return tensor;
    }

    /** Takes a point's stress and tangent from these directions to the axes that the strain was given in. */
    void toGivenAxes(MaterialPoint point) {
        double[] turn = Voigt.transformation(axes);
        Voigt.multiplyTransposed(turn, point.stress);
        Voigt.congruence(turn, point.tangent);
    }

    /** The logarithm of the stretch that has a Green strain. */
    public static double logarithmic(double green) {
        return Math.log1p(2 * green) / 2;
    }

    private static void rotate(double[] numbers, int first, int second, double cos, double sin) {
        double before = numbers[first];
        numbers[first] = cos * before - sin * numbers[second];
        numbers[second] = sin * before + cos * numbers[second];
    }
}
