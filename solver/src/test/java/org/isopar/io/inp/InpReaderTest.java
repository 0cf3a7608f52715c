package org.isopar.io.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isopar.element.ElementType;
import org.isopar.io.Opened;
import org.isopar.job.Job;
import org.isopar.linalg.Vec3;
import org.isopar.model.Assignment;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.result.Results;
import org.isopar.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InpReaderTest {
    private static final String PULL = Decks.step("*CLOAD;Tip, 1, 0.5");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *CLOAD;Tip, 1, 0.5                           | 0.004
            *CLOAD;Tip, 1, 0.25;*CLOAD;3, 1, .25;6,1,.25 | 0.004
            *DLOAD;2, P2, -3                             | 0.006
            *DLOAD;2, P2, -3;2, P2, 1                    | 0.004
            *DSLOAD;End, P, 3                            | -0.006
            *DLOAD;End, P, 3                             | -0.006
            *DLOAD;Bar, BX, 5                            | 0.01
            *DLOAD;Bar, GRAV, 5, 7, 0, 0                 | 0.02
            *DLOAD;, GRAV, 5, -1                         | -0.02
            *DLOAD;Bar, CENTRIF, 9, 1, 0, 0, 0, 1, 0     | 0.048
            *EQUATION;2;3, 1, 1, 6, 1, -1;*CLOAD;3, 1, 1 | 0.004
            *TRANSFORM,NSET=Tip;0,1,0,-1;*CLOAD;Tip,2,-1 | 0.008
            *TRANSFORM,NSET=Tip;0,1,0,-1;*BOUNDARY;Tip,2,2,1 | -1
            *BOUNDARY;Tip, 1, 1, 0.1;Tip, 1, , 0.2       | 0.2
            *BOUNDARY, OP=NEW;Tip, 1, 2, 0.1             | 0.1
            """)
    void aBarStretchesAsInClosedForm(String lines, double stretch) {
        String deck = Decks.BAR + "*SURFACE, NAME=End\n2, S2\n" + Decks.step(lines);
        assertThat(solve(deck, 6).x()).isCloseTo(stretch, within(1e-12));
    }

    @Test
    void aSpinAboutAnInclinedAxisIsTheSameLoadTurned() {
        String turned = Decks.BAR.replaceFirst(
                "(?s)1, 1, 0.*6, 3, 1", "1, .6, .8\n2, 1.2, 1.6\n3, 1.8, 2.4\n4, -.2, 1.4\n5, .4, 2.2\n6, 1, 3");
        Vec3 tip = solve(turned + Decks.step("*DLOAD;Bar, CENTRIF, 9, .6, .8, 0, -4, 3, 0"), 6);
        assertThat(tip.distance(new Vec3(0.6, 0.8, 0).times(0.048))).isLessThan(1e-12);
    }

    @Test
    void anAxisymmetricForceIsTheTotalAroundTheCircle() {
        // The shares of the area 8π that the three nodes of the upper face have.
        Vec3 top = solve(Decks.WASHER + Decks.step("*CLOAD;4, 2, 4;5, 2, 12;6, 2, 8"), 6);
        assertThat(top.y()).isCloseTo(24 / (8 * Math.PI) / 1000, within(1e-12));
    }

    @Test
    void aShellPressureActsAlongTheNormalUnlessItIsOnTheTop() {
        String deck = Decks.STRIP + "*SURFACE, NAME=Top\nBar, SPOS\n*SURFACE, NAME=Bottom\nBar, SNEG\n";
        double lift = solve(deck + Decks.step("*DLOAD;Bar, P, 1"), 6).z();
        assertThat(lift).isPositive();
        assertThat(solve(deck + Decks.step("*DSLOAD;Bottom, P, 1"), 6).z()).isEqualTo(lift);
        assertThat(solve(deck + Decks.step("*DSLOAD;Top, P, 1"), 6).z()).isEqualTo(-lift);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"*DLOAD;2, EDNOR2, 1 | -0.004", "*DSLOAD;Abaqus, P, 1 | -0.002", "*DSLOAD;CalculiX, P, 1 | -0.002"
            })
    void aLoadOnAShellEdgePushesInwards(String lines, double stretch) {
        String deck = Decks.STRIP + "*SURFACE, NAME=Abaqus\n2, E2\n*SURFACE, NAME=CalculiX\n2, S4\n";
        assertThat(solve(deck + Decks.step(lines), 6).x()).isCloseTo(stretch, within(1e-9));
    }

    @Test
    void anEndMomentBendsAStripIntoAnArc() {
        double bending = 1000 * Math.pow(0.5, 3) / 12;
        assertThat(solve(Decks.STRIP + Decks.step("*CLOAD;Tip, 5, -0.5"), 6).z())
                .isCloseTo(2 * 2 / (2 * bending), within(1e-9));
    }

    @Test
    void aDeckIsReadHoweverItIsTyped() {
        String deck = """
                ** sections and sets come before what they name
                *solidsection , material = SOFT ,
                  elset = "the bar",
                 5.D-1,
                *Nset,nset=tip,
                ends of the bar
                *nset, nset=ends of the bar, generate
                3, 999999999, 3
                *Element,type=cps4,elset=The Bar
                1, 1, 2,
                ** a comment in the middle
                \t5, 4,

                2,2,3,6,5
                *node
                1
                2, +1.
                3, 2e0,,
                4, , 1
                5, 1, .1+1
                6, 2, 1, 0,
                *material, name=Soft
                *elastic, type=iso
                1.d3
                *boundary
                1, pinned
                4, X Symm
                *step, nlgeom=no
                *static
                1., 1.
                *cload
                TIP, 1, 5-1
                *node print, nset=tip
                U
                *endstep
                """;
        assertThat(solve(deck, 6).x()).isCloseTo(0.004, within(1e-12));
    }

    @Test
    void linesOfEqualValueBecomeOneAssignment() {
        Model model = read(
                Decks.MESH + Decks.step("*BOUNDARY;Root, 1;Root, 2;*CLOAD;3, 1, 1;6, 1, 1;*DLOAD;1, P3, 1;2, P3, 1"));
        assertThat(model.assignments().map(Assignment::name))
                .containsExactly(
                        "Soft on Bar",
                        "Fixed on Root",
                        "Force on node 3 and node 6",
                        "Pressure on element 1 side 3 and element 2 side 3");
        assertThat(model.units()).isEqualTo(UnitSystem.NONE);
    }

    @Test
    void aNodeSetKeepsItsOwnNodesBesideAnElementSetOfTheSameName() {
        assertThat(solve((Decks.BAR + PULL).replace("Root", "Bar"), 6).x()).isCloseTo(0.004, within(1e-12));
    }

    @Test
    void instancesAreMovedThenTurnedAndNumberedApart() {
        String part = Decks.MESH.replaceFirst("(?s)\\*MATERIAL.*(?=\\*SOLID)", "");
        Opened opened = Decks.read(
                folder,
                "*Heading\nTwo bars\n*Part, name=P\n" + part
                        + """
                        *End Part
                        *Assembly, name=A
                        *Instance, name=P-1, part=P
                        *End Instance
                        *Instance, name=P-2, part=P
                        10, 0, 0
                        0, 0, 0, 0, 0, 1, 90
                        *End Instance
                        *Nset, nset=Held, instance=P-1
                        1, 4
                        *Nset, nset=Held, instance=P-2, generate
                        1, 4, 3
                        *Elset, elset=_End_S2, internal, instance=P-2
                        2,
                        *Surface, type=ELEMENT, name=End
                        _End_S2, S2
                        *End Assembly
                        *Material, name=Soft
                        *Elastic
                        1000., 0.
                        """
                        + Decks.step(
                                "*Boundary;Held, ENCASTRE;*Dsload;End, P, -4;*Cload;P-1.Tip, 1, .25;P-1.3, 1, .25;P-1.6, 1, .25"));
        Results results = Job.solve(opened.model());
        assertThat(opened.model().title()).isEqualTo("Two bars");
        assertThat(results.mesh().position(11).distance(new Vec3(-1, 13, 0))).isLessThan(1e-12);
        assertThat(Decks.displacement(results, 6).x()).isCloseTo(0.004, within(1e-12));
        assertThat(Decks.displacement(results, 1006).y()).isCloseTo(0.008, within(1e-12));
        assertThat(opened.warnings()).singleElement().asString().contains("1000 to the nodes of P-2");
    }

    @Test
    void anIncludedFileMayHoldJustDataLines() throws IOException {
        Files.createDirectory(folder.resolve("my loads"));
        Decks.save(folder.resolve("my loads/Tip.txt"), "Tip, 1, 0.5");
        assertThat(solve(Decks.BAR + Decks.step("*CLOAD;*INCLUDE, INPUT=\"my loads\\Tip.txt\""), 6)
                        .x())
                .isCloseTo(0.004, within(1e-12));
    }

    @Test
    void aSubstituteElementComesWithAWarning() {
        assertThat(Decks.read(folder, Decks.BAR.replace("CPS4", "CPS4R") + PULL).warnings())
                .singleElement()
                .asString()
                .contains("line 8", "no CPS4R", "Q4H");
    }

    @Test
    void aLoadOnASetThatRepeatsAMemberComesWithAWarning() {
        assertThat(Decks.read(folder, Decks.BAR + "*NSET, NSET=Tip\n6\n" + PULL).warnings())
                .singleElement()
                .asString()
                .contains("more than once");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1, 25;2, 35;3, 45 | 3", "All, 25 | 1"})
    void aChangeOfTemperatureCountsFromTheInitialOne(String lines, double stretch) {
        String deck = Decks.BEAM.replace("*ELASTIC", "*EXPANSION, ZERO=7\n0.1\n*ELASTIC")
                + "*INITIAL CONDITIONS, TYPE=TEMPERATURE\nAll, 20\n"
                + Decks.step("*TEMPERATURE;" + lines);
        assertThat(solve(deck, 3).x()).isCloseTo(stretch, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RECT;1, 2;0, 1, 0                     | 0.6666666667
            RECT;1, 2                             | 0.1666666667
            RECT;1, 2;5, 0, 1                     | 0.1666666667
            RECT;1, 2;0, 1, 1                     | 0.2666666667
            CIRC;1                                | 0.7853981634
            CIRC;2, 2                             | 0.7853981634
            PIPE;1, .5                            | 0.7363107782
            BOX;1, 2, .25, .25, .25, .25;0, 1, 0  | 0.5260416667
            """)
    void aBeamBendsByTheSecondMomentOfItsSection(String section, double secondMoment) {
        String deck = Decks.BEAM.replace("RECT\n1, 2", section.replace(';', '\n'));
        assertThat(solve(deck + Decks.step("*CLOAD;Tip, 5, -500"), 3).z()).isCloseTo(1 / secondMoment, within(1e-8));
    }

    @Test
    void aBeamLoadedOffItsCentroidBendsAwayFromTheLoad() {
        String deck = Decks.BEAM.replace("RECT\n1, 2", "RECT, OFFSET1=0.5\n1, 2\n0, 0, 1");
        assertThat(solve(deck + Decks.step("*CLOAD;Tip, 1, 1000"), 3).z()).isCloseTo(-6, within(1e-9));
    }

    @Test
    void aLineLoadOnABeamIsPerLength() {
        assertThat(solve(Decks.BEAM + Decks.step("*DLOAD;Beam, PX, 1000"), 3).x())
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void barsStandBesideShellsWithTheAreaOfTheirSection() {
        String deck = Decks.STRIP
                + "*ELEMENT, TYPE=T3D2, ELSET=Ties\n3, 1, 3\n4, 4, 6\n*SOLID SECTION, ELSET=Ties, MATERIAL=Soft\n0.25\n";
        assertThat(solve(deck + PULL, 6).x()).isCloseTo(0.002, within(1e-9));
    }

    @Test
    void anotherFormulationCanBeSwappedIntoADeck() {
        assertThat(ModelEdits.setElement(read(Decks.BEAM), "TIM3F").elementTypes())
                .singleElement()
                .returns("TIM3F", ElementType::name);
    }

    private Model read(String deck) {
        return Decks.read(folder, deck).model();
    }

    private Vec3 solve(String deck, int node) {
        return Decks.displacement(Job.solve(read(deck)), node);
    }
}
