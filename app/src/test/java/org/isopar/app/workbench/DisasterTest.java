package org.isopar.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isopar.io.json.ModelFile;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.model.Records;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A real process is killed, or runs out of disk or memory. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DisasterTest {
    private static final String NO_LIMITS = ":";

    @TempDir
    Path folder;

    private Path file;
    private Model saved;

    /** Its description makes the file longer than a pipe holds. */
    @BeforeEach
    void saveAModel() {
        file = folder.resolve("my panel.isopar");
        saved = Records.with(
                ModelFile.read(Path.of("../samples/cooks-panel.isopar")), "description", "Long. ".repeat(30_000));
        ModelFile.write(saved, file);
    }

    @Test
    void workComesBackAfterAKillDuringEditing() throws IOException {
        try (ChildWorkbench child = new ChildWorkbench(folder, NO_LIMITS, 256)) {
            child.ask("open " + file, "divisions 5", "wait", "divisions 7", "wait");
            assertThat(new Bench(folder).workbench.recovery().offers())
                    .as("the work of a window that is still open")
                    .isEmpty();
            child.kill();
        }
        assertRecovers(7);
    }

    @Test
    void workComesBackAfterAKillDuringASave() throws IOException, InterruptedException {
        try (ChildWorkbench child = new ChildWorkbench(folder, NO_LIMITS, 256)) {
            child.ask("open " + file, "divisions 7", "wait");
            // A pipe in the place of the draft holds the save still, part of the way through.
            Path draft = folder.resolve("." + file.getFileName() + "." + child.pid() + ".tmp");
            assertThat(new ProcessBuilder("mkfifo", draft.toString()).start().waitFor())
                    .isZero();
            child.tell("save");
            try (InputStream written = Files.newInputStream(draft)) {
                assertThat(written.read()).isEqualTo('{');
                child.kill();
            }
        }
        assertRecovers(7);
    }

    @Test
    void aSaveThatRunsOutOfRoomIsReportedAndLeavesTheOldFile() throws IOException {
        try (ChildWorkbench child = new ChildWorkbench(folder, "ulimit -f 64", 256)) {
            assertThat(child.ask("open " + file, "divisions 7", "save")).startsWith("Cannot write " + file);
            assertThat(child.ask("divisions 8", "wait")).contains("not being kept for recovery");
        }
        assertThat(ModelFile.read(file)).isEqualTo(saved);
        assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
    }

    @Test
    void anAnalysisTooLargeForTheMemoryLeavesTheModelIntact() throws IOException {
        try (ChildWorkbench child = new ChildWorkbench(folder, NO_LIMITS, 128)) {
            assertThat(child.ask("open " + file, "divisions 130", "solve"))
                    .containsPattern("equations needs about \\d+ MB besides the model, and Isopar has 1\\d\\d MB");
            assertThat(child.ask("divisions 900", "solve")).contains("not enough memory");
            assertThat(child.ask("save")).isEmpty();
            assertThat(child.ask("divisions 4", "solve")).doesNotContain("memory");
        }
        assertThat(ModelFile.read(file)).isEqualTo(withDivisions(900));
    }

    private void assertRecovers(int divisions) {
        assertThat(ModelFile.read(file)).isEqualTo(saved);
        Bench next = new Bench(folder);
        assertThat(next.workbench.recovery().offers()).hasSize(1);
        next.workbench.files().recover(next.workbench.recovery().offers().get(0));
        next.choose("save");
        assertThat(ModelFile.read(file)).isEqualTo(withDivisions(divisions));
        assertThat(folder.resolve("recovery")).isEmptyDirectory();
    }

    private Model withDivisions(int count) {
        return ModelEdits.setParameter(saved, "divisions", String.valueOf(count));
    }
}
