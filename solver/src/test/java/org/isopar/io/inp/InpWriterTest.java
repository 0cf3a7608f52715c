package org.isopar.io.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isopar.element.Dof;
import org.isopar.element.ModelKind;
import org.isopar.io.Opened;
import org.isopar.io.TextFiles;
import org.isopar.io.formats.Formats;
import org.isopar.job.Job;
import org.isopar.model.Axis;
import org.isopar.model.Load;
import org.isopar.model.MeshSettings;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.model.Records;
import org.isopar.model.Section;
import org.isopar.model.Support;
import org.isopar.problem.InputException;
import org.isopar.progress.Progress;
import org.isopar.result.Results;
import org.isopar.shape.Shape;
import org.isopar.units.Expression;
import org.isopar.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InpWriterTest {
    private static final String SQUARE_DXF = String.join(
            "\n",
            "0 SECTION 2 ENTITIES 0 LWPOLYLINE 90 4 70 1 10 0 20 0 10 9 20 0 10 9 20 9 10 0 20 9 0 ENDSEC 0 EOF"
                    .split(" ", -1));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"BAR", "STRIP", "WASHER"})
    void aWrittenDeckReadsBackToTheSameAnswer(String kind) {
        String mesh = Map.of("BAR", Decks.BAR, "STRIP", Decks.STRIP, "WASHER", Decks.WASHER)
                .get(kind);
        Model model = read(mesh
                + Decks.step("*BOUNDARY;5, 2, 2, 0.01;*CLOAD;6, 1, 1;*DLOAD;Bar, GRAV, 1, 0, -1, 0;2, BX, 3;"
                        + "Bar, CENTRIF, 2, 0, 0, 0, 0, 1, 0;"
                        + (kind.equals("STRIP") ? "1, P, 2;2, EDNOR2, 1" : "2, P2, 1")));
        List<Load> loads = new ArrayList<>(model.loads());
        loads.add(new Load.Pressure("Rising", List.of("element 1 side 3"), Expression.of("x/3")));
        Results before = Job.solve(model.withLoads(loads));
        Results after = Job.solve(read(write(before.model())));
        for (int node = 1; node <= 6; node++) {
            assertThat(Decks.displacement(after, node).distance(Decks.displacement(before, node)))
                    .isLessThan(1e-12);
        }
    }

    @Test
    void namesAndNumbersStayWithinTheLimitsOfTheFormat() {
        String name = "1 côté très long gauche numéro ";
        String deck = write(read(Decks.BAR.replace("Root", name + "1").replace("Tip", name + "2")
                + Decks.step("*CLOAD;6, 1, -1.2345678901234567e-100")));
        assertThat(deck).contains("NSET=S1_cote_tres_long_ga\n", "NSET=S1_cote_tres_long__2\n");
        assertThat(deck.lines().filter(line -> !line.startsWith("*")).flatMap(line -> Stream.of(line.split(", ", -1))))
                .contains("-1.234567890123e-100")
                .allMatch(field -> field.length() <= 20);
    }

    @Test
    void aDrawingGivesJustItsMesh() {
        Model outline = Formats.open(Decks.save(folder.resolve("square.dxf"), SQUARE_DXF))
                .model();
        MeshSettings settings = outline.mesh().withElement("Q4").withSize(Expression.of(3));
        Path file = folder.resolve("mesh.inp");
        Formats.meshWriter(file).accept(Job.mesh(outline.withMesh(settings), null, Progress.NONE));
        assertThat(TextFiles.read(file)).contains("TYPE=CPS4").doesNotContain("*STEP");
        assertThat(Job.mesh(Formats.open(file).model(), null, Progress.NONE)
                        .mesh()
                        .cellCount())
                .isEqualTo(9);
    }

    @Test
    void aChosenQ9IsRefusedAndAnOpenChoiceBecomesQ8() {
        Model outline = Formats.open(Decks.save(folder.resolve("square.dxf"), SQUARE_DXF))
                .model();
        assertThat(write(outline)).contains("TYPE=CPS8\n");
        assertThatThrownBy(() -> write(outline.withMesh(outline.mesh().withElement("Q9"))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Q9", "--element Q8 ");
    }

    @Test
    void anInclinedRollerEliminatesOnlyAFreedomThatIsNotHeld() {
        Model model = read(Decks.MESH.replace("6, 3, 1", "6, 2.25, 1") + "*BOUNDARY\n3, 1\n");
        List<Support> supports = new ArrayList<>(model.supports());
        supports.add(new Support.Roller("Slope", List.of("element 2 side 2"), null));
        assertThat(write(model.withSupports(supports)))
                .containsPattern("\\*EQUATION\n2\n3, 2, 0\\.[56]\\d*, 3, 1, 0\\.[78]\\d*\n2\n6, 1, ");
    }

    @Test
    void aPlaneOfSymmetryOfATiltedShellHoldsOneRotationInLocalAxes() {
        String tilted = Decks.STRIP.replaceFirst("(?s)4, 1, 1.*6, 3, 1", "4, 1, .8, .6\n5, 2, .8, .6\n6, 3, .8, .6");
        String deck = write(read(tilted + Decks.step("*BOUNDARY;Tip, XSYMM;*CLOAD;6, 1, 7")));
        assertThat(deck)
                .contains("*TRANSFORM", ", 4, 4, 0", "*CLOAD\n6, 2, 7\n")
                .doesNotContain("*EQUATION", "Tip, 5", "Tip, 6");
    }

    @Test
    void aSecondSpinIsWrittenAsNodalForces() {
        String spins = "*DLOAD;Bar, CENTRIF, 1, 0, 0, 0, 1, 0, 0;Bar, CENTRIF, 1, 0, 0, 0, 0, 1, 0";
        assertThat(write(read(Decks.BAR + Decks.step(spins))))
                .containsOnlyOnce("CENTRIF")
                .contains("*CLOAD");
    }

    @Test
    void everyObstacleIsNamedAtOnce() {
        Expression one = Expression.of(1);
        Model model = read(Decks.STRIP.replace("*ELASTIC", "*EXPANSION\n0.01\n*ELASTIC"));
        Model awkward = model.withSections(
                        List.of(new Section.Homogeneous("Skew", List.of(), "Soft", one, Expression.of("x"), null)))
                .withSupports(List.of(
                        model.supports().get(0),
                        new Support.Coupling("Twist", List.of("Tip"), Dof.RY),
                        new Support.RigidLink("Cap", List.of("Root"))))
                .withLoads(List.of(
                        new Load.Temperature("Sun", List.of(), null, one),
                        new Load.Temperature("Half", List.of("element 1"), one, null)));
        assertThatThrownBy(() -> write(awkward))
                .hasMessageContainingAll("Section Skew", "Support Twist", "Support Cap", "Load Sun", "Load Half");
        assertThat(folder.resolve("written.inp")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "RECT, OFFSET1=0.5, OFFSET2=-0.2;1, 2;0, 1, 2",
                "CIRC, OFFSET2=1;1, 1",
                "PIPE;1, 0.1",
                "BOX;1, 2, .1, .1, .1, .1;1, 1, 0"
            })
    void aBeamReadsBackToTheSameAnswer(String section) {
        assertReadsBack(read(Decks.BEAM.replace("RECT\n1, 2", section.replace(';', '\n'))
                + Decks.step("*CLOAD;3, 1, 1;3, 2, 2;3, 3, 3;*DLOAD;Beam, PY, 1")));
    }

    @ParameterizedTest
    @CsvSource({
        "CPS4I, QUAD4, CPS4I",
        "CPE4R, QUAD4, CPE4R",
        "CAX4R, QUAD4, CAX4I",
        "S3, TRI3, S3",
        "S4R, QUAD4, S4",
        "S9R5, QUAD9, S9R5",
        "C3D8R, HEX8, C3D8I",
        "C3D15, WEDGE15, C3D15"
    })
    void aTypeIsWrittenAsTheElementThatItBecame(String type, Shape shape, String written) {
        String mesh = new BlockDeck(shape, 1, 1, shape.dimension() - 2).text(type, at -> at);
        assertThat(write(read(mesh))).contains("TYPE=" + written + "\n");
    }

    @ParameterizedTest
    @CsvSource({
        "PLANE_STRESS, Q9, Q8",
        "PLANE_STRAIN, Q6, QM6",
        "SHELL, MITC4, MITC4+",
        "SHELL, MITC9, SHELL8R",
        "SOLID, H27, H20",
        "PLATE, DKT, DKT",
        "PLANE_FRAME, BEAM2, BEAM2S",
        "SPACE_FRAME, TIM4, TIM3R"
    })
    void aSketchGetsTheNearestElementWithAWarning(ModelKind kind, String own, String nearest) {
        Opened adapted = InpWriter.adapt(ModelEdits.setElement(Model.empty(kind, UnitSystem.NONE), own));
        assertThat(adapted.model().mesh().element()).isEqualTo(nearest);
        assertThat(adapted.warnings()).first().asString().contains(" no ", own);
    }

    @Test
    void slantedSupportsKeepTheirValuesBesideLoadsEquationsAndHeat() {
        Model model = read(Decks.BAR.replace("*ELASTIC", "*EXPANSION\n0.01\n*ELASTIC")
                + "*EQUATION\n3\n6, 1, 1, 5, 1, -2, 2, 2, 1\n2\n5, 1, 1, 3, 2, -1\n"
                + Decks.step("*CLOAD;6, 1, 1;3, 2, 1;*TEMPERATURE;All, 2"));
        List<Support> supports = new ArrayList<>(model.supports());
        Expression one = Expression.of(1);
        supports.add(new Support.Inclined("Ramp", List.of("node 3"), one, one, null, Expression.of(0.1)));
        supports.add(new Support.Cylindrical("Ring", List.of("node 6"), Axis.Z, null, Expression.of(0.2), null, null));
        assertReadsBack(model.withSupports(supports));
    }

    @Test
    void aPlaneFrameIsWrittenInSpaceWhereItCannotSpin() {
        Model frame = Records.with(read(Decks.BEAM + Decks.step("*CLOAD;2, 2, 1")), "kind", ModelKind.PLANE_FRAME);
        Section section = Records.with(Records.with(frame.sections().get(0), "up", null), "roll", null);
        assertReadsBack(frame.withSections(List.of(section))
                .withSupports(List.of(new Support.Pinned("Ends", List.of("node 1", "node 3")))));
    }

    @Test
    void aPlateIsWrittenAsAShellWithAWarning() {
        Model plate = Records.with(
                ModelEdits.setElement(read(Decks.STRIP + Decks.step("*DLOAD;Bar, P, 1")), "MITC4"),
                "kind",
                ModelKind.PLATE);
        assertThat(InpWriter.adapt(plate).warnings()).singleElement().asString().contains("no plates", "S4");
        assertReadsBack(plate);
    }

    @Test
    void whatTheWriterDoesNotKnowIsRefusedByName() {
        Model beam = read(Decks.BEAM);
        Expression one = Expression.of(1);
        List<String> tip = List.of("node 3");
        Map.of(
                        "Support Knee.*'hinge'",
                        beam.withSupports(List.of(new Support.Hinge("Knee", tip))),
                        "Load Sun.*'across'",
                        beam.withLoads(List.of(new Load.Temperature("Sun", List.of(), null, one))),
                        "Support Gap.*no value",
                        beam.withSupports(List.of(new Support.Equation(
                                "Gap", tip, List.of(new Support.Equation.Term("node 3", Dof.UX, one)), one))))
                .forEach((message, model) ->
                        assertThatThrownBy(() -> write(model)).hasMessageFindingMatch(message));
    }

    @Test
    void aTemperatureThatJumpsIsRefused() {
        Model model = read(Decks.BAR.replace("*ELASTIC", "*EXPANSION\n0.01\n*ELASTIC"))
                .withLoads(List.of(new Load.Temperature("Half", List.of("element 1"), Expression.of(1), null)));
        assertThatThrownBy(() -> write(model)).hasMessageContainingAll("Load Half", "jumps at node");
    }

    private void assertReadsBack(Model model) {
        Results before = Job.solve(model);
        Results after = Job.solve(read(write(model)));
        for (int node = 1; node <= before.mesh().nodeCount(); node++) {
            assertThat(Decks.displacement(after, node).distance(Decks.displacement(before, node)))
                    .isLessThan(1e-9);
        }
    }

    private Model read(String deck) {
        return Decks.read(folder, deck).model();
    }

    private String write(Model model) {
        Path file = folder.resolve("written.inp");
        Formats.modelWriter(file).accept(model);
        return TextFiles.read(file);
    }
}
