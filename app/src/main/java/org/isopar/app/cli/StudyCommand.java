package org.isopar.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.isopar.analysis.Finding;
import org.isopar.io.Opened;
import org.isopar.io.formats.Formats;
import org.isopar.job.ConvergenceStudy;
import org.isopar.job.Job;
import org.isopar.job.ParameterSweep;
import org.isopar.model.Studies;
import org.isopar.model.View;
import org.isopar.problem.InputException;
import org.isopar.result.Results;
import org.isopar.units.Expression;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "study",
        description = "Study a probe's convergence, or sweep a parameter; by default as the file says.")
final class StudyCommand extends Subcommand {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Option(names = "--probe", paramLabel = "NAME", description = "Read this probe on ever finer meshes.")
    private @Nullable String probe;

    @Option(
            names = "--sweep",
            paramLabel = "NAME=FROM:TO:RUNS",
            description = "Vary a parameter, such as width=80:120:5.")
    private @Nullable String sweep;

    @Option(names = "--out", paramLabel = "PATH", description = "Write the .html report, with the studies.")
    private @Nullable Path output;

    StudyCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() {
        if (output != null && !output.toString().toLowerCase(Locale.ROOT).endsWith(".html")) {
            throw new InputException("A study is written as a report, so " + output + " must end in .html.");
        }
        Optional<Consumer<Results>> writer =
                Optional.ofNullable(output).map(file -> Formats.resultWriter(file, any -> View.DEFAULT));
        Opened opened = model.open();
        console.warn(opened.warnings());
        Studies asked = probe == null && sweep == null
                ? opened.model().studies()
                : new Studies(
                        false,
                        probe,
                        sweep == null ? null : parse(sweep),
                        opened.model().studies().reportWorking());
        if (asked.probe() == null && asked.sweep() == null) {
            throw new InputException(model.file() + " has no study. Give --probe NAME or --sweep NAME=FROM:TO:RUNS.");
        }
        List<Finding> findings = new ArrayList<>();
        Optional.ofNullable(asked.probe())
                .ifPresent(name -> findings.add(
                        ConvergenceStudy.run(opened.model(), name, Job.defaultThreads(), console.progress())));
        Optional.ofNullable(asked.sweep())
                .ifPresent(each -> findings.addAll(
                        ParameterSweep.run(opened.model(), each, Job.defaultThreads(), console.progress())));
        console.findings(findings, opened.model().units());
        writer.ifPresent(each -> each.accept(
                Job.solve(opened.model()).withEarlierWarnings(opened.warnings()).with(findings)));
        return 0;
    }

    private static Studies.Sweep parse(String text) {
        String[] parts = text.split("[=:]", -1);
        if (parts.length != 4) {
            throw new InputException("--sweep needs NAME=FROM:TO:RUNS, not '" + text + "'.");
        }
        return new Studies.Sweep(parts[0].strip(), parts[1], parts[2], Expression.of(parts[3]));
    }
}
