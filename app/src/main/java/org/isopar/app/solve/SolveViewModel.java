package org.isopar.app.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.isopar.analysis.LastFactor;
import org.isopar.app.action.Actions;
import org.isopar.app.document.Evaluation;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.app.platform.Background;
import org.isopar.display.MeshTargets;
import org.isopar.job.Job;
import org.isopar.mesh.Mesher;
import org.isopar.model.MeshRequest;
import org.isopar.model.MeshedModel;
import org.isopar.model.Model;
import org.isopar.problem.Failures;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.progress.Progress;
import org.isopar.result.Results;
import org.isopar.units.Numbers;
import org.isopar.wording.Texts;
import org.jspecify.annotations.Nullable;

/** Runs one job at a time on a snapshot of the model, and knows whether its mesh and results still fit the model. */
public final class SolveViewModel {
    /** A mesh up to this size is remade after each edit while it is on view. */
    private static final int AUTOMATIC_CELLS = 30_000;

    /**
     * Results with the mesh that they are drawn on.
     *
     * @param whole false while the run goes on, and if it failed or was cancelled
     */
    public record Solved(Results results, ShownMesh mesh, boolean whole) {}

    private final Session session;
    private final Background background;
    private final ReadOnlyStringWrapper stage = new ReadOnlyStringWrapper("");
    private final ReadOnlyDoubleWrapper fraction = new ReadOnlyDoubleWrapper();
    private final List<String> log = new ArrayList<>();
    private @Nullable ShownMesh lastMesh;
    private @Nullable ShownMesh currentMesh;
    private @Nullable Solved solved;
    private @Nullable Runnable cancel;
    private @Nullable Model meshAskedFor;
    private Optional<Mesher.Estimate> estimate = Optional.empty();
    private @Nullable Evaluation estimated;
    private boolean solving;
    private LastFactor lastFactor = new LastFactor(false);

    /** The results of the present run so far, until they are taken up. */
    private AtomicReference<@Nullable Solved> arriving = new AtomicReference<>();

    private @Nullable Object watchedRun;
    private Runnable onSolve = () -> {};
    private List<Problem> failures = List.of();

    public SolveViewModel(Session session, Background background) {
        this.session = session;
        this.background = background;
        session.document().evaluationProperty().addListener((property, before, now) -> {
            failures = List.of();
            refit();
            session.changed();
        });
        session.onChange(this::meshIfOnView);
    }

    public void register(Actions actions) {
        actions.add("mesh", () -> session.model().explicitMesh() == null && !solving, () -> mesh(true, mesh -> {}));
        actions.add("solve", () -> !solving, this::solve);
        actions.add("checkModel", () -> !solving, this::check);
        actions.add("cancel", this::isBusy, this::cancel);
    }

    /** Tells a listener as each run starts. */
    public void onSolve(Runnable listener) {
        onSolve = listener;
    }

    /** Forgets all about the model that was open. */
    public void reset() {
        cancel();
        lastMesh = null;
        currentMesh = null;
        solved = null;
        meshAskedFor = null;
        log.clear();
        refit();
    }

    /** The mesh of the model as it is now. */
    public Optional<ShownMesh> mesh() {
        return Optional.ofNullable(currentMesh);
    }

    public boolean hasStaleMesh() {
        return currentMesh == null && lastMesh != null;
    }

    public Optional<Solved> solved() {
        return Optional.ofNullable(solved);
    }

    /** Whether the model has changed since it was solved. */
    public boolean isStale() {
        return solved != null && !solved.results().model().equals(session.model());
    }

    public boolean isBusy() {
        return cancel != null;
    }

    public ReadOnlyStringProperty stageProperty() {
        return stage.getReadOnlyProperty();
    }

    public ReadOnlyDoubleProperty fractionProperty() {
        return fraction.getReadOnlyProperty();
    }

    public List<String> log() {
        return Collections.unmodifiableList(log);
    }

