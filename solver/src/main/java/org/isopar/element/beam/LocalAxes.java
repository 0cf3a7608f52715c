package org.isopar.element.beam;

import org.isopar.element.InvertedCellException;
import org.isopar.shape.Jacobian;
import org.isopar.shape.ShapeValues;

/** A member's own axes at one point: x along it, y along its section's height, z along its width. */
final class LocalAxes {
    /** Row k is local axis k. */
    private final double[] rows = new double[9];

    private final Jacobian jacobian = new Jacobian();
    private final boolean inPlane;

    LocalAxes(boolean inPlane) {
        this.inPlane = inPlane;
    }

    /**
     * Aligns the axes with a line, and returns its length per unit of parent length. In a plane model y is to the left
     * of x; in space it is as near to the directors as it can be.
     */
    double align(ShapeValues at, double[] coordinates, double[] directors) {
        jacobian.mapInSpace(at, coordinates);
        if (!(jacobian.determinant() > 0)) {
            throw new InvertedCellException("has no length. Move its nodes apart.");
        }
        for (int i = 0; i < 3; i++) {
            rows[i] = jacobian.tangent(0, i) / jacobian.determinant();
            rows[3 + i] = at.interpolate(directors, i);
            rows[6 + i] = i == 2 ? 1 : 0;
        }
        if (!inPlane) {
            unitCross(0, 1, 2);
        }
        unitCross(2, 0, 1);
        return jacobian.determinant();
    }

    /** A global component of a local axis. */
    double get(int axis, int component) {
        return rows[3 * axis + component];
    }

    /** The component along a local axis of the global vector that starts at an index. */
    double along(int axis, double[] vectors, int index) {
        return get(axis, 0) * vectors[index] + get(axis, 1) * vectors[index + 1] + get(axis, 2) * vectors[index + 2];
    }

    /** A component of the cross product of two vectors, each given by where it starts. */
    static double cross(double[] a, int atA, double[] b, int atB, int component) {
        int j = (component + 1) % 3;
        int k = (component + 2) % 3;
        return a[atA + j] * b[atB + k] - a[atA + k] * b[atB + j];
    }

    private void unitCross(int first, int second, int result) {
        double square = 0;
        for (int i = 0; i < 3; i++) {
            rows[3 * result + i] = cross(rows, 3 * first, rows, 3 * second, i);
            square += rows[3 * result + i] * rows[3 * result + i];
        }
        for (int i = 0; i < 3; i++) {
            rows[3 * result + i] /= Math.sqrt(square);
        }
    }
}
