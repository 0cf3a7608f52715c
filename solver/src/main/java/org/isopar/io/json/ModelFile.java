package org.isopar.io.json;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isopar.io.TextFiles;
import org.isopar.model.Model;
import org.isopar.problem.InputException;

/** The {@code .isopar} file. */
public final class ModelFile {
    /** The version of the format that is written, and the newest that is read. */
    public static final int VERSION = 1;

    private ModelFile() {}

    public static Model read(Path file) {
        String text = TextFiles.readCarefully(file);
        try {
            return parse(text);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    public static void write(Model model, Path file) {
        String text = format(model);
        TextFiles.write(file, writer -> writer.write(text));
    }

    public static Model parse(String text) {
        if (!(Json.parse(text) instanceof Json.Members root) || !root.members().containsKey("version")) {
            throw new InputException("this is not an Isopar model: it has no \"version\".");
        }
        Map<String, Json> members = new LinkedHashMap<>(root.members());
        int version = (Integer) Decoder.decode(members.remove("version"), int.class, "version");
        if (version > VERSION) {
            throw new InputException("it is in format version " + version + ", and this Isopar reads up to version "
                    + VERSION + ". Open it with a newer Isopar.");
        }
        if (version < 1) {
            throw new InputException("there is no format version " + version + ".");
        }
        // Editors use this key to find the schema. It says nothing about the model.
        members.remove("$schema");
        return (Model) Decoder.decode(new Json.Members(root.line(), members), Model.class, "");
    }

    public static String format(Model model) {
        Json.Members root = Json.object().put("version", VERSION);
        root.members().putAll(((Json.Members) Encoder.encode(model, Model.class)).members());
        return root.format();
    }

    /** Reads a list of any of the model's records, written as in a model file. */
    public static <T> List<T> parseList(String text, Class<T> type) {
        return ((Json.Items) Json.parse(text))
                .items().stream()
                        .map(item -> type.cast(Decoder.decode(item, type, "")))
                        .toList();
    }
}
