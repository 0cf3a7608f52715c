package org.isopar.element.shell;

import static org.isopar.material.MaterialPoint.XX;
import static org.isopar.material.MaterialPoint.XY;
import static org.isopar.material.MaterialPoint.YY;
import static org.isopar.material.MaterialPoint.YZ;
import static org.isopar.material.MaterialPoint.ZX;

import java.util.Arrays;
import java.util.List;
import org.isopar.element.CellState;
import org.isopar.element.Dof;
import org.isopar.element.Formulation;
import org.isopar.element.InnerFreedoms;
import org.isopar.element.InvertedCellException;
import org.isopar.element.ShellRecords;
import org.isopar.element.StrainMatrix;
import org.isopar.material.Layup;
import org.isopar.material.MaterialLaw;
import org.isopar.material.MaterialPoint;
import org.isopar.shape.Extrapolation;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;
import org.isopar.shape.ShapeValues;
import org.jspecify.annotations.Nullable;

/**
 * The shell as a thin solid (Ahmad, Irons, Zienkiewicz 1970; Bathe 1996, 5.4.2): the kernel of every shell element.
 *
 * <p>Fibres through the thickness stay straight and keep their length, and carry no stress along themselves. On its
 * own the kernel locks when thin; a {@link TyingScheme} makes it a particular element. Nodes carry three global
 * rotations, so that folds and junctions connect. A laminate is integrated ply by ply, which makes this the
 * first-order shear theory of laminates (Kim and Park 2002).
 */
public final class DegeneratedShell implements Formulation {
    /** Scaling the transverse shear strain by this scales its energy by the shear correction factor 5/6. */
    static final double SHEAR_SCALE = Math.sqrt(5.0 / 6);

    private static final Quadrature THROUGH_THICKNESS = Quadrature.gauss(1, 2);

    /** The middle, top and bottom. */
    private static final double[] SURFACES = {0, 1, -1};

    /** Simpson's weights for those, as shares of a layer. */
    private static final double[] SIMPSON = {4.0 / 6, 1.0 / 6, 1.0 / 6};

    private final int nodes;
    private final double[] weights;
    private final ShapeValues[] points;
    private final TyingScheme tying;
    private final Extrapolation extrapolation;
    private final Drilling drilling;
    private final Resultants resultants;
    private final CovariantStrains here;
    private final StrainMatrix strainMatrix;
    private final Lamina lamina = new Lamina();
    private final MaterialPoint material = new MaterialPoint();
    private final double[] global = new double[RECORD];

    /** The element with the freedoms of its bubble, if it has one, still in place after those of its nodes. */
    DegeneratedShell(Quadrature rule, TyingScheme tying) {
        Shape shape = tying.shape;
        this.tying = tying;
        nodes = shape.nodeCount();
        weights = rule.weights();
        points = rule.tabulate(shape);
        extrapolation = new Extrapolation(shape, rule);
        resultants = new Resultants(nodes, extrapolation, lamina, material.stress);
        drilling = new Drilling(shape, Drilling.SHARE, 6 * nodes + tying.bubble.freedoms());
        here = new CovariantStrains(shape, tying.bubble);
        strainMatrix = new StrainMatrix(here.size(), XX, YY, XY, YZ, ZX);
    }

    /** The element that a rule over the surface and a tying scheme make. */
    public static Formulation of(Quadrature rule, TyingScheme tying) {
        return InnerFreedoms.condensed(
                new DegeneratedShell(rule, tying), 6 * tying.shape.nodeCount(), tying.bubble.freedoms());
    }

    @Override
    public List<Dof> dofs() {
        return Dof.ALL;
    }

    @Override
    public void respond(CellState cell, double[] force, double @Nullable [] tangent) {
        strainMatrix.clear(force, tangent);
        tying.prepare(cell);
        Layup layup = cell.layup;
        double shearModulus = layup == null ? integrate(cell, cell.law, 0, 1, force, tangent) : 0;
        for (int k = 0; layup != null && k < layup.layers().size(); k++) {
            Layup.Layer layer = layup.layers().get(k);
            shearModulus += integrate(cell, layer.law(), layer.level(0), layer.share(), force, tangent);
        }
        drilling.add(cell, shearModulus, force, tangent);
    }

