package org.isopar.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isopar.Sketches;
import org.isopar.assembly.MemoryLog;
import org.isopar.assembly.Structure;
import org.isopar.assembly.StructureState;
import org.isopar.job.Job;
import org.isopar.model.Model;
import org.isopar.model.Records;
import org.isopar.problem.AnalysisException;
import org.isopar.progress.Progress;
import org.isopar.result.Field;
import org.isopar.result.Fields;
import org.isopar.result.Frame;
import org.isopar.result.Results;
import org.isopar.units.Expression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlasticFlowTest {
    /** A ring of radii 1 and 2 in plane strain, under a pressure that is a multiple of its load of collapse. */
    private static Model tube(String element, double overload) {
        return Sketches.parse(
                "axisymmetric",
                Sketches.polygon(1, 0, 2, 0, 2, 0.2, 1, 0.2),
                Sketches.grid(element, 8, 1) + """
                'materials': [{'type': 'isotropic', 'name': 'm', 'youngsModulus': 1000, 'poissonsRatio': 0.3, 'plasticity': {'yieldStress': 1}}],
                'sections': [{'type': 'homogeneous', 'name': 's', 'material': 'm'}],
                'supports': [{'type': 'roller', 'name': 'ends', 'on': ['c0', 'c2']}],
                'steps': [{'type': 'nonlinear', 'name': 'Burst', 'smallDisplacements': true}],
                'loads': [{'type': 'pressure', 'name': 'p', 'on': ['c3'], 'pressure': """ + overload * 2 / Math.sqrt(3) * Math.log(2) + "}]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Q4B", "Q9P", "Q8R"})
    void anOverloadedTubeStopsAtItsLoadOfCollapseAndKeepsItsFrames(String element) {
        List<Results> seen = new ArrayList<>();
        assertThatThrownBy(() -> Job.solve(tube(element, 1.25), null, 1, Progress.NONE, sofar -> seen.add(sofar.get())))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContaining("Step Burst stopped at a load factor of 0.")
                .hasMessageContaining("collapses");
        Results last = seen.get(seen.size() - 1);
        assertThat(last.frame().value()).isCloseTo(0.8, withinPercentage(0.3));
        Field yielded = Fields.named("yielded", last.model());
        assertThat(yielded.values(last.frames().get(0))).containsOnly(0);
        assertThat(Arrays.stream(yielded.values(last.frame())).min().orElseThrow())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void anElementThatLocksInPlasticFlowIsWarnedOf() {
        assertThat(Job.solve(tube("Q9", 0.5)).warnings())
                .singleElement()
                .asString()
                .contains("Q9 is too stiff", "Q9P");
    }

    @Test
    void newtonConvergesQuadratically() {
        Model model = tube("Q9P", 0.95);
        double[] errors = Job.solve(
                        model.withSteps(List.of(Records.with(model.steps().get(0), "increments", Expression.of(1)))))
                .step()
                .charts()
                .get(0)
                .columns()
                .get(1)
                .values();
        int last = errors.length - 1;
        assertThat(errors[last - 1]).isLessThan(1e-2);
        assertThat(errors[last]).isLessThan(10 * errors[last - 1] * errors[last - 1]);
    }

    /**
     * Bent to twice the curvature of first yield, a strip carries 11/8 of that moment, and springs back elastically. Its
     * elastic core must contract as the plastic flow does, or the stress would not be uniaxial.
     */
    @ParameterizedTest
    @CsvSource({
        "shell, MITC4+, simpson, 9, false",
        "shell, MITC3+, simpson, 9, true",
        "shell, MITC4-3D, gauss, 24, false",
        "shell, MITC9, trapezoidal, 25, true",
        "plate, MITC4, simpson, 9, false"
    })
    void aStripThatIsBentAndLetGoKeepsAResidualStress(
            String kind, String element, String rule, int stations, boolean byAmplitude) {
        String steps = byAmplitude
                ? "[{'type': 'nonlinear', 'name': 'Both', 'smallDisplacements': true, 'increments': 7, 'amplitudes': [{'of': 'moment', 'table': [[0, 0], [0.5, 1], [1, 0]]}]}]"
                : "[{'type': 'nonlinear', 'name': 'On', 'smallDisplacements': true, 'increments': 4}, {'type': 'nonlinear', 'name': 'Off', 'loadCase': 'none', 'smallDisplacements': true, 'increments': 2}], 'cases': [{'name': 'none'}]";
        Results results = Job.solve(Sketches.parse(
                kind,
                Sketches.polygon(0, 0, 1, 0, 1, 1, 0, 1),
                Sketches.grid(element, 1, 1)
                        + """
                'materials': [{'type': 'isotropic', 'name': 'm', 'youngsModulus': 1000, 'poissonsRatio': 0.499,
                    'plasticity': {'yieldStress': 1, 'rule': '%s', 'stations': %d}}],
                'sections': [{'type': 'homogeneous', 'name': 's', 'material': 'm', 'thickness': 0.1}],
                'supports': [{'type': 'prescribed', 'name': 'root', 'on': ['c3'], %s 'ry': 0}, {'type': 'fixed', 'name': 'corner', 'on': ['p0']}],
                'loads': [{'type': 'line-moment', 'name': 'moment', 'on': ['c1'], 'y': '11/8 * 0.01/6'}],
                'probes': [{'name': 'top', 'on': ['p1'], 'field': 'sxx_top'}, {'name': 'across', 'on': ['p1'], 'field': 'szz_top'},
                    {'name': 'turn', 'on': ['p1'], 'field': 'ry'}],
                'steps': %s""".formatted(rule, stations, kind.equals("shell") ? "'ux': 0," : "", steps)));
        assertThat(results.reading("top").value() - results.reading("across").value())
                .isCloseTo(-0.375, within(0.02));
        assertThat(results.reading("turn").value()).isCloseTo(0.02 * (2 - 1.375), withinPercentage(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Q4", "QM6", "Q9P", "T6"})
    void aSheetStretchedToTwiceItsLengthKeepsItsVolume(String element) {
        Results results = Job.solve(Sketches.parse(
                "plane-stress", Sketches.polygon(0, 0, 1, 0, 1, 1, 0, 1), Sketches.grid(element, 1, 1) + """
                'materials': [{'type': 'isotropic', 'name': 'm', 'youngsModulus': 1e5, 'poissonsRatio': 0.3,
                    'plasticity': {'yieldStress': 1, 'hardening': [[1, 11]]}}],
                'sections': [{'type': 'homogeneous', 'name': 's', 'material': 'm', 'thickness': 1}],
                'supports': [{'type': 'roller', 'name': 'sides', 'on': ['c0', 'c3']}, {'type': 'prescribed', 'name': 'grip', 'on': ['c1'], 'ux': 1}],
                'probes': [{'name': 'stress', 'field': 'sxx'}, {'name': 'flow', 'field': 'peeq'}, {'name': 'thickness', 'field': 'stretch'},
                    {'name': 'force', 'on': ['c1'], 'field': 'rfx', 'take': 'sum'}],
                'steps': [{'type': 'nonlinear', 'name': 'Pull'}]"""));
        double stress = 1 + 10 * Math.log(2);
        assertThat(results.reading("stress").value()).isCloseTo(stress, withinPercentage(0.03));
        assertThat(results.reading("force").value()).isCloseTo(stress / 2, withinPercentage(0.03));
        assertThat(results.reading("flow").value()).isCloseTo(Math.log(2), withinPercentage(0.03));
        assertThat(results.reading("thickness").value()).isCloseTo(Math.sqrt(0.5), withinPercentage(0.03));
    }

    @Test
    void aMemoryThatWasLetGoIsWorkedOutAgainToTheBit() {
        List<Frame> frames = Job.solve(tube("Q9P", 0.95)).frames();
        Snapshot last = frames.get(frames.size() - 1).state();
        double[][] kept = last.regime().memory().get();
        StructureState step = new StructureState(
                last.displacements(),
                last.applied(),
                frames.get(frames.size() - 2).state().regime());
        Structure structure = new Structure(Job.mesh(tube("Q9P", 0.95), null, Progress.NONE));
        assertThat(kept[0]).isNotEmpty();
        assertThat(MemoryLog.replay(structure, 1, step)).isDeepEqualTo(kept);
    }
}
