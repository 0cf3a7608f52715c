package org.isopar.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.isopar.Models;
import org.isopar.io.json.ModelFile;
import org.isopar.job.Job;
import org.isopar.problem.AnalysisException;
import org.isopar.problem.InputException;
import org.isopar.progress.Progress;
import org.isopar.result.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadModelTest {
    private static final String GOOD = Models.rectangle("plane-stress", "Q8", """
            "supports": [{"type": "fixed", "name": "Wall", "on": ["left"]}],
            "loads": [{"type": "pressure", "name": "Snow", "on": ["top"], "pressure": 1}],
            "probes": [{"name": "tip", "field": "uy", "at": {"x": 100, "y": 20}}]""");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            plane-stress | Q8 | | The part r can slide along x, slide along y and rotate about z
            plane-stress | Q8 | {"type": "roller", "name": "r", "on": ["left"]} | The part r can slide along y. Add a support
            plane-stress | Q8 | {"type": "pinned", "name": "p", "on": ["p3"]} | The part r can rotate about z around (100, 40).
            axisymmetric | T6 | {"type": "roller", "name": "r", "on": ["right"]} | The part r can slide along y.
            shell | MITC4 | {"type": "pinned", "name": "p", "on": ["bottom"]} | The part r can rotate about x around (50, 0, 0).
            """)
    void aFreeModelIsToldHowItCanMove(String kind, String element, String support, String message) {
        assertThatThrownBy(() -> Models.solve(
                        Models.rectangle(kind, element, "\"supports\": [" + (support == null ? "" : support) + "]")))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "200 GPa" | "-200 GPa" | Material Steel: Young's modulus is -200000, but must be positive
            "200 GPa" | "200 mm" | Material Steel, youngsModulus: this is a length
            "value": 0.3 | "value": 0.5 | Material Steel: Poisson's ratio is 0.5
            "material": "Steel" | "material": "Brass" | Section All: there is no material 'Brass'
            "thickness": "t" | "thickness": "t - x" | Section All: the thickness is
            , "thickness": "t" | `` | Section All: it needs a thickness
            "on": ["top"] | "on": ["roof"] | Load Snow is on roof, which does not exist
            "on": ["top"] | "on": ["p1"] | Load Snow: it cannot act on p1
            "on": ["top"] | "on": ["r"] | Load Snow: it cannot act on r
            "pressure", "name": "Snow", "on": ["top"], "pressure" | "point-load", "name": "Snow", "on": ["p3"], "fz" | Load Snow: it has a part along z
            "pressure", "name": "Snow", "on": ["top"], "pressure" | "point-load", "name": "Snow", "on": ["p3"], "mz" | cannot take a moment
            "pressure", "name": "Snow", "on": ["top"], "pressure" | "point-load", "name": "Snow", "on": ["top"], "fy" | top is no point
            "on": ["left"]} | "on": ["left"]}, {"type": "prescribed", "name": "Jack", "on": ["bottom"], "uy": 1} | Supports Wall and Jack ask for different
            "x": 100, "y": 20 | "x": 130, "y": 20 | Probe tip: (130, 20) is outside the model
            "field": "uy" | "field": "uz" | Probe tip: this kind of model has no field 'uz'
            "Q8" | "MITC4" | There is no element 'MITC4' for plane stress models
            "b", "value": "40 mm" | "b", "value": "0 mm" | its two ends are at the same place
            "h", "value": "10 mm" | "h", "value": "-1 mm" | the size must be positive
            """)
    void aMistakeIsNamedWithItsPlace(String right, String wrong, String message) {
        assertThat(GOOD).contains(right);
        assertThatThrownBy(() -> Models.solve(GOOD.replace(right, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aRegionWithoutAMaterialIsNamed() {
        assertThatThrownBy(() -> Job.solve(ModelFile.parse(GOOD).withSections(List.of())))
                .hasMessage("There is no material on r. Assign one.");
    }

    @Test
    void anInvertedElementIsNamed() {
        assertThatThrownBy(() -> Models.solve(twoSquares("[3, 7, 6, 5]")))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("Element 2 at (1.5, 1.5) is inside out");
    }

    @Test
    void aHingeIsFoundWhateverTheRoundOff() {
        Random random = new Random(7);
        for (int i = 0; i < 30; i++) {
            String text = twoSquares("[3, 5, 6, 7]")
                    .replace(
                            "[6, 2, 2, 0]",
                            "[6, " + (2 + random.nextDouble()) + ", " + (2 + random.nextDouble()) + ", 0]");
            assertThatThrownBy(() -> Models.solve(text))
                    .isInstanceOf(AnalysisException.class)
                    .hasMessageContaining("mechanism: node 6");
        }
    }

    @Test
    void aSeparatePartIsNamed() {
        assertThatThrownBy(() -> Models.solve(twoSquares("[8, 5, 6, 7]")))
                .hasMessageStartingWith("The separate part with element 2");
    }

    @Test
    void aVerySlenderBeamIsNoMechanism() {
        Results results = Models.solve(GOOD.replace("\"y\": 20", "\"y\": 0"), "b", "0.1", "h", "0.5");
        assertThat(results.reading("tip").value()).isCloseTo(-1e8 / (8 * Models.E * 1e-3 / 12), withinPercentage(1));
    }

    @Test
    void aCancelledRunStops() {
        List<String> stages = new ArrayList<>();
        Progress cancelsOnOrdering = new Progress() {
            @Override
            public void stage(String name) {
                stages.add(name);
            }

            @Override
            public void fraction(double done) {}

            @Override
            public boolean isCancelled() {
                return stages.contains("Ordering");
            }
        };
        assertThatThrownBy(() -> Job.solve(ModelFile.parse(GOOD), null, 1, cancelsOnOrdering))
                .isInstanceOf(CancellationException.class);
        assertThat(stages).endsWith("Ordering");
    }

    private static String twoSquares(String second) {
        return """
                {"version": 1, "kind": "plane-stress", "units": "none",
                 "explicitMesh": {"nodes": [[1, 0, 0, 0], [2, 1, 0, 0], [3, 1, 1, 0], [4, 0, 1, 0], [5, 2, 1, 0], [6, 2, 2, 0], [7, 1, 2, 0], [8, 1, 1, 0]],
                                  "blocks": [{"element": "Q4", "cells": [[1, [1, 2, 3, 4]], [2, %s]]}]},
                 "materials": [{"type": "isotropic", "name": "m", "youngsModulus": 1, "poissonsRatio": 0.3}],
                 "sections": [{"type": "homogeneous", "name": "s", "material": "m", "thickness": 1}],
                 "supports": [{"type": "fixed", "name": "f", "on": ["element 1 side 1"]}],
                 "loads": [{"type": "point-load", "name": "p", "on": ["node 4"], "fx": 1}]}""".formatted(second);
    }
}
