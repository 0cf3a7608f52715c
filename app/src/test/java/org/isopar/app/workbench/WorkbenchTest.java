package org.isopar.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.isopar.app.action.Action;
import org.isopar.app.action.Actions;
import org.isopar.app.document.Item;
import org.isopar.app.document.Step;
import org.isopar.app.form.FormRow;
import org.isopar.app.platform.Dialogs;
import org.isopar.app.tree.Branch;
import org.isopar.app.viewport.ViewportViewModel;
import org.isopar.display.Contours;
import org.isopar.geometry.Constraint;
import org.isopar.geometry.Feature;
import org.isopar.geometry.Vec2;
import org.isopar.io.json.ModelFile;
import org.isopar.linalg.Vec3;
import org.isopar.model.AnalysisStep;
import org.isopar.model.Load;
import org.isopar.model.LoadCase;
import org.isopar.model.Material;
import org.isopar.model.MeshControl;
import org.isopar.model.Model;
import org.isopar.model.Probe;
import org.isopar.model.Records;
import org.isopar.model.Section;
import org.isopar.model.Support;
import org.isopar.problem.Problem;
import org.isopar.samples.Sample;
import org.isopar.wording.Texts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WorkbenchTest {
    @TempDir
    Path folder;

    private Bench bench;

    @BeforeEach
    void start() {
        bench = new Bench(folder);
    }

    @Test
    void everyActionIsInAMenuAndNoKeyHasTwo() {
        Actions actions = bench.workbench.actions();
        assertThat(Bench.flatten(actions.menu("bar.menus")).map(Action::id))
                .containsAll(actions.all().stream().map(Action::id).toList());
        assertThat(actions.all().stream().map(Action::keys).filter(keys -> !keys.isEmpty()))
                .doesNotHaveDuplicates();
    }

    @Test
    void everyKindOfPartHasItsWording() {
        Stream.of(
                        Material.class,
                        Section.class,
                        Support.class,
                        Load.class,
                        MeshControl.class,
                        Feature.class,
                        Constraint.class,
                        LoadCase.class,
                        AnalysisStep.class,
                        Probe.class)
                .flatMap(type -> Records.variants(type).stream())
                .forEach(type -> {
                    assertThat(Texts.has(type.getSimpleName()))
                            .as(type.getSimpleName())
                            .isTrue();
                    assertThat(Records.components(type))
                            .filteredOn(each -> !each.name().equals("id"))
                            .allMatch(each -> Texts.has("any." + each.name())
                                    || Texts.has(type.getSimpleName() + "." + each.name()));
                });
    }

    static Stream<String> samples() {
        return Sample.all().stream().map(Sample::name);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everyLineOfASamplesTreeShowsItsProperties(String name) {
        bench.choose("sample." + name);
        assertThat(bench.workbench.solver().problems()).noneMatch(Problem::isError);
        // A section in torsion has no conditions to draw.
        assertThat(bench.workbench.viewport().symbols().isEmpty())
                .isEqualTo(bench.model().supports().isEmpty()
                        && bench.model().loads().isEmpty());
        assertThat(new Sample(name, "").thumbnail()).isPresent();
        bench.workbench.tree().branches().stream()
                .flatMap(branch -> Stream.concat(Stream.of(branch), branch.children().stream()))
                .forEach(branch -> {
                    bench.workbench.tree().choose(branch);
                    assertThat(bench.workbench.properties().rows())
                            .as(branch.label())
                            .first()
                            .isInstanceOf(FormRow.Heading.class);
                });
        assertThat(bench.session.document().isModified()).isFalse();
    }

    @Test
    void undoRetracesEveryEditExactly() {
        bench.choose("new.PLANE_STRESS");
        List<Runnable> edits = List.of(
                () -> bench.choose("rectangle").type("0, 0", "100, 40"),
                () -> bench.choose("circle").type("50, 20", "8").escape(),
                () -> bench.drag(100, 20, 120, 20),
                () -> bench.choose("material.Steel"),
                () -> bench.set("Homogeneous.thickness", "t = 3"),
                () -> bench.choose("fixed").click(0, 20),
                () -> bench.choose("gravity"),
                () -> bench.set("any.name", "Weight"),
                () -> bench.choose("delete"),
                () -> bench.choose("editModel").pick("Model.units", "in-lbf-psi"));
        List<Model> history = new ArrayList<>(List.of(bench.model()));
        for (Runnable edit : edits) {
            edit.run();
            assertThat(bench.model()).isNotEqualTo(history.get(history.size() - 1));
            history.add(bench.model());
        }
        for (int i = edits.size() - 1; i >= 0; i--) {
            assertThat(bench.choose("undo").model()).isEqualTo(history.get(i));
        }
        assertThat(bench.session.document().isModified()).isFalse();
        history.stream()
                .skip(1)
                .forEach(model -> assertThat(bench.choose("redo").model()).isEqualTo(model));
    }

    @Test
    void workIsNotLostWithoutAQuestion() {
        bench.choose("new.PLANE_STRESS").choose("rectangle").type("0, 0", "100, 40");
        Model drawn = bench.model();
        bench.dialogs.answer = Dialogs.Answer.CANCEL;
        bench.choose("new.SHELL").choose("quit");
        // Agreeing to save and then closing the file chooser is no leave to discard.
        bench.dialogs.answer = Dialogs.Answer.SAVE;
        bench.choose("quit");
        bench.dialogs.file = folder.resolve("no such folder/part");
        assertThat(bench.choose("quit").notice()).contains("its folder does not exist");
        assertThat(bench.model()).isEqualTo(drawn);
        assertThat(bench.dialogs.closed).isFalse();
        bench.dialogs.file = folder.resolve("part");
        bench.choose("quit");
        assertThat(bench.dialogs.closed).isTrue();
        assertThat(bench.dialogs.questions).isEqualTo(5);
        assertThat(new Bench(folder)
                        .choose("recent " + folder.resolve("part.isopar"))
                        .model())
                .isEqualTo(drawn);
    }

    @Test
    void aDamagedFileLeavesTheOpenModel() throws IOException {
        Model sample = bench.choose("sample.cooks-panel").model();
        bench.dialogs.file = Files.writeString(
                folder.resolve("cut.isopar"), ModelFile.format(sample).substring(0, 400));
        assertThat(bench.choose("open").notice()).contains("cut.isopar: line", "cut short");
        assertThat(bench.model()).isEqualTo(sample);
    }

    @Test
    void aWrongDimensionIsRefusedAtTheField() {
        Model sample =
                bench.choose("sample.plate-with-hole").choose("step.material").model();
        assertThatThrownBy(() -> bench.set("Homogeneous.thickness", "5 MPa"))
                .hasMessageContaining("a length is needed");
        assertThat(bench.model()).isEqualTo(sample);
    }

    @Test
    void resultsGoOutOfDateWithThePhysicsAndNotWithAProbe() {
        bench.choose("sample.plate-with-hole").solve();
        bench.choose("probeReaction").click(-150, -50);
        assertThat(bench.workbench.solver().isStale()).isFalse();
        assertThat(bench.workbench
                        .solver()
                        .solved()
                        .orElseThrow()
                        .results()
                        .reading("Reaction")
                        .value())
                .isCloseTo(0, within(1e-6));
        bench.choose("step.results").set("parameter stress", "50");
        assertThat(bench.workbench.tree().mark(Step.RESULTS)).isEqualTo(Branch.Mark.STALE);
        assertThat(bench.workbench.tree().mark(Step.MESH)).isEqualTo(Branch.Mark.DONE);
        bench.choose("undo");
        assertThat(bench.workbench.solver().isStale()).isFalse();
    }

    @Test
    void aDeletedEdgeLeavesAProblemThatLeadsToItsLoad() {
        bench.choose("sample.plate-with-hole")
                .choose("step.sketch")
                .click(0, 15)
                .choose("delete");
        Problem problem = bench.workbench.solver().problems().get(0);
        assertThat(problem.message()).contains("Round the hole", "hole");
        bench.workbench.locate(problem);
        assertThat(bench.session.selection()).containsExactly(new Item(Item.Kind.CONTROL, "Round the hole"));
    }

    @Test
    void aFreeModelIsToldSo() {
        bench.choose("new.PLANE_STRESS")
                .choose("rectangle")
                .type("0, 0", "100, 40")
                .choose("material.Steel")
                .choose("roller")
                .click(50, 0)
                .choose("solve");
        assertThat(bench.notice()).isEqualTo("The part r1 can slide along x. Add a support that stops this.");
        assertThat(bench.workbench.solver().problems())
                .extracting(Problem::message)
                .contains(bench.notice());
        assertThat(bench.workbench.solver().isBusy()).isFalse();
    }

    @Test
    void twoRegionsShareTheirNodesAndKeepTheirOwnStress() {
        bench.choose("new.PLANE_STRESS")
                .choose("rectangle")
                .type("0, 0", "100, 40")
                .choose("line")
                .type("0, 20", "100, 20")
                .escape()
                .choose("material.Steel");
        bench.click(50, 30).choose("material.Aluminium").set("Isotropic.poissonsRatio", "0.3");
        bench.click(0, 10)
                .click(new Vec3(0, 30, 0), true, 1)
                .click(new Vec3(50, 0, 0), true, 1)
                .choose("symmetry");
        bench.click(100, 10)
                .click(new Vec3(100, 30, 0), true, 1)
                .choose("prescribed")
                .set("Prescribed.ux", "0.1")
                .solve();
        Contours contours = bench.choose("field.sxx")
                .workbench
                .viewport()
                .pictures()
                .contours()
                .orElseThrow();
        assertThat(contours.greatest().value()).isCloseTo(210, within(1e-6));
        assertThat(Arrays.stream(contours.values())
                        .filter(value -> Math.abs(value - 70) > 1e-6 && Math.abs(value - 210) > 1e-6))
                .isEmpty();
    }

    @Test
    void theValueUnderTheCursorIsTheFieldThere() {
        bench.choose("sample.cooks-panel").solve();
        bench.choose("field.uy").choose("deformed").click(47.999, 52);
        assertThat(Double.parseDouble(
                        bench.workbench.viewport().valueUnderCursor().orElseThrow()))
                .isCloseTo(23.97, withinPercentage(0.5));
    }

    @Test
    void zoomingKeepsThePointUnderTheCursor() {
        ViewportViewModel viewport =
                bench.choose("sample.scordelis-lo-roof").workbench.viewport();
        viewport.orbit(new Vec2(40, -25));
        Vec2 pixel = viewport.camera().project(new Vec3(0, 10, 25));
        viewport.zoom(3, pixel);
        assertThat(viewport.camera().project(new Vec3(0, 10, 25)).distance(pixel))
                .isLessThan(1e-9);
    }
}
