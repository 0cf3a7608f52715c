package org.isopar.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.isopar.io.Opened;
import org.isopar.io.formats.Formats;
import org.isopar.job.Job;
import org.isopar.model.MeshedModel;
import org.isopar.model.Model;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "mesh", description = "Mesh a model or a DXF outline, and write the nodes and elements.")
final class MeshCommand extends Subcommand {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Option(
            names = "--out",
            paramLabel = "PATH",
            required = true,
            description = "The file to write: .inp, .msh or .isopar.")
    private Path output = Path.of("");

    @Option(names = "--size", paramLabel = "H", description = "The largest edge length, such as 3 or \"0.1 in\".")
    private @Nullable String size;

    MeshCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() throws IOException {
        Consumer<MeshedModel> writer = Formats.meshWriter(output);
        Opened opened = model.open();
        if (Files.exists(output) && Files.isSameFile(output, model.file())) {
            throw new InputException("The mesh would overwrite the model " + output + ". Give it another name.");
        }
        console.warn(opened.warnings());
        if (size != null && opened.model().explicitMesh() != null) {
            throw new InputException(model.file() + " has its nodes and elements already, so --size cannot apply.");
        }
        Model sized = size == null
                ? opened.model()
                : opened.model().withMesh(opened.model().mesh().withSize(Expression.of(size)));
        Opened adapted = Formats.adapt(sized, output);
        console.warn(adapted.warnings());
        MeshedModel meshed = Job.mesh(adapted.model(), null, console.progress());
        writer.accept(meshed);
        console.out()
                .println(meshed.mesh().nodeCount() + " nodes, " + meshed.mesh().cellCount() + " elements");
        return 0;
    }
}
