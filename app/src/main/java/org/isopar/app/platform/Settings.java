package org.isopar.app.platform;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.isopar.io.TextFiles;
import org.isopar.problem.InputException;

/** What the window remembers from one start to the next. Losing it does no harm, so a failure to keep it is not reported. */
public final class Settings {
    private final Path file;
    private final Properties values = new Properties();

    public Settings(Path file) {
        this.file = file;
        try {
            values.load(new StringReader(TextFiles.read(file)));
        } catch (IOException | IllegalArgumentException | InputException unreadable) {
            values.clear();
        }
    }

    /** The settings in the user's own folder for them. */
    public static Settings ofUser() {
        Path folder = Stream.of("XDG_CONFIG_HOME", "APPDATA")
                .map(System::getenv)
                .filter(Objects::nonNull)
                .findFirst()
                .map(Path::of)
                .orElse(Path.of(System.getProperty("user.home"), ".config"));
        return new Settings(folder.resolve("isopar").resolve("settings.properties"));
    }

    /** Where copies of unsaved work are kept. */
    public Path recoveryFolder() {
        return file.resolveSibling("recovery");
    }

    public String get(String key, String fallback) {
        return values.getProperty(key, fallback);
    }

    /** Remembers a value, and tells whether it reached the disk. */
    public boolean put(String key, String value) {
        values.setProperty(key, value);
        try {
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            TextFiles.write(file, writer -> values.store(writer, null));
            return true;
        } catch (IOException | InputException unwritable) {
            return false;
        }
    }
}
