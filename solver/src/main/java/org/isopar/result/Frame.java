package org.isopar.result;

import java.util.stream.IntStream;
import org.isopar.analysis.StaticSolution;
import org.isopar.assembly.CellLoop;
import org.isopar.assembly.CellWorker;
import org.isopar.assembly.Structure;
import org.isopar.element.Dof;
import org.isopar.element.Formulation;
import org.isopar.element.ShellRecords;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.shape.Shape;

/** One state of the structure, with its strains and stresses averaged at the {@link ResultPoints}. */
public final class Frame {
    private final String name;
    private final ResultPoints points;
    private final double[] displacements;
    private final double[] reactions;
    private final int surfaces;
    private final double[] records;
    private final MemberForces members;
    private final ShellResults shells;

    /** What one cell recovers. */
    private record Buffer(double[] records, ShellRecords shell) {}

    private Frame(
            ResultPoints points, StaticSolution solution, int surfaces, MemberForces members, ShellResults shells) {
        this.shells = shells;
        this.name = solution.name();
        this.members = members;
        this.points = points;
        this.displacements = solution.displacements();
        this.reactions = solution.reactions();
        this.surfaces = surfaces;
        this.records = new double[points.count() * surfaces * Formulation.RECORD];
    }

    /** Asks each cell for the values at its nodes, and takes their mean at each point. */
    public static Frame recover(Structure structure, StaticSolution solution, CellLoop loop) {
        Mesh mesh = structure.mesh();
        ResultPoints points = new ResultPoints(structure);
        Frame frame = new Frame(
                points,
                solution,
                new CellWorker(structure).formulation(0).surfaces(),
                new MemberForces(structure, solution, points),
                new ShellResults(structure, points));
        int width = frame.surfaces * Formulation.RECORD;
        int[] sharers = new int[points.count()];
        IntStream.range(0, mesh.slotCount()).forEach(slot -> sharers[points.ofSlot(slot)]++);
        loop.run(
                () -> new Buffer(new double[Shape.MOST_NODES * width], frame.shells.newRecords()),
                (buffer, worker, cell) -> worker.under(solution.applied(), cell)
                        .recover(
                                cell,
                                solution.displacements(),
                                buffer.records(),
                                frame.shells.prepare(cell, buffer.shell())),
                (buffer, cell) -> {
                    frame.shells.add(cell, buffer.shell(), sharers);
                    for (int a = 0; a < mesh.shape(cell).nodeCount(); a++) {
                        int point = points.ofSlot(mesh.slot(cell, a));
                        for (int i = 0; i < width; i++) {
                            frame.records[point * width + i] += buffer.records()[a * width + i] / sharers[point];
                        }
                    }
                });

        return frame;
    }

    /** That of its load case; empty if the model has no cases. */
    public String name() {
        return name;
    }

    public ResultPoints points() {
        return points;
    }

    public MemberForces members() {
        return members;
    }

    ShellResults shells() {
        return shells;
    }

    public Vec3 translation(int node) {
        return Vec3.at(displacements, 2 * node);
    }

    public double displacement(int point, Dof dof) {
        return displacements[dof.of(points.node(point))];
    }

    public double reaction(int point, Dof dof) {
        return reactions[dof.of(points.node(point))];
    }

    /** An engineering strain in global axes, numbered as in {@link MaterialPoint}. */
    public double strain(int point, Surface surface, int component) {
        return records[(point * surfaces + surface.ordinal()) * Formulation.RECORD + component];
    }

    public Stress stress(int point, Surface surface) {
        int at = (point * surfaces + surface.ordinal()) * Formulation.RECORD + 6;
        return new Stress(
                records[at], records[at + 1], records[at + 2], records[at + 3], records[at + 4], records[at + 5]);
    }
}
