package org.isopar.app.cli;

import java.util.List;
import org.isopar.io.Opened;
import org.isopar.job.Trial;
import org.isopar.job.Trials;
import org.isopar.model.Comparison;
import org.isopar.model.Model;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.progress.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "compare", description = "Run a model's comparison, and print its table.")
final class CompareCommand extends Subcommand {
    @Mixin
    private ModelOptions options = new ModelOptions();

    CompareCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() {
        Opened opened = options.open();
        console.warn(opened.warnings());
        Model model = opened.model();
        Comparison comparison = model.comparison();
        if (comparison == null) {
            throw new InputException(
                    "The model has no comparison. Set one up with Compare in the window, and save it.");
        }
        Trials trials = Trials.of(model, comparison, Trial.stopsOf(model, comparison), Progress.NONE);
        console.warn(trials.rows().stream()
                .flatMap(List::stream)
                .filter(trial -> !trial.failure().isEmpty())
                .map(trial -> Problem.warning(trial.variant().title() + ": " + trial.failure()))
                .distinct()
                .toList());
        console.table(trials.table());
        return 0;
    }
}
