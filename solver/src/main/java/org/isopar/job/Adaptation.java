package org.isopar.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.analysis.Chart;
import org.isopar.analysis.Finding;
import org.isopar.element.ModelKind;
import org.isopar.geometry.Bounds;
import org.isopar.mesh.Mesh;
import org.isopar.mesh.MeshSpec;
import org.isopar.model.MeshRequest;
import org.isopar.model.MeshedModel;
import org.isopar.model.Model;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.progress.Progress;
import org.isopar.result.ErrorEstimate;
import org.isopar.result.Results;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;

/** Solves, estimates the error and remeshes, until the error in every load case is as small as the model asks. */
final class Adaptation {
    private static final int MOST_PASSES = 12;
    private static final int MOST_EQUATIONS = 150_000;

    /** Each mesh aims a little below the target, so that the last does not just miss it. */
    private static final double MARGIN = 0.85;

    /** The estimate on a coarse mesh is no guide to a far finer one, so no size shrinks by more than this in a pass. */
    private static final double MOST_SHRINKING = 4;

    private Adaptation() {}

    static List<Problem> check(Model model) {
        Optional<String> obstacle = ErrorEstimate.obstacle(model);
        if (model.mesh().refineUntil() == null) {
            return obstacle.filter(text -> model.studies().estimateError()).map(Problem::warning).stream()
                    .toList();
        }
        try {
            if (!(target(model) > 0 && target(model) < 100)) {
                throw new InputException("it must be a percentage above 0 and below 100, such as 2.");
            }
        } catch (InputException e) {
            return e.in("Mesh, refine until").problems();
        }
        return obstacle
                .or(() -> Optional.of("A solid cannot be refined adaptively.")
                        .filter(text -> model.kind() == ModelKind.SOLID))
                .map(text -> Problem.error(text + " Clear 'Refine until' in the mesh settings."))
                .stream()
                .toList();
    }

    static Results run(Model model, int threads, Progress progress, Consumer<Supplier<Results>> watcher) {
        Results results = Job.solveOn(
                model,
                (topology, own) -> MeshedModel.of(model, topology, own),
                threads,
                new Pass("Mesh 1", progress),
                watcher);
        double target = target(model);
        List<Double> equations = new ArrayList<>();
        List<Double> errors = new ArrayList<>();
        while (true) {
            List<ErrorEstimate> estimates = ErrorEstimate.frames(results).stream()
                    .map(frame -> frame.error(progress))
                    .toList();
            double error =
                    estimates.stream().mapToDouble(ErrorEstimate::percent).max().orElse(0);
            equations.add((double) results.equations());
            errors.add(error);
            int passes = errors.size();
            boolean stalled = passes > 3 && error > 0.9 * errors.get(passes - 4);
            if (error <= target || stalled || passes == MOST_PASSES || results.equations() > MOST_EQUATIONS) {
                return finish(results, target, equations, errors);
            }
            Mesh mesh = results.mesh();
            List<MeshSpec.Spot> spots = estimates.stream()
                    .flatMap(estimate -> sizes(mesh, estimate, target))
                    .toList();
            results = Job.solveOn(
                    model,
                    (topology, own) -> MeshedModel.refined(
                            model,
                            topology,
                            MeshRequest.of(model, topology).spec().graded(spots),
                            own),
                    threads,
                    new Pass("Mesh " + (passes + 1), progress),
                    watcher);
        }
    }

    /**
     * The sizes that give every new cell the same error. On a surface a cell's error goes as its size to the order plus
     * one, which gives first the number of new cells and then their sizes.
     */
    private static Stream<MeshSpec.Spot> sizes(Mesh mesh, ErrorEstimate estimate, double target) {
        int[] cells = IntStream.range(0, mesh.cellCount())
                .filter(cell -> estimate.percent(cell) > 0)
                .toArray();
        if (cells.length == 0) {
            return Stream.empty();
        }
        double aim = Math.max(MARGIN * target, estimate.percent() / 2);
        double order = mesh.shape(cells[0]).order();
        double count = Math.pow(
                Arrays.stream(cells)
                        .mapToDouble(cell -> Math.pow(estimate.percent(cell) / aim, 2 / (order + 1)))
                        .sum(),
                (order + 1) / order);
        double least = 1e-6 * Bounds.of(mesh.coordinates()).diagonal();
        return Arrays.stream(cells).mapToObj(cell -> {
            double size =
                    Math.sqrt(estimate.measure(cell) * (mesh.shape(cell).cornerCount() == 3 ? 4 / Math.sqrt(3) : 1));
            double ratio = Math.pow(aim / Math.sqrt(count) / estimate.percent(cell), 1 / (order + 1));
            return new MeshSpec.Spot(mesh.centre(cell), Math.max(least, size * Math.max(1 / MOST_SHRINKING, ratio)));
        });
    }

    private static Results finish(Results results, double target, List<Double> equations, List<Double> errors) {
        double error = errors.get(errors.size() - 1);
        String verdict = error <= target
                ? "The estimated error is within " + Numbers.brief(target) + " %."
                : "Refinement stopped at an estimated error of " + Numbers.rounded(error, 3) + " %, short of "
                        + Numbers.brief(target)
                        + " %. A load or a support at a point has endless energy: spread any over an edge, or ask for less.";
        Chart chart = new Chart(
                "Refinement",
                Chart.Style.LOGARITHMIC,
                List.of(
                        new Chart.Column(
                                "Equations",
                                Quantity.NUMBER,
                                equations.stream().mapToDouble(each -> each).toArray()),
                        new Chart.Column(
                                "Error, %",
                                Quantity.NUMBER,
                                errors.stream().mapToDouble(each -> each).toArray())));
        return results.withEarlierWarnings(error <= target ? List.of() : List.of(Problem.warning(verdict)))
                .with(List.of(new Finding(
                        Finding.Topic.REFINEMENT,
                        "Adaptive refinement",
                        List.of(
                                Finding.Fact.of("Meshes", errors.size(), 3, ""),
                                Finding.Fact.of("Equations", results.equations(), 9, "")),
                        verdict,
                        chart)));
    }

    private static double target(Model model) {
        return model.scope().valueOrZero(model.mesh().refineUntil(), Quantity.NUMBER);
    }
}
