package org.isopar.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.isopar.Models;
import org.isopar.analysis.Finding;
import org.isopar.io.json.ModelFile;
import org.isopar.job.Job;
import org.isopar.progress.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChecksTest {
    private static final String BEAM = Models.rectangle("plane-stress", "Q8", """
            "supports": [{"type": "fixed", "name": "Wall", "on": ["left"]}],
            "loads": [{"type": "pressure", "name": "Snow", "on": ["top"], "pressure": 1}]""");

    @Test
    void loadsReactionsAndMassFollowFromTheDimensions() {
        List<Finding> checks = Checks.of(Models.solve(BEAM), Progress.NONE);
        assertThat(checks.get(0).value("Applied Fy")).isCloseTo(-200, within(1e-8));
        assertThat(checks.get(0).value("Reaction Fy")).isCloseTo(200, within(1e-8));
        assertThat(checks.get(0).value("Reaction Mz")).isCloseTo(200 * 50, within(1e-6));
        assertThat(checks.get(1).value("Residual over load")).isLessThan(1e-10);
        assertThat(checks.get(2).value("Total mass")).isCloseTo(100 * 40 * 2 * Models.DENSITY, withinPercentage(1e-8));
        assertThat(checks.get(2).value("Centre of gravity y")).isCloseTo(20, within(1e-9));
    }

    @Test
    void aPressureThatHasTurnedIsBalancedToo() {
        Results results = Models.solve(
                BEAM.replace("\"loads\"", "\"steps\": [{\"type\": \"nonlinear\", \"name\": \"Bend\"}], \"loads\""),
                "b",
                "3");
        Finding balance = Checks.of(results, Progress.NONE).get(0);
        // A pressure's resultant is normal to the chord of its edge.
        assertThat(balance.value("Applied Fx"))
                .isCloseTo(Models.THICKNESS * Models.at(results, "uy", 100, 3, 0), withinPercentage(1e-6));
        assertThat(balance.value("Reaction Fx")).isCloseTo(-balance.value("Applied Fx"), withinPercentage(0.01));
    }

    /** Cook's two springs: the second pivot is k₂ out of k₁ + k₂, in either order. */
    @Test
    void aStiffBarOnASoftOneLosesTheDigitsOfTheirRatio() {
        Results results = Models.solve("""
                {"version": 1, "kind": "plane-frame", "units": "none",
                 "explicitMesh": {"nodes": [[1, 0, 0, 0], [2, 1, 0, 0], [3, 2, 0, 0]], "blocks": [{"element": "BAR2", "cells": [[1, [1, 2]], [2, [2, 3]]]}]},
                 "materials": [{"type": "isotropic", "name": "m", "youngsModulus": 1, "poissonsRatio": 0.3}],
                 "sections": [{"type": "bar", "name": "soft", "material": "m", "area": 1},
                   {"type": "bar", "name": "stiff", "on": ["element 2"], "material": "m", "area": 1e6}],
                 "supports": [{"type": "pinned", "name": "Wall", "on": ["node 1"]}, {"type": "roller", "name": "Floor", "on": ["node 2", "node 3"], "holds": "y"}],
                 "loads": [{"type": "point-load", "name": "Pull", "on": ["node 3"], "fx": 1}]}""");
        assertThat(results.findings().get(0).value("Digits lost")).isCloseTo(6, within(1e-3));
    }

    /** The tip's slope is q L³ / 6 E I = 0.158 rad, or 9.07°. */
    @Test
    void aLargeRotationIsMeasured() {
        assertThat(Models.solve(BEAM).warnings()).isEmpty();
        assertThat(Models.solve(BEAM, "b", "3.98", "h", "2").warnings())
                .anyMatch(each -> each.message().startsWith("The model turns by 9."));
    }

    @Test
    void stressBeyondYieldIsMeasured() {
        String bar = Models.rectangle("plane-stress", "Q8", """
                "supports": [{"type": "roller", "name": "Rollers", "on": ["left", "bottom"]}],
                "loads": [{"type": "pressure", "name": "Push", "on": ["right"], "pressure": 300}]""");
        assertThat(Models.solve(bar.replace("\"density\"", "\"plasticity\": {\"yieldStress\": 200}, \"density\""))
                        .warnings())
                .singleElement()
                .matches(each -> each.message().contains("1.5 times the yield stress"));
        assertThat(Models.solve(bar.replace("\"density\"", "\"plasticity\": {\"yieldStress\": 301}, \"density\""))
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 GPa | 2e11 | Steel | Young's modulus, 2e11 MPa, is above
            8000 kg/m^3 | 8000 | Steel | is above 25000 kg/m^3
            "on": ["top"] | "on": ["left"] | Snow | acts only on held freedoms
            """)
    void theChecklistLocatesASlip(String right, String wrong, String place, String message) {
        assertThat(Job.rehearse(ModelFile.parse(BEAM), Progress.NONE)).isEmpty();
        assertThat(Job.rehearse(ModelFile.parse(BEAM.replace(right, wrong)), Progress.NONE))
                .anyMatch(problem ->
                        problem.message().contains(message) && problem.places().contains(place));
    }

    @Test
    void theChecklistNamesAPartThatIsHeldButNotConnected() {
        assertThat(Job.rehearse(ModelFile.parse("""
                {"version": 1, "kind": "plane-stress", "units": "none",
                 "explicitMesh": {"nodes": [[1, 0, 0, 0], [2, 1, 0, 0], [3, 1, 1, 0], [4, 0, 0, 0], [5, 1, 1, 0], [6, 0, 1, 0]],
                   "blocks": [{"element": "T3", "cells": [[1, [1, 2, 3]], [2, [4, 5, 6]]]}]},
                 "materials": [{"type": "isotropic", "name": "m", "youngsModulus": 1, "poissonsRatio": 0.3}],
                 "sections": [{"type": "homogeneous", "name": "s", "material": "m", "thickness": 1}],
                 "supports": [{"type": "fixed", "name": "f", "on": ["node 1", "node 2", "node 4", "node 6"]}]}"""), Progress.NONE))
                .anyMatch(problem -> problem.message().contains("is not connected")
                        && problem.places().contains("element 2"));
    }
}
