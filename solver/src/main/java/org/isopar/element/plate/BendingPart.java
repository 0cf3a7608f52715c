package org.isopar.element.plate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isopar.element.CellState;
import org.isopar.element.Dof;
import org.isopar.element.Formulation;
import org.isopar.element.Sampling;
import org.isopar.shape.Shape;
import org.jspecify.annotations.Nullable;

/** A shell used as a plate. In the xy plane its bending does not couple with its stretching, so uz, rx and ry suffice. */
final class BendingPart implements Formulation {
    private final Shape shape;
    private final Formulation shell;

    /** Where each of the plate's freedoms lies among the shell's. */
    private final int[] kept;

    private final double[] own;
    private final double[] shellForce;
    private final double[] shellTangent;

    BendingPart(Shape shape, Formulation shell) {
        this.shape = shape;
        this.shell = shell;
        kept = IntStream.range(0, 3 * shape.nodeCount())
                .map(i -> Dof.OUT_OF_PLANE.get(i % 3).of(i / 3))
                .toArray();
        own = new double[kept.length];
        shellForce = new double[Dof.PER_NODE * shape.nodeCount()];
        shellTangent = new double[shellForce.length * shellForce.length];
    }

    @Override
    public List<Dof> dofs() {
        return Dof.OUT_OF_PLANE;
    }

    @Override
    public void respond(CellState cell, double[] force, double @Nullable [] tangent) {
        widen(cell);
        shell.respond(cell, shellForce, tangent == null ? null : shellTangent);
        restore(cell);
        for (int i = 0; i < kept.length; i++) {
            force[i] = shellForce[kept[i]];
            for (int j = 0; tangent != null && j < kept.length; j++) {
                tangent[i * kept.length + j] = shellTangent[kept[i] * shellForce.length + kept[j]];
            }
        }
    }

    @Override
    public int surfaces() {
        return shell.surfaces();
    }

    @Override
    public void recover(CellState cell, double[] records) {
        widen(cell);
        shell.recover(cell, records);
        restore(cell);
    }

    @Override
    public Sampling sampling() {
        return shell.sampling().inside(other -> new BendingPart(shape, other));
    }

    private void widen(CellState cell) {
        System.arraycopy(cell.displacements, 0, own, 0, own.length);
        Arrays.fill(cell.displacements, 0, shellForce.length, 0);
        for (int i = 0; i < kept.length; i++) {
            cell.displacements[kept[i]] = own[i];
        }
    }

    private void restore(CellState cell) {
        System.arraycopy(own, 0, cell.displacements, 0, own.length);
    }
}
