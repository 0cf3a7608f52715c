package org.isopar.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isopar.io.formats.Formats;
import org.isopar.io.json.ModelFile;
import org.isopar.job.Job;
import org.isopar.model.Model;
import org.isopar.problem.InputException;
import org.isopar.progress.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged file ends in a result or in an error for the user, never in another exception. */
class MutationTest {
    private static final int ROUNDS = Integer.getInteger("isopar.mutations", 300);
    private static final List<String> WORDS = List.of(
            "",
            "0",
            "-1",
            "1",
            "2",
            "3",
            "11",
            "999999999",
            "2147483648",
            "1e308",
            "1e-320",
            "NaN",
            "null",
            "THRU",
            "*",
            "$",
            "\"",
            ",",
            "[",
            "{",
            "\n",
            "ı");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"isopar", "inp", "msh", "bdf", "dxf", "table"})
    void aDamagedTextIsReadOrRefused(String format) throws IOException {
        survive(format, Specimens.text(format, 3).getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource({"bracket, isopar", "portal-frame, inp", "pratt-truss, inp", "pratt-truss, msh"})
    void soIsADamagedExport(String sample, String format) throws IOException {
        Path file = folder.resolve("export." + format);
        Formats.modelWriter(file)
                .accept(Formats.adapt(ModelFile.read(Path.of("../samples", sample + ".isopar")), file)
                        .model());
        survive(format, Files.readAllBytes(file));
    }

    @Test
    void soIsADamagedBinaryMesh() throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(400).order(ByteOrder.BIG_ENDIAN);
        Consumer<String> text = words -> bytes.put(words.getBytes(StandardCharsets.UTF_8));
        text.accept("$MeshFormat\n2.2 1 8\n");
        bytes.putInt(1);
        text.accept("\n$EndMeshFormat\n$Nodes\n3\n");
        IntStream.range(0, 3)
                .forEach(i ->
                        bytes.putInt(i + 1).putDouble(i & 1).putDouble(i >> 1).putDouble(0));
        text.accept("\n$EndNodes\n$Elements\n1\n");
        IntStream.of(2, 1, 2, 1, 5, 1, 1, 2, 3).forEach(bytes::putInt);
        text.accept("\n$EndElements\n");
        survive("msh", Arrays.copyOf(bytes.array(), bytes.position()));
    }

    private void survive(String format, byte[] original) throws IOException {
        Path file = Files.write(folder.resolve("damaged." + format), original);
        Specimens.read(file);
        int refused = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(31L * seed * seed + seed);
            String text = new String(original, StandardCharsets.ISO_8859_1);
            for (int left = random.nextInt(3); left >= 0 && !text.isEmpty(); left--) {
                text = mutated(text, random);
            }
            Files.write(file, text.getBytes(StandardCharsets.ISO_8859_1));
            try {
                if (Specimens.read(file) instanceof Model model && model.explicitMesh() != null) {
                    Job.mesh(model, null, Progress.NONE);
                }
            } catch (InputException e) {
                assertThat(e.getMessage()).as("seed " + seed).isNotBlank().doesNotContain("Exception", "java.");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("Seed " + seed + " of\n" + text, e);
            }
        }
        assertThat(refused).isBetween(1, ROUNDS - 1);
    }

    private static String mutated(String text, Random random) {
        int at = random.nextInt(text.length());
        int lineStart = text.lastIndexOf('\n', at - 1) + 1;
        int lineEnd = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at) + 1;
        Matcher word = Pattern.compile("[\\w.+-]+").matcher(text);
        return switch (random.nextInt(8)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
            case 2 -> text.substring(0, lineStart) + text.substring(lineEnd);
            case 3 -> text.substring(0, lineEnd) + text.substring(lineStart);
            case 4 -> text.substring(0, at) + text.substring(at + 1);
            default ->
                word.find(at)
                        ? text.substring(0, word.start())
                                + WORDS.get(random.nextInt(WORDS.size()))
                                + text.substring(word.end())
                        : text;
        };
    }
}
