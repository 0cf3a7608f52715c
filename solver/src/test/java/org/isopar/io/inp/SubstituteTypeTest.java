package org.isopar.io.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.job.Job;
import org.isopar.linalg.Vec3;
import org.isopar.result.Results;
import org.isopar.shape.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Types that CalculiX lacks or computes otherwise, and the causes of its differences on beams. */
class SubstituteTypeTest {
    private static final String MATERIAL = "*MATERIAL, NAME=M;*ELASTIC;1000., .25;";

    @TempDir
    Path folder;

    private Exchange exchange() {
        return new Exchange(folder);
    }

    /** A couple of 2 on a depth of 2 bends a length of 4 to M L²/2EI, which the modes hold exactly. */
    @ParameterizedTest
    @CsvSource({"CPS4I, 1000", "CPE4I, 1066.6666666666667"})
    void incompatibleModesAreExactInPureBending(String type, double modulus) {
        String deck = new BlockDeck(Shape.QUAD4, 4, 1, 0).text(type, at -> new Vec3(at.x(), 2 * at.y(), 0)) + MATERIAL
                + "*SOLID SECTION, ELSET=Body, MATERIAL=M;"
                + Decks.step("*BOUNDARY;Root, 1;1, 2;*CLOAD;9, 1, 1;10, 1, -1");
        assertThat(Decks.displacement(Job.solve(exchange().read(deck)), 9).y())
                .isCloseTo(2 * 16 / (2 * modulus * 8 / 12), within(1e-12));
    }

    /** Lamé's ring of radii 1 and 2 in plane strain. The error of a linear element falls with the square of its size. */
    @ParameterizedTest
    @ValueSource(strings = {"CAX4I", "CAX4R"})
    void ringsConvergeToLame(String type) {
        double exact = 1.25 / 1000 / 3 * (0.5 + 4);
        IntToDoubleFunction error =
                cells -> Math.abs(Decks.displacement(Job.solve(exchange().read(ring(type, cells))), 1)
                                        .x()
                                / exact
                        - 1);
        assertThat(error.applyAsDouble(16)).isLessThan(1e-3).isLessThan(Math.max(1e-10, error.applyAsDouble(8) / 3));
    }

    @Test
    void aReducedRingAgreesWithCalculixOnAFineMesh() {
        assertThat(exchange().error(ring("CAX4R", 32))).isLessThan(1e-3);
    }

    /** A strip under an end moment of 1 bends to M L²/2EI. */
    @Test
    void aNineNodeShellIsExactInPureBending() {
        Results results = Job.solve(exchange()
                .read(Decks.MESH
                                .replaceFirst(
                                        "(?s)\\*ELEMENT.*6, 5\n",
                                        "7, 1, .5;8, 2, .5;9, 3, .5;*ELEMENT, TYPE=S9R5, ELSET=Bar;1, 1, 3, 6, 4, 2, 9, 5, 7, 8;")
                                .replace("*SOLID", "*SHELL")
                        + Decks.step("*BOUNDARY;Root, 1, 6;7, 1, 6;*CLOAD;Tip, 5, 1;9, 5, 4")));
        assertThat(Decks.displacement(results, 9).z()).isCloseTo(-6 * 2 / (1000 * 0.125 / 12), within(1e-9));
    }

    /** CalculiX's beam is a row of bricks, whose clamp also holds Poisson's effect over the length of the first. */
    @Test
    void theGapOnBeamsComesFromPoissonsEffectAtTheClamp() {
        double coarse = exchange().error(cantilever(5, 0.3));
        assertThat(exchange().error(cantilever(20, 0.3))).isLessThan(coarse / 3);
        assertThat(exchange().error(cantilever(5, 0))).isLessThan(coarse / 10);
    }

    private static String cantilever(int cells, double poisson) {
        return "*NODE, NSET=All;"
                + IntStream.rangeClosed(0, 2 * cells)
                        .mapToObj(i -> (i + 1) + ", " + 50.0 * i / cells + ";")
                        .collect(Collectors.joining())
                + "*ELEMENT, TYPE=B32R, ELSET=Body;"
                + IntStream.rangeClosed(1, cells)
                        .mapToObj(i -> i + ", " + (2 * i - 1) + ", " + 2 * i + ", " + (2 * i + 1) + ";")
                        .collect(Collectors.joining())
                + MATERIAL.replace(".25", "" + poisson)
                + "*BEAM SECTION, ELSET=Body, MATERIAL=M, SECTION=RECT;1., 2.;0., 0., -1.;"
                + Exchange.step("*BOUNDARY;1, 1, 6;*CLOAD;" + (2 * cells + 1) + ", 2, 0.0001");
    }

    private static String ring(String type, int cells) {
        return new BlockDeck(Shape.QUAD4, cells, 1, 0).text(type, at -> new Vec3(1 + at.x() / cells, at.y() / cells, 0))
                + MATERIAL + "*SOLID SECTION, ELSET=Body, MATERIAL=M;"
                + Exchange.step("*BOUNDARY;All, 2;*DLOAD;1, P4, 1.");
    }
}
