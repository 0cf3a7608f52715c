package org.isopar.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.isopar.analysis.Chart;
import org.isopar.analysis.Snapshot;
import org.isopar.io.Opened;
import org.isopar.io.formats.Formats;
import org.isopar.io.json.Summary;
import org.isopar.job.Job;
import org.isopar.problem.AnalysisException;
import org.isopar.problem.InputException;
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
            description = "Write results, in the format of the extension: .csv or .json.")
    private List<Path> outputs = new ArrayList<>();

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
        List<Consumer<Results>> writers =
                outputs.stream().map(Formats::resultWriter).toList();
        Opened opened = model.open();
        console.warn(opened.warnings());
        AtomicReference<@Nullable Supplier<Results>> sofar = new AtomicReference<>();
        Results solved;
        try {
            solved = Job.solve(opened.model(), null, Math.min(threads, 256), console.progress(), sofar::set);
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
        }
        return 0;
    }

    private void print(Results results) {
        console.out().println(results.summary());
        UnitSystem units = results.model().units();
        for (StepResults step : results.steps()) {
            step.charts().stream()
                    .filter(chart -> chart.style() == Chart.Style.TABLE)
                    .forEach(chart -> print(chart, units));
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
    }

    private void print(Chart chart, UnitSystem units) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(chart.columns().stream().map(column -> column.title(units)).toList());
        IntStream.range(0, chart.columns().get(0).values().length)
                .forEach(row -> rows.add(chart.columns().stream()
                        .map(column -> Numbers.rounded(column.values()[row], 6))
                        .toList()));
        console.table(rows);
    }
}
