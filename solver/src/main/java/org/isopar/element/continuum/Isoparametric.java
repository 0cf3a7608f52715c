package org.isopar.element.continuum;

import java.util.Arrays;
import java.util.List;
import org.isopar.element.ByKinematics;
import org.isopar.element.CellState;
import org.isopar.element.Dof;
import org.isopar.element.Formulation;
import org.isopar.element.InnerFreedoms;
import org.isopar.element.ModelKind;
import org.isopar.element.PointRecord;
import org.isopar.element.Sampling;
import org.isopar.element.finite.CorotatedSheet;
import org.isopar.element.finite.TotalLagrangian;
import org.isopar.material.MaterialPoint;
import org.isopar.shape.Extrapolation;
import org.isopar.shape.Quadrature;
import org.isopar.shape.ShapeValues;
import org.jspecify.annotations.Nullable;

/**
 * The isoparametric element in plane stress, plane strain and axisymmetry (Bathe 1996, 5.3.1; Cook, Malkus, Plesha
 * 1989, 6.3 and 10.3): the kernel of every such element. It integrates over the strains of a {@link StrainField}.
 */
final class Isoparametric implements Formulation {
    private final StrainField field;
    private final double[] weights;
    private final ShapeValues[] points;
    private final Extrapolation extrapolation;
    private final PlaneStrains here;
    private final MaterialPoint material = new MaterialPoint();
    private final PointRecord record = new PointRecord();

    private Isoparametric(Quadrature rule, StrainField field) {
        this.field = field;
        weights = rule.weights();
        points = rule.tabulate(field.shape);
        extrapolation = new Extrapolation(field.shape, rule);
        here = field.point(0, 0);
    }

    static Formulation of(Quadrature rule, StrainField field) {
        Formulation small =
                InnerFreedoms.condensed(new Isoparametric(rule, field), field.outer, field.size - field.outer);
        return field.finiteStrainForm()
                .<Formulation>map(
                        cure -> new ByKinematics(small, () -> TotalLagrangian.of(field.shape, rule, field.kind, cure)))
                .orElseGet(() -> new CorotatedSheet(field.shape, small));
    }

    @Override
    public List<Dof> dofs() {
        return field.dofs;
    }

    @Override
    public void respond(CellState cell, double[] force, double @Nullable [] tangent) {
        here.matrix.clear(force, tangent);
        field.prepare(cell);
        for (int p = 0; p < points.length; p++) {
            evaluate(cell, p);
            here.matrix.integrate(material, weights[p] * here.volume, force, tangent);
        }
        field.addStiffness(cell, force, tangent);
    }

    @Override
    public int surfaces() {
        return 1;
    }

    @Override
    public void recover(CellState cell, double[] records) {
        int nodes = field.shape.nodeCount();
        Arrays.fill(records, 0, nodes * RECORD, 0);
        field.prepare(cell);
        for (int p = 0; p < points.length; p++) {
            evaluate(cell, p);
            field.addStress(cell, here, material.stress);
            record.read(material, cell.law).extrapolate(cell, extrapolation, p, records, 0, 1);
        }
    }

    @Override
    public Sampling sampling() {
        return new Sampling(extrapolation.rule(), field.tyingPoints(), rule -> of(rule, field));
    }

    /** Finds B, strain and stress at a point. */
    private void evaluate(CellState cell, int p) {
        ShapeValues at = points[p];
        here.evaluate(cell, at);
        field.assume(cell, here);
        here.matrix.strain(cell.displacements, material);
        cell.condition(at, 0, material);
        cell.respond(cell.law, p, material, field.kind == ModelKind.PLANE_STRESS);
    }
}
