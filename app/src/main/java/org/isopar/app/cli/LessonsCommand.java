package org.isopar.app.cli;

import org.isopar.samples.Lessons;
import picocli.CommandLine.Command;

@Command(name = "lessons", description = "List the lessons' names, which --lesson takes.")
final class LessonsCommand extends Subcommand {
    LessonsCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() {
        Lessons.names().forEach(console.out()::println);
        return 0;
    }
}
