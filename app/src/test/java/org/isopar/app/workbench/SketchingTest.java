package org.isopar.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.isopar.app.document.Item;
import org.isopar.app.form.FormRow;
import org.isopar.geometry.Vec2;
import org.isopar.geometry.edit.SketchQueries;
import org.isopar.linalg.Vec3;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Model;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SketchingTest {
    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder).choose("new.PLANE_STRESS");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rectangle | 10, 10 / @30, 20 | 600
            rectangle | 0; 0 / 2,5; 4 | 10
            polyline | 0,0 / 40 < 0 / 30 < 90 / 0,0 | 600
            circle | 50, 50 / 1 cm | 314.159
            ellipse | 0, 0 / 20, 0 / 10 | 628.319
            polygon | 0, 0 / 10, 0 | 259.808
            slot | 0, 0 / 30, 0 / 5 | 378.540
            """)
    void typedShapesHaveTheirAreas(String tool, String entries, double area) {
        bench.choose(tool).type(entries.split(" / "));
        assertThat(bench.area()).isCloseTo(area, withinPercentage(0.1));
    }

    @Test
    void clicksSnapToTheGridAndToWhatIsDrawn() {
        bench.choose("rectangle")
                .click(0.4, -0.3)
                .click(100.6, 60.2)
                .choose("line")
                .click(50.8, 0.5)
                .click(99.2, 30.7);
        assertThat(bench.workbench.viewport().sketch().layout().points().values())
                .contains(new Vec2(50, 0), new Vec2(100, 30), new Vec2(100, 60));
        assertThat(bench.model().geometry().sketches().get(0).regions()).hasSize(2);
    }

    @Test
    void typedParametersKeepDrivingTheSketch() {
        bench.set("parameter.new", "w = 80 mm")
                .choose("rectangle")
                .type("10, 0", "@w, w/2")
                .escape()
                .set("parameter w", "100");
        assertThat(bench.area()).isCloseTo(5000, within(1e-9));
    }

    @Test
    void eachModifyingToolChangesTheAreaAsItShould() {
        bench.choose("rectangle")
                .type("0, 0", "100, 60")
                .choose("fillet")
                .type("10")
                .click(100, 60)
                .choose("chamfer")
                .type("10")
                .click(0, 60);
        double plate = 6000 - (100 - 25 * Math.PI) - 50;
        assertThat(bench.area()).isCloseTo(plate, within(0.1));
        bench.choose("rectangle")
                .type("10, 10", "20, 20")
                .escape()
                .click(new Vec3(15, 10, 0), false, 2)
                .choose("linearPattern")
                .set("option.count", "3")
                .type("0, 0", "20, 0");
        assertThat(bench.area()).isCloseTo(plate - 300, within(0.1));
        bench.drag(5, 25, 25, 5)
                .choose("mirror")
                .type("0, 30", "100, 30")
                .choose("copy")
                .choose("paste")
                .type("80, 10");
        assertThat(bench.area()).isCloseTo(plate - 500, within(0.1));
        bench.choose("hole")
                .click(85, 15)
                .choose("line")
                .type("70, -10", "70, 70")
                .choose("trim")
                .click(70, -6)
                .click(70, 66);
        assertThat(bench.area()).isCloseTo(plate - 400, within(0.1));
        assertThat(SketchQueries.looseEnds(bench.workbench.viewport().sketch().layout()))
                .isEmpty();
    }

    @Test
    void aConflictIsRefusedAndNamesItsDimensions() {
        bench.choose("rectangle")
                .type("0, 0", "100, 60")
                .choose("dimension")
                .click(30, 0)
                .set("any.value", "120")
                .click(30, 60);
        Model before = bench.model();
        assertThatThrownBy(() -> bench.set("any.value", "90"))
                .hasMessageContaining("k5")
                .hasMessageContaining("k6");
        assertThat(bench.model()).isEqualTo(before);
        assertThat(bench.session.isAtFault("k5")).isTrue();
        assertThat(bench.area()).isCloseTo(7200, within(1e-6));
    }

    @Test
    void thePickFilterLetsAnEdgeWinOverItsEnd() {
        bench.choose("rectangle")
                .type("0, 0", "100, 60")
                .escape()
                .choose("pickEdges")
                .click(1, 0);
        assertThat(bench.session.selection()).extracting(Item::kind).containsExactly(Item.Kind.EDGE);
    }

    @Test
    void aSurfaceSpansTwoSketchesAndCanBeFlipped() {
        bench.choose("line")
                .type("0, 0", "100, 0")
                .choose("sketchXY")
                .choose("editModel")
                .pick("Model.kind", "Shell");
        bench.session.select(List.of(new Item(Item.Kind.SKETCH, "sketch2")));
        bench.set("Sketch.offset", "30")
                .choose("line")
                .type("0, 40", "100, 40")
                .escape()
                .choose("ruled")
                .click(30, 0)
                .click(new Vec3(30, 40, 30), false, 1);
        Supplier<Vec3> normal =
                () -> bench.session.evaluation().topology().faces().get(0).normal(new Vec2(0.5, 0.5));
        assertThat(normal.get().distance(new Vec3(0, -0.6, 0.8))).isLessThan(1e-8);
        bench.choose("flip").click(new Vec3(50, 20, 15), false, 1);
        assertThat(normal.get().distance(new Vec3(0, 0.6, -0.8))).isLessThan(1e-8);
        bench.choose("flip").click(new Vec3(50, 20, 15), false, 1);
        assertThat(normal.get().distance(new Vec3(0, -0.6, 0.8))).isLessThan(1e-8);
    }

    @Test
    void aHomeworkMeshIsPastedClickedAndDragged() {
        bench.dialogs.clipboard = "Knoten\tx\ty\r\n1\t0\t0\r\n2\t50,0\t0\r\n3\t50\t20\r\n4\t0\t20\r\n";
        bench.choose("pasteNodes");
        bench.dialogs.clipboard = "1; 1; 2; 3; 4";
        bench.choose("pasteElements")
                .choose("placeElements")
                .pick("hand element", "T3")
                .click(50, 0)
                .click(50, 20)
                .type("100, 20")
                .click(50, 0)
                .click(100, 20)
                .type("100, 0")
                .escape();
        bench.choose("fit").drag(50, 20, 60, 20).choose("material.Steel").set("Homogeneous.thickness", "2");
        bench.choose("roller")
                .click(0, 10)
                .choose("pinned")
                .click(0, 0)
                .choose("totalForce")
                .click(100, 10)
                .set("any.fx", "8400")
                .set("any.fy", "");
        bench.choose("probe").click(100, 20).pick("Probe.field", "Displacement x");
        assertThat(bench.model().explicitMesh().nodes()).hasSize(6).contains(new ExplicitMesh.Node(3, 60, 20, 0));
        assertThat(bench.solve().reading("Probe").value())
                .isCloseTo(8400 * 100 / (210_000 * 40.0), withinPercentage(1e-8));
        assertThat(bench.workbench.handMesh().elements().tabSeparated()).contains("1\t1 2 3 4\tQ");
    }

    @Test
    void aMeshBeyondTheLimitIsRefusedWithItsSize() {
        bench.choose("rectangle").type("0, 0", "100, 60").choose("step.mesh").set("MeshSettings.size", "0.01");
        assertThat(bench.row(FormRow.Fact.class, "estimate").value()).isEqualTo("about 60,000,000 elements");
        assertThat(bench.choose("mesh").notice()).contains("the limit is 1,000,000");
    }
}
