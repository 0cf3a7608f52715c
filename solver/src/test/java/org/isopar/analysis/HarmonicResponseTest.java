package org.isopar.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isopar.Models.solve;
import static org.isopar.analysis.Rigs.column;
import static org.isopar.analysis.Rigs.history;
import static org.isopar.analysis.Rigs.json;
import static org.isopar.analysis.Rigs.oscillator;
import static org.isopar.analysis.Rigs.push;

import org.isopar.Models;
import org.isopar.problem.AnalysisException;
import org.isopar.result.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HarmonicResponseTest {
    private static String sweep(String settings) {
        return json("{'type': 'harmonic', 'name': 'Sweep', 'from': 0, 'to': '10 / (2 * pi)', 'points': 11, " + settings
                + "}");
    }

    /** Each way gives a tenth of critical damping, so c = 2; the sweep has ω = 0, 1, … 10. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'massDamping': 1",
                "'stiffnessDamping': 0.04",
                "'modes': 1, 'massDamping': 1",
                "'modes': 1, 'dampingRatio': 0.1"
            })
    void anOscillatorHasItsAmplitudeAndLag(String damping) {
        Results results = solve(oscillator(0, push(3), sweep(damping)));
        for (int omega = 0; omega <= 10; omega++) {
            double elastic = 50 - 2 * omega * omega;
            double amplitude = 3 / Math.hypot(elastic, 2 * omega);
            assertThat(history(results, "u")[omega]).isCloseTo(amplitude, within(1e-10));
            assertThat(Math.abs(results.frames().get(omega).translation(1).x())).isCloseTo(amplitude, within(1e-10));
            assertThat(column(results, "Phase lag", "u")[omega])
                    .isCloseTo(Math.atan2(2 * omega, elastic), within(1e-9));
        }
        assertThat(results.reading("u").value()).isCloseTo(0.3, within(1e-10));
    }

    @Test
    void aShakenSupportHasTheTextbooksTransmissibility() {
        Results results = solve(oscillator(1, "", sweep("'stiffnessDamping': 0.04, 'frames': 3")));
        for (int omega = 0; omega <= 10; omega++) {
            double passed = Math.hypot(50, 2 * omega) / Math.hypot(50 - 2 * omega * omega, 2 * omega);
            assertThat(history(results, "u")[omega]).isCloseTo(passed, within(1e-10));
            assertThat(history(results, "held")[omega]).isCloseTo(2 * omega * omega * passed, within(1e-8));
        }
        assertThat(results.frames()).hasSize(3);
    }

    @Test
    void aFewModesAndTheStaticRestMatchTheDirectSolutionEvenInAMagnitude() {
        String rest =
                "'supports': [{'type': 'fixed', 'name': 'Root', 'on': ['left']}], 'loads': [{'type': 'point-load', 'name': 'Push', 'on': ['p3'], 'fy': 100}],"
                        + " 'probes': [{'name': 'size', 'field': 'u'}], 'steps': [{'type': 'harmonic', 'name': 'Sweep', 'from': 1000, 'to': 4000, 'points': 5, 'logarithmic': true, 'stiffnessDamping': 2e-6%s}]";
        Results direct = solve(Models.rectangle("plane-stress", "Q4", json(rest, "")));
        Results modal = solve(Models.rectangle("plane-stress", "Q4", json(rest, ", \"modes\": 8")));
        double[] exact = column(direct, "Amplitude", "Largest displacement");
        for (int i = 0; i < exact.length; i++) {
            assertThat(history(direct, "size")[i]).isCloseTo(exact[i], withinPercentage(0.001));
            assertThat(history(modal, "size")[i]).isCloseTo(exact[i], withinPercentage(0.1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"'massDamping': 0", "'modes': 1"})
    void anUndampedResonanceIsNamed(String settings) {
        assertThatThrownBy(() -> solve(oscillator(0, push(3), sweep(settings))))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContainingAll("Sweep", "0.7958 Hz", "damping");
    }
}
