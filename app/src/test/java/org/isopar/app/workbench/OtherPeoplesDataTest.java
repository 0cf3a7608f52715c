package org.isopar.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.isopar.app.document.Part;
import org.isopar.app.document.Step;
import org.isopar.app.form.FormRow;
import org.isopar.element.ModelKind;
import org.isopar.model.ExplicitMesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables from spreadsheets, decks that are partly supported, and other locales. */
class OtherPeoplesDataTest {
    @TempDir
    Path folder;

    static List<String> spellings() {
        return List.of(
                "0.25\t300.5\n0.5\t400\n",
                "0,25\t300,5\r\n0,5\t400\r\n",
                "0,25;300,5\n0,5;400",
                "0.25,300.5\r0.5,400",
                "\"0,25\",\"300,5\"\n\"0,5\",400",
                "\ufeffPrüfung 2\nx;y\n\n0,25;300,5\n\n0,5;400\n;\n");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everyTableTakesEverySpelling(String text) {
        Bench bench = new Bench(folder);
        bench.workbench.files().create(ModelKind.PLANE_STRESS);
        bench.dialogs.clipboard = text;
        assertThat(bench.choose("pasteNodes").model().explicitMesh().nodes())
                .containsExactly(new ExplicitMesh.Node(1, 0.25, 300.5, 0), new ExplicitMesh.Node(2, 0.5, 400, 0));
        for (Map.Entry<Bench, String> field : tableFields()) {
            Bench own = field.getKey();
            own.set(
                    field.getValue(),
                    own.row(FormRow.Input.class, field.getValue()).pasted(text));
            assertThat(own.row(FormRow.Input.class, field.getValue()).text()).isEqualTo("0.25 300.5; 0.5 400");
        }
    }

    @Test
    void anUnclearTableIsRefusedWithItsCause() {
        for (Map.Entry<Bench, String> field : tableFields()) {
            FormRow.Input row = field.getKey().row(FormRow.Input.class, field.getValue());
            assertThatThrownBy(() -> row.pasted("0\t1,250\n1\t2")).hasMessageContaining("'1,250' can be read two ways");
            assertThatThrownBy(() -> row.pasted("0\t1\t2\n3\t4\t5")).hasMessageContaining("Row 1 has 3 numbers");
            assertThatThrownBy(() -> row.commit().accept("0 1 2; 3 4 5"))
                    .hasMessageContaining("two numbers in each row");
        }
    }

    @Test
    void cellsPastedInAPlainFieldDoNotRunTogether() {
        assertThat(FormRow.Input.of("Plasticity.hardening", "", "", typed -> {}).pasted("1\t2\r\n"))
                .isEqualTo("1 2");
    }

    @Test
    void aRefusedDeckOpensItsRestAndIsNotSolvedUnasked() throws IOException {
        Path deck = Files.writeString(folder.resolve("creep.inp"), """
                *NODE
                1, 0, 0
                2, 1, 0
                3, 0, 1
                *ELEMENT, TYPE=CPS3, ELSET=ALL
                1, 1, 2, 3
                *MATERIAL, NAME=STEEL
                *ELASTIC
                210000, 0.3
                *CREEP
                1e-10, 5, 0
                *SOLID SECTION, ELSET=ALL, MATERIAL=STEEL
                *BOUNDARY
                1, 1, 2
                3, 1, 2
                *STEP
                *STATIC
                *CLOAD
                2, 1, 10
                *END STEP
                """);
        Bench bench = new Bench(folder);
        bench.workbench.files().open(deck, bench.workbench.solver()::solve);
        assertThat(bench.notice()).contains("*CREEP", "line 10");
        assertThat(bench.workbench.solver().solved()).isEmpty();
        assertThat(bench.model().loads()).hasSize(1);
        assertThat(bench.solve().mesh().nodeCount()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR"})
    void theLocaleChangesNothing(String language) throws IOException {
        List<Object> usual = journey();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            assertThat(journey()).isEqualTo(usual);
        } finally {
            Locale.setDefault(before);
        }
    }

    /** All that is shown and written as a sample is opened, solved, saved and exported. */
    private List<Object> journey() throws IOException {
        Bench bench = opened("cooks-panel");
        List<Object> seen = new ArrayList<>();
        bench.solve();
        seen.add(bench.workbench.summary());
        for (Step step : Step.values()) {
            bench.session.setStep(step);
            bench.workbench.properties().rows().stream()
                    .map(row -> row instanceof FormRow.Input input
                            ? input.label() + input.text()
                            : row instanceof FormRow.Fact ? row : row.key())
                    .forEach(seen::add);
        }
        Path own = Files.createDirectories(folder.resolve("My Files"));
        for (String[] output :
                new String[][] {{"saveAs", "I.ISOPAR"}, {"exportMesh", "I.INP"}, {"exportGmsh", "I.MSH"}}) {
            bench.dialogs.file = own.resolve(output[1]);
            bench.choose(output[0]);
            seen.add(Files.readString(bench.dialogs.file));
            Files.delete(bench.dialogs.file);
        }
        return seen;
    }

    private List<Map.Entry<Bench, String>> tableFields() {
        Bench metal = opened("plastic-round-plate");
        metal.session.select(
                List.of(Part.MATERIALS.item(metal.model().materials().get(0))));
        Bench heat = opened("hot-pipe");
        heat.session.select(List.of(Part.MATERIALS.item(heat.model().materials().get(0))));
        Bench path = opened("roll-up");
        path.session.select(List.of(Part.STEPS.item(path.model().steps().get(0))));
        return List.of(
                Map.entry(metal, "Plasticity.hardening"),
                Map.entry(heat, "Conduction.factors"),
                Map.entry(path, "amplitude Moment"));
    }

    private Bench opened(String sample) {
        Bench bench = new Bench(folder);
        bench.workbench.files().open(Path.of("../samples", sample + ".isopar"), () -> {});
        return bench;
    }
}
