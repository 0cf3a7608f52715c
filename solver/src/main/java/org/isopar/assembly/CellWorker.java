package org.isopar.assembly;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.Function;
import org.isopar.element.CellMemory;
import org.isopar.element.CellState;
import org.isopar.element.Dof;
import org.isopar.element.ElementType;
import org.isopar.element.Formulation;
import org.isopar.element.InvertedCellException;
import org.isopar.element.LineFormulation;
import org.isopar.element.PointLog;
import org.isopar.element.ShellRecords;
import org.isopar.element.StressTap;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.problem.InputException;
import org.isopar.shape.Shape;
import org.jspecify.annotations.Nullable;

/** One thread's means of evaluating cells: its own formulations and scratch space. */
public final class CellWorker {
    private final Structure structure;
    private final IdentityHashMap<ElementType, Formulation> formulations = new IdentityHashMap<>();
    private final Function<ElementType, Formulation> factory;
    private final int[] freedoms = new int[Dof.PER_NODE * Shape.MOST_NODES];
    private final CellState state;
    private double[] imperfection = {};

    public CellWorker(Structure structure) {
        this.structure = structure;
        this.factory = type -> type.formulation(structure.kind());
        this.state = new CellState(structure.section(0).law());
    }

    /** A cell's internal force, and its tangent if asked, under displacements given for all freedoms. */
    public void respond(int cell, double[] displacements, double[] force, double @Nullable [] tangent) {
        try {
            prepare(cell, displacements).respond(state, force, tangent);
        } catch (InvertedCellException e) {
            throw inverted(cell, e);
        }
    }

    /** A cell's strains and stresses at its nodes, as {@link Formulation#recover} lays them out. */
    public void recover(int cell, double[] displacements, double[] records) {
        try {
            prepare(cell, displacements).recover(state, records);
        } catch (InvertedCellException e) {
            throw inverted(cell, e);
        }
    }

    /** The same, and a shell's results in its surface directions too. */
    public void recover(int cell, double[] displacements, double[] records, @Nullable ShellRecords shell) {
        state.shellRecords = shell;
        recover(cell, displacements, records);
        state.shellRecords = null;
    }

    /** The same, and the records of its integration points too. */
    public void recover(int cell, double[] displacements, double[] records, PointLog log) {
        state.log = log;
        recover(cell, displacements, records);
        state.log = null;
    }

    /** Sets what acts inside the cell that is evaluated next. */
    public CellWorker under(Applied applied, Regime regime, int cell) {
        double[][] memory = regime.memory().get();
        state.memory.recall(memory.length == 0 ? CellMemory.NONE : memory[cell]);
        state.nonlinear = regime.nonlinear();
        state.large = regime.large();
        state.frozen = regime.frozen();
        state.iterating = false;
        imperfection = regime.imperfection();
        applied.initialState().gather(cell, state);
        double[] spanLoads = applied.spanLoads().on(cell);
        Arrays.fill(state.spanLoads, 0);
        System.arraycopy(spanLoads, 0, state.spanLoads, 0, spanLoads.length);
        return this;
    }

    /** Tells the cell that is evaluated next where its iteration came from. */
    CellWorker after(@Nullable Iterate iterate, int cell) {
        state.iterating = iterate != null;
        int count = iterate == null ? 0 : structure.freedoms(cell, freedoms);
        for (int i = 0; iterate != null && i < count; i++) {
            state.before[i] = iterate.before()[freedoms[i]];
            state.step[i] = iterate.step()[freedoms[i]];
        }
        return this;
    }

    /** What the cell that was last evaluated would remember. */
    double[] memory() {
        return state.memory.updated();
    }

    void tap(@Nullable StressTap tap) {
        state.tap = tap;
    }

    /** A line's forces at its nodes, as {@link LineFormulation#sectionForces} lays them out. */
    public void sectionForces(int cell, double[] displacements, double[] values) {
        ((LineFormulation) prepare(cell, displacements)).sectionForces(state, values);
    }

    /** Adds the nodal forces that stand for a force on a line, as {@link LineFormulation#addSpanLoad} does. */
    void addSpanLoad(int cell, double r, Vec3 force, boolean atCentroid, double[] nodal) {
        try {
            place(cell);
            ((LineFormulation) formulation(cell)).addSpanLoad(state, r, force, atCentroid, nodal);
        } catch (InvertedCellException e) {
            throw inverted(cell, e);
        }
    }

    public Formulation formulation(int cell) {
        return formulations.computeIfAbsent(structure.meshed().type(cell), factory);
    }

    private Formulation prepare(int cell, double[] displacements) {
        place(cell);
        int count = structure.freedoms(cell, freedoms);
        for (int i = 0; i < count; i++) {
            state.displacements[i] = displacements[freedoms[i]];
        }
        return formulation(cell);
    }

    private void place(int cell) {
        Mesh mesh = structure.mesh();
        mesh.gather(cell, state.coordinates);
        structure.directors().gather(mesh, cell, state.directors);
        for (int a = 0; a < mesh.shape(cell).nodeCount(); a++) {
            state.thickness[a] = structure.thickness(mesh.slot(cell, a));

            for (int i = 0; imperfection.length > 0 && i < 3; i++) {
                state.coordinates[3 * a + i] += imperfection[3 * mesh.node(cell, a) + i];
            }
        }
        if (mesh.shape(cell).dimension() == 1) {
            structure.lines().gather(cell, state);
        }
        state.law = state.nonlinear
                ? structure.section(cell).nonlinearLaw()
                : structure.section(cell).law();
        ShellSection shell = structure.section(cell).shell();
        if (shell != null) {
            shell.gather(mesh.shape(cell).nodeCount(), state);
        }
    }

    private InputException inverted(int cell, InvertedCellException cause) {
        return new InputException(
                "E" + structure.meshed().describeCell(cell).substring(1) + " " + cause.getMessage(),
                structure.meshed().owner(cell));
    }
}
