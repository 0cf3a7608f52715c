package org.isopar.element.continuum;

import static org.isopar.material.MaterialPoint.XX;
import static org.isopar.material.MaterialPoint.XY;
import static org.isopar.material.MaterialPoint.YY;
import static org.isopar.material.MaterialPoint.ZZ;

import java.util.Arrays;
import org.isopar.element.CellState;
import org.isopar.element.InvertedCellException;
import org.isopar.element.StrainMatrix;
import org.isopar.shape.Jacobian;
import org.isopar.shape.ShapeValues;

/** The strains that the nodes' displacements give at one point, each as a row over the element's freedoms. */
final class PlaneStrains {
    final StrainMatrix matrix;
    final Jacobian jacobian = new Jacobian();

    /** Where the strains were last evaluated. */
    ShapeValues point;

    /** The volume there, per unit of parent area. */
    double volume;

    private final boolean ring;
    private final int stride;

    PlaneStrains(ShapeValues point, boolean ring, int freedomsPerNode, int freedoms) {
        this.point = point;
        this.ring = ring;
        stride = freedomsPerNode;
        matrix = new StrainMatrix(freedoms, XX, YY, ZZ, XY);
    }

    double[] row(int component) {
        return matrix.row(component);
    }

    /** A parent coordinate of the point: 0 for r, 1 for s. */
    double place(int axis) {
        return point.point()[axis];
    }

    /** Evaluates at the same point in another cell. */
    void evaluate(CellState cell) {
        evaluate(cell, point);
    }

    void evaluate(CellState cell, ShapeValues at) {
        point = at;
        jacobian.map(at, cell.coordinates);
        if (!(jacobian.determinant() > 0)) {
            throw new InvertedCellException(
                    "is inside out or folded over. List its nodes counterclockwise, or move them.");
        }
        double radius = at.interpolate(cell.coordinates, 0);
        volume = jacobian.determinant() * (ring ? 2 * Math.PI * radius : at.interpolate(cell.thickness));
        clear();
        for (int a = 0; a < at.nodeCount(); a++) {
            double byX = jacobian.gradient(at, a, 0);
            double byY = jacobian.gradient(at, a, 1);
            addMode(stride * a, 1, 0, byX, byY);
            addMode(stride * a + 1, 0, 1, byX, byY);
            row(ZZ)[stride * a] = ring ? at.values()[a] / radius : 0;
        }
    }

    void clear() {
        for (int component = XX; component <= XY; component++) {
            Arrays.fill(row(component), 0);
        }
    }

    /** Adds to a freedom the strains of a displacement along a vector, whose function has a given gradient. */
    void addMode(int freedom, double alongX, double alongY, double byX, double byY) {
        row(XX)[freedom] += alongX * byX;
        row(YY)[freedom] += alongY * byY;
        row(XY)[freedom] += alongX * byY + alongY * byX;
    }

    /** Adds a multiple of the strains of another point. */
    void add(double factor, PlaneStrains other) {
        for (int component = XX; component <= XY; component++) {
            StrainMatrix.addScaled(factor, other.row(component), row(component), 0);
        }
    }

    /** Adds to a row a multiple of v · ε · v. */
    void addAlong(double x, double y, double factor, double[] target) {
        StrainMatrix.addScaled(factor * x * x, row(XX), target, 0);
        StrainMatrix.addScaled(factor * y * y, row(YY), target, 0);
        StrainMatrix.addScaled(factor * x * y, row(XY), target, 0);
    }

    /** The change of volume for a unit of one freedom. */
    double dilatation(int freedom) {
        return row(XX)[freedom] + row(YY)[freedom] + row(ZZ)[freedom];
    }
}
