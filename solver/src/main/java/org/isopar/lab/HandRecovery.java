package org.isopar.lab;

import java.util.List;
import java.util.stream.IntStream;
import org.isopar.assembly.Applied;
import org.isopar.assembly.CellWorker;
import org.isopar.assembly.Regime;
import org.isopar.element.ModelKind;
import org.isopar.element.SectionForce;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;

/** Goes from the displacements of a {@link HandSolution} back to the forces and stresses of one element. */
public final class HandRecovery {
    private final Working working;
    private final HandAssembly assembly;
    private final CellWorker worker;
    private final double[] solved;
    private final int cell;

    public HandRecovery(Working working, HandAssembly assembly, HandSolution solution, int cell) {
        this.working = working;
        this.assembly = assembly;
        this.cell = cell;
        worker = new CellWorker(working.structure());
        solved = solution.solve();
    }

    public Matrix displacements() {
        double[] packed = working.packed(solved);
        List<Integer> freedoms = working.freedoms(cell);
        return Matrix.column("ue", "Displacements", assembly.namesOf(cell), i -> packed[freedoms.get(i)]);
    }

    /** k u − f: what the nodes exert on the element. */
    public Matrix endForces() {
        Matrix stiffness = assembly.stiffnessOf(cell);
        Matrix load = assembly.loadOf(cell);
        Matrix own = displacements();
        return Matrix.column(
                "pe",
                "Nodal forces",
                own.rows(),
                i -> IntStream.range(0, own.rows().size())
                                .mapToDouble(j -> stiffness.at(i, j) * own.at(j, 0))
                                .sum()
                        - load.at(i, 0));
    }

    /** The parent coordinates of the integration points; a line reports none. */
    public List<Vec3> places() {
        return isLine()
                ? List.of()
                : points(assembly.applied(), solved).stream()
                        .map(PointValues::place)
                        .toList();
    }

    /** A line's section forces at its nodes, or else the strains and the stresses at the integration points. */
    public List<Matrix> results() {
        if (isLine()) {
            return List.of(sectionForces());
        }
        List<PointValues> points = points(assembly.applied(), solved);
        List<Integer> components = components();
        List<String> names = IntStream.rangeClosed(1, points.size())
                .mapToObj(p -> "point " + p)
                .toList();
        return List.of(
                Matrix.of(
                        "strain",
                        "Strains, B u",
                        PointValues.strainNames(components),
                        names,
                        (i, j) -> points.get(j).strain()[components.get(i)]),
                Matrix.of(
                        "stress",
                        "Stresses",
                        PointValues.stressNames(components),
                        names,
                        (i, j) -> points.get(j).stress()[components.get(i)]));
    }

    /** B at an integration point. */
    public Matrix strainMatrix(int point) {
        Applied none = Applied.none(working.structure());
        List<Integer> components = components();
        List<double[]> columns = working.freedoms(cell).stream()
                .map(freedom -> {
                    double[] unit = new double[working.size()];
                    unit[freedom] = 1;
                    return points(none, working.spread(unit)).get(point).strain();
                })
                .toList();
        return Matrix.of(
                "B",
                "B at point " + (point + 1),
                PointValues.strainNames(components),
                assembly.namesOf(cell),
                (i, j) -> columns.get(j)[components.get(i)]);
    }

    private Matrix sectionForces() {
        Mesh mesh = working.mesh();
        List<String> nodes = IntStream.range(0, mesh.shape(cell).nodeCount())
                .mapToObj(a -> "node " + mesh.nodeNumber(mesh.node(cell, a)))
                .toList();
        double[] values = new double[SectionForce.COUNT * nodes.size()];
        worker.under(assembly.applied(), Regime.LINEAR, cell).sectionForces(cell, solved, values);
        List<SectionForce> forces = SectionRows.of(working.structure().dofs(cell));
        return Matrix.of(
                "S",
                "Section forces",
                SectionRows.names(forces),
                nodes,
                (i, j) -> values[forces.get(i).of(j)]);
    }

    /** A shell may lie any way in space, so it has every component in global axes. */
    private List<Integer> components() {
        ModelKind kind = working.structure().kind();
        return PointValues.components(kind == ModelKind.SHELL ? ModelKind.SOLID : kind);
    }

    private boolean isLine() {
        return working.mesh().shape(cell).dimension() == 1;
    }

    private List<PointValues> points(Applied applied, double[] displacements) {
        return PointValues.of((records, log) ->
                worker.under(applied, Regime.LINEAR, cell).recover(cell, displacements, records, log));
    }
}
