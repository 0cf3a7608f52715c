package org.isopar.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isopar.app.document.Part;
import org.isopar.io.json.ModelFile;
import org.isopar.model.View;
import org.isopar.picture.Scene;
import org.isopar.result.CutReading;
import org.isopar.samples.Sample;
import org.isopar.units.Expression;
import org.isopar.units.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewsAndCutsTest {
    @TempDir
    Path folder;

    private Bench vessel() {
        Bench bench = new Bench(folder);
        bench.workbench.files().open(new Sample("thick-pressure-vessel", ""));
        bench.solve();
        return bench;
    }

    @Test
    void aCutIsLaidWithTwoClicksAndCarriesThePressureOnHalfTheBore() {
        Bench bench = vessel().set("results.scale", "0");
        double inner = bench.model().scope().value(Expression.of("inner"), Quantity.LENGTH);
        double outer = bench.model().scope().value(Expression.of("outer"), Quantity.LENGTH);
        bench.choose("cut").click(inner / 2, inner / 2).click(0.8 * outer, 0.8 * outer);
        List<CutReading> cuts = bench.workbench.results().scene().orElseThrow().cuts();
        assertThat(bench.workbench.solver().isStale()).isFalse();
        assertThat(cuts).hasSize(2);
        cuts.forEach(cut ->
                assertThat(cut.resultant().orElseThrow().force().length()).isCloseTo(inner, withinPercentage(1)));
    }

    @Test
    void aKeptViewIsSavedAndComesBackWhenItIsClicked() {
        Bench bench = vessel().choose("showDisplacement")
                .choose("isolines")
                .choose("mirrored")
                .choose("keepView");
        View kept = bench.model().views().get(1);
        assertThat(ModelFile.parse(ModelFile.format(bench.model())).views()).contains(kept);
        bench.choose("showMises").choose("isolines").choose("mirrored");
        bench.session.select(List.of(Part.VIEWS.item(kept)));
        Scene scene = bench.workbench.results().scene().orElseThrow();
        assertThat(scene.contours().field().name()).isEqualTo("u");
        assertThat(scene.view().isolines()).isTrue();
        assertThat(scene.contours().skin().points().filter(point -> point.x() < 0 && point.y() < 0))
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "exportReport, html, <!",
        "exportPicture, png, PNG",
        "exportAnimation, gif, GIF",
        "exportFrame, vtu, <VTKFile",
        "exportFrames, pvd, Collection"
    })
    void eachExportWritesItsFormatAndAddsItsExtension(String action, String extension, String mark) throws IOException {
        Bench bench = vessel().set("results.size", "320 x 200");
        bench.dialogs.file = folder.resolve("out");
        bench.choose(action);
        assertThat(Files.readString(folder.resolve("out." + extension), StandardCharsets.ISO_8859_1)
                        .substring(0, 120))
                .contains(mark);
    }
}
