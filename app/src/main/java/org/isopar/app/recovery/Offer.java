package org.isopar.app.recovery;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** A copy that no open window holds, and when it was last written. */
public record Offer(Path folder, Origin origin, Instant written) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm", Locale.ENGLISH);

    /** When the work was done, and in which file. */
    public String detail() {
        Path file = origin.file();
        return TIME.format(written.atZone(ZoneId.systemDefault())) + "  ·  " + (file == null ? "never saved" : file);
    }
}
