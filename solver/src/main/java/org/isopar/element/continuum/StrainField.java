package org.isopar.element.continuum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.isopar.element.CellState;
import org.isopar.element.Dof;
import org.isopar.element.ModelKind;
import org.isopar.element.StrainMatrix;
import org.isopar.element.finite.TotalLagrangian;
import org.isopar.material.MaterialPoint;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The strains that a plane element integrates. It holds scratch space, so it serves one element.
 *
 * <p>This class is the displacement-based field. Position and displacement share one interpolation, so any shape
 * reproduces rigid motion and constant strain. With linear sides it is too stiff in bending, and with a full rule it
 * locks as Poisson's ratio nears one half, unless in plane stress. Each subclass cures one or both.
 */
class StrainField {
    final Shape shape;
    final ModelKind kind;
    final List<Dof> dofs;

    /** How many freedoms the nodes have. */
    final int outer;

    /** How many there are with the inner ones, which follow them and are condensed. */
    final int size;

    StrainField(Shape shape, ModelKind kind) {
        this(shape, kind, Dof.IN_PLANE, 0);
    }

    StrainField(Shape shape, ModelKind kind, List<Dof> dofs, int inner) {
        this.shape = shape;
        this.kind = kind;
        this.dofs = dofs;
        outer = dofs.size() * shape.nodeCount();
        size = outer + inner;
    }

    /** How this field goes on at finite strain. One that cannot is carried in a co-rotated frame. */
    Optional<TotalLagrangian.Cure> finiteStrainForm() {
        return Optional.of(TotalLagrangian.Cure.NONE);
    }

    /** The parent coordinates from which the assumed strains are interpolated. */
    List<double[]> tyingPoints() {
        return List.of();
    }

    /** Works out what holds for a whole cell. */
    void prepare(CellState cell) {}

    /** Puts the assumed strains in place of those that the nodes give. */
    void assume(CellState cell, PlaneStrains here) {}

    /** Adds the force and the tangent that the integral over the strains leaves out. */
    void addStiffness(CellState cell, double[] force, double @Nullable [] tangent) {}

    /** Adds the stress that goes with {@link #addStiffness}. */
    void addStress(CellState cell, PlaneStrains here, double[] stress) {}

    final PlaneStrains point(double r, double s) {
        return new PlaneStrains(shape.at(r, s), kind == ModelKind.AXISYMMETRIC, dofs.size(), size);
    }

    final PlaneStrains[] points(Quadrature rule) {
        return Arrays.stream(rule.points()).map(at -> point(at[0], at[1])).toArray(PlaneStrains[]::new);
    }

    /** Asks the cell's law, in the way that the kind of model calls for. */
    final void respond(CellState cell, MaterialPoint material) {
        if (kind == ModelKind.PLANE_STRESS) {
            cell.law.respondInPlaneStress(material);
        } else {
            cell.law.respond(material);
        }
    }

    /** The value of a row over the freedoms in the cell's state. */
    static double measure(double[] row, CellState cell) {
        double sum = 0;
        for (int i = 0; i < row.length; i++) {
            sum += row[i] * cell.displacements[i];
        }
        return sum;
    }

    /** Adds a spring whose extension is a row over the freedoms. */
    static void addSpring(double stiffness, double[] row, CellState cell, double[] force, double @Nullable [] tangent) {
        StrainMatrix.addScaled(stiffness * measure(row, cell), row, force, 0);
        for (int i = 0; tangent != null && i < row.length; i++) {
            StrainMatrix.addScaled(stiffness * row[i], row, tangent, i * row.length);
        }
    }
}
