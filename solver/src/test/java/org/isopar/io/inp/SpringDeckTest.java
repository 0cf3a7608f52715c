package org.isopar.io.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.isopar.io.Opened;
import org.isopar.job.Job;
import org.isopar.linalg.Vec3;
import org.isopar.model.Model;
import org.isopar.model.Support;
import org.isopar.shape.Shape;
import org.isopar.units.Expression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Springs, foundations, rigid bodies and the profiles that only Abaqus has. */
class SpringDeckTest {
    private static final String STEEL = "*MATERIAL, NAME=M;*ELASTIC;1000., .3;*SOLID SECTION, ELSET=Body, MATERIAL=M;";
    private static final String BRICKS = Exchange.block("C3D8", Shape.HEX8) + STEEL;
    private static final String BODY =
            "*NODE;101, 7., 1., 2.;102, 0., 0., 0.;*RIGID BODY, NSET=Tip, REF NODE=101, ROT NODE=102;";

    @TempDir
    Path folder;

    private Exchange exchange() {
        return new Exchange(folder);
    }

    @Test
    void springsOfEachTypeAgree() {
        exchange()
                .assertAgrees(
                        "*NODE, NSET=All;1, 0., 0., 0.;2, 4., 0., 0.;3, 1., 3., 0.;4, 2., 1., 5.;5, 2., 1., 6.;"
                                + "*ELEMENT, TYPE=SPRINGA, ELSET=A;1, 1, 4;2, 2, 4;3, 3, 4;*ELEMENT, TYPE=SPRING2, ELSET=B;4, 4, 5;*ELEMENT, TYPE=SPRING1, ELSET=C;5, 4;"
                                + "*SPRING, ELSET=A;;10.;*SPRING, ELSET=B;3, 3;20.;*SPRING, ELSET=C;1;3.;"
                                + Exchange.step("*BOUNDARY;1, 1, 3;2, 1, 3;3, 1, 3;5, 1, 2;*CLOAD;4, 1, 1.;5, 3, -2."),
                        Exchange.PRINTED);
    }

    @ParameterizedTest
    @CsvSource({"C3D8, HEX8, 1e-6", "CPE4, QUAD4, 1e-6"})
    void springsToTheGroundAgree(String type, Shape shape, double limit) {
        exchange()
                .assertAgrees(
                        Exchange.block(type, shape) + STEEL
                                + "*ELEMENT, TYPE=SPRING1, ELSET=S;101, 3;102, 6;*SPRING, ELSET=S;2;500.;"
                                + Exchange.step("*BOUNDARY;Root, 1, " + shape.dimension() + ";*CLOAD;Tip, 2, 1."),
                        limit);
    }

    @Test
    void aSpringActsInGlobalAxesAtANodeWithItsOwn() {
        exchange()
                .assertAgrees(
                        BRICKS + "*ELEMENT, TYPE=SPRING1, ELSET=S;101, 13;*SPRING, ELSET=S;2;500.;"
                                + "*NSET, NSET=One;13;*TRANSFORM, NSET=One;1., 2., 3., -1., 1., 0.;"
                                + Exchange.step("*BOUNDARY;Root, 1, 3;13, 1;*CLOAD;Tip, 2, 1."),
                        Exchange.PRINTED);
    }

    /** A shell and CalculiX's layer of bricks are two theories, which a thin plate keeps within a percent. */
    @Test
    void aShellOnAFoundationAndOnSpringsAgreesAsWritten() {
        Model model = exchange()
                .read(new BlockDeck(Shape.QUAD8, 8, 4, 0).text("S8R", at -> at) + STEEL.replace("*SOLID", "*SHELL")
                        + ".1;*FOUNDATION;Body, F, .001;*ELEMENT, TYPE=SPRING1, ELSET=S;101, 1;*SPRING, ELSET=S;3;.05;"
                        + Decks.step("*BOUNDARY;Root, 1, 2;*DLOAD;3, P, .001"));
        assertThat(exchange().errorOfExport(model)).isLessThan(1e-2);
    }

    @Test
    void aSpringOnARingIsTheTotalAroundTheCircleWithAWarning() {
        Opened opened = Decks.read(
                folder,
                (Decks.MESH.replace("CPS4", "CAX4").replace("0.5\n", "")
                                + "*ELEMENT, TYPE=SPRING1, ELSET=S;9, 3;*SPRING, ELSET=S;2;50.;"
                                + Decks.step("*CLOAD;3, 2, 1"))
                        .replace(';', '\n'));
        assertThat(Decks.displacement(Job.solve(opened.model()), 1).y()).isCloseTo(0.02, within(1e-10));
        assertThat(opened.warnings()).singleElement().asString().contains("180 times");
        assertThat(InpWriter.adapt(opened.model()).warnings())
                .singleElement()
                .asString()
                .contains("180 times");
        exchange().assertReadsBack(opened.model());
    }

    @Test
    void aSpringOnARotationYieldsByMomentOverStiffness() {
        Model model = exchange()
                .read(Decks.BEAM.replace("1, 1, 6", "1, 1, 5")
                        + "*ELEMENT, TYPE=SPRING1, ELSET=S;9, 1;*SPRING, ELSET=S;6;50.;" + "*ELSET, ELSET=Both;Beam, S;"
                        + Decks.step("*CLOAD;1, 6, 2"));
        assertThat(Decks.displacement(Job.solve(model), 3).y()).isCloseTo(2 * 2.0 / 50, within(1e-10));
        exchange().assertReadsBack(model);
        assertThat(InpWriter.adapt(model).warnings())
                .anyMatch(note -> note.message().contains("on a rotation"));
    }

