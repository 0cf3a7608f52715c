package org.isopar.shape;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;

/**
 * Carries values from a rule's points to a shape's nodes (Hinton and Campbell 1974). It fits, by least squares, the
 * richest interpolation on the same figure that the points determine.
 */
public final class Extrapolation {
    private final DMatrixRMaj nodesFromPoints;
    private final Quadrature rule;

    public Extrapolation(Shape shape, Quadrature rule) {
        this.rule = rule;
        nodesFromPoints = new DMatrixRMaj(shape.nodeCount(), rule.size());
        Optional<Shape> fitted = Arrays.stream(Shape.values())
                .filter(other -> other.figure() == shape.figure() && other.order() <= shape.order())
                .filter(other -> other.nodeCount() <= rule.size())
                .filter(other -> SingularOps_DDRM.rank(sample(other, rule.points()), 1e-9) == other.nodeCount())
                .max(Comparator.comparingInt(Shape::nodeCount));
        if (fitted.isEmpty()) {
            nodesFromPoints.fill(1.0 / rule.size());
            return;
        }
        DMatrixRMaj fit = new DMatrixRMaj(fitted.get().nodeCount(), rule.size());
        CommonOps_DDRM.pinv(sample(fitted.get(), rule.points()), fit);
        double[][] nodes =
                IntStream.range(0, shape.nodeCount()).mapToObj(shape::node).toArray(double[][]::new);
        CommonOps_DDRM.mult(sample(fitted.get(), nodes), fit, nodesFromPoints);
    }

    /** The parent coordinates of a point. The array is shared: read it only. */
    public double[] place(int point) {
        return rule.points()[point];
    }

    public Quadrature rule() {
        return rule;
    }

    public int nodes() {
        return nodesFromPoints.numRows;
    }

    /** The share of the value at a point in the value at a node. */
    public double weight(int node, int point) {
        return nodesFromPoints.unsafe_get(node, point);
    }

    private static DMatrixRMaj sample(Shape shape, double[][] points) {
        return new DMatrixRMaj(
                Arrays.stream(points).map(point -> shape.at(point).values()).toArray(double[][]::new));
    }
}
