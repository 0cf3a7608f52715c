package org.isopar.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.isopar.result.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DynamicStepsTest {
    /** With 800 kg more, the beam is nearly a spring of 48 EI / L³ that carries the masses and 17/35 of its own. */
    @Test
    void aMassAndEachKindOfStepAreAddedAndEdited(@TempDir Path folder) {
        Bench bench = new Bench(folder).choose("sample.machine-on-beam");
        bench.choose("pointMass").click(2, 0).set("PointMass.mass", "800 kg");
        bench.choose("frequencyStep").set("Frequency.modes", "2").pick("Frequency.massMatrix", "Higher-order blend");
        bench.choose("timeHistoryStep")
                .set("TimeHistory.duration", "0.2 s")
                .pick("TimeHistory.integrator", "HHT-α")
                .set("TimeHistory.alpha", "-0.1")
                .set("TimeHistory.frames", "10");
        bench.choose("harmonicStep").set("Harmonic.to", "30 Hz").set("Harmonic.points", "7");
        Results results = bench.solve();
        double stiffness = 48 * 210e9 * 8.64e-6 / 64;
        double mass = 1000 + 17.0 / 35 * 7850 * 0.0072 * 4;
        assertThat(results.steps()).extracting(step -> step.frames().size()).containsExactly(101, 2, 11, 7);
        assertThat(results.steps().get(1).frames().get(0).value())
                .isCloseTo(Math.sqrt(stiffness / mass) / (2 * Math.PI), withinPercentage(0.05));
    }
}
