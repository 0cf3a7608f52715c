package org.isopar.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopar.analysis.Chart;
import org.isopar.analysis.Snapshot;
import org.isopar.io.Opened;
import org.isopar.io.formats.Formats;
import org.isopar.io.json.Summary;
import org.isopar.job.Job;
import org.isopar.job.Mechanism;
import org.isopar.model.Cut;
import org.isopar.model.Model;
import org.isopar.model.View;
import org.isopar.picture.Photos;
import org.isopar.problem.AnalysisException;
import org.isopar.problem.InputException;
import org.isopar.result.Checks;
import org.isopar.result.CutReading;
import org.isopar.result.Field;
import org.isopar.result.Fields;
import org.isopar.result.Results;
import org.isopar.result.StepResults;
import org.isopar.units.Numbers;
import org.isopar.units.UnitSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Solve a model and print its probes.")
final class SolveCommand extends Subcommand {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Option(
            names = "--out",
            paramLabel = "PATH",
            description =
                    "Write results, in the format of the extension: .csv, .json, .html, .png, .gif, .vtu or .pvd.")
    private List<Path> outputs = new ArrayList<>();

    @Option(
            names = "--view",
            paramLabel = "NAME",
            description = "Draw pictures through this view of the model, or of this field.")
    private @Nullable String view;

    @Option(names = "--size", paramLabel = "WxH", description = "The size of pictures in pixels, such as 1600x1000.")
    private @Nullable String size;

    @Option(names = "--threads", paramLabel = "N", description = "How many threads to use; all processors by default.")
    private int threads = Job.defaultThreads();

    @Option(names = "--json", description = "Print one JSON object and nothing else.")
    private boolean json;

    SolveCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() {
        if (threads < 1) {
            throw new InputException("--threads must be at least 1.");
        }
        List<Consumer<Results>> writers = outputs.stream()
                .map(file -> Formats.resultWriter(file, this::view))
                .toList();
        Opened opened = model.open();
        view(opened.model());
        console.warn(opened.warnings());
        AtomicReference<@Nullable Supplier<Results>> sofar = new AtomicReference<>();
        Results solved;
        try {
            solved = Job.solve(opened.model(), null, Math.min(threads, 256), console.progress(), offered -> {
                if (!(offered instanceof Mechanism)) {
                    sofar.set(offered);
                }
            });
        } catch (AnalysisException failure) {
            // What converged before a failure is still an answer.
            Optional.ofNullable(sofar.get()).map(Supplier::get).ifPresent(partial -> {
                console.warn(partial.warnings());
                writers.forEach(writer -> writer.accept(partial));
            });
            throw failure;
        }
        console.warn(solved.warnings());
        Results results = solved.withEarlierWarnings(opened.warnings());
        writers.forEach(writer -> writer.accept(results));
        if (json) {
            console.out().print(Summary.format(results));
        } else {
            print(results);
            console.findings(
                    Checks.of(results, console.progress()), results.model().units());
        }
        return 0;
    }

    private View view(Model of) {
        View chosen = of.views().stream()
                .filter(each -> view == null || each.name().equals(view))
                .findFirst()
                .orElseGet(() -> View.DEFAULT.with("field", view));
        if (view != null
                && !of.views().contains(chosen)
                && Fields.of(of).stream().noneMatch(field -> field.name().equals(view))) {
            throw new InputException("The model has no view and no field '" + view + "'. It has "
                    + Stream.concat(
                                    of.views().stream().map(View::name),
                                    Fields.of(of).stream().map(Field::name))
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        return size == null ? chosen : Photos.sized(chosen, size);
    }

    private void print(Results results) {
        console.out().println(results.summary());
        UnitSystem units = results.model().units();
        for (StepResults step : results.steps()) {
            step.charts().stream()
                    .filter(chart -> chart.style() == Chart.Style.TABLE)
                    .forEach(chart -> console.table(chart.rows(units)));
            step.frames().stream()
                    .filter(frame -> frame.measure() == Snapshot.Measure.LOAD_FACTOR
                            && !frame.name().isEmpty())
                    .forEach(frame -> console.out()
                            .println(step.step().name() + ", frame " + frame.number() + ": "
                                    + String.join(", ", frame.caption(units))));
        }
        console.table(results.readingsOrExtremes().stream()
                .map(reading -> List.of(
                        reading.probe().name(),
                        (Numbers.rounded(reading.value(), 6) + " " + reading.unit()).strip(),
                        reading.place(results.model().kind())))
                .toList());
        for (Cut cut : results.model().cuts()) {
            CutReading.of(cut, results)
                    .resultant()
                    .ifPresent(through -> console.table(through.described(results.model()).entrySet().stream()
                            .map(part -> List.of(cut.name(), part.getKey(), part.getValue()))
                            .toList()));
        }
    }
}
