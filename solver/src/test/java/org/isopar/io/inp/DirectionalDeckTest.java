package org.isopar.io.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.job.Job;
import org.isopar.linalg.Vec3;
import org.isopar.model.Model;
import org.isopar.model.Section;
import org.isopar.result.Results;
import org.isopar.shape.Shape;
import org.isopar.units.Expression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Materials with axes, laminates, offsets and thicknesses that vary. */
class DirectionalDeckTest {
    private static final String PLY =
            "*MATERIAL, NAME=M;*ELASTIC, TYPE=ENGINEERING CONSTANTS;4000., 900., 700., .25, .2, .3, 400., 350.;250.;"
                    + "*DENSITY;2.;*EXPANSION, TYPE=ORTHO;.001, .003, .002;";
    private static final String HEATED = "*INITIAL CONDITIONS, TYPE=TEMPERATURE;All, 0.;";

    /** A shell and CalculiX's layer of bricks are two theories, which a plate of 1 to 100 keeps within a percent. */
    private static final double TWO_THEORIES = 1e-2;

    @TempDir
    Path folder;

    private Exchange exchange() {
        return new Exchange(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ENGINEERING CONSTANTS;4000., 900., 700., .25, .2, .3, 400., 350.;250.",
                "ORTHO;4000., 300., 900., 200., 250., 700., 400., 350.;250.",
                "ANISO;4000., 300., 900., 200., 250., 700., 10., 20.;30., 400., 40., 50., 60., 70., 350., 80.;-15., -25., -35., -45., 250.",
                "ISO;1000., .3"
            })
    void solidsAgreeInEachTypeOfElasticity(String elastic) {
        exchange()
                .assertAgrees(
                        Exchange.block("C3D20", Shape.HEX20) + "*MATERIAL, NAME=M;*ELASTIC, TYPE=" + elastic
                                + ";*EXPANSION, TYPE=ORTHO;.001, .003, .002;*ORIENTATION, NAME=O;1., 2., 3., -1., 1., 0.;2, 25.;"
                                + "*SOLID SECTION, ELSET=Body, MATERIAL=M, ORIENTATION=O;" + HEATED
                                + Exchange.step("*BOUNDARY;Root, 1, 3;*DSLOAD;Skin, P, 1.;*TEMPERATURE;All, 2."),
                        Exchange.PRINTED);
    }

    @Test
    void planeStrainAgreesInTurnedAxes() {
        exchange()
                .assertAgrees(
                        Exchange.block("CPE8", Shape.QUAD8) + PLY
                                + "*ORIENTATION, NAME=O;1., 0., 0., 0., 1., 0.;3, 30.;"
                                + "*SOLID SECTION, ELSET=Body, MATERIAL=M, ORIENTATION=O;1.;"
                                + Exchange.step("*BOUNDARY;Root, 1, 2;*DSLOAD;Skin, P, 1."),
                        Exchange.PRINTED);
    }

