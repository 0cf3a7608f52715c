package org.isopar.element.continuum;

import static org.isopar.material.MaterialPoint.XX;
import static org.isopar.material.MaterialPoint.XY;
import static org.isopar.material.MaterialPoint.YY;
import static org.isopar.material.MaterialPoint.ZZ;

import java.util.Arrays;
import java.util.List;
import org.isopar.element.CellState;
import org.isopar.element.Dof;
import org.isopar.element.Formulation;
import org.isopar.element.InvertedCellException;
import org.isopar.element.ModelKind;
import org.isopar.element.StrainMatrix;
import org.isopar.material.MaterialPoint;
import org.isopar.shape.Extrapolation;
import org.isopar.shape.Jacobian;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;
import org.isopar.shape.ShapeValues;
import org.jspecify.annotations.Nullable;

/**
 * The displacement-based isoparametric element in plane stress, plane strain and axisymmetry (Bathe 1996, 5.3.1; Cook,
 * Malkus, Plesha 1989, 6.3 and 10.3).
 *
 * <p>Position and displacement share one interpolation, so any shape reproduces rigid motion and constant strain. With
 * linear sides it is too stiff in bending, and with a full rule it locks as Poisson's ratio nears one half, unless in
 * plane stress.
 */
public final class Isoparametric implements Formulation {
    private final ModelKind kind;
    private final int nodes;
    private final double[] weights;
    private final ShapeValues[] points;
    private final Extrapolation extrapolation;
    private final Jacobian jacobian = new Jacobian();
    private final MaterialPoint material = new MaterialPoint();
    private final StrainMatrix strainMatrix;

    public Isoparametric(Shape shape, Quadrature rule, ModelKind kind) {
        this.kind = kind;
        nodes = shape.nodeCount();
        weights = rule.weights();
        points = rule.tabulate(shape);
        extrapolation = new Extrapolation(shape, rule);
        strainMatrix = new StrainMatrix(2 * nodes, XX, YY, ZZ, XY);
    }

    @Override
    public List<Dof> dofs() {
        return Dof.IN_PLANE;
    }

    @Override
    public void respond(CellState cell, double[] force, double @Nullable [] tangent) {
        strainMatrix.clear(force, tangent);
        for (int p = 0; p < points.length; p++) {
            double volume = weights[p] * evaluate(cell, points[p]);
            strainMatrix.integrate(material, volume, force, tangent);
        }
    }

    @Override
    public int surfaces() {
        return 1;
    }

    @Override
    public void recover(CellState cell, double[] records) {
        Arrays.fill(records, 0, nodes * RECORD, 0);
        for (int p = 0; p < points.length; p++) {
            evaluate(cell, points[p]);
            for (int a = 0; a < nodes; a++) {
                StrainMatrix.addScaled(extrapolation.weight(a, p), material.strain, records, a * RECORD);
                StrainMatrix.addScaled(extrapolation.weight(a, p), material.stress, records, a * RECORD + 6);
            }
        }
    }

    /** Finds B, strain and stress at a point, and returns the volume there per unit of parent area. */
    private double evaluate(CellState cell, ShapeValues at) {
        jacobian.map(at, cell.coordinates);
        if (!(jacobian.determinant() > 0)) {
            throw new InvertedCellException(
                    "is inside out or folded over. List its nodes counterclockwise, or move them.");
        }
        double radius = at.interpolate(cell.coordinates, 0);
        boolean ring = kind == ModelKind.AXISYMMETRIC;
        for (int a = 0; a < nodes; a++) {
            double byX = jacobian.gradient(at, a, 0);
            double byY = jacobian.gradient(at, a, 1);
            strainMatrix.row(XX)[2 * a] = byX;
            strainMatrix.row(YY)[2 * a + 1] = byY;
            strainMatrix.row(ZZ)[2 * a] = ring ? at.values()[a] / radius : 0;
            strainMatrix.row(XY)[2 * a] = byY;
            strainMatrix.row(XY)[2 * a + 1] = byX;
        }
        strainMatrix.strain(cell.displacements, material);
        if (kind == ModelKind.PLANE_STRESS) {
            cell.law.respondInPlaneStress(material);
        } else {
            cell.law.respond(material);
        }
        return jacobian.determinant() * (ring ? 2 * Math.PI * radius : at.interpolate(cell.thickness));
    }
}
