package org.isopar.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.isopar.Sketches;
import org.isopar.job.Job;
import org.isopar.model.Model;
import org.isopar.problem.InputException;
import org.isopar.progress.Progress;
import org.isopar.result.Fields;
import org.isopar.result.Frame;
import org.isopar.result.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A shallow two-bar truss of half span 1 and rise 0.2, whose whole path has a closed form. */
class PathFollowingTest {
    private static final double LOAD = 8;
    private static final double CUBE = Math.pow(1.04, 1.5);

    /** Green's strain makes the load a cubic in the height of the apex. */
    private static double factorAt(double sag) {
        double height = 0.2 + sag;
        return 1000 * height * (0.04 - height * height) / CUBE / LOAD;
    }

    private static Model truss(String step) {
        return Sketches.parse("plane-frame", Sketches.chain(-1, 0, 0, 0.2, 1, 0), """
                'materials': [{'type': 'isotropic', 'name': 'm', 'youngsModulus': 1000, 'poissonsRatio': 0.3}],
                'sections': [{'type': 'bar', 'name': 's', 'material': 'm', 'area': 1}],
                'supports': [{'type': 'pinned', 'name': 'ends', 'on': ['p0', 'p2']}],
                'loads': [{'type': 'point-load', 'name': 'force', 'on': ['p1'], 'fy': -8}],
                'probes': [{'name': 'sag', 'on': ['p1'], 'field': 'uy'}],
                'steps': [{'type': 'nonlinear', 'name': 'Snap'""" + step + "}]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ", 'modifiedNewton': true, 'lineSearch': true",
                ", 'control': 'arc-length'",
                ", 'control': 'arc-length', 'until': 'sag', 'reaches': -0.5",
                ", 'control': 'displacement', 'until': 'sag', 'reaches': -0.5"
            })
    void everyFrameLiesOnThePathAndBothLimitsAreMarked(String step) {
        Results results = Job.solve(truss(step));
        double[] sags = Sketches.history(results, "sag");
        assertThat(results.step().values())
                .containsExactly(
                        Arrays.stream(sags).map(PathFollowingTest::factorAt).toArray(), within(1e-5));
        assertThat(results.frame().value()).isGreaterThanOrEqualTo(1);
        double limit = factorAt(0.2 / Math.sqrt(3) - 0.2);
        assertThat(results.frames().stream()
                        .filter(frame -> !frame.name().isEmpty())
                        .toList())
                .allMatch(frame -> frame.name().equals("limit point"))
                .extracting(Frame::value)
                .satisfiesExactly(
                        peak -> assertThat(peak).isBetween(0.85 * limit, limit),
                        trough -> assertThat(trough).isBetween(-limit, -0.85 * limit));
        assertThat(results.warnings()).isEmpty();
    }

    @Test
    void cancellingKeepsTheFramesSoFar() {
        List<Results> seen = new ArrayList<>();
        Progress impatient = new Progress() {
            @Override
            public void stage(String name) {}

            @Override
            public void fraction(double done) {}

            @Override
            public boolean isCancelled() {
                return seen.size() == 3;
            }
        };
        assertThatThrownBy(() -> Job.solve(truss(""), null, 1, impatient, sofar -> seen.add(sofar.get())))
                .isInstanceOf(CancellationException.class);
        Results kept = seen.get(2);
        assertThat(kept.frames()).extracting(Frame::value).containsExactly(0.05, 0.1, 0.15);
        double height = 0.2 + kept.reading("sag").value();
        assertThat(Fields.named("axial", kept.model()).values(kept.frame())[0])
                .isCloseTo(-0.15 * LOAD / 2 * Math.hypot(1, height) / height, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            , 'control': 'displacement'                                                | name a probe
            , 'until': 'nothing', 'reaches': 1                                         | no probe 'nothing'
            , 'increments': 2.5                                                        | whole number
            , 'loadCase': 'Wind'                                                       | no load case 'Wind'
            , 'imperfection': {'size': 0.1}                                            | a buckling step
            , 'imperfection': {'z': 0.1}                                               | xy plane
            , 'amplitudes': [{'of': 'gust', 'formula': 't'}]                           | amplitude for gust
            , 'amplitudes': [{'of': 'force', 'table': [[1, 0], [0, 1]]}]               | must rise
            , 'control': 'arc-length', 'amplitudes': [{'of': 'force', 'formula': 't'}] | need load control
            """)
    void aBadStepIsRefusedByName(String step, String words) {
        assertThatThrownBy(() -> Job.solve(truss(step)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Step Snap")
                .hasMessageContaining(words);
    }
}
