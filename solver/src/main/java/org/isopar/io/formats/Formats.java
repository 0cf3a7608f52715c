package org.isopar.io.formats;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.isopar.io.Opened;
import org.isopar.io.TextFiles;
import org.isopar.io.bdf.BdfReader;
import org.isopar.io.csv.CsvWriter;
import org.isopar.io.dxf.DxfReader;
import org.isopar.io.html.Report;
import org.isopar.io.image.ImageWriters;
import org.isopar.io.inp.InpReader;
import org.isopar.io.inp.InpWriter;
import org.isopar.io.json.ModelFile;
import org.isopar.io.json.Summary;
import org.isopar.io.msh.MshReader;
import org.isopar.io.msh.MshWriter;
import org.isopar.io.vtk.VtkWriter;
import org.isopar.model.ExplicitModels;
import org.isopar.model.MeshedModel;
import org.isopar.model.Model;
import org.isopar.model.View;
import org.isopar.picture.Scenes;
import org.isopar.problem.InputException;
import org.isopar.result.Results;

/** Knows each format by its file extension. */
public final class Formats {
    private static final Map<String, Function<Path, Opened>> READERS = new TreeMap<>(Map.of(
            "isopar",
            file -> new Opened(ModelFile.read(file), List.of()),
            "inp",
            InpReader::read,
            "msh",
            MshReader::read,
            "bdf",
            BdfReader::read,
            "nas",
            BdfReader::read,
            "dxf",
            DxfReader::read));

    private static final Map<String, BiConsumer<Model, Path>> MODEL_WRITERS =
            new TreeMap<>(Map.of("isopar", ModelFile::write, "inp", InpWriter::write, "msh", MshWriter::write));

    private static final Map<String, BiConsumer<MeshedModel, Path>> MESH_WRITERS = new TreeMap<>(Map.of(
            "isopar",
            (meshed, file) -> ModelFile.write(ExplicitModels.of(meshed), file),
            "inp",
            InpWriter::write,
            "msh",
            MshWriter::write));

    /** Writes results, in the manner of a view if it draws them. */
    @FunctionalInterface
    private interface ResultWriter {
        void write(Results results, View view, Path file);
    }

    private static final Map<String, ResultWriter> RESULT_WRITERS = new TreeMap<>(Map.of(
            "csv", (results, view, file) -> CsvWriter.write(results, file),
            "json", (results, view, file) -> TextFiles.write(file, writer -> writer.write(Summary.format(results))),
            "html", Report::write,
            "png", ImageWriters::png,
            "gif", ImageWriters::gif,
            "vtu", (results, view, file) -> VtkWriter.writeFrame(Scenes.framed(results, view), file),
            "pvd", (results, view, file) -> VtkWriter.writeAll(results, file)));

    private Formats() {}

    /** The extensions that {@link #open} knows. */
    public static Set<String> readable() {
        return Collections.unmodifiableSet(READERS.keySet());
    }

    public static Opened open(Path file) {
        return pick(READERS, file, "read a model from").apply(file);
    }

    /** The same, or of a deck that is refused as much as is supported. Errors among the warnings say what is missing. */
    public static Opened salvage(Path file) {
        return switch (TextFiles.extension(file)) {
            case "inp" -> InpReader.salvage(file);
            case "bdf", "nas" -> BdfReader.salvage(file);
            default -> open(file);
        };
    }

    /** A model made fit for the format of a file, with a warning for each change that this took. */
    public static Opened adapt(Model model, Path file) {
        return switch (TextFiles.extension(file)) {
            case "inp" -> InpWriter.adapt(model);
            case "msh" -> MshWriter.adapt(model);
            default -> new Opened(model, List.of());
        };
    }

    /** Writers are picked ahead of the work, so that a wrong extension is refused at once. */
    public static Consumer<Model> modelWriter(Path file) {
        return bound(pick(MODEL_WRITERS, file, "write a model to"), file);
    }

    public static Consumer<MeshedModel> meshWriter(Path file) {
        return bound(pick(MESH_WRITERS, file, "write a mesh to"), file);
    }

    /** Pictures follow the model's first view, if it has any. */
    public static Consumer<Results> resultWriter(Path file) {
        return resultWriter(file, model -> model.views().stream().findFirst().orElse(View.DEFAULT));
    }

    public static Consumer<Results> resultWriter(Path file, Function<Model, View> view) {
        ResultWriter writer = pick(RESULT_WRITERS, file, "write results to");
        return results -> writer.write(results, view.apply(results.model()), file);
    }

    private static <T> Consumer<T> bound(BiConsumer<T, Path> writer, Path file) {
        return content -> writer.accept(content, file);
    }

    private static <T> T pick(Map<String, T> handlers, Path file, String action) {
        T handler = handlers.get(TextFiles.extension(file));
        if (handler == null) {
            throw new InputException("Cannot " + action + " " + file + ": its name must end in ."
                    + String.join(" or .", handlers.keySet()) + ".");
        }
        return handler;
    }
}
