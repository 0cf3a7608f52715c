package org.isopar.app.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.isopar.display.GeometryTargets;
import org.isopar.display.MeshTargets;
import org.isopar.display.Targets;
import org.isopar.geometry.Geometry;
import org.isopar.geometry.Layout;
import org.isopar.geometry.Topology;
import org.isopar.job.Job;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.MeshedModel;
import org.isopar.model.Model;
import org.isopar.model.ModelCheck;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.progress.Progress;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/**
 * A model with all that can be known of it at once: its shape, and what is wrong with it. As much is shown of a faulty
 * model as can be.
 *
 * @param explicit the model's explicit mesh, if it has one
 */
public record Evaluation(
        Model model,
        List<Layout> layouts,
        Topology topology,
        @Nullable MeshedModel explicit,
        Targets targets,
        List<Problem> shapeProblems,
        List<Problem> problems) {
    /** Evaluates a model, keeping the shape of an earlier one if that is the same. */
    public static Evaluation of(Model model, @Nullable Evaluation earlier) {
        if (earlier != null && sameShape(model, earlier.model)) {
            return checked(
                    model, earlier.layouts, earlier.topology, earlier.explicit, earlier.targets, earlier.shapeProblems);
        }
        Scope scope = model.scope();
        Geometry geometry = model.geometry();
        List<Problem> problems = new ArrayList<>();
        Topology topology = firstThatWorks(
                problems,
                List.of(
                        () -> Topology.of(geometry, scope),
                        () -> Topology.of(new Geometry(geometry.sketches(), List.of(), List.of()), scope),
                        () -> Topology.of(Geometry.EMPTY, scope)));
        List<Layout> layouts = geometry.sketches().stream()
                .map(sketch -> Evaluation.<Layout>firstThatWorks(
                        new ArrayList<>(),
                        List.of(
                                () -> Layout.of(sketch, scope),
                                () -> Layout.asDrawn(sketch, scope),
                                () -> new Layout(sketch, 0, Map.of(), Map.of()))))
                .toList();
        ExplicitMesh mesh = model.explicitMesh();
        if (mesh == null) {
            return checked(model, layouts, topology, null, new GeometryTargets(layouts, topology), problems);
        }
        MeshedModel explicit = firstThatWorks(
                problems,
                List.of(
                        () -> MeshedModel.of(model, topology, Progress.NONE),
                        () -> MeshedModel.of(model.withExplicitMesh(ExplicitMesh.EMPTY), topology, Progress.NONE)));
        return checked(model, layouts, topology, explicit, new MeshTargets(mesh.nodes(), explicit), problems);
    }

    public Optional<Layout> layout(String sketch) {
        return layouts.stream()
                .filter(layout -> layout.sketch().id().equals(sketch))
                .findFirst();
    }

    /** Whether there is anything to mesh or solve. */
    public boolean hasBody() {
        return shapeProblems.isEmpty() && ModelCheck.ofBody(model, topology).isEmpty();
    }

    /** Whether an error names something as its place. */
    public boolean isAtFault(String place) {
        return problems.stream()
                .anyMatch(problem -> problem.isError() && problem.places().contains(place));
    }

    private static Evaluation checked(
            Model model,
            List<Layout> layouts,
            Topology topology,
            @Nullable MeshedModel explicit,
            Targets targets,
            List<Problem> shapeProblems) {
        // While the shape is broken, everything on it would be reported too, and hide the cause.
        List<Problem> problems = new ArrayList<>(shapeProblems.isEmpty() ? Job.check(model, topology) : shapeProblems);
        if (explicit != null && shapeProblems.isEmpty()) {
            problems.addAll(ModelCheck.ofTargets(model, id -> explicit.find(id).isPresent()));
        }
        return new Evaluation(model, layouts, topology, explicit, targets, shapeProblems, List.copyOf(problems));
    }

    private static boolean sameShape(Model a, Model b) {
        return a.geometry().equals(b.geometry())
                && a.parameters().equals(b.parameters())
                && a.units() == b.units()
                && a.kind() == b.kind()
                && Objects.equals(a.explicitMesh(), b.explicitMesh());
    }

    /** Tries each way in turn, noting why the first one failed. The last must work. */
    private static <T> T firstThatWorks(List<Problem> problems, List<Supplier<T>> ways) {
        for (int i = 0; i < ways.size() - 1; i++) {
            try {
                return ways.get(i).get();
            } catch (InputException e) {
                problems.addAll(i == 0 ? e.problems() : List.of());
            }
        }
        return ways.get(ways.size() - 1).get();
    }
}
