package org.isopar.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.isopar.app.compare.CompareViewModel;
import org.isopar.app.form.FormRow;
import org.isopar.app.live.Handle;
import org.isopar.io.json.ModelFile;
import org.isopar.job.Trial;
import org.isopar.linalg.Vec3;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.model.Records;
import org.isopar.picture.Legend;
import org.isopar.picture.SideBySide;
import org.isopar.problem.Problem;
import org.isopar.progress.Progress;
import org.isopar.samples.Lessons;
import org.isopar.samples.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TeachingTest {
    @TempDir
    Path folder;

    private Bench opened(Sample sample) {
        Bench bench = new Bench(folder);
        bench.workbench.files().open(sample);
        return bench;
    }

    private static double reading(Bench bench, String probe) {
        assertThat(bench.workbench.solver().isStale()).isFalse();
        return bench.workbench
                .solver()
                .solved()
                .orElseThrow()
                .results()
                .reading(probe)
                .value();
    }

    private static <T extends FormRow> T row(List<FormRow> rows, Class<T> type, String key) {
        return type.cast(
                rows.stream().filter(row -> row.key().equals(key)).findFirst().orElseThrow());
    }

    @Test
    void aLiveSliderSolvesAtEachStopAndLeavesOneStepToUndo() {
        Bench bench = opened(new Sample("plate-with-hole", "")).choose("live");
        double peak = reading(bench, "peak");
        double scale = bench.workbench.results().fullScale();
        FormRow.Slide stress = bench.row(FormRow.Slide.class, "slide stress");
        stress.slide().accept(stress.stops().indexOf("150 MPa"));
        assertThat(reading(bench, "peak")).isCloseTo(1.5 * peak, withinPercentage(1e-7));
        assertThat(bench.session.document().isModified()).isFalse();
        stress.settle().accept(stress.stops().indexOf("200 MPa"));
        assertThat(reading(bench, "peak")).isCloseTo(2 * peak, withinPercentage(1e-7));
        assertThat(bench.workbench.results().fullScale()).isEqualTo(scale);
        bench.choose("undo");
        assertThat(reading(bench, "peak")).isCloseTo(peak, withinPercentage(1e-7));
        assertThat(bench.session.document().isModified()).isFalse();
    }

    @Test
    void aLoadIsDraggedByItsTipAndAPointByItsRing() {
        Bench bench = opened(new Sample("cooks-panel", "")).choose("live");
        String probe = bench.model().probes().get(0).name();
        double before = reading(bench, probe);
        Handle load = bench.workbench.viewport().handles().get(0);
        Vec3 twice = load.at().times(2).minus(load.root());
        bench.drag(load.at().x(), load.at().y(), twice.x(), twice.y());
        assertThat(reading(bench, probe)).isCloseTo(2 * before, withinPercentage(1e-6));
        double area = bench.area();
        bench.drag(0, 0, 0, -10);
        assertThat(bench.area()).isCloseTo(area + 48 * 10 / 2.0, within(1e-6));
        assertThat(reading(bench, probe)).isPositive().isLessThan(2 * before);
    }

    @Test
    void aLiveChangeThatCannotBeSolvedIsListedAndTheNextOneRuns() {
        Bench bench =
                opened(new Sample("thick-pressure-vessel", "")).choose("live").set("parameter nu", "0.6");
        assertThat(bench.workbench.results().isStale()).isTrue();
        assertThat(bench.workbench.solver().problems()).anyMatch(Problem::isError);
        bench.set("parameter nu", "0.25");
        // Lamé, in plane strain.
        assertThat(reading(bench, "bore")).isCloseTo(1.25 * 9 / 72_000 * (27 + 1.5), withinPercentage(0.1));
    }

    @Test
    void aComparisonIsSetUpSavedAndFollowsARenamedParameter() {
        Bench bench = opened(new Sample("thick-pressure-vessel", "")).choose("compare");
        CompareViewModel compare = bench.workbench.compare();
        FormRow.Choice over = row(compare.rows(), FormRow.Choice.class, "Comparison.over");
        over.choose().accept(over.options().indexOf("nu"));
        row(compare.rows(), FormRow.Input.class, "Comparison.values").commit().accept("0.3; 0.49; 0.4999");
        row(compare.rows(), FormRow.Input.class, "Comparison.reference")
                .commit()
                .accept("(1 + nu)/8000 * (27 + 3 * (1 - 2 * nu))");
        compare.pick(2);
        List<SideBySide.Pane> panes = compare.pictures().orElseThrow().panes();
        assertThat(panes).extracting(pane -> pane.trial().variant().title()).containsExactly("Q8R", "Q4");
        assertThat(panes.get(0).trial().ratio()).isCloseTo(1, within(0.001));
        assertThat(panes.get(1).trial().ratio()).isLessThan(0.5);
        assertThat(panes.get(0).scene().legend())
                .extracting(Legend::labels)
                .isEqualTo(panes.get(1).scene().legend().labels());
        assertThat(compare.table().orElseThrow().columns()).containsExactly("nu", "Q8R", "Q4", "Reference");
        assertThat(ModelFile.parse(ModelFile.format(bench.model()))).isEqualTo(bench.model());
        Model renamed = ModelEdits.renameParameter(bench.model(), "nu", "poisson");
        assertThat(Trial.all(renamed, renamed.comparison(), List.of(2), Progress.NONE)
                        .get(0)
                        .ratio())
                .isCloseTo(1, within(0.001));
    }

    @Test
    void aComparisonThatNamesWhatIsNotThereSaysSo() {
        Bench bench = opened(Lessons.named("hourglass"));
        bench.session
                .document()
                .edit(
                        "spoil",
                        model -> Records.with(model, "comparison", Records.with(model.comparison(), "probe", "tip")));
        assertThat(bench.workbench.compare().failure()).contains("no probe 'tip'");
        assertThat(bench.workbench.compare().pictures()).isEmpty();
    }

    @Test
    void aLessonAComparisonAndLiveModeAreWorkedWithTheMouse() throws TimeoutException {
        try (Window window = new Window(folder)) {
            window.click("#lessons").click("#sample-lessons-patch-test");
            assertThat(window.compared().panes().get(1).trial().ratio()).isGreaterThan(1.05);
            window.click("#control-0").push(KeyCode.HOME);
            assertThat(window.compared().panes().get(1).trial().ratio()).isCloseTo(1, within(1e-9));
            window.click("#answer");
            assertThat(window.robot.lookup(".prose").queryAllAs(Label.class))
                    .anyMatch(label -> label.getText().contains("parallelograms"));
            window.click("#nextLesson");
            assertThat(window.compared().panes()).hasSize(4);

            window.robot.interact(() -> window.workbench.files().open(new Sample("cooks-panel", "")));
            window.settle().click("#live");
            double before = window.results().readings().get(0).value();
            Handle load =
                    Window.read(() -> window.workbench.viewport().handles().get(0));
            window.box(load.at(), load.at().times(2).minus(load.root()));
            assertThat(window.results().readings().get(0).value()).isCloseTo(2 * before, withinPercentage(3));

            window.click("#compare").compared();
            window.click("#addVariant");
            assertThat(window.compared().panes()).hasSize(3).allMatch(pane -> pane.scene() != null);
        }
    }
}
