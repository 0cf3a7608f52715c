package org.isopar.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FailedWriteTest {
    @TempDir
    Path folder;

    static List<Arguments> failures() {
        return List.of(
                Arguments.of(new IOException("No space left on device"), "No space left on device"),
                Arguments.of(new AccessDeniedException("draft"), "permission is denied"),
                Arguments.of(new FileSystemException("draft", null, "Read-only file system"), "Read-only file system"));
    }

    @ParameterizedTest
    @MethodSource("failures")
    void aFailureHalfwayLeavesTheOldFileAndNoDraft(IOException failure, String reason) throws IOException {
        Path file = Files.writeString(folder.resolve("model.isopar"), "old");
        assertThatThrownBy(() -> TextFiles.write(file, writer -> {
                    writer.write("half");
                    writer.flush();
                    throw failure;
                }))
                .hasMessage("Cannot write " + file + ": " + reason + ".");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("model.isopar");
    }

    @Test
    void aReadOnlyFolderIsReported() throws IOException {
        Path file = Files.writeString(folder.resolve("model.isopar"), "old");
        try {
            assumeTrue(folder.toFile().setWritable(false) && !Files.isWritable(folder), "this user may write anywhere");
            assertThatThrownBy(() -> TextFiles.write(file, writer -> writer.write("new")))
                    .hasMessageContaining("permission is denied");
            assertThat(file).hasContent("old");
        } finally {
            folder.toFile().setWritable(true);
        }
    }
}
