package org.isopar.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.isopar.io.formats.Formats;
import org.isopar.model.Model;
import org.isopar.problem.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every reader gives one result however a file was saved, and whatever the locale. */
class SavedFormsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"isopar", "inp", "msh", "bdf", "dxf", "table"})
    void encodingsLineEndingsAndLocalesMakeNoDifference(String format) throws IOException {
        String text = Specimens.text(format, 3);
        Path file = Files.createDirectory(folder.resolve("with spaces"))
                .resolve("A MODEL." + format.toUpperCase(Locale.ROOT));
        Object expected = Specimens.read(Files.writeString(file, text));
        Locale before = Locale.getDefault();
        try {
            for (String language : List.of("de-DE", "tr-TR")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                for (String ending : List.of("\n", "\r\n", "\r")) {
                    for (String mark : List.of("", "\ufeff")) {
                        for (Charset charset :
                                List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
                            assertThat(Specimens.read(Files.writeString(
                                            file, mark + (text + "\n").replace("\n", ending), charset)))
                                    .isEqualTo(expected);
                        }
                    }
                }
                Files.writeString(file, text, Charset.forName("windows-1252"));
                assertThat(Specimens.read(file)).isEqualTo(expected);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"isopar", "inp", "msh", "bdf", "dxf"})
    void aFileBeyondTheLimitIsRefusedUnread(String format) throws IOException {
        Path file = folder.resolve("huge." + format);
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(TextFiles.LARGEST + 1);
        }
        assertThatThrownBy(() -> Formats.open(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("larger than 500 MB");
    }

    @Test
    void theRestOfARefusedDeckCanBeOpened() throws IOException {
        String deck = Specimens.text("inp", 3);
        Path file = Files.writeString(folder.resolve("a.inp"), deck.replace("*Step", "*Tie, name=T\na, b\n*Step"));
        assertThatThrownBy(() -> Formats.open(file)).hasMessageContaining("*TIE is not supported");
        Opened rest = Formats.salvage(file);
        assertThat(rest.model().loads()).hasSize(3);
        assertThat(rest.model().description()).contains("without *TIE");
        assertThat(rest.warnings())
                .anyMatch(each -> each.isError() && each.message().contains(", line "));

        Model body = Formats.salvage(Files.writeString(file, deck.replace("*Heat transfer, steady state", "*Visco")))
                .model();
        assertThat(body.explicitMesh()).isEqualTo(rest.model().explicitMesh());
        assertThat(body.sections()).isEqualTo(rest.model().sections());
        assertThat(body.description()).contains("without its steps");
    }
}
