package org.isopar.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files that are derived from the code. Tests compare them, or with {@code -Disopar.update} rewrite them. */
final class Generated {
    private Generated() {}

    static void assertCurrent(Path file, String expected) throws IOException {
        if (Boolean.getBoolean("isopar.update")) {
            Files.writeString(file, expected);
        }
        assertThat(Files.readString(file))
                .as("%s is out of date: run ./verify -Disopar.update", file)
                .isEqualTo(expected);
    }
}
