package org.isopar.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isopar.Models.solve;
import static org.isopar.analysis.Rigs.column;
import static org.isopar.analysis.Rigs.json;
import static org.isopar.analysis.Rigs.line;
import static org.isopar.analysis.Rigs.omegas;
import static org.isopar.analysis.Rigs.oscillator;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.isopar.Models;
import org.isopar.io.json.ModelFile;
import org.isopar.job.Job;
import org.isopar.model.Model;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.progress.Progress;
import org.isopar.result.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NaturalFrequenciesTest {
    private static final String PINNED = "'supports': [{'type': 'pinned', 'name': 'Ends', 'on': ['node 1', 'tip']}], ";
    private static final String CLAMPED = "'supports': [{'type': 'fixed', 'name': 'Root', 'on': ['node 1']}], ";

    private static String step(String settings) {
        return "'steps': [{'type': 'frequency', 'name': 'Modes', " + settings + "}]";
    }

    /** Hughes 1987, 7.3.2: the blend gains two orders. */
    @ParameterizedTest
    @CsvSource({
        "BAR2, consistent, 2",
        "BAR2, hrz, 2",
        "BAR2, blend, 4",
        "BEAM2, consistent, 4",
        "BEAM2, blend, 6",
        "BEAM2, hrz, 2",
        "BEAM2, row-sum, 4"
    })
    void eachMassConvergesAtItsOrder(String element, String mass, double order) {
        boolean bar = element.equals("BAR2");
        String supports = bar
                ? PINNED.replace("}]", "}, {'type': 'roller', 'name': 'Guide', 'on': ['all'], 'holds': 'y'}]")
                : PINNED;
        double exact = bar ? Math.PI * Math.sqrt(1200) : Math.PI * Math.PI;
        double[] errors = IntStream.of(6, 12)
                .mapToDouble(cells -> omegas(solve(line(
                                        "plane-frame",
                                        element,
                                        cells,
                                        json(supports + step("'modes': 1, 'massMatrix': '%s'"), mass))))[0]
                                / exact
                        - 1)
                .toArray();
        assertThat(Math.log(errors[0] / errors[1]) / Math.log(2)).isCloseTo(order, within(0.15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lanczos", "subspace"})
    void aFreeBeamHasSixZerosAndThenEachBendingModeTwice(String eigensolver) {
        Results results =
                solve(line("space-frame", "BEAM2", 16, json(step("'modes': 11, 'eigensolver': '%s'"), eigensolver)));
        double[] omegas = omegas(results);
        assertThat(Arrays.copyOf(omegas, 6)).containsOnly(0);
        assertThat(Arrays.copyOfRange(omegas, 6, 8)).containsExactly(new double[] {22.3733, 22.3733}, within(0.001));
        // Saint-Venant's constant of a square is 0.1406 a⁴, and its polar moment a⁴ / 6.
        assertThat(omegas[10]).isCloseTo(Math.PI * Math.sqrt(1200 / 2.6 * 0.1406 * 6), withinPercentage(0.5));
        assertThat(column(results, "Effective masses", "Share so far along y")[5])
                .isCloseTo(1, within(1e-9));
        assertThat(column(results, "Effective masses", "Share so far about z")[5])
                .isCloseTo(1, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"MITC3+", "MITC4+", "MITC9", "DKT"})
    void aFreeFoilHasExactlySixZeros(String element) {
        double[] omegas = omegas(
                solve(Models.rectangle("shell", element, json(step("'modes': 7"))), "t", "0.01 mm", "h", "20 mm"));
        assertThat(Arrays.copyOf(omegas, 6)).containsOnly(0);
        assertThat(omegas[6]).isPositive();
    }

    @Test
    void aCantileversFirstModeMovesSixtyOnePercentOfItsMass() {
        Results results = solve(line("plane-frame", "BEAM2", 12, json(CLAMPED + step("'modes': 1"))));
        // With λ = 1.875104 and σ = 0.734096 the share is (2 σ / λ)².
        double share = Math.pow(2 * 0.734096 / 1.875104, 2);
        assertThat(column(results, "Effective masses", "Mass along y")[0])
                .isCloseTo(0.01 * share, withinPercentage(0.01));
        assertThat(Math.abs(Models.sum(results, "rfy")))
                .isCloseTo(Math.pow(1.875104, 4) * Math.sqrt(0.01 * share), withinPercentage(0.01));
    }

    /** The lower root of Timoshenko's equation for a half sine. */
    @ParameterizedTest
    @ValueSource(strings = {"BEAM2S", "TIM2"})
    void shearAndRotaryInertiaLowerADeepBeam(String element) {
        double k = Math.PI * Math.PI;
        double gyration = 0.01 / 12;
        double shear = 5.0 / 6 * 1200 / 2.6;
        double a = gyration / shear;
        double b = 1 + k * gyration + k / shear;
        double exact = Math.sqrt((b - Math.sqrt(b * b - 4 * a * k * k)) / (2 * a));
        assertThat(omegas(solve(line("plane-frame", element, 80, json(PINNED + step("'modes': 1")))))[0])
                .isCloseTo(exact, withinPercentage(0.03));
    }

    @Test
    void hingesMakeAClampedBeamSimplySupported() {
        String supports =
                "'supports': [{'type': 'fixed', 'name': 'Ends', 'on': ['node 1', 'tip']}, {'type': 'hinge', 'name': 'Pins', 'on': ['node 1', 'tip']}], ";
        assertThat(omegas(solve(line("plane-frame", "BEAM2", 10, json(supports + step("'modes': 1")))))[0])
                .isCloseTo(Math.PI * Math.PI, withinPercentage(0.01));
    }

    @Test
    void aDiscOnAWeightlessShaftHasOnlyItsOwnModes() {
        String disc = "'masses': [{'name': 'Disc', 'on': ['tip'], 'mass': 3}], ";
        Results results = solve(line("plane-frame", "BEAM2", 4, json(disc + CLAMPED + step("'modes': 5")))
                .replace("\"density\": 1", "\"density\": 0"));
        assertThat(omegas(results))
                .containsExactly(new double[] {Math.sqrt(3 * 0.01 / 3), Math.sqrt(12.0 / 3)}, within(1e-9));
        assertThat(results.warnings()).extracting(Problem::message).anyMatch(text -> text.contains("has only 2"));
    }

    @Test
    void aMassOnASlopeFeelsPartOfItsSpring() {
        String text = oscillator(0, "", json("{'type': 'frequency', 'name': 'Modes'}"))
                .replace(
                        json("['node 1', 'node 2'], 'holds': 'y'}"),
                        json(
                                "['node 1'], 'holds': 'y'}, {'type': 'inclined', 'name': 'Slope', 'on': ['node 2'], 'x': 4, 'y': -3}"));
        assertThat(omegas(solve(text))).containsExactly(new double[] {5 * 0.6}, within(1e-9));
    }

    /** Along a spoke a spin takes Ω² from every ω², and the stress adds nothing to a spring's own rate. */
    @Test
    void spinSoftensAMassOnASpoke() {
        Results results = solve(oscillator(
                0,
                json("{'type': 'spin', 'name': 'Spin', 'speed': 3, 'axis': 'z'}"),
                json("{'type': 'linear', 'name': 'Run up'}, {'type': 'frequency', 'name': 'Modes'}")));
        assertThat(results.steps().get(0).frames().get(0).translation(1).x()).isCloseTo(2 * 9 / 50.0, within(1e-12));
        assertThat(omegas(results)).containsExactly(new double[] {4}, within(1e-9));
    }

    /** A pinned beam has ω² = π⁴ (1 + P / Pₑ), so beyond Euler's load its first mode grows. */
    @ParameterizedTest
    @ValueSource(doubles = {3, -0.75, -2})
    void anAxialForceTunesABeam(double overEuler) {
        String rest =
                "'supports': [{'type': 'pinned', 'name': 'Foot', 'on': ['node 1']}, {'type': 'roller', 'name': 'Head', 'on': ['tip'], 'holds': 'y'}],"
                        + " 'loads': [{'type': 'point-load', 'name': 'Pull', 'on': ['tip'], 'fx': '%s * 0.01 * pi^2'}],"
                        + " 'steps': [{'type': 'linear', 'name': 'Load'}, {'type': 'frequency', 'name': 'Modes', 'modes': 1}]";
        assertThat(omegas(solve(line("plane-frame", "BEAM2", 16, json(rest, overEuler))))[0])
                .isCloseTo(
                        Math.signum(1 + overEuler) * Math.PI * Math.PI * Math.sqrt(Math.abs(1 + overEuler)),
                        withinPercentage(0.1));
    }

    @Test
    void aThinRingBreathesAtItsWaveSpeedOverItsRadius() {
        Results results = solve(
                Models.rectangle("axisymmetric", "Q8", json(step("'modes': 3"))),
                "x0",
                "995 mm",
                "a",
                "10 mm",
                "b",
                "10 mm");
        assertThat(omegas(results)[0]).isZero();
        assertThat(omegas(results)[2]).isCloseTo(Math.sqrt(Models.E / Models.DENSITY) / 1000, withinPercentage(0.01));
    }

    @Test
    void aMissingDensityIsNamedBeforeTheRun() {
        Model model = ModelFile.parse(
                line("plane-frame", "BEAM2", 2, json(step("'modes': 1"))).replace(", \"density\": 1", ""));
        assertThatThrownBy(() -> Job.rehearse(model, Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Modes", "Stuff has no density");
    }

    @Test
    void aNegativeLumpedMassIsRefused() {
        assertThatThrownBy(() -> solve(Models.rectangle("plane-stress", "Q8", json(step("'massMatrix': 'row-sum'")))))
                .hasMessageContainingAll("negative mass", "Q8", "HRZ");
    }
}