    /** What is wrong with the model, and what the last job on it found. Errors come first. */
    public List<Problem> problems() {
        return Stream.of(
                        failures,
                        session.evaluation().problems(),
                        mesh().map(ShownMesh::warnings).orElse(List.of()),
                        solved().filter(each -> !isStale())
                                .map(each -> each.results().warnings())
                                .orElse(List.of()))
                .flatMap(List::stream)
                .distinct()
                .sorted(Comparator.comparing(Problem::severity))
                .toList();
    }

    /** About how many elements meshing would make; empty if it cannot be done. */
    public Optional<Mesher.Estimate> estimate() {
        Evaluation now = session.evaluation();
        if (!now.equals(estimated)) {
            estimated = now;
            try {
                estimate = now.hasBody() && now.explicit() == null
                        ? Optional.of(Mesher.estimate(
                                now.topology(),
                                MeshRequest.of(now.model(), now.topology()).spec()))
                        : Optional.empty();
            } catch (InputException e) {
                estimate = Optional.empty();
                failures = e.problems();
            }
        }
        return estimate;
    }

    /** Meshes the model, and hands the mesh on if the model is still the same by then. */
    public void mesh(boolean asked, Consumer<ShownMesh> then) {
        Model model = session.model();
        ShownMesh earlier = lastMesh;
        meshAskedFor = model;
        run(
                model,
                asked,
                progress -> shown(Job.mesh(model, earlier == null ? null : earlier.meshed(), progress), earlier),
                made -> {
                    lastMesh = made;
                    log.add("Meshed: " + Texts.count(made.mesh().cellCount(), "element") + ", "
                            + Texts.count(made.mesh().nodeCount(), "node") + ".");
                    refit();
                    if (asked) {
                        session.setStep(Step.MESH);
                    }
                    mesh().ifPresent(then);
                });
    }

    /** Lists all that can be found wrong before the equations are solved. */
    private void check() {
        Model model = session.model();
        run(model, true, progress -> Job.rehearse(model, progress), found -> {
            failures = model.equals(session.model()) ? found : List.of();
            session.inform(
                    found.isEmpty()
                            ? "The model is ready to solve."
                            : "It can be solved, but look at " + Texts.count(found.size(), "problem") + " first.");
        });
    }

    public void solve() {
        solve((results, progress) -> results);
    }

    /** Solves the model, and goes on to a study of it as part of the same job. */
    public void solve(BiFunction<Results, Progress, Results> study) {
        session.requireEntriesAccepted();
        solve(study, true);
    }

    /** Solves without a word, and without leaving the step or the selection. */
    public void solveQuietly() {
        solve((results, progress) -> results, false);
    }

    /** Whether a run keeps its factorisation for the next. */
    public void keepFactor(boolean wanted) {
        lastFactor = new LastFactor(wanted);
    }

    private void solve(BiFunction<Results, Progress, Results> study, boolean asked) {
        LastFactor last = lastFactor;
        Model model = session.model();
        ShownMesh earlier = lastMesh;
        if (asked) {
            cancel();
        }
        solving = true;
        onSolve.run();
        AtomicReference<@Nullable Solved> own = new AtomicReference<>();
        AtomicReference<@Nullable ShownMesh> drawn = new AtomicReference<>(earlier);
        BiFunction<Results, Boolean, Solved> drawable = (results, whole) -> {
            ShownMesh mesh = shown(results.meshed(), drawn.get());
            drawn.set(mesh);
            return new Solved(results, mesh, whole);
        };
        arriving = own;
        watchedRun = asked ? watchedRun : own;
        run(
                model,
                asked,
                progress -> {
                    Results results = Job.solve(
                            model,
                            earlier == null ? null : earlier.meshed(),
                            last,
                            Job.defaultThreads(),
                            progress,
                            sofar -> {
                                if (own.getAndSet(drawable.apply(sofar.get(), false)) == null) {
                                    background.post(this::takeUp);
                                }
                            });
                    Results studied = study.apply(results, progress);
                    progress.stage("Drawing");
                    return drawable.apply(studied, true);
                },
                made -> {
                    own.set(null);
                    boolean watched = isWatching();
                    solved = made;
                    lastMesh = made.mesh();
                    if (asked) {
                        log.add(timed(made.results()));
                    }
                    refit();
                    if (!watched) {
                        showResults();
                    }
                });
    }

