package org.isopar.io.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isopar.io.TextFiles;
import org.isopar.io.formats.Formats;
import org.isopar.job.Job;
import org.isopar.model.Load;
import org.isopar.model.MeshSettings;
import org.isopar.model.Model;
import org.isopar.model.Section;
import org.isopar.model.Support;
import org.isopar.problem.InputException;
import org.isopar.progress.Progress;
import org.isopar.result.Results;
import org.isopar.units.Expression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
    void aVaryingThicknessIsRefused() {
        Model tapered = read(Decks.BAR)
                .withSections(List.of(new Section.Homogeneous("Taper", List.of(), "Soft", Expression.of("x"))));
        assertThatThrownBy(() -> write(tapered)).hasMessageContaining("Section Taper varies in thickness");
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
