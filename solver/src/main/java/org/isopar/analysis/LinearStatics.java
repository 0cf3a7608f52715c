package org.isopar.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.assembly.Assembler;
import org.isopar.assembly.CellLoop;
import org.isopar.assembly.LoadVector;
import org.isopar.assembly.Numbering;
import org.isopar.assembly.Restraint;
import org.isopar.assembly.Restraints;
import org.isopar.assembly.Structure;
import org.isopar.geometry.Bounds;
import org.isopar.linalg.Ldlt;
import org.isopar.linalg.SymbolicFactor;
import org.isopar.linalg.SymmetricMatrix;
import org.isopar.linalg.Vec3;
import org.isopar.model.Loading;
import org.isopar.problem.AnalysisException;
import org.isopar.problem.Problem;
import org.isopar.progress.Progress;
import org.isopar.units.Numbers;
import org.isopar.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** Solves K u = f for each load case, on one factorisation: one Newton step from the displacements that the supports impose. */
public final class LinearStatics {
    /** A displacement beyond this share of the model's size is not small in any sense. */
    private static final double LARGE = 0.1;

    private final Structure structure;
    private final int threads;
    private final Progress progress;
    private final List<Restraint> restraints;
    private final Numbering numbering;
    private final Assembler assembler;
    private final List<Problem> warnings = new ArrayList<>();

    /** One case before it is solved. */
    private record Start(Loading loading, LoadVector applied, double[] displacements, double[] unbalanced) {}

    public LinearStatics(Structure structure, int threads, Progress progress) {
        this.structure = structure;
        this.threads = threads;
        this.progress = progress;
        progress.stage("Assembling");
        restraints = Restraints.of(structure);
        numbering = new Numbering(structure, restraints);
        assembler = new Assembler(structure, numbering, restraints, new CellLoop(structure, threads, progress));
    }

    public int equations() {
        return numbering.count();
    }

    /** What the solution gave cause to warn of. */
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    /** Evaluates every support, load and cell, and throws what is wrong with them, without forming the stiffness. */
    public void rehearse() {
        for (Loading loading : Loading.of(structure.model())) {
            start(loading, null);
        }
        RigidMotions.requireNone(structure, restraints);
    }

    public List<StaticSolution> solve() {
        SymmetricMatrix stiffness = assembler.emptyMatrix();
        List<Start> starts = new ArrayList<>();
        for (Loading loading : Loading.of(structure.model())) {
            starts.add(start(loading, starts.isEmpty() ? stiffness : null));
        }
        RigidMotions.requireNone(structure, restraints);

        progress.stage("Ordering");
        SymbolicFactor symbolic = SymbolicFactor.of(stiffness, progress);
        requireMemory(symbolic, numbering.count());

        progress.stage("Factoring");
        Ldlt factor = Ldlt.factor(symbolic, stiffness, threads, progress);

        progress.stage("Solving");
        warnings.addAll(SoftestMode.check(structure, numbering, stiffness, factor, progress));
        return starts.stream().map(start -> finish(start, factor)).toList();
    }

    private Start start(Loading loading, @Nullable SymmetricMatrix stiffness) {
        LoadVector applied = LoadVector.of(structure, loading, progress);
        boolean scaled = restraints.stream().anyMatch(each -> each.value() != 0 && loading.factor(each.source()) != 1);
        double[] displacements = (scaled
                        ? new Numbering(
                                structure,
                                restraints.stream()
                                        .map(each -> each.withValue(each.value() * loading.factor(each.source())))
                                        .toList())
                        : numbering)
                .imposed();
        double[] unbalanced = difference(applied.forces(), assembler.assemble(displacements, applied, stiffness));
        if (Stream.of(unbalanced, displacements).flatMapToDouble(Arrays::stream).allMatch(value -> value == 0)) {
            warnings.add(
                    loading.equals(Loading.ALL)
                            ? Problem.warning("Nothing loads the model, so every result is zero. Add a load.")
                            : Problem.warning(
                                    "Nothing loads the case " + loading.name() + ", so its results are zero.",
                                    loading.name()));
        } else if (Stream.of(numbering.reduce(unbalanced), displacements)
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(value -> value == 0)
                && !applied.hasInitialState()
                && applied.spanLoads().isEmpty()) {
            warnings.add(Problem.warning("Every load" + inCase(loading.name())
                    + " goes straight into the supports, so nothing moves. Check what the supports are on."));
        }
        return new Start(
                loading,
                applied,
                displacements,
                difference(unbalanced, assembler.groundSprings(displacements, stiffness)));
    }

    private StaticSolution finish(Start start, Ldlt factor) {
        double[] unknowns = numbering.reduce(start.unbalanced());
        factor.solve(unknowns);
        numbering.addTo(start.displacements(), unknowns);
        double[] residual = difference(
                assembler.assemble(start.displacements(), start.applied(), null),
                start.applied().forces());
        if (!Arrays.stream(residual).allMatch(Double::isFinite)) {
            throw new AnalysisException(
                    "The numbers overflow. Check the sizes of the loads, the dimensions and the moduli.");
        }
        warnIfLarge(start);
        return new StaticSolution(
                start.loading().name(),
                start.displacements(),
                numbering.reactions(residual, assembler.groundSprings(start.displacements(), null)),
                start.applied());
    }

    /** A model without units is often a textbook's, with a unit load or modulus, and only its ratios mean anything. */
    private void warnIfLarge(Start start) {
        double largest = IntStream.range(0, structure.mesh().nodeCount())
                .mapToDouble(node -> Vec3.at(start.displacements(), 2 * node).length())
                .max()
                .orElse(0);
        double share = largest / Bounds.of(structure.mesh().coordinates()).diagonal();
        if (share > LARGE && structure.model().units() != UnitSystem.NONE) {
            warnings.add(Problem.warning("The model moves by " + Numbers.rounded(100 * share, 2) + " % of its size"
                    + inCase(start.loading().name())
                    + ", but the analysis assumes small displacements. Check the loads and their units."));
        }
    }

    private static String inCase(String name) {
        return name.isEmpty() ? "" : " in " + name;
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