    private static String timed(Results results) {
        return results.summary() + " ("
                + results.seconds().entrySet().stream()
                        .filter(entry -> !entry.getKey().equals("total"))
                        .map(entry -> entry.getKey() + " " + Numbers.rounded(entry.getValue(), 2))
                        .collect(Collectors.joining(", "))
                + ").";
    }

    /** Shows the frames that have converged since the last were shown. */
    private void takeUp() {
        Solved sofar = arriving.getAndSet(null);
        if (sofar != null) {
            boolean watched = isWatching();
            solved = sofar;
            watchedRun = arriving;
            lastMesh = sofar.mesh();
            refit();
            if (!watched) {
                showResults();
            }
            session.changed();
        }
    }

    private boolean isWatching() {
        return arriving.equals(watchedRun);
    }

    private void showResults() {
        session.select(List.of());
        session.setStep(Step.RESULTS);
    }

    public void cancel() {
        Runnable running = cancel;
        if (running != null) {
            running.run();
            cancel = null;
            log.add("Cancelled.");
            finish();
        }
    }

    private <T> void run(Model model, boolean asked, Function<Progress, T> work, Consumer<T> done) {
        Optional.ofNullable(cancel).ifPresent(Runnable::run);
        failures = List.of();
        stage.set("Starting");
        fraction.set(-1);
        cancel = () -> {};
        Runnable started = background.start(
                work,
                (name, share) -> {
                    stage.set(name);
                    fraction.set(share);
                },
                value -> {
                    cancel = null;
                    done.accept(value);
                    finish();
                },
                failure -> {
                    cancel = null;
                    List<Problem> problems = Failures.problems(failure);
                    failures = model.equals(session.model()) ? problems : List.of();
                    if (asked) {
                        problems.forEach(problem -> log.add(problem.message()));
                        session.report(new InputException(problems));
                    }
                    finish();
                });
        cancel = cancel == null ? null : started;
        session.changed();
    }

    private void finish() {
        takeUp();
        arriving = new AtomicReference<>();
        solving = false;
        session.changed();
    }

    private static ShownMesh shown(MeshedModel meshed, @Nullable ShownMesh earlier) {
        return earlier != null && earlier.mesh().equals(meshed.mesh()) ? earlier.under(meshed) : ShownMesh.of(meshed);
    }

    /** Carries the mesh and the results over to the present model, where the edits allow it. */
    private void refit() {
        Evaluation now = session.evaluation();
        MeshedModel explicit = now.explicit();
        if (explicit != null
                && now.targets() instanceof MeshTargets targets
                && (lastMesh == null || !lastMesh.mesh().equals(explicit.mesh()))) {
            lastMesh = explicit.mesh().cellCount() == 0 ? null : ShownMesh.of(explicit, targets.meshSkin());
        }
        ShownMesh last = lastMesh;
        Solved earlier = solved;
        currentMesh = null;
        try {
            if (last != null && now.shapeProblems().isEmpty()) {
                currentMesh = last.meshed()
                        .reusedFor(now.model(), now.topology())
                        .map(last::under)
                        .orElse(null);
            }
            if (earlier != null && isStale() && now.shapeProblems().isEmpty()) {
                solved = earlier.results()
                        .reusedFor(now.model(), now.topology())
                        .map(results -> new Solved(results, earlier.mesh(), earlier.whole()))
                        .orElse(earlier);
            }
        } catch (InputException e) {
            failures = now.problems().stream().anyMatch(Problem::isError) ? List.of() : e.problems();
        }
    }

    private void meshIfOnView() {
        if (session.step() == Step.MESH
                && currentMesh == null
                && !solving
                && !session.model().equals(meshAskedFor)
                && estimate().filter(each -> each.cells() <= AUTOMATIC_CELLS).isPresent()) {
            mesh(false, mesh -> {});
        }
    }
}
