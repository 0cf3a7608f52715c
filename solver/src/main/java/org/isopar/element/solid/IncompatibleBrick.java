package org.isopar.element.solid;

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
 * The eight-node brick with incompatible modes (Taylor, Beresford, Wilson 1976; Cook, Malkus, Plesha 1989, 8.3; Hughes
 * 1987, 4.7).
 *
 * <p>Each displacement gains the modes 1 − ξ², 1 − η² and 1 − ζ², which let a rectangular brick bend exactly and relieve
 * locking near incompressibility. Their gradients are taken with the Jacobian at the centre and scaled by j₀/j, so that
 * they integrate to zero and any shape passes the patch test. Their nine amplitudes are condensed out. The cure fades as
 * the cell tapers: a trapezoid locks in bending again.
 */
final class IncompatibleBrick implements Formulation {
    private static final int NODES = 8;
    private static final int OUTER = 3 * NODES;

    private final Quadrature rule;
    private final ShapeValues[] points;
    private final ShapeValues centre = Shape.HEX8.at(0, 0, 0);
    private final Extrapolation extrapolation;
    private final Jacobian jacobian = new Jacobian();
    private final Jacobian atCentre = new Jacobian();
    private final MaterialPoint material = new MaterialPoint();
    private final StrainMatrix strainMatrix = SolidStrains.matrix(NODES + 3);

    private final PointRecord record = new PointRecord();

    private IncompatibleBrick(Quadrature rule) {
        this.rule = rule;
        points = rule.tabulate(Shape.HEX8);
        extrapolation = new Extrapolation(Shape.HEX8, rule);
    }

    static Formulation condensed() {
        return under(Quadrature.gauss(3, 2));
    }

    private static Formulation under(Quadrature rule) {
        IncompatibleBrick whole = new IncompatibleBrick(rule);
        return new ByKinematics(
                InnerFreedoms.condensed(whole, OUTER, 9),
                () -> TotalLagrangian.of(
                        Shape.HEX8, whole.rule, ModelKind.SOLID, TotalLagrangian.Cure.CORRECTED_MODES));
    }

    @Override
    public List<Dof> dofs() {
        return Dof.TRANSLATIONS;
    }

    @Override
    public void respond(CellState cell, double[] force, double @Nullable [] tangent) {
        atCentre.map(centre, cell.coordinates);
        strainMatrix.clear(force, tangent);
        for (int p = 0; p < points.length; p++) {
            evaluate(cell, p);
            strainMatrix.integrate(material, rule.weights()[p] * jacobian.determinant(), force, tangent);
        }
    }

    @Override
    public Sampling sampling() {
        return new Sampling(rule, List.of(), IncompatibleBrick::under);
    }

    @Override
    public int surfaces() {
        return 1;
    }

    @Override
    public void recover(CellState cell, double[] records) {
        atCentre.map(centre, cell.coordinates);
        Arrays.fill(records, 0, NODES * RECORD, 0);
        for (int p = 0; p < points.length; p++) {
            evaluate(cell, p);
            record.read(material, cell.law).extrapolate(cell, extrapolation, p, records, 0, 1);
        }
    }

    /** Finds B, strain and stress at a point. */
    private void evaluate(CellState cell, int p) {
        ShapeValues at = points[p];
        SolidStrains.ofNodes(strainMatrix, jacobian, at, cell.coordinates);
        for (int axis = 0; axis < 3; axis++) {
            double slope = -2 * at.point()[axis] * atCentre.determinant() / jacobian.determinant();
            SolidStrains.set(
                    strainMatrix,
                    NODES + axis,
                    slope * atCentre.dual(axis, 0),
                    slope * atCentre.dual(axis, 1),
                    slope * atCentre.dual(axis, 2));
        }
        strainMatrix.strain(cell.displacements, material);
        cell.condition(at, 0, material);
        cell.respond(cell.law, p, material, false);
    }
}
