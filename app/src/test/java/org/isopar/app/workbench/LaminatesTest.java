package org.isopar.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isopar.app.document.Item;
import org.isopar.app.form.FormRow;
import org.isopar.display.Contours;
import org.isopar.io.formats.Formats;
import org.isopar.io.json.ModelFile;
import org.isopar.linalg.Vec3;
import org.isopar.model.Material;
import org.isopar.model.Ply;
import org.isopar.model.Section;
import org.isopar.result.Results;
import org.isopar.units.Expression;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaminatesTest {
    private Bench bench;

    @BeforeEach
    void drawAPanel(@TempDir Path folder) {
        bench = new Bench(folder)
                .choose("new.SHELL")
                .choose("sketchXY")
                .choose("rectangle")
                .type("0, 0", "100, 40")
                .escape()
                .choose("laminate");
    }

    @Test
    void aLaminateIsTypedSolvedAndReadPlyByPly(@TempDir Path folder) throws IOException {
        bench.set("Laminate.plies", "[0/90]s").set("Ply.thickness", "0.25");
        // A11 = (Q11 + Q22) h / 2, with Q11 = 181.81 GPa and Q22 = 10.346 GPa.
        assertThat(bench.row(FormRow.Grid.class, "layup.A").lines().get(1)).containsExactly("1", "96080", "2897", "0");
        assertThat(bench.row(FormRow.Grid.class, "layup.B").lines().get(1)).containsExactly("1", "0", "0", "0");
        bench.choose("symmetry")
                .click(0, 20)
                .choose("symmetry")
                .click(50, 0)
                .choose("simplySupported")
                .click(0, 20);
        bench.choose("pressure").click(100, 20).set("Pressure.pressure", "-100").solve();
        bench.choose("field.s22_ply1").pick("results.ply", "2");
        assertThat(shown().field().name()).isEqualTo("s22_ply2");
        assertThat(shown().greatest().value()).isCloseTo(10.687, withinPercentage(0.01));
        bench.choose("field.max_stress").choose("probeAll");
        Results results = bench.solve();
        assertThat(results.reading("Peak").value()).isCloseTo(10.687 / 40, withinPercentage(0.01));
        assertThat(bench.choose("field.n11").model()).isEqualTo(ModelFile.parse(ModelFile.format(bench.model())));
        Formats.resultWriter(folder.resolve("plies.csv")).accept(results);
        assertThat(Files.readAllLines(folder.resolve("plies.csv")).get(0))
                .contains(",n11 [N/mm],", ",m12 [N*mm/mm],", ",tsai_wu,", ",s12_ply4_top [MPa],", ",max_stress_ply4");
    }

    @Test
    void pliesAreAddedEditedAndRemoved() {
        bench.set("Laminate.plies", "0/90").pick("layup.ply", "Ply 1");
        press(0);
        bench.pick("Ply.material", "Glass ply").set("Ply.angle", "30").set("Ply.thickness", "0.5");
        assertThat(laminate().plies())
                .extracting(Ply::material)
                .containsExactly("Carbon ply", "Glass ply", "Carbon ply");
        assertThat(bench.row(FormRow.Input.class, "Laminate.plies").text()).isEqualTo("[0/30/90]");
        bench.pick("layup.ply", "Ply 3");
        press(1);
        assertThat(bench.row(FormRow.Fact.class, "layup.thickness").value()).isEqualTo("0.625 mm in 2 plies");
        assertThatThrownBy(() -> bench.set("Laminate.plies", "[0/90")).hasMessageContaining("such as");
        bench.set("Orientation.reference", "y")
                .set("any.offset", "2")
                .pick("layup.ply", "All plies")
                .set("Ply.thickness", "1");
        assertThat(laminate().axes().reference().in(bench.model().scope())).isEqualTo(Vec3.Y);
        assertThat(laminate().plies()).extracting(Ply::thickness).containsOnly(Expression.of("1"));
    }

    @Test
    void renamingOrReplacingAMaterialReachesThePlies() {
        bench.pick("layup.ply", "Ply 2").pick("Ply.material", "Glass ply");
        bench.session.select(List.of(new Item(Item.Kind.MATERIAL, "Glass ply")));
        bench.set("any.name", "Cloth");
        assertThat(laminate().materials()).containsExactly("Carbon ply", "Cloth");
        bench.choose("material.Aluminium");
        assertThat(laminate().materials()).containsExactly("Aluminium");
        assertThat(bench.model().materials()).extracting(Material::name).containsExactly("Cloth", "Aluminium");
    }

    @ParameterizedTest
    @CsvSource({
        "orthotropicMaterial, Orthotropic.poissonsRatio12, 5, ν12",
        "anisotropicMaterial, Anisotropic.c12, 300 GPa, c22"
    })
    void anImpossibleMaterialOfOnesOwnIsReported(String action, String key, String value, String named) {
        bench.choose(action).session.select(List.of(new Item(Item.Kind.MATERIAL, "Material")));
        assertThat(bench.set(key, value).row(FormRow.Note.class, "problem").text())
                .contains(named);
    }

    private Section.Laminate laminate() {
        return (Section.Laminate) bench.model().sections().get(0);
    }

    private Contours shown() {
        return bench.workbench.viewport().pictures().contours().orElseThrow();
    }

    private void press(int button) {
        bench.row(FormRow.Buttons.class, "layup.buttons")
                .actions()
                .get(button)
                .run()
                .run();
    }
}
