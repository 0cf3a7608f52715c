package org.isopar.app.cli;

import org.isopar.io.Opened;
import org.isopar.job.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check", description = "Find what is wrong with a model, without solving it.")
final class CheckCommand extends Subcommand {
    @Mixin
    private ModelOptions model = new ModelOptions();

    CheckCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() {
        Opened opened = model.open();
        console.warn(opened.warnings());
        console.warn(Job.rehearse(opened.model(), console.progress()));
        console.out().println(model.file() + " is ready to solve.");
        return 0;
    }
}
