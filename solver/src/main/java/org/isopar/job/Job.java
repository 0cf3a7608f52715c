package org.isopar.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isopar.analysis.Equations;
import org.isopar.analysis.LastFactor;
import org.isopar.analysis.Steps;
import org.isopar.assembly.Structure;
import org.isopar.geometry.Topology;
import org.isopar.model.AnalysisStep;
import org.isopar.model.MeshedModel;
import org.isopar.model.Model;
import org.isopar.model.ModelCheck;
import org.isopar.model.Probe;
import org.isopar.model.Studies;
import org.isopar.problem.AnalysisException;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.progress.Progress;
import org.isopar.result.CutReading;
import org.isopar.result.ErrorEstimate;
import org.isopar.result.Frame;
import org.isopar.result.Probes;
import org.isopar.result.Reading;
import org.isopar.result.Results;
import org.jspecify.annotations.Nullable;

/** Checks, meshes and solves a model. */
public final class Job {
    private Job() {}

    public static int defaultThreads() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** What is wrong with a model, as far as can be told without a mesh. */
    public static List<Problem> check(Model model, Topology topology) {
        return Stream.concat(
                        ModelCheck.of(model, topology).stream(),
                        Stream.concat(Probes.check(model).stream(), Adaptation.check(model).stream()))
                .toList();
    }

    /**
     * Meshes a model, which need not be complete enough to solve.
     *
     * @param earlier a mesh to keep if it still fits
     */
    public static MeshedModel mesh(Model model, @Nullable MeshedModel earlier, Progress progress) {
        Topology topology = Topology.of(model.geometry(), model.scope());
        requireNoErrors(ModelCheck.ofBody(model, topology));
        return mesh(model, topology, earlier, progress);
    }

    /** Does all that comes before the factorisation. It throws what a run would, and returns the warnings. */
    public static List<Problem> rehearse(Model model, Progress progress) {
        Topology topology = Topology.of(model.geometry(), model.scope());
        List<Problem> warnings = new ArrayList<>(requireNoErrors(check(model, topology)));
        MeshedModel meshed = mesh(model, topology, null, progress);
        for (Probe probe : model.probes()) {
            Probes.place(probe, meshed);
        }
        model.cuts().forEach(cut -> CutReading.check(cut, meshed));
        new Steps(new Equations(new Structure(meshed), 1, progress)).rehearse(warnings::add);
        return Stream.concat(warnings.stream(), meshed.shapeWarnings(meshed.quality()).stream())
                .toList();
    }

    public static Results solve(Model model) {
        return solve(model, null, defaultThreads(), Progress.NONE);
    }

    /** Solves a model, keeping an earlier mesh if it still fits. */
    public static Results solve(Model model, @Nullable MeshedModel earlier, int threads, Progress listener) {
        return solve(model, earlier, threads, listener, sofar -> {});
    }

    /**
     * The same, watched as it goes.
     *
     * @param watcher is offered the results so far after each frame of a history or each mode, on the solving thread.
     *     They stay valid if the run then fails or is cancelled.
     */
    public static Results solve(
            Model model,
            @Nullable MeshedModel earlier,
            int threads,
            Progress listener,
            Consumer<Supplier<Results>> watcher) {
        return solve(model, earlier, new LastFactor(false), threads, listener, watcher);
    }

    /** The same, as one of a series of runs that share what they can of their factorisations. */
    public static Results solve(
            Model model,
            @Nullable MeshedModel earlier,
            LastFactor last,
            int threads,
            Progress listener,
            Consumer<Supplier<Results>> watcher) {
        return model.mesh().refineUntil() == null
                ? solveOn(
                        model,
                        (topology, progress) -> mesh(model, topology, earlier, progress),
                        last,
                        threads,
                        listener,
                        watcher)
                : Adaptation.run(model, threads, listener, watcher);
    }

    /** One run, on the mesh that a function makes once the model has passed its checks. */
    static Results solveOn(
            Model model,
            BiFunction<Topology, Progress, MeshedModel> mesher,
            int threads,
            Progress listener,
            Consumer<Supplier<Results>> watcher) {
        return solveOn(model, mesher, new LastFactor(false), threads, listener, watcher);
    }

    private static Results solveOn(
            Model model,
            BiFunction<Topology, Progress, MeshedModel> mesher,
            LastFactor last,
            int threads,
            Progress listener,
            Consumer<Supplier<Results>> watcher) {
        Stopwatch progress = new Stopwatch(listener);
        progress.stage("Checking");
        Topology topology = Topology.of(model.geometry(), model.scope());
        List<Problem> warnings = new ArrayList<>(requireNoErrors(check(model, topology)));
        MeshedModel meshed = mesher.apply(topology, progress);
        warnings.addAll(meshed.shapeWarnings(meshed.quality()));
        Structure structure = new Structure(meshed);
        model.cuts().forEach(cut -> CutReading.check(cut, meshed));
        Map<Probe, Function<Frame, Reading>> probes = new LinkedHashMap<>();
        model.probes().forEach(probe -> probes.put(probe, Probes.place(probe, meshed)));

        progress.stage("Assembling");
        Equations equations = new Equations(structure, threads, progress);
        equations.share(last);
        Steps steps = new Steps(equations);
        Run run = new Run(structure, probes, equations, threads, warnings, progress, watcher);
        for (AnalysisStep step : model.procedure()) {
            try {
                steps.run(step, run);
            } catch (AnalysisException failure) {
                if (failure.motion().length > 0) {
                    watcher.accept(Mechanism.of(structure, step, failure.motion(), equations.count()));
                }
                throw failure;
            }
            run.finishStep();
        }
        Results results = run.finish();
        if (Studies.estimatesError(model) && ErrorEstimate.obstacle(model).isEmpty()) {
            listener.stage("Estimating the error");
            ErrorEstimate.frames(results).forEach(frame -> frame.error(listener));
        }
        return results;
    }

    private static MeshedModel mesh(Model model, Topology topology, @Nullable MeshedModel earlier, Progress progress) {
        progress.stage("Meshing");
        return Optional.ofNullable(earlier)
                .flatMap(mesh -> mesh.reusedFor(model, topology))
                .orElseGet(() -> MeshedModel.of(model, topology, progress));
    }

    private static List<Problem> requireNoErrors(List<Problem> problems) {
        if (problems.stream().anyMatch(Problem::isError)) {
            throw new InputException(problems.stream().filter(Problem::isError).toList());
        }
        return problems;
    }
}
