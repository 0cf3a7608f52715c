package org.isopar.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isopar.app.document.Item;
import org.isopar.app.document.Step;
import org.isopar.app.tree.Branch;
import org.isopar.display.Camera;
import org.isopar.display.Contours;
import org.isopar.linalg.Vec3;
import org.isopar.model.Support;
import org.isopar.result.Field;
import org.isopar.result.Fields;
import org.isopar.result.Location;
import org.isopar.result.Reading;
import org.isopar.result.Results;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConditionsTest {
    private Bench bench;

    @BeforeEach
    void drawABlock(@TempDir Path folder) {
        bench = new Bench(folder)
                .choose("new.PLANE_STRESS")
                .choose("rectangle")
                .type("0, 0", "100, 40")
                .choose("material.Steel")
                .set("Homogeneous.thickness", "1");
        bench.choose("roller").click(0, 20).choose("foundation").click(50, 0).set("Foundation.modulus", "10");
    }

    @Test
    void casesAreCombinedAndShownOneAtATime() {
        bench.choose("pressure")
                .click(50, 40)
                .set("Pressure.pressure", "2")
                .choose("pressure")
                .click(50, 40)
                .set("Pressure.pressure", "3");
        bench.choose("loadCase")
                .choose("loadCase")
                .choose("combination")
                .set("factor Case", "1.35")
                .set("factor Case 2", "1.5");
        bench.workbench
                .tree()
                .choose(new Branch(new Item(Item.Kind.LOAD, "Pressure"), "", "", Branch.Mark.NONE, null, List.of()));
        bench.set("any.name", "Dead").solve();
        bench.pick("results.case", "Combination").choose("field.uy");
        assertThat(bench.workbench
                        .viewport()
                        .pictures()
                        .contours()
                        .orElseThrow()
                        .greatest()
                        .value())
                .isCloseTo(-(1.35 * 2 + 1.5 * 3) / 10, withinPercentage(1e-6));
        assertThat(bench.workbench.viewport().legend().orElseThrow().notes()).contains("Combination");

        bench.choose("deformed").choose("probe").click(30, 20);
        assertThat(bench.workbench.session().step()).isEqualTo(Step.RESULTS);
        Reading reading = bench.solve().reading("Probe");
        assertThat(reading.probe().loadCase()).isEqualTo("Combination");
        assertThat(reading.probe().at().in(bench.model().scope())).isEqualTo(new Vec3(30, 20, 0));
    }

    @Test
    void aDeletedLoadLeavesItsCases() {
        bench.choose("pressure").click(50, 40).set("Pressure.pressure", "2").choose("loadCase");
        assertThat(bench.model().cases().get(0).shares()).hasSize(1);
        bench.workbench.session().select(List.of(new Item(Item.Kind.LOAD, "Pressure")));
        bench.choose("delete");
        assertThat(bench.model().cases().get(0).shares()).isEmpty();
    }

    @Test
    void reactionsAreWrittenAtTheSupportsAlone() {
        bench.choose("pressure").click(50, 40).set("Pressure.pressure", "2").solve();
        bench.choose("field.rfy");
        Contours contours = bench.workbench.viewport().pictures().contours().orElseThrow();
        assertThat(contours.diagram().labelled())
                .isNotEmpty()
                .allMatch(each -> each.base().y() == 0 && each.value() > 0);
        Camera camera = bench.workbench.viewport().camera();
        assertThat(contours.valueAt(camera, camera.project(new Vec3(50, 20, 0))))
                .isEmpty();
    }

    @Test
    void anEquationIsTypedAsFactors() {
        bench.click(0, 40).click(new Vec3(100, 40, 0), true, 1).choose("equation");
        Support.Equation made = (Support.Equation) bench.model().supports().get(2);
        String left = made.on().get(0);
        String right = made.on().get(1);
        bench.set("factor ux of " + left, "")
                .set("factor ux of " + right, "")
                .set("factor uy of " + left, "1")
                .set("factor uy of " + right, "-1")
                .set("Equation.value", "0.001");
        Results results = bench.solve();
        Field uy = Fields.named("uy", results.model());
        ToDoubleFunction<Double> at = x -> Location.of(results.mesh(), new Vec3(x, 40, 0))
                .orElseThrow()
                .value(uy, results.frame(), results.mesh());
        assertThat(at.applyAsDouble(0.0) - at.applyAsDouble(100.0)).isCloseTo(0.001, within(1e-10));
    }
}
