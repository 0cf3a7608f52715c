package org.isopar.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.isopar.geometry.Plane;
import org.isopar.linalg.Vec3;
import org.isopar.shape.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SolidMeshTest {
    private static final String PLATE = "0 0, 10 0, 10 6, 0 6";

    @ParameterizedTest
    @CsvSource({"HEX8, 4", "HEX20, -4", "HEX27, 4", "WEDGE6, -4", "WEDGE15, 4"})
    void anExtrusionIsPositiveAndItsFacesHoldAllItsFreeSides(Shape shape, double length) {
        Drawing block = Drawing.of(PLATE, "3 2, 4 4, 6 2").extrude("e", length, "face");
        Measured solid = Measured.of(block, shape, 1.5, Method.AUTOMATIC);
        assertThat(solid.size()).isCloseTo(4 * 57, within(1e-9));
        assertThat(solid.usesEveryNode()).isTrue();
        assertThat(solid.sidesSharedBy(1))
                .containsExactlyInAnyOrderElementsOf(
                        solid.sides("face", "e.face.end", "e.a0", "e.a1", "e.a2", "e.a3", "e.b0", "e.b1", "e.b2"));
        assertThat(solid.positions("e.face.end")).allMatch(node -> node.z() == length);
        assertThat(solid.positions("e.a1")).allMatch(node -> Math.abs(node.x() - 10) < 1e-12);
        assertThat(solid.group("face").cells()).isEmpty();
    }

    @Test
    void aWholeTurnClosesOnItself() {
        Measured ring = Measured.of(
                Drawing.of("5 0, 8 0, 8 2, 5 2").revolve("r", 360, "face"), Shape.HEX20, 1.5, Method.AUTOMATIC);
        assertThat(ring.size()).isCloseTo(78 * Math.PI, withinPercentage(0.01));
        assertThat(ring.sidesSharedBy(1))
                .containsExactlyInAnyOrderElementsOf(ring.sides("r.a0", "r.a1", "r.a2", "r.a3"));
    }

    @ParameterizedTest
    @EnumSource(names = {"HEX20", "HEX27", "WEDGE15"})
    void cellsOnTheAxisCollapseOntoIt(Shape shape) {
        Measured ball = Measured.of(Drawing.of("0 -5 180, 0 5").revolve("r", 360, "face"), shape, 2, Method.AUTOMATIC);
        assertThat(ball.size()).isCloseTo(500 * Math.PI / 3, withinPercentage(0.1));
        assertThat(ball.positions("r"))
                .filteredOn(node -> Math.hypot(node.x(), node.z()) < 1e-9)
                .hasSameSizeAs(ball.positions("a1"));
    }

    @Test
    void solidsSideBySideShareTheirWall() {
        Drawing pair = Drawing.of(PLATE)
                .path("n", "10 0, 15 3, 10 6")
                .region("tip", "a1", "n0", "n1")
                .extrude("e", 4, "face", "tip");
        Measured solid = Measured.of(pair, Shape.HEX20, 1.5, Method.FREE);
        assertThat(solid.sides("e.a1")).isNotEmpty().doesNotHaveDuplicates().isSubsetOf(solid.sidesSharedBy(2));
    }

    @Test
    void aSolidOnTopOfAnotherSharesItsFreeMesh() {
        Drawing stack = Drawing.of("0 0, 10 0, 12 5, 4 9, -1 4")
                .extrude("low", 3, "face")
                .on(Plane.XY, 3)
                .path("t", "4 9, 12 5, 10 0, 0 0, -1 4, 4 9")
                .region("top", "t0", "t1", "t2", "t3", "t4")
                .extrude("high", 2, "top");
        Measured solid = Measured.of(stack, Shape.HEX8, 1.2, Method.FREE);
        assertThat(solid.sides("top"))
                .containsExactlyInAnyOrderElementsOf(solid.sides("low.face.end"))
                .isSubsetOf(solid.sidesSharedBy(2));
        assertThat(solid.size()).isPositive();
    }

    @Test
    void aSolidMayStandOnTheWallOfAnother() {
        Drawing elbow = Drawing.of(PLATE)
                .extrude("e", 4, "face")
                .on(Plane.YZ, 10)
                .path("t", "0 0, 6 0, 6 4, 0 4, 0 0")
                .region("side", "t0", "t1", "t2", "t3")
                .extrude("arm", 5, "side");
        Measured solid = Measured.of(elbow, Shape.HEX20, 1.5, Method.AUTOMATIC);
        assertThat(solid.sides("side")).isNotEmpty().isSubsetOf(solid.sidesSharedBy(2));
        assertThat(solid.size()).isCloseTo(360, within(1e-9));
    }

    @Test
    void divisionsOnOneRailSetTheLayers() {
        Drawing block = Drawing.of(PLATE).point("p", 4, 3.3).extrude("e", 7, "face");
        Measured solid = Measured.of(
                block.topology(),
                Specs.of(Shape.HEX8, 2).divide("e.a2_", 3, 4).need("e.p.end").build());
        assertThat(solid.positions("e").stream()
                        .mapToLong(node -> Math.round(1e6 * node.z()))
                        .distinct())
                .containsExactlyInAnyOrder(0L, 1_000_000L, 3_000_000L, 7_000_000L);
        assertThat(solid.positions("e.p.end")).containsExactly(new Vec3(4, 3.3, 7));
    }
}
