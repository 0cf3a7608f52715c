package org.isopar.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.isopar.Models;
import org.isopar.io.json.ModelFile;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.problem.AnalysisException;
import org.isopar.progress.Progress;
import org.isopar.result.Frame;
import org.isopar.result.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MechanismTest {
    private static final int[][] CORNERS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

    /**
     * Of eight rollers at a rectangle's corners, some stop it exactly if they hold both directions, and hold one of them
     * on two different lines.
     */
    @Test
    void supportsRemovedAtRandomAreMissedExactlyWhenStaticsSays() {
        Random random = new Random(18);
        int refused = 0;
        for (int trial = 0; trial < 120; trial++) {
            List<String> supports = new ArrayList<>();
            List<Set<Integer>> lines = List.of(new HashSet<>(), new HashSet<>());
            for (int i = 0; i < 8; i++) {
                if (random.nextInt(5) < 2) {
                    supports.add("{\"type\": \"roller\", \"name\": \"s%d\", \"on\": [\"p%d\"], \"holds\": \"%s\"}"
                            .formatted(i, i / 2 + 1, "xy".charAt(i % 2)));
                    lines.get(i % 2).add(CORNERS[i / 2][1 - i % 2]);
                }
            }
            Model model = ModelEdits.setParameter(
                    ModelFile.parse(Models.rectangle(
                            "plane-stress", trial % 2 == 0 ? "Q8" : "T3", "\"supports\": " + supports)),
                    "b",
                    "" + 100 * Math.pow(10, -3 * random.nextDouble()));
            boolean held = !lines.get(0).isEmpty()
                    && !lines.get(1).isEmpty()
                    && lines.get(0).size() + lines.get(1).size() > 2;
            assertThat(mechanism(model).isEmpty()).as("%s", supports).isEqualTo(held);
            refused += held ? 0 : 1;
        }
        assertThat(refused).isBetween(20, 100);
    }

    /** A determinate truss needs every bar, however they lie and however their stiffnesses differ. */
    @Test
    void aTrussWithoutAnyOneBarMovesWithoutStretchingTheRest() {
        Random random = new Random(4);
        for (int trial = 0; trial < 60; trial++) {
            List<String> nodes = IntStream.range(0, 10)
                    .mapToObj(
                            i -> List.of(i + 1, i / 2 + 0.3 * random.nextDouble(), i % 2 + 0.3 * random.nextDouble(), 0)
                                    .toString())
                    .toList();
            List<String> bars = new ArrayList<>();
            for (int node = 3; node <= 10; node++) {
                bars.add("[%d, [%d, %d]]".formatted(bars.size() + 1, node - 2, node));
                bars.add("[%d, [%d, %d]]".formatted(bars.size() + 1, node - 1, node));
            }
            double contrast = Math.pow(10, 9 * random.nextDouble());
            assertThat(mechanism(truss(nodes, bars, contrast))).isEmpty();
            bars.remove(1 + random.nextInt(bars.size() - 1));
            Frame frame = mechanism(truss(nodes, bars, contrast)).orElseThrow();
            Mesh mesh = frame.structure().mesh();
            assertThat(frame.largestTranslation()).isGreaterThan(0.99);
            for (int cell = 0; cell < mesh.cellCount(); cell++) {
                int from = mesh.node(cell, 0);
                int to = mesh.node(cell, 1);
                assertThat(frame.translation(to)
                                .minus(frame.translation(from))
                                .dot(mesh.position(to).minus(mesh.position(from))))
                        .isCloseTo(0, within(1e-4));
            }
        }
    }

    @Test
    void anHourglassModeIsShownWhateverTheRoundOff() {
        Random random = new Random(6);
        Model model = ModelFile.parse(Models.rectangle("plane-stress", "Q4R", """
                "supports": [{"type": "pinned", "name": "Pin", "on": ["p1"]}, {"type": "roller", "name": "Roller", "on": ["p2"], "holds": "y"}]"""));
        for (int trial = 0; trial < 20; trial++) {
            assertThat(mechanism(ModelEdits.setParameter(model, "a", "" + (20 + 200 * random.nextDouble())))
                            .orElseThrow()
                            .largestTranslation())
                    .isGreaterThan(0.99);
        }
    }

    @ParameterizedTest
    @CsvSource({"MITC4, 1e-3", "MITC9, 1e-3", "MITC4, 1e-2"})
    void aFoilIsNoMechanism(String element, String thickness) {
        assertThat(mechanism(ModelEdits.setParameter(
                        ModelFile.parse(Models.rectangle("shell", element, """
                "supports": [{"type": "fixed", "name": "Wall", "on": ["left"]}]""")), "t", thickness)))
                .isEmpty();
    }

    @Test
    void theShapeIsTheMotionThatIsNamed() {
        Frame frame = mechanism(ModelFile.parse(Models.rectangle("plane-stress", "Q4", """
                "supports": [{"type": "pinned", "name": "Pin", "on": ["p1"]}]""")))
                .orElseThrow();
        for (int node = 0; node < frame.structure().mesh().nodeCount(); node++) {
            Vec3 at = frame.structure().mesh().position(node);
            assertThat(frame.translation(node).distance(new Vec3(-at.y() / 100, at.x() / 100, 0)))
                    .isLessThan(1e-9);
        }
    }

    /** The last bar is stiff, and rests on all the soft ones. */
    private static Model truss(List<String> nodes, List<String> bars, double contrast) {
        return ModelFile.parse(
                """
                {"version": 1, "kind": "plane-frame", "units": "none",
                 "explicitMesh": {"nodes": %s, "blocks": [{"element": "BAR2", "cells": %s}]},
                 "materials": [{"type": "isotropic", "name": "m", "youngsModulus": 1, "poissonsRatio": 0.3}],
                 "sections": [{"type": "bar", "name": "soft", "material": "m", "area": 1},
                   {"type": "bar", "name": "stiff", "on": ["element %s"], "material": "m", "area": %s}],
                 "supports": [{"type": "pinned", "name": "Wall", "on": ["node 1", "node 2"]}]}""".formatted(nodes, bars, bars.get(bars.size() - 1).substring(1, 3), contrast));
    }

    private static Optional<Frame> mechanism(Model model) {
        List<Supplier<Results>> offered = new ArrayList<>();
        try {
            Job.solve(model, null, 1, Progress.NONE, offered::add);
            return Optional.empty();
        } catch (AnalysisException refused) {
            assertThat(offered).singleElement().isInstanceOf(Mechanism.class);
            return Optional.of(offered.get(0).get().frame());
        }
    }
}
