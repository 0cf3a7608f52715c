package org.isopar.element.finite;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isopar.element.CellState;
import org.isopar.element.Dof;
import org.isopar.element.Formulation;
import org.isopar.element.InnerFreedoms;
import org.isopar.element.ModelKind;
import org.isopar.element.PointRecord;
import org.isopar.element.StrainMatrix;
import org.isopar.material.MaterialPoint;
import org.isopar.material.TrueMeasures;
import org.isopar.material.Voigt;
import org.isopar.shape.Extrapolation;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The isoparametric continuum at finite strain: plane, axisymmetric or solid (Cook, Malkus, Plesha 1989, 14.4).
 *
 * <p>All is integrated over the cell at rest. The strain is Green's and the stress the second Piola-Kirchhoff, and
 * neither changes as the cell turns:
 *
 * <pre>
 * f = ∫ S : dE dV        K = ∫ dE : C : dE dV + ∫ S : d²E dV
 * </pre>
 *
 * <p>In plane stress the law finds the strain through the thickness, so the sheet thins as it stretches. Incompatible
 * modes add their small strains to E. Under large compression they can give way in an hourglass pattern.
 */
public final class TotalLagrangian implements Formulation {
    /** What is done against locking. */
    public enum Cure {
        NONE,
        /** The dilatation is fitted over the cell. */
        FITTED_VOLUME,
        /** Wilson's incompatible modes. */
        MODES,
        /** The same, corrected to pass the patch test. */
        CORRECTED_MODES
    }

    private final ModelKind kind;
    private final Cure cure;
    private final int axes;
    private final int outer;
    private final int size;
    private final double[] weights;
    private final Deformation[] points;
    private final Deformation centre;
    private final @Nullable FittedVolume fit;
    private final Extrapolation extrapolation;
    private final StrainMatrix matrix;
    private final MaterialPoint material = new MaterialPoint();
    private final PointRecord record = new PointRecord();

    private TotalLagrangian(Shape shape, Quadrature rule, ModelKind kind, Cure cure) {
        this.kind = kind;
        this.cure = cure;
        axes = shape.dimension();
        outer = axes * shape.nodeCount();
        size = outer + (cure == Cure.MODES || cure == Cure.CORRECTED_MODES ? axes * axes : 0);
        weights = rule.weights();
        points = Arrays.stream(rule.tabulate(shape))
                .map(at -> new Deformation(at, kind))
                .toArray(Deformation[]::new);
        centre = new Deformation(shape.at(shape.figure().centre()), kind);
        fit = cure == Cure.FITTED_VOLUME ? new FittedVolume(points, weights, shape.order() == 1 ? 1 : 3, kind) : null;
        extrapolation = new Extrapolation(shape, rule);
        matrix = new StrainMatrix(size, IntStream.range(0, 2 * axes).toArray());
    }

    public static Formulation of(Shape shape, Quadrature rule, ModelKind kind, Cure cure) {
        TotalLagrangian whole = new TotalLagrangian(shape, rule, kind, cure);
        return InnerFreedoms.condensed(whole, whole.outer, whole.size - whole.outer);
    }

    @Override
    public List<Dof> dofs() {
        return axes == 2 ? Dof.IN_PLANE : Dof.TRANSLATIONS;
    }

    @Override
    public void respond(CellState cell, double[] force, double @Nullable [] tangent) {
        matrix.clear(force, tangent);
        prepare(cell);
        for (int p = 0; p < points.length; p++) {
            double scale = evaluate(cell, p);
            double volume = weights[p] * points[p].volume;
            matrix.integrate(material, volume, force, tangent);
            if (tangent != null) {
                points[p].addStressStiffness(material.stress, scale * volume, tangent, size);
            }
            if (tangent != null && fit != null) {
                fit.addStressStiffness(p, material, matrix, volume, tangent);
            }
        }
        if (tangent != null && fit != null) {
            fit.finish(tangent);
        }
    }

    @Override
    public int surfaces() {
        return 1;
    }

    @Override
    public void recover(CellState cell, double[] records) {
        Arrays.fill(records, 0, extrapolation.nodes() * RECORD, 0);
        prepare(cell);
        for (int p = 0; p < points.length; p++) {
            evaluate(cell, p);
            TrueMeasures.stretch(material);
            TrueMeasures.rotate(TrueMeasures.rotation(points[p].gradient), record.read(material, cell.law).values, 0);
            record.extrapolate(cell, extrapolation, p, records, 0, 1);
        }
    }

    private void prepare(CellState cell) {
        for (Deformation point : points) {
            point.evaluate(cell);
        }
        if (cure == Cure.CORRECTED_MODES) {
            centre.evaluate(cell);
        }
        if (fit != null) {
            fit.prepare(cell);
        }
    }

    /** Finds dE, strain and stress at a point, and returns the factor that a fitted volume has put on C. */
    private double evaluate(CellState cell, int p) {
        Deformation point = points[p];
        Arrays.fill(material.strain, 0);
        for (int c = 0; c < 2 * axes; c++) {
            material.strain[c] = point.green(c);
            double[] row = matrix.row(c);
            for (int i = 0; i < outer; i++) {
                row[i] = point.greenRate(c, i / axes, i % axes);
            }
            for (int i = outer; i < size; i++) {
                row[i] = modeStrain(point, c, (i - outer) / axes, (i - outer) % axes);
                material.strain[c] += row[i] * cell.displacements[i];
            }
        }
        double scale = fit == null ? 1 : fit.assume(p, material.strain, matrix);
        cell.condition(point.at, 0, material);
        cell.respond(cell.law, p, material, kind == ModelKind.PLANE_STRESS);
        return scale;
    }

    /** A component of the small strain of the mode 1 − ξ² of a parent axis, which displaces along a global one. */
    private double modeStrain(Deformation point, int component, int parentAxis, int along) {
        int k = Voigt.axis(component, 0);
        int l = Voigt.axis(component, 1);
        Deformation mapped = cure == Cure.CORRECTED_MODES ? centre : point;
        double slope = -2 * point.at.point()[parentAxis] * mapped.volume / point.volume;
        return k != along && l != along ? 0 : slope * mapped.jacobian.dual(parentAxis, k == along ? l : k);
    }
}
