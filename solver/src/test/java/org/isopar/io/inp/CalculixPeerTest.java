package org.isopar.io.inp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.job.Job;
import org.isopar.linalg.Vec3;
import org.isopar.model.Axis;
import org.isopar.model.Load;
import org.isopar.model.Model;
import org.isopar.model.Support;
import org.isopar.result.Results;
import org.isopar.shape.Shape;
import org.isopar.units.Expression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the same decks in Isopar and in CalculiX. docs/inp.md explains each limit that is wider than round-off. */
class CalculixPeerTest {
    /** CalculiX prints seven digits. */
    private static final double PRINTED = 1e-6;

    /** It extrapolates stresses to the nodes by factors of four digits. */
    private static final double EXTRAPOLATED = 1e-4;

    private static final String MOVED = "*BOUNDARY;Tip, 2, 2, 0.01;*TEMPERATURE;All, 21.";
    private static final String PRESSED = "*DSLOAD;Skin, P, 1.";
    private static final String HEAVY = "*DLOAD;Body, GRAV, 1., 0., -1., 0.";

    private static final String EVERY_LOAD = String.join(";", MOVED, PRESSED, HEAVY);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "C3D4, TET4", "C3D8, HEX8", "C3D8I, HEX8", "C3D10, TET10", "C3D20, HEX20", "C3D20R, HEX20", "CPE3, TRI3",
        "CPE4, QUAD4", "CPE6, TRI6", "CPE8, QUAD8", "CPE8R, QUAD8", "CPS3, TRI3", "CPS4, QUAD4", "CPS6, TRI6",
        "CPS8, QUAD8", "CPS8R, QUAD8"
    })
    void skewedBlocksAgreeInDisplacementAndStress(String type, Shape shape) {
        Path deck = block(type, shape, 1, CalculixPeerTest::skewed, EVERY_LOAD);
        Calculix peer = Calculix.run(deck);
        Results results = solve(deck);
        assertThat(peer.displacementError(results)).isLessThan(PRINTED);
        assertThat(peer.stressError(results)).isLessThan(EXTRAPOLATED);
    }

    @ParameterizedTest
    @CsvSource({"C3D4, TET4", "C3D8, HEX8", "C3D20, HEX20", "CPE3, TRI3", "CPE4, QUAD4", "CPE8, QUAD8"})
    void warpedBlocksAgreeUnderEveryLoad(String type, Shape shape) {
        assertThat(error(block(type, shape, 1, CalculixPeerTest::warped, EVERY_LOAD)))
                .isLessThan(PRINTED);
    }

    /** CalculiX integrates their loads with fewer points. A load that varies is written as Isopar's nodal forces. */
    @ParameterizedTest
    @CsvSource({"C3D10, TET10", "C3D20R, HEX20", "CPE8R, QUAD8"})
    void warpedBlocksAgreeGivenTheSameNodalForces(String type, Shape shape) {
        Model model = InpReader.read(block(type, shape, 1, CalculixPeerTest::warped, MOVED))
                .model();
        assertThat(errorOfExport(model.withLoads(List.of(
                        new Load.Pressure("Water", List.of("Skin"), Expression.of("x")),
                        new Load.BodyForce("Weight", List.of(), null, Expression.of("y"), null)))))
                .isLessThan(PRINTED);
    }

    /** CalculiX integrates these with fewer points, which only an even stress does not feel. */
    @ParameterizedTest
    @CsvSource({"C3D6, WEDGE6", "C3D15, WEDGE15", "C3D8R, HEX8"})
    void otherRulesAgreeUnderAnEvenStress(String type, Shape shape) {
        String mesh = new BlockDeck(shape, 3, 2, 2)
                .text(type, at -> new Vec3(at.x(), at.y() + 0.2 * at.x() + 0.3 * at.z(), 0.8 * at.z()));
        Path deck = deck(
                mesh + material(0.3) + "*SOLID SECTION, ELSET=Body, MATERIAL=M\n",
                "*BOUNDARY;Root, 1, 1;1, 2, 3;3, 3, 3;" + PRESSED);
        assertThat(error(deck)).isLessThan(PRINTED);
    }

    /** These differ in their rule or their modes, which matters less as the mesh is refined. */
    @ParameterizedTest
    @CsvSource({"C3D8I, HEX8", "C3D8R, HEX8", "CPE4R, QUAD4", "CAX3, TRI3", "CAX6, TRI6"})
    void otherFormulationsDrawCloserOnAFinerMesh(String type, Shape shape) {
        String loads = PRESSED + ";" + HEAVY;
        double coarse = error(block(type, shape, 1, CalculixPeerTest::warped, loads));
        assertThat(error(block(type, shape, 3, CalculixPeerTest::warped, loads)))
                .isLessThan(coarse / 2);
    }

    /** CalculiX's ring is a wedge of two degrees with flat sides, and 1 - cos 1° is 1.5e-4. */
    @ParameterizedTest
    @CsvSource({"CAX4, QUAD4", "CAX8, QUAD8", "CAX8R, QUAD8"})
    void ringsAgreeAsFarAsAWedgeIsRound(String type, Shape shape) {
        assertThat(error(block(type, shape, 1, CalculixPeerTest::skewed, PRESSED)))
                .isLessThan(2e-4);
    }

    @ParameterizedTest
    @CsvSource({"S4, QUAD4", "S8, QUAD8", "S8R, QUAD8"})
    void aCurvedShellAgreesOnAFineMesh(String type, Shape shape) {
        String mesh = new BlockDeck(shape, 32, 4, 0)
                .text(type, at -> new Vec3(10 * Math.sin(at.x() / 32), at.y(), 10 * Math.cos(at.x() / 32)));
        assertThat(error(deck(
                        mesh + material(0) + "*SHELL SECTION, ELSET=Body, MATERIAL=M\n0.2\n*BOUNDARY\nRoot, 1, 6\n",
                        "*DLOAD;Body, GRAV, 0.0001, 0., 0., -1.")))
                .isLessThan(1e-3);
    }

    /** The first half is offset, so a pull bends it. CalculiX joins the halves, and holds the root, only on average. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"RECT | 1., 2.", "CIRC | 2., 2.", "PIPE | 1., .1", "BOX | 1., 2., .1, .1, .1, .1"})
    void beamsAgreeInTheirDirectionsAndOffsets(String shape, String sizes) {
        String mesh = "*NODE, NSET=All\n"
                + IntStream.range(0, 41)
                        .mapToObj(i -> (i + 1) + ", " + 2.5 * i + "\n")
                        .collect(Collectors.joining())
                + IntStream.range(0, 20)
                        .mapToObj(i -> "*ELEMENT, TYPE=B32R, ELSET=" + (i < 10 ? "Near\n" : "Far\n") + (i + 1) + ", "
                                + (2 * i + 1) + ", " + (2 * i + 2) + ", " + (2 * i + 3) + "\n")
                        .collect(Collectors.joining());
        String section = ", MATERIAL=M, SECTION=" + shape + "\n" + sizes + "\n0., 0.6, 0.8\n";
        assertThat(error(deck(
                        mesh + material(0) + "*BEAM SECTION, ELSET=Near, OFFSET1=0.5, OFFSET2=-0.3" + section
                                + "*BEAM SECTION, ELSET=Far" + section + "*BOUNDARY\n1, 1, 6\n",
                        "*CLOAD;41, 1, 0.01")))
                .isLessThan(0.03);
    }

    @Test
    void aTripodOfBarsAgrees() {
        String mesh = """
                *NODE, NSET=All
                1, 0., 0., 0.
                2, 4., 0., 0.
                3, 1., 3., 0.
                4, 2., 1., 5.
                *ELEMENT, TYPE=T3D2, ELSET=Body
                1, 1, 4
                2, 2, 4
                3, 3, 4
                *SOLID SECTION, ELSET=Body, MATERIAL=M
                0.01
                """;
        assertThat(error(deck(mesh + material(0.3), "*BOUNDARY;1, 1, 3;2, 1, 3;3, 1, 3;*CLOAD;4, 1, 1.;4, 3, -2.")))
                .isLessThan(PRINTED);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"R | 1., 2., 3., -1., 1., 0.", "C | 0., -1., 0., 0., -1., -1.", "C | 0., -1., 0., 1., -2., 3."})
    void localAxesAndEquationsAgreeAsReadAndAsWritten(String type, String points) {
        String mesh = new BlockDeck(Shape.HEX8, 3, 2, 2).text("C3D8", CalculixPeerTest::warped);
        Path deck = deck(
                mesh + material(0.3) + "*SOLID SECTION, ELSET=Body, MATERIAL=M\n*TRANSFORM, NSET=Tip, TYPE=" + type
                        + "\n" + points + "\n*EQUATION\n3\n2, 1, 1., 13, 1, -2., 7, 3, 0.5\n",
                "*BOUNDARY;Root, 1, 3;Tip, 2, 2, 0.01;*CLOAD;Tip, 1, 0.3;Tip, 3, 0.2");
        assertThat(error(deck)).isLessThan(PRINTED);
        assertThat(errorOfExport(InpReader.read(deck).model())).isLessThan(PRINTED);
    }

    @Test
    void aPlaneModelOnACylindricalSupportAgreesAsWritten() {
        Model model = InpReader.read(block("CPE8", Shape.QUAD8, 1, CalculixPeerTest::warped, PRESSED))
                .model();
        Support ring = new Support.Cylindrical("Ring", List.of("Tip"), Axis.Z, null, Expression.of(0.01), null, null);
        assertThat(errorOfExport(model.withSupports(List.of(model.supports().get(0), ring))))
                .isLessThan(PRINTED);
    }

    private static Vec3 skewed(Vec3 at) {
        return new Vec3(2 + at.x() + 0.3 * at.y() + 0.1 * at.z(), at.y() + 0.2 * at.x(), 0.8 * at.z());
    }

    private static Vec3 warped(Vec3 at) {
        return new Vec3(
                2 + at.x() + 0.1 * Math.sin(at.x() + 2 * at.y() + at.z()),
                at.y() * (1 + 0.1 * at.x()) + 0.08 * Math.cos(2 * at.x() + at.z()),
                at.z() * (1 + 0.08 * Math.sin(at.x() + 2 * at.y())));
    }

    private static String material(double poisson) {
        return "*MATERIAL, NAME=M\n*ELASTIC\n1000., " + poisson + "\n*DENSITY\n2.\n*EXPANSION\n0.001\n";
    }

    /** CalculiX is truly in plane stress only without Poisson's effect or heat. */
    private Path block(String type, Shape shape, int fineness, UnaryOperator<Vec3> map, String loads) {
        boolean thin = type.startsWith("CPS");
        String mesh = new BlockDeck(shape, 3 * fineness, 2 * fineness, shape.dimension() == 3 ? 2 * fineness : 0)
                .text(type, at -> map.apply(at.times(1.0 / fineness)));
        return deck(
                mesh + material(thin ? 0 : 0.3) + "*SOLID SECTION, ELSET=Body, MATERIAL=M\n*BOUNDARY\nRoot, 1, "
                        + shape.dimension() + "\n*INITIAL CONDITIONS, TYPE=TEMPERATURE\nAll, "
                        + (thin ? "21.\n" : "20.\n"),
                loads);
    }

    private Path deck(String model, String loads) {
        return Decks.save(
                folder.resolve("deck.inp"),
                model + Decks.step(loads + ";*NODE PRINT, NSET=All, GLOBAL=YES;U;*EL FILE;S"));
    }

    private double errorOfExport(Model model) {
        Path file = folder.resolve("written.inp");
        InpWriter.write(model, file);
        return Calculix.run(file).displacementError(Job.solve(model));
    }

    private static double error(Path deck) {
        return Calculix.run(deck).displacementError(solve(deck));
    }

    private static Results solve(Path deck) {
        return Job.solve(InpReader.read(deck).model());
    }
}
