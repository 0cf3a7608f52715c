package org.isopar.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.isopar.Models;
import org.isopar.analysis.Finding;
import org.isopar.io.json.ModelFile;
import org.isopar.model.MeshSettings;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.model.Records;
import org.isopar.model.Studies;
import org.isopar.progress.Progress;
import org.isopar.result.Results;
import org.isopar.units.Expression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudiesTest {
    private static final Model L_SHAPE = ModelFile.read(Path.of("../samples/l-shaped-plate.isopar"));
    private static final String CANTILEVER = """
            "supports": [{"type": "fixed", "name": "Wall", "on": ["left"]}],
            "loads": [{"type": "point-load", "name": "Tip", "on": ["p3"], "fy": -100}],
            "probes": [{"name": "under", "field": "mises", "at": {"x": "a", "y": "b"}}]""";

    /** A uniform mesh with three times the equations still falls short. */
    @ParameterizedTest
    @CsvSource({"T6, 3", "Q8, 3"})
    void anLShapeReachesTwoPercentWithAThirdOfTheEquations(String element, double size) {
        Model model = ModelEdits.setElement(L_SHAPE, element);
        Results adapted = Job.solve(model);
        Results uniform = Job.solve(
                model.withMesh(MeshSettings.DEFAULT.withElement(element).withSize(Expression.of(size))));
        assertThat(percent(adapted)).isLessThanOrEqualTo(2);
        assertThat(uniform.equations()).isGreaterThanOrEqualTo(3 * adapted.equations());
        assertThat(percent(uniform)).isGreaterThan(2);
        assertThat(Models.values(adapted, "error")).hasSize(adapted.mesh().nodeCount());
    }

    @ParameterizedTest
    @CsvSource({"axisymmetric, Q8, right", "shell, MITC9, r"})
    void otherKindsAreRefinedToo(String kind, String element, String loaded) {
        Results results = Job.solve(
                refined(Models.rectangle(kind, element, """
                "supports": [{"type": "fixed", "name": "Wall", "on": ["bottom"]}],
                "loads": [{"type": "pressure", "name": "Push", "on": ["%s"], "pressure": 0.01}]""".formatted(loaded)).replace("10 mm", "20 mm"), 2));
        assertThat(percent(results)).isLessThanOrEqualTo(2);
        assertThat(results.findings().get(results.findings().size() - 1).value("Meshes"))
                .isGreaterThan(1);
    }

    @Test
    void aCurvedShellIsRefined() {
        Model roof = ModelFile.read(Path.of("../samples/scordelis-lo-roof.isopar"));
        Results results = Job.solve(roof.withMesh(Records.with(
                MeshSettings.DEFAULT.withElement("MITC9").withSize(Expression.of(8)),
                "refineUntil",
                Expression.of(1))));
        assertThat(percent(results)).isLessThanOrEqualTo(1);
        // MacNeal and Harder 1985.
        assertThat(Math.abs(results.readings().get(0).value())).isCloseTo(0.3024, withinPercentage(1));
    }

    @Test
    void refinementUnderAPointLoadGivesUpAndSaysWhy() {
        assertThat(Job.solve(refined(Models.rectangle("plane-stress", "T6", CANTILEVER), 1))
                        .warnings())
                .anyMatch(warning -> warning.message().contains("short of 1 %"));
        assertThatThrownBy(() -> Job.solve(refined(Models.rectangle("plane-stress", "T6", CANTILEVER), 0)))
                .hasMessageContaining("above 0");
    }

    @Test
    void richardsonIsExactForAPowerOnUnevenSizes() {
        double[] sizes = {1, 0.6, 0.25};
        Richardson fit = Richardson.of(
                        sizes,
                        Arrays.stream(sizes).map(h -> 7 - 3 * Math.pow(h, 1.5)).toArray())
                .orElseThrow();
        assertThat(fit.rate()).isCloseTo(1.5, within(1e-9));
        assertThat(fit.limit()).isCloseTo(7, within(1e-9));
    }

    @Test
    void aBilinearMeshConvergesQuadraticallyToLame() {
        Finding found = ConvergenceStudy.run(
                ModelFile.parse(Models.rectangle("axisymmetric", "Q4", """
                "supports": [{"type": "roller", "name": "Ends", "on": ["top", "bottom"]}],
                "loads": [{"type": "pressure", "name": "Inside", "on": ["left"], "pressure": 1}],
                "probes": [{"name": "bore", "field": "ux", "on": ["left"]}]""").replace("\"0 mm\"", "\"40 mm\"")),
                "bore",
                1,
                Progress.NONE);
        assertThat(found.value("Observed rate")).isCloseTo(2, within(0.05));
        assertThat(found.value("Richardson's estimate"))
                .isCloseTo(
                        1.3 / Models.E * 40 * (0.4 * 40 * 40 + 140 * 140) / (140 * 140 - 40 * 40),
                        withinPercentage(0.001));
    }

    @Test
    void singularPointsAreRecognised() {
        assertThat(ConvergenceStudy.run(L_SHAPE, "peak", 1, Progress.NONE).verdict())
                .contains("re-entrant corner (50, 50)", "never converge");
        assertThat(ConvergenceStudy.run(L_SHAPE, "opening", 1, Progress.NONE).verdict())
                .startsWith("It converges");
        assertThat(ConvergenceStudy.run(
                                ModelFile.parse(Models.rectangle("plane-stress", "Q4", CANTILEVER)),
                                "under",
                                1,
                                Progress.NONE)
                        .verdict())
                .contains("point load Tip", "never converge");
    }

    @Test
    void aSweepFollowsTheBarFormulaAndLeavesAGapWhereARunFails() {
        Model bar = ModelFile.parse(Models.rectangle("plane-stress", "Q4", """
                "supports": [{"type": "roller", "name": "Rollers", "on": ["left", "bottom"]}],
                "loads": [{"type": "total-force", "name": "Pull", "on": ["right"], "fx": 1000}],
                "probes": [{"name": "stretch", "field": "ux"}]"""));
        Finding found = ParameterSweep.run(
                        bar, new Studies.Sweep("t", "0", "0.3 cm", Expression.of(4)), 1, Progress.NONE)
                .get(0);
        double[] stretch = found.chart().columns().get(1).values();
        assertThat(stretch[0]).isNaN();
        assertThat(found.verdict()).startsWith("1 of 4 runs failed. At t = 0 mm");
        IntStream.rangeClosed(1, 3)
                .forEach(t ->
                        assertThat(stretch[t]).isCloseTo(1000 * 100 / (Models.E * 40 * t), withinPercentage(1e-6)));
    }

    private static Model refined(String text, double percent) {
        Model model = ModelFile.parse(text);
        return model.withMesh(Records.with(model.mesh(), "refineUntil", Expression.of(percent)));
    }

    private static double percent(Results results) {
        return results.frame().error(Progress.NONE).percent();
    }
}
