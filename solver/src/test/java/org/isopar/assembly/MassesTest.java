package org.isopar.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.Models;
import org.isopar.element.Catalogue;
import org.isopar.element.Dof;
import org.isopar.element.ElementType;
import org.isopar.element.Family;
import org.isopar.element.ModelKind;
import org.isopar.io.json.ModelFile;
import org.isopar.job.Job;
import org.isopar.linalg.SymmetricMatrix;
import org.isopar.linalg.Vec3;
import org.isopar.linalg.Vectors;
import org.isopar.model.MassMatrix;
import org.isopar.model.Records;
import org.isopar.problem.InputException;
import org.isopar.progress.Progress;
import org.isopar.shape.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MassesTest {
    static Stream<Arguments> elements() {
        return Arrays.stream(ModelKind.values())
                .flatMap(kind -> Catalogue.usableIn(kind).stream()
                        .filter(type -> type.family() != Family.SPRING)
                        .map(type -> Arguments.of(type.name(), kind)));
    }

    /** The reference cell, stretched twice along x and moved to x = 5. Its density is 3. */
    @ParameterizedTest
    @MethodSource("elements")
    void everySchemeKeepsTheMassOfEveryElement(String name, ModelKind kind) {
        ElementType type = Catalogue.named(name, kind);
        Shape shape = type.shape();
        double volume =
                switch (shape.figure()) {
                    case LINE -> 2;
                    case TRIANGLE -> 0.5;
                    case QUADRILATERAL -> 4;
                    case TETRAHEDRON -> 1.0 / 6;
                    case WEDGE -> 1;
                    case BRICK -> 8;
                };
        double centre = 5 + 2 * shape.figure().centre()[0];
        boolean round = kind == ModelKind.AXISYMMETRIC;
        double depth = shape.dimension() == 3 || (round && shape.dimension() == 2) ? 1 : 0.25;
        double exact = 3 * 2 * volume * depth * (round ? 2 * Math.PI * centre : 1);
        Structure structure = oneCell(type, kind, "");
        MassProperties properties = MassProperties.of(structure);
        assertThat(properties.mass()).isCloseTo(exact, withinPercentage(1e-10));
        assertThat(properties.centre().x()).isCloseTo(round ? 0 : centre, within(1e-12));
        for (MassMatrix scheme : MassMatrix.values()) {
            SymmetricMatrix mass;
            try {
                mass = new Masses(structure, scheme, false, Progress.NONE).matrix();
            } catch (InputException negative) {
                assertThat(scheme).isIn(MassMatrix.ROW_SUM, MassMatrix.NODAL_QUADRATURE);
                assertThat(shape.order()).isGreaterThan(1);
                continue;
            }
            for (Dof motion : kind.rigidMotions()) {
                if (!motion.isRotation()) {
                    assertThat(inertia(structure, mass, motion))
                            .as("%s", scheme)
                            .isCloseTo(exact, withinPercentage(1e-7));
                }
            }
        }
    }

    /** Cook, Malkus, Plesha 1989, 13.3: with 3 x 3 points, 3/76 at a corner and 16/76 at a side. */
    @Test
    void hrzSharesAnEightNodeRectangleAsTheTextbookDoes() {
        Structure structure = oneCell(Catalogue.named("Q8", ModelKind.PLANE_STRESS), ModelKind.PLANE_STRESS, "");
        SymmetricMatrix mass = new Masses(structure, MassMatrix.HRZ, false, Progress.NONE).matrix();
        assertThat(mass.values()).hasSize(mass.size());
        assertThat(mass.diagonal(Dof.UX.of(0)) / 6).isCloseTo(3.0 / 76, within(1e-14));
        assertThat(mass.diagonal(Dof.UY.of(5)) / 6).isCloseTo(16.0 / 76, within(1e-14));
    }

    @Test
    void anOffsetShellAndAnOffsetBeamTurnAsTheSolidsThatTheyStandFor() {
        Structure shell = oneCell(Catalogue.named("MITC4", ModelKind.SHELL), ModelKind.SHELL, ", \"offset\": 0.5");
        assertThat(MassProperties.of(shell).centre().z()).isCloseTo(0.5, within(1e-12));
        assertThat(inertia(shell, Dof.RX)).isCloseTo(6 * ((4 + 0.0625) / 12 + 0.25), within(1e-12));
        Structure beam =
                oneCell(Catalogue.named("BEAM2S", ModelKind.SPACE_FRAME), ModelKind.SPACE_FRAME, ", \"offsetY\": 2");
        assertThat(MassProperties.of(beam).centre().z()).isCloseTo(2, within(1e-12));
        assertThat(inertia(beam, Dof.RX)).isCloseTo(3 * (0.5 / 12 + 4), within(1e-12));
        assertThat(inertia(beam, Dof.RY)).isCloseTo(3 * ((16 + 0.25) / 12 + 25 + 4), within(1e-10));
    }

    @Test
    void aLaminateHasTheInertiaOfItsPlies() {
        Structure structure = structure(Models.rectangle("shell", "MITC4", "\"probes\": []")
                .replace(
                        "\"materials\": [",
                        "\"materials\": [{\"type\": \"isotropic\", \"name\": \"Foam\", \"youngsModulus\": 1, \"poissonsRatio\": 0, \"density\": 0}, ")
                .replace("\"homogeneous\"", "\"laminate\"")
                .replace("\"material\": \"Steel\", \"thickness\": \"t\"", """
                        "plies": [{"material": "Foam", "thickness": 3, "angle": 0}, {"material": "Steel", "thickness": 1, "angle": 0}]"""));
        double mass = Models.DENSITY * 4000;
        assertThat(MassProperties.of(structure).centre().z()).isCloseTo(1.5, within(1e-12));
        assertThat(inertia(structure, Dof.RX)).isCloseTo(mass * (1600 / 3.0 + 7 / 3.0), withinPercentage(1e-9));
    }

    @Test
    void pointMassesCountAndAreChecked() {
        String text = Models.rectangle(
                "plane-stress", "Q4", "\"masses\": [{\"name\": \"Lug\", \"on\": [\"p2\"], \"mass\": \"64 g\"}]");
        MassProperties properties = MassProperties.of(structure(text));
        assertThat(properties.mass()).isCloseTo(128e-6, withinPercentage(1e-9));
        assertThat(properties.centre().distance(new Vec3(75, 10, 0))).isLessThan(1e-9);
        assertThatThrownBy(() -> MassProperties.of(structure(text.replace("[\"p2\"]", "[\"top\"]"))))
                .hasMessageContainingAll("Lug", "no point");
        assertThatThrownBy(() -> MassProperties.of(structure(text.replace("\"64 g\"", "1, \"inertiaZ\": 1"))))
                .hasMessageContainingAll("Lug", "does not rotate");
    }

    private static double inertia(Structure structure, Dof motion) {
        return inertia(structure, new Masses(structure, MassMatrix.CONSISTENT, false, Progress.NONE).matrix(), motion);
    }

    /** rᵀ M r for a unit rigid motion about the origin. */
    private static double inertia(Structure structure, SymmetricMatrix mass, Dof motion) {
        double[] rigid = new double[mass.size()];
        Arrays.setAll(
                rigid, i -> Dof.ALL.get(i % 6).under(motion, structure.mesh().position(i / 6)));
        return Vectors.dot(rigid, mass.times(rigid));
    }

    private static Structure oneCell(ElementType type, ModelKind kind, String more) {
        Shape shape = type.shape();
        String section =
                switch (type.family()) {
                    case BEAM -> "'beam', 'profile': {'type': 'rectangle', 'width': 0.5, 'height': 0.5}";
                    case BAR -> "'bar', 'area': 0.25";
                    case WALL -> "'wall', 'thickness': 0.25";
                    default ->
                        "'homogeneous'"
                                + (kind == ModelKind.SOLID || kind == ModelKind.AXISYMMETRIC
                                        ? ""
                                        : ", 'thickness': 0.25");
                };
        return structure("""
                {"version": 1, "kind": "%s", "units": "none",
                 "explicitMesh": {"nodes": [%s], "blocks": [{"element": "%s", "cells": [[1, %s]]}]},
                 "materials": [{"type": "isotropic", "name": "Stuff", "youngsModulus": 1, "poissonsRatio": 0.3, "density": 3}],
                 "sections": [{"type": %s, "name": "All", "on": ["element 1"], "material": "Stuff"%s}]}
                """.formatted(
                Records.words(kind.name(), "-"),
                IntStream.range(0, shape.nodeCount())
                        .mapToObj(a -> "[" + (a + 1) + ", " + (5 + 2 * shape.node(a)[0]) + ", " + shape.node(a)[1]
                                + ", " + shape.node(a)[2] + "]")
                        .collect(Collectors.joining(", ")),
                type.name(),
                Arrays.toString(IntStream.rangeClosed(1, shape.nodeCount()).toArray()),
                section.replace('\'', '"'),
                more));
    }

    private static Structure structure(String text) {
        return new Structure(Job.mesh(ModelFile.parse(text), null, Progress.NONE));
    }
}
