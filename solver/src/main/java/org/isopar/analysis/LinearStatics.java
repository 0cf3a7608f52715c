package org.isopar.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isopar.assembly.Assembler;
import org.isopar.assembly.CellLoop;
import org.isopar.assembly.LoadVector;
import org.isopar.assembly.Numbering;
import org.isopar.assembly.Restraint;
import org.isopar.assembly.Restraints;
import org.isopar.assembly.Structure;
import org.isopar.linalg.Ldlt;
import org.isopar.linalg.SymbolicFactor;
import org.isopar.linalg.SymmetricMatrix;
import org.isopar.problem.AnalysisException;
import org.isopar.problem.Problem;
import org.isopar.progress.Progress;

/** Solves K u = f: one Newton step from the displacements that the supports impose. */
public final class LinearStatics {
    private LinearStatics() {}

    public static StaticSolution solve(Structure structure, int threads, Progress progress) {
        progress.stage("Assembling");
        List<Restraint> restraints = Restraints.of(structure);
        Numbering numbering = new Numbering(structure, restraints);
        LoadVector applied = LoadVector.of(structure, progress);
        double[] loads = applied.forces();
        double[] displacements = numbering.imposed();
        Assembler assembler = new Assembler(structure, numbering, new CellLoop(structure, threads, progress));
        SymmetricMatrix stiffness = assembler.emptyMatrix();
        double[] unknowns = numbering.reduce(difference(loads, assembler.assemble(displacements, stiffness)));
        RigidMotions.requireNone(structure, restraints);

        progress.stage("Ordering");
        SymbolicFactor symbolic = SymbolicFactor.of(stiffness, progress);
        requireMemory(symbolic, numbering.count());

        progress.stage("Factoring");
        Ldlt factor = Ldlt.factor(symbolic, stiffness, threads, progress);

        progress.stage("Solving");
        List<Problem> warnings = new ArrayList<>(SoftestMode.check(structure, numbering, stiffness, factor, progress));
        if (Arrays.stream(loads).allMatch(load -> load == 0)
                && Arrays.stream(displacements).allMatch(imposed -> imposed == 0)) {
            warnings.add(Problem.warning("Nothing loads the model, so every result is zero. Add a load."));
        }
        factor.solve(unknowns);
        numbering.addTo(displacements, unknowns);
        double[] reactions = difference(assembler.assemble(displacements, null), loads);
        if (!Arrays.stream(reactions).allMatch(Double::isFinite)) {
            throw new AnalysisException(
                    "The numbers overflow. Check the sizes of the loads, the dimensions and the moduli.");
        }
        Arrays.setAll(reactions, freedom -> numbering.isRestrained(freedom) ? reactions[freedom] : 0);
        return new StaticSolution(displacements, reactions, applied.spanLoads(), numbering.count(), warnings);
    }

    /** Evaluates every support, load and cell, and throws what is wrong with them, without forming the stiffness. */
    public static void rehearse(Structure structure, Progress progress) {
        List<Restraint> restraints = Restraints.of(structure);
        Numbering numbering = new Numbering(structure, restraints);
        LoadVector.of(structure, progress);
        new Assembler(structure, numbering, new CellLoop(structure, 1, progress)).assemble(numbering.imposed(), null);
        RigidMotions.requireNone(structure, restraints);
    }

    private static void requireMemory(SymbolicFactor symbolic, int equations) {
        long available = Runtime.getRuntime().maxMemory();
        if (symbolic.bytesNeeded() > available) {
            throw new AnalysisException("Solving " + equations + " equations needs about "
                    + (symbolic.bytesNeeded() >> 20) + " MB, and Isopar has " + (available >> 20)
                    + " MB. Use a coarser mesh, or give Isopar more memory.");
        }
    }

    private static double[] difference(double[] a, double[] b) {
        double[] difference = new double[a.length];
        Arrays.setAll(difference, i -> a[i] - b[i]);
        return difference;
    }
}
