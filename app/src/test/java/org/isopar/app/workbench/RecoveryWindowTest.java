package org.isopar.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.input.KeyCode;
import org.isopar.app.document.Part;
import org.isopar.app.document.Session;
import org.isopar.io.json.ModelFile;
import org.isopar.model.Amplitude;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoveryWindowTest {
    @TempDir
    Path folder;

    @Test
    void workIsRecoveredPastedIntoAndCopiedAgain() throws IOException, TimeoutException {
        Path copy = Files.createDirectories(folder.resolve("recovery/left"));
        Files.copy(Path.of("../samples/roll-up.isopar"), copy.resolve("model.isopar"));
        try (Window window = new Window(folder)) {
            window.click("#recover");
            Session session = window.workbench.session();
            window.waitUntil(() -> !window.workbench.files().isOnStartPage());
            Window.read(() -> {
                session.select(List.of(Part.STEPS.item(session.model().steps().get(0))));
                window.workbench.dialogs().setClipboard("t\tf\n0\t0\n0,5\t1\n");
                return session;
            });
            window.settle()
                    .click("#amplitude-Moment")
                    .push(KeyCode.SHORTCUT, KeyCode.V)
                    .push(KeyCode.ENTER);
            assertThat(Window.read(() ->
                            session.model().steps().get(0).amplitudes().get(0).table()))
                    .containsExactly(new Amplitude.Entry(0, 0), new Amplitude.Entry(0.5, 1));
            window.waitUntil(() -> ModelFile.read(copy.resolve("model.isopar")).equals(session.model()));
        }
    }
}
