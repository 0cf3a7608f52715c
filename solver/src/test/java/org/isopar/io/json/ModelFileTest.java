package org.isopar.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.isopar.Models;
import org.isopar.io.TextFiles;
import org.isopar.job.Job;
import org.isopar.problem.InputException;
import org.isopar.problem.ProblemException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
    private static final String TEXT = ModelFile.format(ModelFile.parse(Models.rectangle("plane-stress", "Q8", """
            "title": "Träger \\"7\\"", "supports": [{"type": "fixed", "name": "Wall", "on": ["left"]}],
            "loads": [{"type": "pressure", "name": "Snow", "on": ["top"], "pressure": 1.50}]""")));

    @Test
    void savingKeepsEveryNumberAsTyped(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("a b.isopar");
        ModelFile.write(ModelFile.parse(TEXT), file);
        ModelFile.write(ModelFile.read(file), file);
        assertThat(Files.readString(file)).isEqualTo(TEXT).contains("\"pressure\": 1.50", "\"200 GPa\"");
        assertThat(folder.toFile().list()).containsExactly("a b.isopar");
    }

    @Test
    void aFailedSaveLeavesTheOldFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("m.isopar"), TEXT);
        assertThatThrownBy(() -> TextFiles.write(file, writer -> {
                    writer.write("half");
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space left");
        assertThat(Files.readString(file)).isEqualTo(TEXT);
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false"})
    void everyUsualEncodingReadsTheSame(String encoding, boolean marked, @TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("m.isopar"), ((marked ? "\ufeff" : "") + TEXT.replace("\n", "\r\n")).getBytes(encoding));
        assertThat(ModelFile.read(file)).isEqualTo(ModelFile.parse(TEXT));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "version": 1 | "version": 99 | format version 99
            "version": 1, | `` | no "version"
            "pressure": 1.50 | "presure": 1.50 | loads[0].presure is not a key
            , "pressure": 1.50 | `` | loads[0].pressure is missing
            "type": "fixed" | "type": "welded" | supports[0].type is 'welded', but must be one of coupling,
            "plane-stress" | "plain-stress" | line 4: kind is 'plain-stress'
            ["left"] | "left" | supports[0].on must be a list
            "units" | "kind" | line 5: the key 'kind' is given twice
            "mm-N-MPa", | "mm-N-MPa" | line 6, column 3: this is not valid JSON
            """)
    void damageIsNamedWithItsPlace(String right, String wrong, String message) {
        assertThat(TEXT).contains(right);
        assertThatThrownBy(() -> ModelFile.parse(TEXT.replace(right, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void randomDamageEndsInAResultOrAClearError() {
        Random random = new Random(13);
        int refused = 0;
        for (int i = 0; i < 600; i++) {
            int at = random.nextInt(TEXT.length());
            String[] inserts = {"", "0", "-", "\"", "[", "}", "null", "e99", ","};
            String damaged = TEXT.substring(0, at)
                    + inserts[random.nextInt(inserts.length)]
                    + TEXT.substring(Math.min(TEXT.length(), at + random.nextInt(4)));
            try {
                assertThat(Models.values(Job.solve(ModelFile.parse(damaged)), "mises"))
                        .doesNotContain(Double.NaN);
            } catch (ProblemException e) {
                assertThat(e.getMessage()).doesNotContain("Exception", "com.fasterxml");
                refused++;
            }
        }
        assertThat(refused).isBetween(300, 599);
    }

    @Test
    void aCodePageIsRefusedRatherThanGuessed(@TempDir Path own) throws IOException {
        Path file =
                Files.writeString(own.resolve("m.isopar"), "{\n\"title\": \"Балка\"}", Charset.forName("windows-1251"));
        assertThatThrownBy(() -> ModelFile.read(file)).hasMessageContaining("line 2 is not in UTF-8");
    }
}
