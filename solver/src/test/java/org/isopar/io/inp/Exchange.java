package org.isopar.io.inp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.job.Job;
import org.isopar.linalg.Vec3;
import org.isopar.model.Model;
import org.isopar.result.Results;
import org.isopar.shape.Shape;

/** Passes decks and models between Isopar's reader, its writer and CalculiX, in one folder. */
record Exchange(Path folder) {
    /** CalculiX prints seven digits. */
    static final double PRINTED = 1e-6;

    static String step(String lines) {
        return Decks.step(lines + ";*NODE PRINT, NSET=All, GLOBAL=YES;U");
    }

    /** A skewed block of 3 x 2 x 2 cells, or of 3 x 2. */
    static String block(String type, Shape shape) {
        return new BlockDeck(shape, 3, 2, shape.dimension() == 3 ? 2 : 0)
                .text(
                        type,
                        at -> new Vec3(2 + at.x() + 0.3 * at.y() + 0.1 * at.z(), at.y() + 0.2 * at.x(), 0.8 * at.z()));
    }

    /** Semicolons divide lines. */
    Model read(String deck) {
        return Decks.read(folder, deck.replace(';', '\n')).model();
    }

    Path write(Model model) {
        Path file = folder.resolve("written.inp");
        InpWriter.write(model, file);
        return file;
    }

    /** The largest difference from CalculiX in any step. */
    double error(String deck) {
        return error(read(deck), folder.resolve("deck.inp"));
    }

    double errorOfExport(Model model) {
        return error(model, write(model));
    }

    /** A deck agrees with CalculiX as it is and as Isopar writes it, and that reads back to the same answer. */
    void assertAgrees(String deck, double limit) {
        Model model = read(deck);
        assertReadsBack(model);
        assertThat(error(deck)).as("as read").isLessThan(limit);
        assertThat(errorOfExport(model)).as("as written").isLessThan(limit);
    }

    void assertReadsBack(Model model) {
        assertThat(errorOfRoundTrip(model)).as("read back").isLessThan(1e-8);
    }

    double errorOfRoundTrip(Model model) {
        Results before = Job.solve(model);
        Results after = Job.solve(InpReader.read(write(model)).model());
        assertThat(after.frames()).hasSameSizeAs(before.frames());
        return largest(
                after.frames().stream()
                        .map(frame -> new Calculix(
                                IntStream.range(0, after.mesh().nodeCount())
                                        .boxed()
                                        .collect(Collectors.toMap(after.mesh()::nodeNumber, frame::translation)),
                                Map.of()))
                        .toList(),
                before);
    }

    private static double error(Model model, Path deck) {
        return largest(Calculix.runSteps(deck), Job.solve(model));
    }

    private static double largest(List<Calculix> steps, Results results) {
        assertThat(steps).hasSameSizeAs(results.frames());
        return IntStream.range(0, steps.size())
                .mapToDouble(i -> steps.get(i)
                        .displacementError(
                                results.ofCase(results.frames().get(i).name())))
                .max()
                .orElseThrow();
    }
}
