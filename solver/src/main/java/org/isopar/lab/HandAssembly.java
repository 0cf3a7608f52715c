package org.isopar.lab;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isopar.assembly.Applied;
import org.isopar.assembly.CellWorker;
import org.isopar.assembly.LoadVector;
import org.isopar.assembly.Regime;
import org.isopar.assembly.Structure;
import org.isopar.problem.InputException;

/** The element matrices of a small {@link Working}, and their sums. */
public final class HandAssembly {
    private final Working working;
    private final Applied applied;
    private final List<double[]> stiffnesses = new ArrayList<>();
    private final List<double[]> loads = new ArrayList<>();

    /** The loads that act on nodes themselves. */
    private final double[] nodalLoads;

    public HandAssembly(Working working) {
        if (!working.isSmall()) {
            throw new InputException(working.limit());
        }
        this.working = working;
        Structure structure = working.structure();
        Map<Integer, double[]> byCell = new HashMap<>();
        applied = LoadVector.byCell(structure, working.loading(), byCell);
        nodalLoads = working.packed(applied.forces());
        double[] atRest = new double[applied.forces().length];
        CellWorker worker = new CellWorker(structure);
        for (int cell = 0; cell < working.mesh().cellCount(); cell++) {
            List<Integer> freedoms = working.freedoms(cell);
            double[] stiffness = new double[freedoms.size() * freedoms.size()];
            double[] load = new double[freedoms.size()];
            worker.under(applied, Regime.LINEAR, cell).respond(cell, atRest, load, stiffness);
            double[] spread = working.packed(byCell.getOrDefault(cell, atRest));
            for (int i = 0; i < load.length; i++) {
                // The force of a cell at rest is that of its temperature and its initial stress.
                load[i] = spread[freedoms.get(i)] - load[i];
                nodalLoads[freedoms.get(i)] -= spread[freedoms.get(i)];
                // A collapsed cell has a node twice, and its load once.
                spread[freedoms.get(i)] = 0;
            }
            stiffnesses.add(stiffness);
            loads.add(load);
        }
    }

    public Matrix stiffnessOf(int cell) {
        List<String> names = namesOf(cell);
        return Matrix.of(
                "ke",
                "k of element " + working.mesh().cellNumber(cell),
                names,
                names,
                (i, j) -> stiffnesses.get(cell)[i * names.size() + j]);
    }

    public Matrix loadOf(int cell) {
        return Matrix.column("fe", "Its loads", namesOf(cell), i -> loads.get(cell)[i]);
    }

    /** The number of steps: one for each cell, and then one for the nodal loads and the elastic supports. */
    public int steps() {
        return stiffnesses.size() + 1;
    }

    /** K after some steps. */
    public Matrix stiffness(int steps) {
        int size = working.size();
        double[][] sum = new double[size][size];
        for (int j = 0; steps == steps() && j < size; j++) {
            double[] unit = new double[size];
            unit[j] = 1;
            sum[j] = working.packed(springs(working.spread(unit)));
        }
        for (int cell = 0; cell < Math.min(steps, stiffnesses.size()); cell++) {
            List<Integer> at = working.freedoms(cell);
            for (int i = 0; i < at.size() * at.size(); i++) {
                sum[at.get(i / at.size())][at.get(i % at.size())] += stiffnesses.get(cell)[i];
            }
        }
        List<String> names = working.names(IntStream.range(0, size));
        return Matrix.of("K", "K of the structure", names, names, (i, j) -> sum[i][j]);
    }

    /** f after some steps. */
    public Matrix load(int steps) {
        double[] sum = steps == steps() ? nodalLoads.clone() : new double[working.size()];
        for (int cell = 0; cell < Math.min(steps, loads.size()); cell++) {
            List<Integer> at = working.freedoms(cell);
            for (int i = 0; i < at.size(); i++) {
                sum[at.get(i)] += loads.get(cell)[i];
            }
        }
        return Matrix.column("f", "Loads", working.names(IntStream.range(0, sum.length)), i -> sum[i]);
    }

    List<String> namesOf(int cell) {
        return working.freedoms(cell).stream().map(working::name).toList();
    }

    Applied applied() {
        return applied;
    }

    /** The forces that stretch the elastic supports, over all freedoms. */
    double[] springs(double[] displacements) {
        return working.equations().assembler().groundSprings(displacements, null);
    }
}
