package org.isopar.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isopar.io.Opened;
import org.isopar.io.formats.Formats;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.problem.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model that a command works on, and the ways to vary it. */
final class ModelOptions {
    @Parameters(index = "0", paramLabel = "FILE", description = "The model.")
    private Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Give a parameter another value, such as width=120 or \"stress=2 ksi\".")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = "--element",
            paramLabel = "NAME",
            description = "Use another element; 'isopar elements' lists them.")
    private @Nullable String element;

    Opened open() {
        Opened opened = Formats.open(file);
        Model model = opened.model();
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            if (equals < 0) {
                throw new InputException("--set needs NAME=VALUE, not '" + setting + "'.");
            }
            model = ModelEdits.setParameter(model, setting.substring(0, equals).strip(), setting.substring(equals + 1));
        }
        return new Opened(element == null ? model : ModelEdits.setElement(model, element), opened.warnings());
    }

    Path file() {
        return file;
    }
}
