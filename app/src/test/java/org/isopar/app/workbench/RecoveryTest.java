package org.isopar.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.isopar.app.platform.Dialogs;
import org.isopar.app.recovery.Offer;
import org.isopar.app.recovery.RecoveryViewModel;
import org.isopar.element.ModelKind;
import org.isopar.io.json.ModelFile;
import org.isopar.model.Model;
import org.isopar.units.UnitSystem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void nameTheFile() {
        file = folder.resolve("Träger 1.isopar");
    }

    @Test
    void unsavedWorkComesBackWithItsFileAndStillUnsaved() throws IOException {
        Bench first = edited();
        Bench next = afterCrash();
        assertThat(next.workbench.files().isOnStartPage()).isTrue();
        recover(next);
        assertThat(next.model()).isEqualTo(first.model());
        assertThat(next.dialogs.questions).isZero();
        assertThat(next.workbench.files().windowTitle()).startsWith("Träger 1 •");
        assertThat(copies("next")).hasSize(1);
        next.choose("save");
        assertThat(ModelFile.read(file)).isEqualTo(first.model());
        assertThat(copies("next")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"save", "undo", "quit", "new"})
    void savingOrGivingUpRemovesTheCopy(String action) throws IOException {
        Bench bench = edited();
        assertThat(copies("own")).hasSize(1);
        if (action.equals("new")) {
            bench.workbench.files().create(ModelKind.SOLID);
        } else {
            bench.choose(action);
        }
        bench.tick();
        assertThat(copies("own")).isEmpty();
    }

    @Test
    void aCancelledQuitKeepsTheCopy() throws IOException {
        Bench bench = edited();
        bench.dialogs.answer = Dialogs.Answer.CANCEL;
        bench.choose("quit").tick();
        assertThat(copies("own")).hasSize(1);
    }

    @Test
    void twoWindowsKeepACopyEachAndAreNotOfferedTheOther() throws IOException {
        edited();
        Bench second = edited();
        assertThat(copies("own")).hasSize(2);
        assertThat(second.choose("startPage").workbench.recovery().offers()).isEmpty();
        second.choose("save");
        assertThat(copies("own")).hasSize(1);
    }

    @Test
    void onlyOneWindowGetsAnOffer() throws IOException {
        edited();
        Bench quick = afterCrash();
        Bench slow = new Bench(folder.resolve("next"));
        Offer offer = slow.workbench.recovery().offers().get(0);
        recover(quick);
        assertThatThrownBy(() -> slow.workbench.recovery().discard(offer)).hasMessageContaining("Another window");
        assertThat(slow.workbench.recovery().offers()).isEmpty();
        assertThat(copies("next")).hasSize(1);
    }

    @Test
    void anOfferStaysUntilItIsDiscarded() throws IOException {
        edited();
        afterCrash().choose("quit");
        RecoveryViewModel later = new Bench(folder.resolve("next")).workbench.recovery();
        later.discard(later.offers().get(0));
        assertThat(later.offers()).isEmpty();
        assertThat(copies("next")).isEmpty();
    }

    @Test
    void recoveredWorkIsNotSavedOverNewerWork() throws IOException {
        edited();
        Bench next = afterCrash();
        ModelFile.write(Model.empty(ModelKind.SOLID, UnitSystem.NONE), file);
        recover(next);
        assertThat(next.notice()).contains("has changed since");
        assertThat(next.session.document().file()).isEmpty();
    }

    @Test
    void aCopyThatCannotBeReadIsNamedAndKept() throws IOException {
        edited();
        Bench next = afterCrash();
        Path model = copies("next").get(0).resolve("model.isopar");
        Files.writeString(model, "{\"version\": 99}");
        recover(next);
        assertThat(next.notice()).contains(model.toString(), "newer Isopar");
        assertThat(next.workbench.recovery().offers()).hasSize(1);
    }

    @Test
    void aFailureToKeepTheCopyIsToldOnce() throws IOException {
        Files.createFile(Files.createDirectory(folder.resolve("own")).resolve("recovery"));
        Bench bench = edited();
        assertThat(bench.notice()).contains("not being kept for recovery");
        bench.dialogs.clipboard = "2 1 1";
        assertThat(bench.choose("pasteNodes").tick().notice()).startsWith("Pasted");
    }

    @Test
    void aFaultWritesALogAndTheWorkCanBeSaved() throws IOException {
        Bench bench = edited();
        bench.session.report(new IllegalStateException("made up"));
        Path log = Path.of(bench.notice().replaceFirst(".*with the log (.*)\\.$", "$1"));
        assertThat(log).content().contains("made up", "RecoveryTest");
        Files.delete(log);
        bench.choose("save");
        assertThat(ModelFile.read(file)).isEqualTo(bench.model());
    }

    /** A model that was saved, then changed, and left until its copy was written. */
    private Bench edited() {
        Bench bench = new Bench(folder.resolve("own"));
        bench.workbench.files().create(ModelKind.PLANE_STRESS);
        bench.dialogs.file = file;
        bench.dialogs.clipboard = "1 0 0";
        return bench.choose("save").choose("pasteNodes").tick();
    }

    /** Starts on what a crash would leave: the same files, with no lock on them. */
    private Bench afterCrash() throws IOException {
        Path own = folder.resolve("own");
        try (Stream<Path> all = Files.walk(own)) {
            for (Path each : all.filter(path -> !path.endsWith("lock")).toList()) {
                Files.copy(each, folder.resolve("next").resolve(own.relativize(each)));
            }
        }
        return new Bench(folder.resolve("next"));
    }

    private static void recover(Bench bench) {
        assertThat(bench.workbench.recovery().offers()).hasSize(1);
        bench.workbench.files().recover(bench.workbench.recovery().offers().get(0));
    }

    private List<Path> copies(String user) throws IOException {
        try (Stream<Path> all = Files.list(folder.resolve(user).resolve("recovery"))) {
            return all.toList();
        }
    }
}