    @Test
    void aFoundationSinksByPressureOverModulus() {
        Model shell = exchange()
                .read(Decks.STRIP.replace("Root, ENCASTRE", "Root, 1, 2") + "*FOUNDATION;Bar, F, 40;"
                        + Decks.step("*DLOAD;Bar, P, 2"));
        assertThat(Decks.displacement(Job.solve(shell), 6).z()).isCloseTo(0.05, within(1e-10));
        Model plane = exchange()
                .read(Decks.MESH + "*FOUNDATION;Bar, F1, 40;" + Decks.step("*BOUNDARY;1, 1;*DLOAD;Bar, P3, 2"));
        assertThat(Decks.displacement(Job.solve(plane), 3).y()).isCloseTo(-0.05, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"C3D8, HEX8, 1e-6", "C3D20, HEX20, 1e-6", "CPE8, QUAD8, 1e-6", "CAX8, QUAD8, 2e-4"})
    void aFoundationAgreesAsWritten(String type, Shape shape, double limit) {
        Model model = exchange().read(Exchange.block(type, shape) + STEEL + Decks.step("*CLOAD;Tip, 2, 1.;Tip, 1, 2."));
        assertThat(exchange()
                        .errorOfExport(model.withSupports(List.of(
                                new Support.Foundation("Bed", List.of("Skin"), Expression.of("20*x"), null, null)))))
                .isLessThan(limit);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "*CLOAD;101, 2, 1.;101, 3, -2.;102, 1, 3.;102, 3, 1.",
                "*BOUNDARY;101, 2, 2;102, 1, 3;*CLOAD;101, 3, 1."
            })
    void aRigidBodyAgreesThroughItsReferenceNodes(String lines) {
        exchange().assertAgrees(BRICKS + BODY + Exchange.step("*BOUNDARY;Root, 1, 3;" + lines), Exchange.PRINTED);
    }

    @Test
    void aRigidBodyIsMovedByItsReferenceNode() {
        assertThat(exchange()
                        .error(BRICKS + BODY + Exchange.step("*BOUNDARY;Root, 1, 3;101, 2, 2, .01;102, 1, 1, .002")))
                .isLessThan(Exchange.PRINTED);
    }

    /** The arm makes a moment of 1, which lowers the tip by M L²/2EI. */
    @Test
    void aRigidBodyOnAShellTiesItsRotations() {
        Model model = exchange()
                .read(Decks.STRIP + "*NODE;9, 3, 0.5, 1;*RIGID BODY, TIE NSET=Tip, REF NODE=9;"
                        + Decks.step("*CLOAD;9, 1, 1"));
        assertThat(Decks.displacement(Job.solve(model), 3).z()).isCloseTo(-2 / (1000 * 0.125 / 12), within(1e-9));
        exchange().assertReadsBack(model);
        assertThat(InpWriter.adapt(model).warnings())
                .singleElement()
                .asString()
                .contains("TIE NSET", "CalculiX has not");
        assertThatThrownBy(() -> exchange().read(Decks.STRIP + "*RIGID BODY, NSET=Tip"))
                .hasMessageContainingAll("line 24", "Use TIE NSET");
    }

    /** The tip of a cantilever of length 2 moves by 8/3EI, and by 2/kGA in shear. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "B33 | *BEAM SECTION, ELSET=Beam, MATERIAL=Soft, SECTION=I;1, 2, 1, 1, .1, .1, .2;0, 0, -1 | 0.2778666666666667 | 0.0178666666666667 | 0",
                "B33 | *BEAM GENERAL SECTION, ELSET=Beam, DENSITY=3;2, .5, 0, .25, .3;0, 0, -1;1000, 400, .01 | 0.5 | 0.25 | 0",
                "B32 | *BEAM GENERAL SECTION, ELSET=Beam;2, .5, 0, .25, .3;0, 0, -1;1000, 400;*TRANSVERSE SHEAR STIFFNESS;500, 500 | 0.5 | 0.25 | 0.004",
                "B33 | *BEAM GENERAL SECTION, ELSET=Beam, SECTION=RECT;3, 1;0, 0, -1;1000, 400 | 0.25 | 2.25 | 0"
            })
    void aProfileBendsAsBeamTheorySays(String type, String section, double aboutZ, double aboutY, double shear) {
        String mesh = Decks.BEAM.replaceFirst("\\*BEAM SECTION.*\n1, 2", section);
        Model model = exchange()
                .read((type.equals("B33")
                                ? mesh.replace("B32", type).replace("1, 1, 2, 3", "1, 1, 2;2, 2, 3")
                                : mesh.replace("B32", "B32R"))
                        + Decks.step("*CLOAD;3, 2, 1;3, 3, 1"));
        Vec3 tip = Decks.displacement(Job.solve(model), 3);
        assertThat(tip.y()).isCloseTo(8 / (3000 * aboutZ) + shear, within(1e-10));
        assertThat(tip.z()).isCloseTo(8 / (3000 * aboutY) + shear, within(1e-10));
        exchange().assertReadsBack(model);
    }

    /** The nodes lie at the bottom, so a pull has an arm of 1 and lifts the tip by M L²/2EI. */
    @Test
    void anIIsOffsetByTheHeightOfItsNodes() {
        Model model = exchange()
                .read(Decks.BEAM.replace("RECT\n1, 2", "I;0, 2, 1, 1, .1, .1, .2") + Decks.step("*CLOAD;3, 1, 1"));
        assertThat(Decks.displacement(Job.solve(model), 3).y())
                .isCloseTo(2 / (1000 * (8 - 0.8 * 1.8 * 1.8 * 1.8) / 12), within(1e-10));
        exchange().assertReadsBack(model);
    }
}
