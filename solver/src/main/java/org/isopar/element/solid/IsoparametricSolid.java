package org.isopar.element.solid;

import java.util.Arrays;
import java.util.List;
import org.isopar.element.ByKinematics;
import org.isopar.element.CellState;
import org.isopar.element.Dof;
import org.isopar.element.Formulation;
import org.isopar.element.ModelKind;
import org.isopar.element.PointRecord;
import org.isopar.element.Sampling;
import org.isopar.element.StrainMatrix;
import org.isopar.element.finite.TotalLagrangian;
import org.isopar.material.MaterialPoint;
import org.isopar.shape.Extrapolation;
import org.isopar.shape.Jacobian;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;
import org.isopar.shape.ShapeValues;
import org.jspecify.annotations.Nullable;

/**
 * The displacement-based isoparametric solid (Bathe 1996, 5.3.1), and its B-bar form (Hughes 1987, 4.5.2).
 *
 * <p>Position and displacement share one interpolation, so any shape reproduces rigid motion and constant strain. Only
 * points inside are mapped, so a cell may repeat nodes. With linear sides it is too stiff in bending, and with a full
 * rule it locks as Poisson's ratio nears one half.
 *
 * <p>The B-bar form cures the second fault, but not the first. It replaces the dilatation at each point by its mean
 * over the cell, B̄ = B + m (b̄ − b) / 3 with m = (1, 1, 1, 0, 0, 0), which leaves one constraint on a cell's volume.
 */
final class IsoparametricSolid implements Formulation {
    private final Shape shape;
    private final int nodes;
    private final boolean averagesDilatation;
    private final double[] weights;
    private final ShapeValues[] points;
    private final Extrapolation extrapolation;
    private final Jacobian jacobian = new Jacobian();
    private final MaterialPoint material = new MaterialPoint();
    private final PointRecord record = new PointRecord();
    private final StrainMatrix strainMatrix;

    /** The row b̄: the mean dilatation that each freedom causes. */
    private final double[] meanDilatation;

    private IsoparametricSolid(Shape shape, Quadrature rule, boolean averagesDilatation) {
        this.averagesDilatation = averagesDilatation;
        this.shape = shape;
        nodes = shape.nodeCount();
        weights = rule.weights();
        points = rule.tabulate(shape);
        extrapolation = new Extrapolation(shape, rule);
        strainMatrix = SolidStrains.matrix(nodes);
        meanDilatation = new double[3 * nodes];
    }

    static Formulation of(Shape shape, Quadrature rule, boolean averagesDilatation) {
        TotalLagrangian.Cure cure = averagesDilatation ? TotalLagrangian.Cure.FITTED_VOLUME : TotalLagrangian.Cure.NONE;
        return new ByKinematics(
                new IsoparametricSolid(shape, rule, averagesDilatation),
                () -> TotalLagrangian.of(shape, rule, ModelKind.SOLID, cure));
    }

    @Override
    public List<Dof> dofs() {
        return Dof.TRANSLATIONS;
    }

    @Override
    public void respond(CellState cell, double[] force, double @Nullable [] tangent) {
        strainMatrix.clear(force, tangent);
        averageDilatation(cell);
        for (int p = 0; p < points.length; p++) {
            evaluate(cell, p);
            strainMatrix.integrate(material, weights[p] * jacobian.determinant(), force, tangent);
        }
    }

    @Override
    public Sampling sampling() {
        return new Sampling(extrapolation.rule(), List.of(), rule -> of(shape, rule, averagesDilatation));
    }

    @Override
    public int surfaces() {
        return 1;
    }

    @Override
    public void recover(CellState cell, double[] records) {
        Arrays.fill(records, 0, nodes * RECORD, 0);
        averageDilatation(cell);
        for (int p = 0; p < points.length; p++) {
            evaluate(cell, p);
            record.read(material, cell.law).extrapolate(cell, extrapolation, p, records, 0, 1);
        }
    }

    private void averageDilatation(CellState cell) {
        if (!averagesDilatation) {
            return;
        }
        Arrays.fill(meanDilatation, 0);
        double volume = 0;
        for (int p = 0; p < points.length; p++) {
            jacobian.map(points[p], cell.coordinates);
            double share = weights[p] * jacobian.determinant();
            volume += share;
            for (int i = 0; i < meanDilatation.length; i++) {
                meanDilatation[i] += share * jacobian.gradient(points[p], i / 3, i % 3);
            }
        }
        for (int i = 0; i < meanDilatation.length; i++) {
            meanDilatation[i] /= volume;
        }
    }

    /** Finds B, strain and stress at a point. */
    private void evaluate(CellState cell, int p) {
        ShapeValues at = points[p];
        SolidStrains.ofNodes(strainMatrix, jacobian, at, cell.coordinates);
        for (int i = 0; averagesDilatation && i < meanDilatation.length; i++) {
            double dilatation = strainMatrix.row(i % 3)[i];
            for (int normal = 0; normal < 3; normal++) {
                strainMatrix.row(normal)[i] = (normal == i % 3 ? dilatation : 0) + (meanDilatation[i] - dilatation) / 3;
            }
        }
        strainMatrix.strain(cell.displacements, material);
        cell.condition(at, 0, material);
        cell.respond(cell.law, p, material, false);
    }
}