    /** Adds one layer, given by its middle and its share of the thickness. Returns its part of the mean shear modulus. */
    private double integrate(
            CellState cell, MaterialLaw law, double middle, double share, double[] force, double @Nullable [] tangent) {
        for (int level = 0; level < THROUGH_THICKNESS.size(); level++) {
            double t = middle + share * THROUGH_THICKNESS.points()[level][0];
            tying.sample(cell, t);
            for (int p = 0; p < points.length; p++) {
                double volume = weights[p] * THROUGH_THICKNESS.weights()[level] * evaluate(cell, law, points[p], t);
                strainMatrix.integrate(material, share * volume, force, tangent);
            }
        }
        return share * material.tangent[6 * XY + XY];
    }

    @Override
    public int surfaces() {
        return SURFACES.length;
    }

    @Override
    public void recover(CellState cell, double[] records) {
        Arrays.fill(records, 0, nodes * SURFACES.length * RECORD, 0);
        tying.prepare(cell);
        Layup layup = cell.layup;
        ShellRecords shell = cell.shellRecords;
        if (shell != null) {
            Arrays.fill(shell.values, 0, nodes * shell.width, 0);
        }
        for (int surface = 0; surface < SURFACES.length; surface++) {
            double t = SURFACES[surface];
            tying.sample(cell, t);
            for (int p = 0; p < points.length; p++) {
                evaluate(cell, layup == null ? cell.law : layup.at(t).law(), points[p], t);
                if (shell != null) {
                    // Without plies, these three surfaces also serve to integrate through the thickness.
                    double thickness = points[p].interpolate(cell.thickness);
                    resultants.add(
                            shell, p, surface, t * thickness / 2, layup == null ? SIMPSON[surface] * thickness : 0);
                }
                lamina.toGlobal(material.strain, 2, global, 0);
                lamina.toGlobal(material.stress, 1, global, 6);
                for (int a = 0; a < nodes; a++) {
                    StrainMatrix.addScaled(
                            extrapolation.weight(a, p), global, records, (a * SURFACES.length + surface) * RECORD);
                }
            }
        }
        for (int k = 0; shell != null && layup != null && k < layup.layers().size(); k++) {
            recoverPly(cell, shell, k, layup.layers().get(k));
        }
    }

    private void recoverPly(CellState cell, ShellRecords shell, int index, Layup.Layer layer) {
        for (int surface = 0; surface < SURFACES.length; surface++) {
            double t = layer.level(SURFACES[surface]);
            tying.sample(cell, t);
            for (int p = 0; p < points.length; p++) {
                evaluate(cell, layer.law(), points[p], t);
                double thickness = points[p].interpolate(cell.thickness);
                resultants.add(shell, p, -1, t * thickness / 2, SIMPSON[surface] * layer.share() * thickness);
                if (surface > 0) {
                    resultants.addPly(shell, p, ShellRecords.ply(index, SURFACES[surface] > 0), layer.angle());
                }
            }
        }
    }

    /** Finds B, strain and stress at a point, and returns the volume there per unit of parent volume. */
    private double evaluate(CellState cell, MaterialLaw law, ShapeValues at, double t) {
        here.evaluate(cell, at, t);
        double volume = lamina.align(here.basis, cell.layup == null ? null : cell.directions);
        if (!(volume > 0)) {
            throw new InvertedCellException(
                    "is folded over, or thicker than twice its radius of curvature. Check its nodes, its thickness and its offset.");
        }
        tying.assume(cell, here);
        lamina.strainRow(XX, 1, here, strainMatrix.row(XX));
        lamina.strainRow(YY, 1, here, strainMatrix.row(YY));
        lamina.strainRow(XY, 1, here, strainMatrix.row(XY));
        lamina.strainRow(YZ, SHEAR_SCALE, here, strainMatrix.row(YZ));
        lamina.strainRow(ZX, SHEAR_SCALE, here, strainMatrix.row(ZX));
        strainMatrix.strain(cell.displacements, material);
        cell.condition(at, t, material);
        if (cell.startsStrained) {
            lamina.keepPartInSurface(material.initialStress);
        }
        law.respondInPlaneStress(material);
        return volume;
    }
}
