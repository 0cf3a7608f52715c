package org.isopar.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.isopar.geometry.Topology;
import org.isopar.linalg.Vec3;
import org.isopar.shape.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class FreeMeshTest {
    static List<Outline> outlines() {
        return Outline.twenty();
    }

    @ParameterizedTest
    @MethodSource("outlines")
    void quadsMeetTheQualityBar(Outline outline) {
        Measured quads = Measured.of(Drawing.of(outline), Shape.QUAD4, outline.size(), Method.FREE);
        assertThat(quads.cells().allMatch(cell -> quads.mesh().shape(cell) == Shape.QUAD4))
                .isTrue();
        assertThat(quads.worst()).isGreaterThanOrEqualTo(0.5);
        assertThat(quads.mean()).isGreaterThanOrEqualTo(0.90);
        assertThat(quads.mesh().cellCount() * outline.size() * outline.size() / outline.area())
                .isBetween(0.8, 1.25);
    }

    @ParameterizedTest
    @MethodSource("outlines")
    void trianglesAreNearlyEquilateral(Outline outline) {
        Measured triangles = Measured.of(Drawing.of(outline), Shape.TRI3, outline.size(), Method.FREE);
        // The first cells inside a tip of under 30° are as sharp as the tip, wherever their nodes go.
        List<Vec3> tips = outline.tips();
        assertThat(triangles
                        .cells()
                        .filter(cell -> tips.stream()
                                .allMatch(tip -> tip.distance(triangles.mesh().centre(cell)) > 2 * outline.size()))
                        .mapToDouble(triangles::scaledJacobian)
                        .min()
                        .orElseThrow())
                .isGreaterThanOrEqualTo(0.5);
        assertThat(triangles.mean()).isGreaterThanOrEqualTo(0.90);
    }

    @ParameterizedTest
    @EnumSource(names = {"TRI3", "TRI6", "TRI10", "QUAD4", "QUAD8", "QUAD9", "QUAD16"})
    void randomOutlinesGetConformingPositiveCellsThatCoverThem(Shape shape) {
        Random random = new Random(shape.ordinal());
        for (int i = 0; i < 12; i++) {
            Outline outline = Outline.random(random, shape.order() > 1);
            Topology topology = Drawing.of(outline).topology();
            Measured measured = Measured.of(topology, MeshSpec.of(shape, outline.size(), Method.FREE));
            String[] edges = topology.edges().stream().map(Topology.Edge::id).toArray(String[]::new);
            assertThat(measured.sidesSharedBy(1)).containsExactlyInAnyOrderElementsOf(measured.sides(edges));
            assertThat(measured.usesEveryNode()).isTrue();
            assertThat(measured.size()).isCloseTo(outline.area(), withinPercentage(shape.order() > 1 ? 0.2 : 1e-8));
        }
    }

    @Test
    void aHoleIsRingedByWholeRowsOfSquareCells() {
        Drawing plate = Drawing.of("0 0, 100 0, 100 60, 0 60", Outline.hole(50, 30, 5));
        Measured measured = Measured.of(
                plate.topology(), Specs.of(Shape.QUAD4, 6).turn(Math.PI / 20).build());
        for (String half : List.of("b0", "b1")) {
            Group edge = measured.group(half);
            assertThat(edge.sideCount()).isEqualTo(20);
            assertThat(IntStream.range(0, 20)
                            .mapToDouble(i -> measured.scaledJacobian(edge.sides()[2 * i]))
                            .min()
                            .orElseThrow())
                    .isGreaterThan(0.95);
        }
    }

    @Test
    void midSideNodesLieOnTheArc() {
        Measured disc = Measured.of(Drawing.of(Outline.circle(0, 0, 10)), Shape.QUAD8, 3, Method.FREE);
        assertThat(disc.positions("a0")).hasSize(2 * disc.group("a0").sideCount() + 1);
        assertThat(disc.positions("a0"))
                .allSatisfy(node -> assertThat(node.length()).isCloseTo(10, within(1e-12)));
    }

    @Test
    void aLocalSizeGradesSmoothlyToTheGlobalOne() {
        Topology corner = Drawing.of("0 0, 80 0, 80 30, 30 30, 30 90, 0 90").topology();
        Measured measured =
                Measured.of(corner, Specs.of(Shape.QUAD4, 6).size("a3_", 0.05).build());
        assertThat(measured.worst()).isGreaterThan(0.5);
        for (List<Integer> side : measured.sidesSharedBy(2)) {
            Vec3 from = measured.mesh().position(side.get(0));
            Vec3 to = measured.mesh().position(side.get(1));
            double wanted = Math.min(6, 0.05 + 0.25 * from.towards(to, 0.5).distance(new Vec3(30, 30, 0)));
            assertThat(from.distance(to) / wanted).isBetween(0.4, 2.0);
        }
    }

    @Test
    void onlyNeededAnchorsGetNodes() {
        Topology plate = Drawing.of("0 0, 10 0, 10 8, 0 8")
                .point("probe", 3.3, 4.1)
                .point("idle", 7.1, 2.2)
                .topology();
        Measured measured =
                Measured.of(plate, Specs.of(Shape.QUAD9, 1).need("probe").build());
        assertThat(measured.positions("probe")).containsExactly(new Vec3(3.3, 4.1, 0));
        assertThat(measured.mesh().groups()).doesNotContainKey("idle");
        assertThat(measured.usesEveryNode()).isTrue();
    }

    @Test
    void cellsFollowACurveInsideTheFace() {
        Drawing cracked = Drawing.of("0 0, 100 0, 100 60, 0 60").path("k", "30 20, 60 38 60, 80 30");
        Measured measured = Measured.of(cracked, Shape.QUAD8, 5, Method.AUTOMATIC);
        assertThat(measured.sides("k0", "k1")).isNotEmpty().isSubsetOf(measured.sidesSharedBy(2));
    }

    @Test
    void aCoarseThinRingIsRefinedUntilItsCirclesStayApart() {
        Drawing ring = Drawing.of(Outline.circle(0, 0, 10), "7 7 -180, -7 -7 -180");
        assertThat(Measured.of(ring, Shape.QUAD8, 100, Method.FREE).size()).isCloseTo(2 * Math.PI, withinPercentage(1));
    }

    @Test
    void aHoleMayTouchTheOutline() {
        Drawing plate = Drawing.of("0 0, 10 0 -180, 10 10 -180, 10 0, 20 0, 20 20, 0 20");
        assertThat(Measured.of(plate, Shape.QUAD8, 1.5, Method.FREE).size())
                .isCloseTo(400 - 25 * Math.PI, withinPercentage(0.01));
    }
}
