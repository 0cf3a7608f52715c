package org.isopar.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isopar.analysis.Finding;
import org.isopar.app.cli.IsoparCommand;
import org.isopar.io.formats.Formats;
import org.isopar.io.json.ModelFile;
import org.isopar.model.Model;
import org.isopar.model.View;
import org.isopar.samples.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrustTest {
    @TempDir
    Path folder;

    @Test
    void aMechanismSwingsAtOnceAndStopsWhenItIsMended() {
        Bench bench = open("plate-with-hole");
        Model sound = bench.model();
        bench.session
                .document()
                .edit("free", model -> model.withSupports(model.supports().subList(0, 1)));
        bench.choose("solve").tick();
        assertThat(bench.notice()).startsWith("The part plate can rotate about z around (-150, -50).");
        assertThat(bench.workbench.frames().swing()).isLessThan(1);
        assertThat(bench.workbench.frames().caption()).startsWith("Mechanism");
        bench.session.document().edit("mend", model -> sound);
        bench.choose("solve");
        assertThat(bench.workbench.frames().isPlaying()).isFalse();
    }

    @Test
    void studiesAreSavedAndReported() throws IOException {
        Bench bench = open("l-shaped-plate");
        bench.choose("estimateError");
        assertThat(bench.workbench.results().fieldName()).isEqualTo("error");
        bench.workbench.trust().sweep("stress", "5", "15", "2");
        assertThat(ModelFile.parse(ModelFile.format(bench.model()))
                        .studies()
                        .sweep()
                        .to())
                .isEqualTo("15 MPa");
        assertThat(bench.workbench.trust().checks())
                .extracting(Finding::title)
                .containsExactly("Equilibrium", "Round-off", "Mass", "Discretisation error");
        Path report = folder.resolve("report.html");
        Formats.resultWriter(report, model -> View.DEFAULT)
                .accept(bench.workbench.solver().solved().orElseThrow().results());
        assertThat(Files.readString(report))
                .contains("Equilibrium", "Adaptive refinement", "Sweep: reaction over stress", "7500 N");
    }

    @Test
    void theCommandLineStudiesButWritesNoMechanism() throws IOException {
        Path file = folder.resolve("free.isopar");
        Path table = folder.resolve("free.csv");
        Files.writeString(
                file, ModelFile.format(new Sample("plate-with-hole", "").model().withSupports(List.of())));
        StringWriter out = new StringWriter();
        assertThat(run(out, "solve", file.toString(), "--out", table.toString()))
                .isEqualTo(1);
        assertThat(table).doesNotExist();
        assertThat(run(out, "study", file.toString())).isEqualTo(2);
        assertThat(run(out, "study", "../samples/l-shaped-plate.isopar")).isZero();
        assertThat(out.toString()).contains("has no study", "never converge");
    }

    private static int run(StringWriter out, String... arguments) {
        return IsoparCommand.run(arguments, new PrintWriter(out), new PrintWriter(out), (file, solve, lesson) -> {});
    }

    private Bench open(String sample) {
        Bench bench = new Bench(folder);
        bench.workbench.files().open(new Sample(sample, ""));
        return bench;
    }
}
