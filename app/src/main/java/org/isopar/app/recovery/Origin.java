package org.isopar.app.recovery;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.isopar.io.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * The document that a copy was made of.
 *
 * @param file where Save would have written; null for a new model, a sample or an import
 * @param stamp the time and size of that file as the copy was begun
 */
public record Origin(String name, @Nullable Path file, String stamp) {
    static Origin of(String name, @Nullable Path file) {
        return new Origin(name, file == null ? null : file.toAbsolutePath(), file == null ? "" : stampOf(file));
    }

    static Origin read(Path from) throws IOException {
        Properties values = new Properties();
        values.load(new StringReader(TextFiles.read(from)));
        String file = values.getProperty("file");
        return new Origin(
                values.getProperty("name", "Untitled"),
                file == null ? null : Path.of(file),
                values.getProperty("stamp", ""));
    }

    void write(Path to) {
        Properties values = new Properties();
        values.setProperty("name", name);
        values.setProperty("stamp", stamp);
        if (file != null) {
            values.setProperty("file", file.toString());
        }
        TextFiles.write(to, writer -> values.store(writer, null));
    }

    /** Whether the file has changed since, so that saving the copy over it could destroy newer work. */
    public boolean isOvertaken() {
        return file != null && !stamp.equals(stampOf(file));
    }

    private static String stampOf(Path file) {
        try {
            return Files.getLastModifiedTime(file) + " " + Files.size(file);
        } catch (IOException gone) {
            return "";
        }
    }
}
