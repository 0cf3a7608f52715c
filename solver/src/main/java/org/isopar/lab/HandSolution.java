package org.isopar.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isopar.assembly.Numbering;
import org.isopar.element.StrainMatrix;
import org.isopar.linalg.Vectors;
import org.isopar.problem.AnalysisException;
import org.isopar.wording.Texts;

/**
 * Applies the supports to a {@link HandAssembly} as u = T q + g, and solves Tᵀ K T q = Tᵀ (f − K g) by Gauss elimination
 * in the order of the freedoms.
 */
public final class HandSolution {
    /** A pivot that has fallen to this share of its first value is zero. */
    private static final double VANISHED = 1e-12;

    private final Working working;
    private final HandAssembly assembly;
    private final Numbering numbering;
    private final Matrix stiffness;
    private final Matrix load;
    private final List<String> unknowns;

    /** The equations on the unknowns, each with its right-hand side last. */
    private final double[][] system;

    public HandSolution(Working working, HandAssembly assembly) {
        this.working = working;
        this.assembly = assembly;
        numbering = working.equations().numbering();
        stiffness = assembly.stiffness(assembly.steps());
        load = assembly.load(assembly.steps());
        unknowns = working.names(IntStream.range(0, working.size()).filter(i -> !working.isHeld(i)));
        int count = unknowns.size();
        double[] right = numbering.reduce(residual(imposed()));
        system = new double[count][];
        for (int j = 0; j < count; j++) {
            system[j] = Arrays.copyOf(numbering.reduce(working.spread(times(motionOf(j)))), count + 1);
            system[j][count] = -right[j];
        }
    }

    /** How many unknowns there are. */
    public int count() {
        return unknowns.size();
    }

    /** K and f, with the rows and columns that the supports remove struck out. */
    public List<Matrix> struck() {
        return List.of(
                stiffness.marked(
                        (i, j) -> working.isHeld(i) || working.isHeld(j) ? Matrix.Mark.STRUCK : Matrix.Mark.PLAIN),
                load.marked((i, j) -> working.isHeld(i) ? Matrix.Mark.STRUCK : Matrix.Mark.PLAIN));
    }

    /** T if a support ties freedoms together, and g if one moves. Otherwise the supports only strike out. */
    public List<Matrix> ties() {
        List<Matrix> ties = new ArrayList<>();
        List<double[]> columns =
                IntStream.range(0, count()).mapToObj(this::motionOf).toList();
        if (columns.stream()
                        .flatMapToDouble(Arrays::stream)
                        .filter(value -> value != 0)
                        .count()
                > count()) {
            ties.add(Matrix.of(
                    "T",
                    "T, how the freedoms follow the unknowns",
                    load.rows(),
                    unknowns,
                    (i, j) -> columns.get(j)[i]));
        }
        double[] given = working.packed(imposed());
        if (Arrays.stream(given).anyMatch(value -> value != 0)) {
            ties.add(Matrix.column("g", "Prescribed", load.rows(), i -> given[i]));
        }
        return ties;
    }

    /** The matrix and the right-hand side on the unknowns, once some pivots have cleared their columns. */
    public List<Matrix> eliminated(int pivots) {
        double[][] rows = eliminate(pivots);
        return List.of(
                Matrix.of(
                        pivots == 0 ? "Kr" : "U",
                        pivots == 0 ? "K on the unknowns" : "K after " + Texts.count(pivots, "pivot"),
                        unknowns,
                        unknowns,
                        (i, j) -> rows[i][j]),
                Matrix.column(pivots == 0 ? "fr" : "y", "Right side", unknowns, i -> rows[i][count()]));
    }

    public Matrix displacements() {
        double[] solved = working.packed(solve());
        return Matrix.column("u", "Displacements", load.rows(), i -> solved[i]);
    }

    public Matrix reactions() {
        double[] solved = solve();
        double[] springs = assembly.springs(solved);
        double[] reactions =
                working.packed(numbering.reactions(Vectors.difference(residual(solved), springs), springs));
        return Matrix.column("R", "Reactions", load.rows(), i -> reactions[i]);
    }

    /** The displacements over all freedoms, by back substitution. */
    double[] solve() {
        int count = count();
        double[][] rows = eliminate(count);
        double[] found = new double[count];
        for (int i = count - 1; i >= 0; i--) {
            double rest = rows[i][count];
            for (int j = i + 1; j < count; j++) {
                rest -= rows[i][j] * found[j];
            }
            found[i] = rest / rows[i][i];
        }
        double[] displacements = imposed();
        numbering.addTo(displacements, found);
        return displacements;
    }

    private double[][] eliminate(int pivots) {
        double[][] rows = Arrays.stream(system).map(double[]::clone).toArray(double[][]::new);
        for (int k = 0; k < pivots; k++) {
            if (!(rows[k][k] > VANISHED * system[k][k])) {
                throw new AnalysisException("The pivot of freedom " + unknowns.get(k)
                        + " is zero, so the structure can move without straining. Add a support or a member.");
            }
            for (int i = k + 1; i < rows.length; i++) {
                StrainMatrix.addScaled(-rows[i][k] / rows[k][k], rows[k], rows[i], 0);
                rows[i][k] = 0;
            }
        }
        return rows;
    }

    private double[] imposed() {
        return working.equations().imposed(working.loading());
    }

    /** A column of T. */
    private double[] motionOf(int unknown) {
        double[] unit = new double[numbering.count()];
        unit[unknown] = 1;
        double[] all = working.spread(new double[working.size()]);
        numbering.addTo(all, unit);
        return working.packed(all);
    }

    /** K u − f, over all freedoms. */
    private double[] residual(double[] displacements) {
        double[] forces = times(working.packed(displacements));
        Arrays.setAll(forces, i -> forces[i] - load.at(i, 0));
        return working.spread(forces);
    }

    private double[] times(double[] motion) {
        double[] forces = new double[motion.length];
        for (int j = 0; j < motion.length; j++) {
            StrainMatrix.addScaled(motion[j], stiffness.values()[j], forces, 0);
        }
        return forces;
    }
}
