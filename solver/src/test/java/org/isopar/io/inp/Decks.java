package org.isopar.io.inp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.isopar.io.Opened;
import org.isopar.linalg.Vec3;
import org.isopar.result.Results;

/** Small decks with answers in closed form. */
final class Decks {
    /** Two unit squares side by side, from x = 1 to 3, with E = 1000, no Poisson effect and a density of 2. */
    static final String MESH = """
            *NODE, NSET=All
            1, 1, 0
            2, 2, 0
            3, 3, 0
            4, 1, 1
            5, 2, 1
            6, 3, 1
            *ELEMENT, TYPE=CPS4, ELSET=Bar
            1, 1, 2, 5, 4
            2, 2, 3, 6, 5
            *NSET, NSET=Root
            1, 4
            *NSET, NSET=Tip
            3, 6
            *MATERIAL, NAME=Soft
            *ELASTIC
            1000, 0
            *DENSITY
            2
            *SOLID SECTION, ELSET=Bar, MATERIAL=Soft
            0.5
            """;

    /** The bar, held at its root. A force of 1 stretches it by 0.004. */
    static final String BAR = MESH + "*BOUNDARY\nRoot, 1, 2\n";

    /** The same as a shell, whose normal is +z. */
    static final String STRIP = MESH.replace("CPS4", "S4").replace("*SOLID", "*SHELL") + "*BOUNDARY\nRoot, ENCASTRE\n";

    /** The same as a washer that rests on its lower face. */
    static final String WASHER = MESH.replace("CPS4", "CAX4").replace("0.5\n", "") + "*BOUNDARY\n1, 2\n2, 2\n3, 2\n";

    /** A quadratic cantilever of length 2 along x, with E = 1000. */
    static final String BEAM = """
            *NODE, NSET=All
            1, 0
            2, 1
            3, 2
            *ELEMENT, TYPE=B32, ELSET=Beam
            1, 1, 2, 3
            *NSET, NSET=Tip
            3
            *MATERIAL, NAME=Soft
            *ELASTIC
            1000, 0
            *BEAM SECTION, ELSET=Beam, MATERIAL=Soft, SECTION=RECT
            1, 2
            *BOUNDARY
            1, 1, 6
            """;

    private Decks() {}

    /** A step of some lines, which may be divided by semicolons. */
    static String step(String lines) {
        return "*STEP\n*STATIC\n" + lines.replace(';', '\n') + "\n*END STEP\n";
    }

    static Path save(Path file, String text) {
        try {
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Opened read(Path folder, String text) {
        return InpReader.read(save(folder.resolve("deck.inp"), text));
    }

    static Vec3 displacement(Results results, int number) {
        return results.frame()
                .translation(IntStream.range(0, results.mesh().nodeCount())
                        .filter(node -> results.mesh().nodeNumber(node) == number)
                        .findFirst()
                        .orElseThrow());
    }
}
