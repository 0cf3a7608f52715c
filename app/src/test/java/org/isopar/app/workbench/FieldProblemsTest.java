package org.isopar.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.isopar.app.document.Step;
import org.isopar.app.form.FormRow;
import org.isopar.app.tree.Branch;
import org.isopar.display.FluxArrows;
import org.isopar.model.AnalysisStep;
import org.isopar.result.Fields;
import org.isopar.result.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FieldProblemsTest {
    @TempDir
    Path folder;

    private Bench square(String physics) {
        return new Bench(folder)
                .choose("new." + physics)
                .choose("rectangle")
                .type("0, 0", "100, 100")
                .escape()
                .escape();
    }

    private static List<String> offered(Bench bench) {
        return bench.row(FormRow.Choice.class, "results.field").options();
    }

    private static String shown(Bench bench) {
        return bench.workbench
                .viewport()
                .pictures()
                .contours()
                .orElseThrow()
                .field()
                .name();
    }

    @Test
    void aSketchIsAllThatTorsionNeeds() {
        Bench bench = square("TORSION");
        assertThat(bench.workbench.tree().advice()).startsWith("Ready");
        assertThat(Stream.of(Step.MATERIAL, Step.CONDITIONS).map(bench.workbench.tree()::mark))
                .containsOnly(Branch.Mark.DONE);
        Results results = bench.solve();
        assertThat(Fields.named("j", bench.model()).values(results.frame())[0])
                .isCloseTo(0.1406e8, withinPercentage(0.1));
        assertThat(shown(bench)).isEqualTo("tau");
        assertThat(offered(bench)).hasSize(4);
        assertThat(bench.row(FormRow.Fact.class, "j")).isNotNull();
    }

    @Test
    void heatIsSolvedWithoutSupportsAndThenStressesTheModel() {
        Bench bench = square("HEAT").choose("material.Steel").set("Conduction.factors", "20 °C 1; 800 °C 1");
        assertThat(bench.workbench.properties().rows())
                .noneMatch(row -> row.key().contains("youngsModulus"));
        assertThat(bench.workbench.tree().advice()).contains("fixed temperature");
        bench.choose("fixedTemperature")
                .click(0, 50)
                .set("FixedTemperature.value", "393.15 K")
                .escape()
                .escape();
        bench.solve();
        assertThat(shown(bench)).isEqualTo("temperature");
        assertThat(offered(bench)).noneMatch(label -> label.contains("Displacement") || label.contains("tress"));

        bench.choose("thermalStress");
        assertThat(bench.workbench.tree().advice()).contains("support");
        bench.choose("pinned")
                .click(0, 0)
                .escape()
                .escape()
                .choose("roller")
                .click(100, 0)
                .escape()
                .escape();
        Results results = bench.solve();
        assertThat(shown(bench)).isEqualTo("mises");
        assertThat(offered(bench)).contains("Temperature");
        assertThat(Arrays.stream(Fields.named("ux", bench.model()).values(results.frame()))
                        .max()
                        .orElseThrow())
                .isCloseTo(12e-6 * 100 * 100, withinPercentage(1e-4));
    }

    @Test
    void aStructuralModelKeepsItsStaticStepWhenItIsHeated() {
        Bench bench = new Bench(folder)
                .choose("sample.plate-with-hole")
                .choose("convection")
                .click(0, 50)
                .choose("transientHeatStep");
        assertThat(bench.model().steps())
                .extracting(AnalysisStep::name)
                .containsExactly("Steady heat", "Transient heat", "Linear");
        assertThat(bench.workbench.solver().problems())
                .anyMatch(problem -> problem.message().contains("no conductivity"));
    }

    @Test
    void waterSeepsDownTheHead() {
        Bench bench = square("SEEPAGE");
        assertThat(bench.workbench.tree().advice()).contains("soil");
        bench.choose("soilMaterial")
                .escape()
                .escape()
                .choose("head")
                .click(0, 50)
                .escape()
                .escape();
        bench.choose("head").click(100, 50).set("Head.value", "9.9 m");
        Results results = bench.solve();
        assertThat(shown(bench)).isEqualTo("head");
        assertThat(Fields.named("qx", bench.model()).values(results.frame())[0])
                .isCloseTo(0.01, withinPercentage(1e-4));
        assertThat(FluxArrows.of(
                        bench.workbench.viewport().pictures().contours().orElseThrow(),
                        bench.workbench.viewport().camera()))
                .isNotEmpty()
                .allMatch(arrow -> arrow.tip().x() > arrow.tail().x());
    }
}
