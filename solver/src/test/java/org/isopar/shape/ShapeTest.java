package org.isopar.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isopar.linalg.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapeTest {
    @ParameterizedTest
    @EnumSource
    void eachFunctionIsOneAtItsOwnNodeAndZeroAtTheOthers(Shape shape) {
        for (int node = 0; node < shape.nodeCount(); node++) {
            for (int a = 0; a < shape.nodeCount(); a++) {
                assertThat(shape.at(shape.node(node)).values()[a]).isCloseTo(a == node ? 1 : 0, within(1e-13));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void polynomialsOfTheShapesOrderAreReproduced(Shape shape) {
        ToDoubleFunction<double[]> polynomial =
                p -> Math.pow(0.3 + p[0] - 2 * p[1] + 0.7 * p[2], shape.isTransition() ? 1 : shape.order());
        double[] point = Arrays.copyOf(Arrays.copyOf(new double[] {0.21, 0.34, 0.17}, shape.dimension()), 3);
        double[] nodal = IntStream.range(0, shape.nodeCount())
                .mapToDouble(a -> polynomial.applyAsDouble(shape.node(a)))
                .toArray();
        assertThat(shape.at(point).interpolate(nodal)).isCloseTo(polynomial.applyAsDouble(point), within(1e-13));
        assertThat(Arrays.stream(shape.at(point).values()).sum()).isCloseTo(1, within(1e-13));
    }

    @ParameterizedTest
    @EnumSource
    void gradientsMatchFiniteDifferences(Shape shape) {
        double[] point = {0.21, 0.34, 0.17};
        for (int k = 0; k < shape.dimension(); k++) {
            double[] ahead = point.clone();
            double[] behind = point.clone();
            ahead[k] += 1e-6;
            behind[k] -= 1e-6;
            for (int a = 0; a < shape.nodeCount(); a++) {
                assertThat(shape.at(point).gradients()[3 * a + k])
                        .isCloseTo(
                                (shape.at(ahead).values()[a] - shape.at(behind).values()[a]) / 2e-6, within(1e-8));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void sidesFaceOutward(Shape shape) {
        Jacobian jacobian = new Jacobian();
        for (int side = 0; side < shape.sideCount(); side++) {
            Shape own = shape.sideShape(side);
            double[] coordinates = new double[3 * own.nodeCount()];
            for (int a = 0; a < own.nodeCount(); a++) {
                System.arraycopy(shape.node(shape.sideNode(side, a)), 0, coordinates, 3 * a, 3);
            }
            jacobian.mapInSpace(own.at(0.1, 0.2), coordinates);
            Vec3 normal = shape.dimension() == 2
                    ? new Vec3(jacobian.tangent(0, 1), -jacobian.tangent(0, 0), 0)
                    : new Vec3(jacobian.tangent(2, 0), jacobian.tangent(2, 1), jacobian.tangent(2, 2));
            assertThat(normal.dot(
                            Vec3.at(coordinates, 0).minus(Vec3.at(shape.figure().centre(), 0))))
                    .isPositive();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
    void rulesAreExactToTheirDegree(int degree) {
        // On a simplex of dimension n, the integral of r^a s^b is a! b! / (a + b + n)!.
        for (int a = 0; a <= degree; a++) {
            int b = degree - a;
            assertThat(integral(Figure.TRIANGLE, a, b))
                    .isCloseTo(factorial(a) * factorial(b) / factorial(degree + 2), within(1e-15));
            assertThat(integral(Figure.TETRAHEDRON, a, b))
                    .isCloseTo(factorial(a) * factorial(b) / factorial(degree + 3), within(1e-15));
            assertThat(integral(Figure.QUADRILATERAL, a, b))
                    .isCloseTo(a % 2 + b % 2 > 0 ? 0 : 4.0 / (a + 1) / (b + 1), within(1e-14));
        }
    }

    @Test
    void theTwoByTwoExtrapolationIsHintonAndCampbells() {
        Extrapolation extrapolation = new Extrapolation(Shape.QUAD8, Quadrature.gauss(2, 2));
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(point -> extrapolation.weight(0, point))
                        .toArray())
                .containsExactly(new double[] {1 + Math.sqrt(3) / 2, -0.5, -0.5, 1 - Math.sqrt(3) / 2}, within(1e-13));
    }

    private static double integral(Figure figure, int a, int b) {
        Quadrature rule = Quadrature.ofDegree(figure, a + b);
        return IntStream.range(0, rule.size())
                .mapToDouble(
                        p -> rule.weights()[p] * Math.pow(rule.points()[p][0], a) * Math.pow(rule.points()[p][1], b))
                .sum();
    }

    private static double factorial(int n) {
        return n == 0 ? 1 : n * factorial(n - 1);
    }
}
