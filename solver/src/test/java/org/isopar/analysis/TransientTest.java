package org.isopar.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isopar.Models.solve;
import static org.isopar.analysis.Rigs.column;
import static org.isopar.analysis.Rigs.history;
import static org.isopar.analysis.Rigs.json;
import static org.isopar.analysis.Rigs.line;
import static org.isopar.analysis.Rigs.oscillator;
import static org.isopar.analysis.Rigs.peak;
import static org.isopar.analysis.Rigs.push;

import java.util.ArrayList;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.isopar.Models;
import org.isopar.assembly.Applied;
import org.isopar.assembly.Regime;
import org.isopar.assembly.Structure;
import org.isopar.element.Dof;
import org.isopar.io.json.ModelFile;
import org.isopar.job.Job;
import org.isopar.linalg.SymmetricMatrix;
import org.isopar.model.Model;
import org.isopar.model.TimeHistory;
import org.isopar.problem.InputException;
import org.isopar.progress.Progress;
import org.isopar.result.Frame;
import org.isopar.result.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TransientTest {
    private static final String CLAMPED = "'supports': [{'type': 'fixed', 'name': 'Root', 'on': ['node 1']}], ";
    private static final String TIP_LOAD =
            "'loads': [{'type': 'point-load', 'name': 'Push', 'on': ['tip'], 'fy': 0.03}], ";
    private static final String TIP_PROBE = ", 'probes': [{'name': 'u', 'on': ['tip'], 'field': 'uy'}]";
    private static final String GUIDED_BAR =
            CLAMPED.replace("}]", "}, {'type': 'roller', 'name': 'Guide', 'on': ['all'], 'holds': 'y'}]");

    private static String step(String settings, Object... values) {
        return json("{'type': 'time-history', 'name': 'Motion', " + settings + "}", values);
    }

    private static String steps(String settings, Object... values) {
        return "\"steps\": [" + step(settings, values) + "]";
    }

    private static double error(Results results, String probe, DoubleUnaryOperator exact) {
        double[] times = results.step().values();
        double[] values = history(results, probe);
        return peak(IntStream.range(0, times.length)
                .mapToDouble(i -> values[i] - exact.applyAsDouble(times[i]))
                .toArray());
    }

    /** The load is made for u = cos 3t + sin 2t to solve 2 ü + 2 u̇ + 50 u = F. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'integrator': 'newmark' | 2
            'beta': '1/6' | 2
            'gamma': 0.7 | 1
            'integrator': 'hht', 'alpha': -0.3 | 2
            'integrator': 'wilson' | 2
            'integrator': 'houbolt' | 2
            'integrator': 'central-difference' | 2
            'integrator': 'implicit-explicit', 'implicitOn': ['element 1'] | 2
            'integrator': 'mode-displacement' | 2
            """)
    void eachIntegratorShowsItsOrder(String integrator, double order) {
        double[] errors = IntStream.of(200, 400)
                .mapToObj(count -> solve(oscillator(
                        0,
                        push(1),
                        step(
                                integrator
                                        + ", 'duration': 2, 'timeStep': '2 / %d', 'massDamping': 1, 'ux': 1, 'vx': 2,"
                                        + " 'amplitudes': [{'of': 'Push', 'formula': '32*cos(3*t) - 6*sin(3*t) + 42*sin(2*t) + 4*cos(2*t)'}]",
                                count))))
                .mapToDouble(results -> error(results, "u", t -> Math.cos(3 * t) + Math.sin(2 * t)))
                .toArray();
        assertThat(Math.log(errors[0] / errors[1]) / Math.log(2)).isCloseTo(order, within(0.1));
    }

    @Test
    void averageAccelerationConservesEnergyToRoundOff() {
        Results results = solve(
                Models.rectangle(
                        "shell",
                        "MITC4+",
                        json("'supports': [{'type': 'fixed', 'name': 'Root', 'on': ['left']}], ")
                                + steps(
                                        "'duration': 0.02, 'timeStep': 0.0001, 'uz': 'x^2 / a / 100', 'vz': 'x * y / b * 10 Hz', 'vy': 'x * 1 Hz'")),
                "h",
                "20 mm");
        double[] kinetic = column(results, "Energy", "Kinetic");
        double[] internal = column(results, "Energy", "Internal");
        double total = kinetic[0] + internal[0];
        assertThat(peak(kinetic)).isGreaterThan(total / 2);
        for (int i = 0; i < kinetic.length; i++) {
            assertThat((kinetic[i] + internal[i]) / total).isCloseTo(1, within(1e-9));
        }
    }

    @Test
    void theWorkOfLoadsAndMovingSupportsIsAccountedFor() {
        String shaken =
                "'supports': [{'type': 'prescribed', 'name': 'Root', 'on': ['node 1'], 'ux': 0, 'uy': 0.5, 'rz': 0}], ";
        Results results = solve(
                line(
                        "plane-frame",
                        "BEAM2",
                        4,
                        json(shaken + TIP_LOAD)
                                + steps(
                                        "'duration': 2, 'massDamping': 0.3, 'stiffnessDamping': 0.001, 'amplitudes': [{'of': 'Root', 'formula': '1 - cos(3*t)'}]")));
        double work = peak(column(results, "Energy", "External work"));
        assertThat(peak(column(results, "Energy", "Damped"))).isGreaterThan(work / 20);
        assertThat(peak(column(results, "Energy", "Imbalance"))).isLessThan(1e-4 * work);
    }

    /** A bar whose end moves as 1 - cos Ω t from rest: by its modes, which the whole mass matrix must drive. */
    @ParameterizedTest
    @ValueSource(strings = {"newmark", "mode-acceleration"})
    void aMovingSupportDrivesAConsistentMass(String integrator) {
        String supports =
                "'supports': [{'type': 'prescribed', 'name': 'Root', 'on': ['node 1'], 'ux': 1}, {'type': 'roller', 'name': 'Guide', 'on': ['all'], 'holds': 'y'}], ";
        Results results = solve(line(
                "plane-frame",
                "BAR2",
                1,
                json(supports)
                        + steps(
                                "'duration': 0.2, 'integrator': '%s', 'amplitudes': [{'of': 'Root', 'formula': '1 - cos(20*t)'}]",
                                integrator)
                        + json(TIP_PROBE.replace("uy", "ux"))));
        // One element: (ü + g̈ / 2) / 3 + 1200 (u - g) = 0, so ω = 60.
        double forced = -(3600 + 400 / 2.0) / (3600 - 400);
        assertThat(error(results, "u", t -> 1 + forced * Math.cos(20 * t) - (1 + forced) * Math.cos(60 * t)))
                .isLessThan(1e-4);
    }

    @Test
    void aTableRampsALoadAndOnlyTheFramesAskedForAreKept() {
        Results results = solve(
                oscillator(
                        0,
                        push(50),
                        step(
                                "'duration': 3, 'timeStep': 0.01, 'frames': 4, 'integrator': 'mode-displacement', 'amplitudes': [{'of': 'Push', 'table': [[0, 0], [1, 1]]}]")));
        DoubleUnaryOperator ramp = t -> t > 0 ? t - Math.sin(5 * t) / 5 : 0;
        DoubleUnaryOperator exact = t -> ramp.applyAsDouble(t) - ramp.applyAsDouble(t - 1);
        assertThat(error(results, "u", exact)).isLessThan(1e-11);
        assertThat(error(results, "held", t -> -50 * exact.applyAsDouble(t))).isLessThan(1e-9);
        assertThat(results.step().values()).hasSize(301);
        assertThat(results.frames()).extracting(Frame::value).containsExactly(0.0, 0.75, 1.5, 2.25, 3.0);
        assertThat(Models.values(results, "vx")[1]).isCloseTo(Math.cos(10) - Math.cos(15), within(1e-10));
    }

    @Test
    void aLoadReleasedAfterAStaticStepLeavesADampedSwing() {
        Results results = solve(
                oscillator(
                        0,
                        push(50),
                        json("{'type': 'linear', 'name': 'Pull'}, ")
                                + step(
                                        "'duration': 3, 'integrator': 'mode-displacement', 'dampingRatio': 0.6, 'amplitudes': [{'of': 'Push', 'formula': 0}]")));
        assertThat(error(results, "u", t -> Math.exp(-3 * t) * (Math.cos(4 * t) + 0.75 * Math.sin(4 * t))))
                .isLessThan(1e-11);
        assertThat(peak(column(results, "Energy", "Damped"))).isCloseTo(25, withinPercentage(0.01));
    }

    @Test
    void aBodyHeatedAtOnceSwingsToTwiceItsExpansion() {
        String text = Models.rectangle(
                        "plane-stress",
                        "Q4",
                        json(
                                        "'supports': [{'type': 'roller', 'name': 'Wall', 'on': ['left']}, {'type': 'roller', 'name': 'Guides', 'on': ['top', 'bottom']}],"
                                                + " 'loads': [{'type': 'temperature', 'name': 'Heat', 'change': 100}], 'probes': [{'name': 'u', 'on': ['p2'], 'field': 'ux', 'wholeStep': true}], ")
                                + steps("'duration': 0.0001, 'amplitudes': [{'of': 'Heat', 'formula': 0.5}]"))
                .replace("\"density\"", "\"thermalExpansion\": 1e-5, \"density\"");
        assertThat(solve(text, "h", "100 mm").reading("u").value())
                .isCloseTo(2 * 1.3 * 50e-5 * 100, withinPercentage(0.1));
    }

    /** The first mode of a cantilever holds 12 / 1.875104⁴ of its deflection under a tip load, which here is 1. */
    @ParameterizedTest
    @CsvSource({"mode-displacement, 0.970688", "mode-acceleration, 1"})
    void theCorrectionRestoresTheStaticDeflection(String integrator, double deflection) {
        Results results = solve(line(
                "plane-frame",
                "BEAM2",
                16,
                json(CLAMPED + TIP_LOAD)
                        + steps(
                                "'duration': 10, 'timeStep': 1, 'integrator': '%s', 'modes': 1, 'dampingRatio': 1",
                                integrator)
                        + json(TIP_PROBE)));
        assertThat(results.reading("u").value()).isCloseTo(deflection, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"newmark", "central-difference", "mode-displacement"})
    void aFreeBodyFalls(String integrator) {
        Results results = solve(line(
                "plane-frame",
                "BEAM2",
                2,
                json(
                                "'masses': [{'name': 'Lump', 'on': ['node 2'], 'mass': 1}], 'loads': [{'type': 'gravity', 'name': 'Weight', 'y': -10}], ")
                        + steps("'duration': 0.5, 'integrator': '%s', 'massMatrix': 'consistent', 'vy': 1", integrator)
                        + json(TIP_PROBE)));
        assertThat(error(results, "u", t -> t - 5 * t * t)).isLessThan(1e-9);
    }

    /** Ten lumped elements, fixed and free, reach ω = (2 c / h) sin(19π / 40). */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'integrator': 'central-difference' | 2
            'beta': '1/6', 'massMatrix': 'hrz' | 3.4641016
            """)
    void theCriticalStepIsReportedAndALongerOneRefused(String integrator, double limit) {
        double critical = limit / (20 * Math.sqrt(1200) * Math.sin(19 * Math.PI / 40));
        String rest = json(GUIDED_BAR) + steps(integrator + ", 'duration': 1, 'vx': 1, 'timeStep': 'STEP'");
        Results results = solve(line("plane-frame", "BAR2", 10, rest.replace("STEP", "" + 0.999 * critical)));
        assertThat(column(results, "Time step", "Critical step")[0]).isBetween(0.9999 * critical, critical);
        Model unstable = ModelFile.parse(line("plane-frame", "BAR2", 10, rest.replace("STEP", "" + 1.001 * critical)));
        assertThatThrownBy(() -> Job.rehearse(unstable, Progress.NONE))
                .hasMessageContainingAll("Motion", "unstable", "critical step");
        assertThatThrownBy(() -> Job.solve(unstable)).isInstanceOf(InputException.class);
    }

    @Test
    void anImplicitPartDoesNotLimitTheStep() {
        String rest = json(GUIDED_BAR)
                + steps("'duration': 0.1, 'massMatrix': 'hrz', 'vx': 'x', METHOD")
                + json(TIP_PROBE.replace("uy", "ux"));
        String text = line("plane-frame", "BAR2", 10, rest).replace("[2, 0.1, 0, 0]", "[2, 0.00001, 0, 0]");
        Results mixed =
                solve(text.replace("METHOD", json("'integrator': 'implicit-explicit', 'implicitOn': ['element 1']")));
        Results implicit = solve(text.replace("METHOD", json("'integrator': 'newmark'")));
        assertThat(column(mixed, "Time step", "Critical step")[0]).isGreaterThan(0.1 / Math.sqrt(1200));
        assertThat(history(mixed, "u"))
                .containsExactly(history(implicit, "u"), within(1e-3 * peak(history(implicit, "u"))));
    }

    @Test
    void enlargedRotaryInertiaLetsAThinShellStepAsItsMembraneDoes() {
        Results results = solve(
                Models.rectangle(
                        "shell",
                        "MITC4",
                        steps(
                                "'duration': 1e-6, 'timeStep': 1e-7, 'integrator': 'central-difference', 'enlargedRotaryInertia': true, 'vz': 1")),
                "t",
                "0.1 mm");
        double transit = 10 / Math.sqrt(Models.E / Models.DENSITY);
        assertThat(column(results, "Time step", "Critical step")[0]).isBetween(transit / 2, transit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'duration': 1, 'alpha': -0.1 | no use for 'alpha'
            'duration': 1, 'integrator': 'hht', 'alpha': 0.1 | alpha is 0.1
            'duration': -1 | must be positive
            'duration': 1, 'timeStep': 1e-9 | time steps long
            'duration': 1, 'dampingRatio': 0.1 | no use for 'damping ratio'
            'duration': 1, 'vz': 1 | part along z
            'duration': 1, 'integrator': 'implicit-explicit', 'implicitOn': ['web'] | web
            'duration': 1, 'integrator': 'central-difference', 'massMatrix': 'row-sum' | has no mass
            'duration': 1, 'integrator': 'mode-acceleration' | free to move
            """)
    void badSettingsAreNamed(String settings, String message) {
        assertThatThrownBy(() -> solve(line("plane-frame", "BEAM2", 2, steps(settings))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Motion", message);
    }

    /** Released from 1, ü + u³ = 0 is back after 4 K(m = ½) = 7.416299. */
    @ParameterizedTest
    @ValueSource(strings = {"newmark", "hht", "wilson", "houbolt", "central-difference"})
    void theIntegratorsTakeANonlinearForce(String integrator) {
        Model model = ModelFile.parse(
                oscillator(0, "", step("'duration': '7.416299 * 5 / 4', 'ux': 1, 'integrator': '%s'", integrator)));
        Equations equations = new Equations(new Structure(Job.mesh(model, null, Progress.NONE)), 1, Progress.NONE);
        KeptFrames frames = new KeptFrames(new ArrayList<>());
        new Transient((TimeHistory) model.steps().get(0), equations, BaseState.atRest(equations.structure()))
                .run(system -> new CubicSpring(equations.emptyMatrix()), frames);
        assertThat(frames.kept().get(80).displacements()[Dof.UX.of(1)]).isCloseTo(1, within(1e-3));
        assertThat(frames.kept().get(100).displacements()[Dof.UX.of(1)]).isCloseTo(0, within(1e-3));
    }

    private record CubicSpring(SymmetricMatrix tangent) implements InternalForce {
        @Override
        public double[] at(double[] displacements, Applied applied) {
            double stretch = displacements[Dof.UX.of(1)];
            double[] force = new double[displacements.length];
            force[Dof.UX.of(1)] = 2 * stretch * stretch * stretch;
            tangent.values()[0] = 6 * stretch * stretch;
            return force;
        }

        @Override
        public boolean isLinear() {
            return false;
        }

        @Override
        public Regime commit() {
            return Regime.LINEAR;
        }
    }
}
