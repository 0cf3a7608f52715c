package org.isopar.element.solid;

import java.util.Arrays;
import java.util.List;
import org.isopar.element.CellState;
import org.isopar.element.Dof;
import org.isopar.element.Formulation;
import org.isopar.element.StrainMatrix;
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
    private static final int ALL = OUTER + 9;

    private final Quadrature rule = Quadrature.gauss(3, 2);
    private final ShapeValues[] points = rule.tabulate(Shape.HEX8);
    private final ShapeValues centre = Shape.HEX8.at(0, 0, 0);
    private final Extrapolation extrapolation = new Extrapolation(Shape.HEX8, rule);
    private final Jacobian jacobian = new Jacobian();
    private final Jacobian atCentre = new Jacobian();
    private final MaterialPoint material = new MaterialPoint();
    private final StrainMatrix strainMatrix = SolidStrains.matrix(NODES + 3);

    /** The nodes' displacements, then the modes' amplitudes. */
    private final double[] freedoms = new double[ALL];

    private final double[] wholeForce = new double[ALL];
    private final double[] wholeTangent = new double[ALL * ALL];

    @Override
    public List<Dof> dofs() {
        return Dof.TRANSLATIONS;
    }

    @Override
    public void respond(CellState cell, double[] force, double @Nullable [] tangent) {
        condense(cell);
        System.arraycopy(wholeForce, 0, force, 0, OUTER);
        for (int i = 0; tangent != null && i < OUTER; i++) {
            System.arraycopy(wholeTangent, i * ALL, tangent, i * OUTER, OUTER);
        }
    }

    @Override
    public int surfaces() {
        return 1;
    }

    @Override
    public void recover(CellState cell, double[] records) {
        condense(cell);
        // Back-substitution finds the amplitudes that leave no force on the modes.
        for (int mode = OUTER; mode < ALL; mode++) {
            double force = wholeForce[mode];
            for (int earlier = OUTER; earlier < mode; earlier++) {
                force += wholeTangent[mode * ALL + earlier] * freedoms[earlier];
            }
            freedoms[mode] = -force / wholeTangent[mode * ALL + mode];
        }
        Arrays.fill(records, 0, NODES * RECORD, 0);
        for (int p = 0; p < points.length; p++) {
            evaluate(cell, points[p]);
            SolidStrains.extrapolate(material, extrapolation, p, NODES, records);
        }
    }

    /** Integrates with the modes at rest, then eliminates them from the last to the first. */
    private void condense(CellState cell) {
        System.arraycopy(cell.displacements, 0, freedoms, 0, OUTER);
        Arrays.fill(freedoms, OUTER, ALL, 0);
        atCentre.map(centre, cell.coordinates);
        strainMatrix.clear(wholeForce, wholeTangent);
        for (int p = 0; p < points.length; p++) {
            evaluate(cell, points[p]);
            strainMatrix.integrate(material, rule.weights()[p] * jacobian.determinant(), wholeForce, wholeTangent);
        }
        for (int mode = ALL - 1; mode >= OUTER; mode--) {
            for (int i = 0; i < mode; i++) {
                double factor = wholeTangent[i * ALL + mode] / wholeTangent[mode * ALL + mode];
                wholeForce[i] -= factor * wholeForce[mode];
                for (int j = 0; j < mode; j++) {
                    wholeTangent[i * ALL + j] -= factor * wholeTangent[mode * ALL + j];
                }
            }
        }
    }

    /** Finds B, strain and stress at a point. */
    private void evaluate(CellState cell, ShapeValues at) {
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
        strainMatrix.strain(freedoms, material);
        cell.condition(at, 0, material);
        cell.law.respond(material);
    }
}