    /** A linear tetrahedron has its one integration point at its middle, where Isopar takes the axes. */
    @Test
    void cylindricalAxesAgreeAtTheMiddleOfEachElement() {
        exchange()
                .assertAgrees(
                        Exchange.block("C3D4", Shape.TET4) + PLY
                                + "*ORIENTATION, NAME=O, SYSTEM=CYLINDRICAL;0., 0., 0., 0., 1., 3.;"
                                + "*SOLID SECTION, ELSET=Body, MATERIAL=M, ORIENTATION=O;"
                                + Exchange.step("*BOUNDARY;Root, 1, 3;*DSLOAD;Skin, P, 1."),
                        Exchange.PRINTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"SOLID", "SHELL"})
    void aLaminaPulledOffItsAxisFollowsTheRuleOfTransformation(String section) {
        String mesh = Decks.MESH
                .replace(
                        "*ELASTIC\n1000, 0",
                        "*ELASTIC, TYPE=LAMINA;1000, 200, 0.25, 80, 80, 50;*ORIENTATION, NAME=O;1, 0, 0, 0, 1, 0;3, 30")
                .replace("*SOLID SECTION", "*" + section + " SECTION, ORIENTATION=O");
        Model model = exchange()
                .read((section.equals("SHELL") ? mesh.replace("CPS4", "S4") : mesh)
                        + Decks.step("*BOUNDARY;Root, 1;1, 2;All, 3, 5;*CLOAD;Tip, 1, 0.5"));
        double compliance = 0.5625 / 1000 + 0.1875 * (1.0 / 80 - 0.5 / 1000) + 0.0625 / 200;
        assertThat(Decks.displacement(Job.solve(model), 3).x()).isCloseTo(4 * compliance, within(1e-10));
        exchange().assertReadsBack(model);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MATERIAL=M, ORIENTATION=A;.1",
                "MATERIAL=M, OFFSET=0.4;.1",
                "COMPOSITE;.03, , M, A;.05, , M, B;.02, , M, A",
                "COMPOSITE, OFFSET=-0.5;.06, , M, B;.04, , M, A"
            })
    void shellsAgreeInAxesPliesAndOffsets(String section) {
        exchange()
                .assertAgrees(
                        plate("S8R", Shape.QUAD8) + PLY
                                + "*ORIENTATION, NAME=A;.8, .6, 0., -.6, .8, 0.;*ORIENTATION, NAME=B;0., 1., 0., -1., 0., 0.;"
                                + "*SHELL SECTION, ELSET=Body, " + section + ";"
                                + Exchange.step(
                                        "*BOUNDARY;Root, 1, 6;*DLOAD;Body, P, 1.e-6;Body, GRAV, 0.0001, 1., 0., 0."),
                        TWO_THEORIES);
    }

    @Test
    void anglesOfPliesAreThoseOfOrientations() {
        String start = plate("S4", Shape.QUAD4) + PLY
                + "*ORIENTATION, NAME=A;1, 0, 0, 0, 1, 0;3, 30;*SHELL SECTION, ELSET=Body, COMPOSITE";
        String step = Decks.step("*BOUNDARY;Root, 1, 6;*CLOAD;Tip, 3, 1e-4");
        Results angles =
                Job.solve(exchange().read(start + ", SYMMETRIC;.02, 3, M, 30, Outer;.03, 3, M, 0, Inner;" + step));
        Results named = Job.solve(exchange().read(start + ";.02, , M, A;.06, , M;.02, , M, A;" + step));
        assertThat(Decks.displacement(angles, 50).distance(Decks.displacement(named, 50)))
                .isLessThan(1e-7 * Decks.displacement(named, 50).length());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.12 - 0.004*x", "0.1 + 0.02*sin(x/3)*cos(y/2)"})
    void aThicknessThatVariesAgreesAndReadsBack(String thickness) {
        Model model = exchange()
                .read(plate("S8R", Shape.QUAD8)
                        + "*MATERIAL, NAME=M;*ELASTIC;1000., 0.;*SHELL SECTION, ELSET=Body, MATERIAL=M;1.;"
                        + Decks.step("*BOUNDARY;Root, 1, 6;*DLOAD;Body, P, 1.e-6"))
                .withSections(List.of(new Section.Homogeneous("Taper", List.of(), "M", Expression.of(thickness))));
        exchange().assertReadsBack(model);
        assertThat(exchange().errorOfExport(model)).isLessThan(TWO_THEORIES);
    }

    @ParameterizedTest
    @CsvSource({"CPS4, QUAD4", "CPS6, TRI6", "CPS8, QUAD8", "CPS3, TRI3"})
    void anyThicknessOfAPlaneModelReadsBack(String type, Shape shape) {
        exchange()
                .assertReadsBack(exchange()
                        .read(Exchange.block(type, shape) + PLY + "*SOLID SECTION, ELSET=Body, MATERIAL=M;"
                                + Decks.step("*BOUNDARY;Root, 1, 2;*CLOAD;Tip, 2, 1"))
                        .withSections(List.of(
                                new Section.Homogeneous("Wavy", List.of(), "M", Expression.of("2 + sin(x*y)")))));
    }

    @Test
    void aTaperedPlaneModelAgreesAsWritten() {
        Model model = exchange()
                .read(new BlockDeck(Shape.QUAD8, 20, 6, 0).text("CPS8", at -> at.times(0.5))
                        + "*MATERIAL, NAME=M;*ELASTIC;1000., 0.;*SOLID SECTION, ELSET=Body, MATERIAL=M;"
                        + Decks.step("*BOUNDARY;Root, 1, 2;*CLOAD;Tip, 2, 1"));
        assertThat(exchange()
                        .errorOfExport(model.withSections(List.of(
                                new Section.Homogeneous("Taper", List.of(), "M", Expression.of("0.12 - 0.008*x"))))))
                .isLessThan(TWO_THEORIES);
    }

    @Test
    void anInitialStressIsInGlobalAxesWhateverTheOrientation() {
        String points = IntStream.rangeClosed(1, 8)
                .mapToObj(point -> "5, " + point + ", 1., 2., 3., 4., 5., 6.;")
                .collect(Collectors.joining());
        exchange()
                .assertAgrees(
                        Exchange.block("C3D8", Shape.HEX8) + PLY + "*ORIENTATION, NAME=O;1., 2., 3., -1., 1., 0.;"
                                + "*SOLID SECTION, ELSET=Body, MATERIAL=M, ORIENTATION=O;*INITIAL CONDITIONS, TYPE=STRESS;"
                                + points + Exchange.step("*BOUNDARY;Root, 1, 3"),
                        Exchange.PRINTED);
    }

    @Test
    void aPlyThatCalculixWouldTurnOtherwiseHasAWarning() {
        String deck = plate("S8R", Shape.QUAD8) + PLY
                + "*ORIENTATION, NAME=A;0, 1, 0, -1, 0, 0;*SHELL SECTION, ELSET=Body, COMPOSITE;.1, , M, A;.1, , M;";
        assertThat(Decks.read(folder, deck.replace(';', '\n')).warnings())
                .singleElement()
                .asString()
                .contains("the ply before");
    }

    @Test
    void aCurvedLaminateAgreesAsWritten() {
        String mesh = new BlockDeck(Shape.QUAD8, 20, 6, 0)
                .text("S8R", at -> new Vec3(10 * Math.sin(at.x() / 20), at.y() / 2, 10 * Math.cos(at.x() / 20)));
        Model model = exchange()
                .read(mesh + PLY + "*SHELL SECTION, ELSET=Body, COMPOSITE;.05, , M, 30;.05, , M, -60;"
                        + Decks.step("*BOUNDARY;Root, 1, 6;*DLOAD;Body, P, 1.e-6"));
        assertThat(exchange().errorOfExport(model)).isLessThan(TWO_THEORIES);
        // Within an element the normal turns by 0.025 either way, and a projection errs by the square of that.
        assertThat(exchange().errorOfRoundTrip(model)).isLessThan(0.025 * 0.025);
    }

    private static String plate(String type, Shape shape) {
        return new BlockDeck(shape, 20, 6, 0).text(type, at -> at.times(0.5));
    }
}
