package org.isopar.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isopar.Models.E;
import static org.isopar.Models.NU;
import static org.isopar.Models.THICKNESS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isopar.Models;
import org.isopar.element.Patches;
import org.isopar.io.csv.CsvWriter;
import org.isopar.problem.Problem;
import org.isopar.result.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstraintsTest {
    private static final String ON_ROLLERS =
            "{\"type\": \"symmetry\", \"name\": \"s\", \"on\": [\"left\", \"bottom\"]}";

    private static String plane(String supports, String rest) {
        return Models.rectangle("plane-stress", "Q8", "\"supports\": [" + supports + "], " + rest);
    }

    @Test
    void anInclinedRollerPushesAlongItsDirection() {
        Results results = Models.solve(plane("""
                {"type": "pinned", "name": "a", "on": ["p1"]}, {"type": "inclined", "name": "b", "on": ["p2"], "x": -1, "y": 2}""", """
                "loads": [{"type": "total-force", "name": "w", "on": ["top"], "fy": -100}],
                "probes": [{"name": "x", "on": ["p2"], "field": "rfx"}, {"name": "y", "on": ["p2"], "field": "rfy"}]"""));
        assertThat(results.reading("y").value()).isCloseTo(50, withinPercentage(1e-7));
        assertThat(results.reading("x").value()).isCloseTo(-25, withinPercentage(1e-7));
    }

    @Test
    void aShrinkFitGivenAsARadialDisplacementHasLamesPressure() {
        Results results = Models.solve(Models.ring("plane-stress", "Q9", """
                "supports": [{"type": "cylindrical", "name": "fit", "on": ["bore"], "axis": "z", "radial": 0.01},
                             {"type": "cylindrical", "name": "cuts", "on": ["alongX", "alongY"], "axis": "z", "tangential": 0}]"""), "h", "3");
        double pressure = 0.01 * E / 40 / ((100 * 100 + 1600) / (100 * 100 - 1600.0) + NU);
        assertThat(Models.at(results, "s3", 24, 32, 0)).isCloseTo(-pressure, withinPercentage(1));
    }

    @Test
    void aFoundationSettlesByPressureOverModulusAndCarriesTheLoad() {
        Results results = Models.solve(plane(
                """
                {"type": "roller", "name": "side", "on": ["left"]}, {"type": "foundation", "name": "soil", "on": ["bottom"], "modulus": 50}""", "\"loads\": [{\"type\": \"pressure\", \"name\": \"p\", \"on\": [\"top\"], \"pressure\": 5}]"));
        assertThat(Models.at(results, "uy", 37, 40, 0)).isCloseTo(-5.0 / 50 - 5 * 40 / E, withinPercentage(1e-6));
        assertThat(Models.sum(results, "rfy")).isCloseTo(5 * 100 * THICKNESS, withinPercentage(1e-6));
    }

    @Test
    void aStripOnAFoundationBendsAsHetenyiSays() {
        // A long beam under an end force sinks there by 2 P beta / k.
        Results results = Models.solve(Models.rectangle("plate", "MITC9", """
                "supports": [{"type": "foundation", "name": "soil", "on": ["r"], "modulus": 0.01}],
                "loads": [{"type": "line-load", "name": "p", "on": ["left"], "z": -1}]"""), "a", "1000", "nu", "0", "h", "20");
        double beta = Math.pow(0.01 / (4 * E * 8 / 12), 0.25);
        assertThat(Models.at(results, "uz", 0, 20, 0)).isCloseTo(-2 * beta / 0.01, withinPercentage(0.1));
    }

    @Test
    void aRigidEndOnASpringSharesTheLoadWithTheBar() {
        double bar = E * 40 * THICKNESS / 100;
        Results results = Models.solve(plane(ON_ROLLERS + """
                , {"type": "coupling", "name": "end", "on": ["right"], "freedom": "ux"}, {"type": "elastic", "name": "k", "on": ["p3"], "ux": 40000}""", """
                "loads": [{"type": "point-load", "name": "p", "on": ["p2"], "fx": 1000}],
                "probes": [{"name": "wall", "on": ["left"], "field": "rfx", "take": "sum"}, {"name": "spring", "on": ["right"], "field": "rfx", "take": "sum"}]"""));
        assertThat(Models.at(results, "ux", 100, 17, 0)).isCloseTo(1000 / (bar + 40000), withinPercentage(1e-7));
        assertThat(results.reading("wall").value()).isCloseTo(-800, withinPercentage(1e-7));
        assertThat(results.reading("spring").value()).isCloseTo(-200, withinPercentage(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"plane-stress, Q8", "shell, MITC9"})
    void aRigidLinkTurnsACoupleIntoPureBending(String kind, String element) {
        Results results = Models.solve(Models.rectangle(kind, element, """
                "supports": [{"type": "rigid-link", "name": "a", "on": ["left"]}, {"type": "rigid-link", "name": "b", "on": ["right"]},
                             {"type": "fixed", "name": "pins", "on": ["p1"]}, {"type": "roller", "name": "r", "on": ["p4"], "holds": "x"}],
                "loads": [{"type": "point-load", "name": "pull", "on": ["p3"], "fx": 100}, {"type": "point-load", "name": "push", "on": ["p2"], "fx": -100}],
                "probes": [{"name": "held", "on": ["p4"], "field": "rfx"}]"""), "nu", "0");
        assertThat(Models.at(results, "sxx", 100, 30, 0))
                .isCloseTo(100 * 40 * 10 / (THICKNESS * 64000 / 12), withinPercentage(1e-3));
        assertThat(Models.sum(results, "rfx")).isCloseTo(0, within(1e-7));
        if (kind.equals("plane-stress")) {
            assertThat(results.reading("held").value()).isCloseTo(-100, withinPercentage(1e-7));
        }
    }

    @Test
    void anEquationActsAsALever() {
        // The end must move in by twice what the top moves up, plus the value. Both edges stay straight.
        Results results = Models.solve(plane(ON_ROLLERS + """
                , {"type": "coupling", "name": "end", "on": ["right"], "freedom": "ux"}, {"type": "coupling", "name": "lid", "on": ["top"], "freedom": "uy"},
                {"type": "equation", "name": "lever", "on": ["p2", "p4"], "value": 0.1,
                 "terms": [{"at": "p2", "freedom": "ux", "factor": 1}, {"at": "p4", "freedom": "uy", "factor": 2}]}""", "\"loads\": []"), "nu", "0");
        double alongX = 40.0 / 100;
        double alongY = 100.0 / 40;
        assertThat(Models.at(results, "ux", 100, 9, 0))
                .isCloseTo(0.1 / (1 + 4 * alongX / alongY), withinPercentage(1e-7));
    }

    @Test
    void edgeShearAllRoundIsPureShear() {
        Results results = Models.solve(plane(
                "{\"type\": \"pinned\", \"name\": \"a\", \"on\": [\"p1\"]}, {\"type\": \"roller\", \"name\": \"b\", \"on\": [\"p2\"], \"holds\": \"y\"}",
                """
                "loads": [{"type": "edge-shear", "name": "up", "on": ["left", "right"], "shear": 7}, {"type": "edge-shear", "name": "along", "on": ["top", "bottom"], "shear": -7}]"""));
        Patches.assertUniform(results, "sxy", 7);
    }

    @Test
    void aLineMomentBendsAStripEvenly() {
        Results results = Models.solve(Models.rectangle("shell", "MITC9", """
                "supports": [{"type": "fixed", "name": "a", "on": ["left"]}], "loads": [{"type": "line-moment", "name": "m", "on": ["right"], "y": 4}]"""), "nu", "0");
        Patches.assertUniform(results, "sxx_top", 6 * 4 / (THICKNESS * THICKNESS));
    }

    private static final String CASES = plane(
            ON_ROLLERS + ", {\"type\": \"prescribed\", \"name\": \"jack\", \"on\": [\"top\"], \"uy\": 0.004}", """
            "loads": [{"type": "pressure", "name": "pull", "on": ["right"], "pressure": -10}, {"type": "pressure", "name": "push", "on": ["right"], "pressure": 30}],
            "cases": [{"name": "A", "shares": [{"of": "pull", "factor": 1}]}, {"name": "B", "shares": [{"of": "push", "factor": 1}, {"of": "jack", "factor": 1}]},
                      {"name": "C", "shares": [{"of": "A", "factor": 1.5}, {"of": "B", "factor": "-1/2"}]}],
            "probes": [{"name": "worst", "field": "sxx", "take": "minimum"}, {"name": "in C", "field": "syy", "loadCase": "C"}]""");

    @Test
    void casesAreSolvedApartAndCombined(@TempDir Path folder) throws IOException {
        Results results = Models.solve(CASES);
        Patches.assertUniform(results.ofCase("A"), "sxx", 10);
        Patches.assertUniform(results.ofCase("A"), "syy", NU * 10);
        Patches.assertUniform(results.ofCase("C"), "sxx", 30);
        assertThat(results.reading("worst").loadCase()).isEqualTo("B");
        assertThat(results.reading("in C").value()).isCloseTo(NU * 30 - E * 0.002 / 40, withinPercentage(1e-6));
        CsvWriter.write(results, folder.resolve("all.csv"));
        assertThat(Files.readAllLines(folder.resolve("all.csv")))
                .hasSize(1 + 3 * results.mesh().nodeCount())
                .last()
                .asString()
                .startsWith("3,1,1,");
    }

    @Test
    void noLoadIsDroppedInSilence() {
        assertThat(Models.solve(CASES.replace("{\"of\": \"push\", \"factor\": 1}, ", ""))
                        .warnings())
                .extracting(Problem::message)
                .anyMatch(text -> text.startsWith("Load push is in no load case"));
        assertThatThrownBy(() -> Models.solve(CASES.replace("\"of\": \"pull\"", "\"of\": \"C\"")))
                .hasMessageStartingWith("Case A: it has C, which is no load");
    }

    @Test
    void aSpringAloneLeavesTheOtherWaysFree() {
        assertThatThrownBy(() -> Models.solve(plane(
                        "{\"type\": \"foundation\", \"name\": \"soil\", \"on\": [\"bottom\"], \"modulus\": 50}",
                        "\"loads\": []")))
                .hasMessageStartingWith("The part r can slide along x.");
    }
}
