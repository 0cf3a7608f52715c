package org.isopar.app.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.isopar.io.Opened;
import org.isopar.io.formats.Formats;
import org.isopar.model.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Write a model in another format.")
final class ConvertCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "IN", description = "The model to read.")
    private Path input = Path.of("");

    @Parameters(index = "1", paramLabel = "OUT", description = "The file to write.")
    private Path output = Path.of("");

    ConvertCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() {
        Consumer<Model> writer = Formats.modelWriter(output);
        Opened opened = Formats.open(input);
        console.warn(opened.warnings());
        Opened adapted = Formats.adapt(opened.model(), output);
        writer.accept(adapted.model());
        console.warn(adapted.warnings());
        return 0;
    }
}
