package org.isopar.result;

import org.isopar.analysis.Snapshot;
import org.isopar.assembly.CellWorker;
import org.isopar.assembly.LineCells;
import org.isopar.assembly.Structure;
import org.isopar.element.SectionForce;
import org.isopar.mesh.Mesh;
import org.isopar.shape.Shape;

/** The forces in a structure's line cells, at their {@link ResultPoints}. Every other point has none. */
public final class MemberForces {
    private final LineCells lines;
    private final double[] values;

    MemberForces(Structure structure, Snapshot solution, ResultPoints points) {
        lines = structure.lines();
        Mesh mesh = structure.mesh();
        int[] cells = lines.cells();
        values = new double[cells.length == 0 ? 0 : SectionForce.COUNT * points.count()];
        CellWorker worker = new CellWorker(structure);
        double[] own = new double[SectionForce.COUNT * Shape.MOST_NODES];
        for (int cell : cells) {
            worker.under(solution.applied(), solution.regime(), cell)
                    .sectionForces(cell, solution.displacements(), own);
            for (int a = 0; a < mesh.shape(cell).nodeCount(); a++) {
                System.arraycopy(
                        own,
                        SectionForce.COUNT * a,
                        values,
                        SectionForce.COUNT * points.ofSlot(mesh.slot(cell, a)),
                        SectionForce.COUNT);
            }
        }
    }

    /** The cells, with the axes that their forces refer to. */
    public LineCells lines() {
        return lines;
    }

    public double at(int point, SectionForce force) {
        return values.length == 0 ? 0 : values[force.of(point)];
    }
}
