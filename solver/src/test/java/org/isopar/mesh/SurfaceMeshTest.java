package org.isopar.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Objects;
import org.isopar.linalg.Vec3;
import org.isopar.shape.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurfaceMeshTest {
    @ParameterizedTest
    @EnumSource(Method.class)
    void aCylinderIsClosedAlongItsSeam(Method method) {
        Measured tube =
                Measured.of(new Drawing().path("p", "10 0, 10 25").revolve("r", 360, "p0"), Shape.QUAD9, 3, method);
        assertThat(tube.sidesSharedBy(1)).containsExactlyInAnyOrderElementsOf(tube.sides("r.p0_", "r.p1_"));
        assertThat(tube.positions("r"))
                .allSatisfy(node -> assertThat(Math.hypot(node.x(), node.z())).isCloseTo(10, within(1e-12)));
        assertThat(tube.size()).isCloseTo(500 * Math.PI, withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource({"QUAD8, 1.5", "TRI6, 1.5", "QUAD9, 100", "TRI6, 100"})
    void aSphereIsWatertightAndWellShapedAtItsPoles(Shape shape, double size) {
        Measured ball = Measured.of(
                new Drawing().path("p", "0 -10 180, 0 10").revolve("r", 360, "p0"), shape, size, Method.AUTOMATIC);
        assertThat(ball.sidesSharedBy(1)).isEmpty();
        assertThat(ball.worst()).isGreaterThan(0.5);
        assertThat(ball.size()).isCloseTo(400 * Math.PI, withinPercentage(1));
        Mesh mesh = ball.mesh();
        double[] normals = Objects.requireNonNull(mesh.normals());
        double sense = Math.signum(Vec3.at(normals, 0).dot(mesh.position(mesh.node(0, 0))));
        for (int slot = 0; slot < mesh.slotCount(); slot++) {
            Vec3 position = mesh.position(mesh.node(slot / shape.nodeCount(), slot % shape.nodeCount()));
            assertThat(position.length()).isCloseTo(10, within(1e-12));
            assertThat(Vec3.at(normals, slot).dot(position) * sense).isCloseTo(10, within(1e-4));
        }
    }

    @Test
    void anOctantOfASphereIsMappedAsATriangle() {
        Measured octant = Measured.of(
                new Drawing().path("p", "10 0 90, 0 10").revolve("r", 90, "p0"), Shape.QUAD4, 2, Method.AUTOMATIC);
        assertThat(octant.mesh().cellCount()).isEqualTo(3 * 4 * 4);
        assertThat(octant.worst()).isGreaterThan(0.7);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3, 18, 80})
    void aConeClosesAtItsTip(double height) {
        Measured cone = Measured.of(
                new Drawing().path("p", "10 0, 0 " + height).revolve("r", 360, "p0"), Shape.QUAD4, 2, Method.AUTOMATIC);
        assertThat(cone.sidesSharedBy(1)).containsExactlyInAnyOrderElementsOf(cone.sides("r.p0_"));
        assertThat(cone.size()).isCloseTo(Math.PI * 10 * Math.hypot(10, height), withinPercentage(2));
        assertThat(cone.mean()).isGreaterThan(0.9);
    }

    @Test
    void aVesselWithMappedShellAndFreeHeadsIsWatertight() {
        Drawing vessel =
                new Drawing().path("p", "0 -10 90, 10 0, 10 25 90, 0 35").revolve("r", 360, "p0", "p1", "p2");
        Measured measured = Measured.of(vessel, Shape.QUAD8, 0, Method.AUTOMATIC);
        assertThat(measured.sidesSharedBy(1)).isEmpty();
        assertThat(measured.worst()).isGreaterThan(0.5);
        assertThat(measured.size()).isCloseTo(900 * Math.PI, withinPercentage(0.05));
    }

    @Test
    void aFreeMeshOfASkewSaddleIsAsGoodAsAPlaneOne() {
        Measured saddle = Measured.of(
                new Drawing().surface("s", "10*u + 12*v", "10*v", "6*(u - 0.5)*(v - 0.5)"),
                Shape.QUAD4,
                0.7,
                Method.FREE);
        assertThat(saddle.worst()).isGreaterThan(0.5);
        assertThat(saddle.mean()).isGreaterThan(0.9);
    }

    @Test
    void aBulgeBetweenStraightEdgesIsRefinedByItsCurvature() {
        Drawing bulge = new Drawing().surface("s", "10*u", "10*v", "64*u*(1 - u)*v*(1 - v)");
        Measured measured = Measured.of(
                bulge.topology(), Specs.of(Shape.QUAD4, 10).turn(0.2).build());
        assertThat(measured.group("s.v0").sideCount()).isGreaterThanOrEqualTo(10);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void threePlatesShareTheirNodesAtATJunction(Method method) {
        Drawing tee = new Drawing()
                .path("f", "-5 0, 0 0, 6.3 0")
                .path("w", "0 0, 0 3")
                .extrude("e", 20, "f0", "f1", "w0");
        Measured measured = Measured.of(
                tee.topology(),
                Specs.of(Shape.QUAD8, 2).method(method).size("e.w0", 1).build());
        assertThat(measured.sidesSharedBy(3)).isNotEmpty().containsExactlyInAnyOrderElementsOf(measured.sides("e.f1_"));
    }

    @Test
    void aFlippedFaceTurnsItsCellsAndNormalsOver() {
        Measured plate = Measured.of(Drawing.of("0 0, 4 0, 4 3, 0 3").flip("face"), Shape.QUAD9, 1, Method.AUTOMATIC);
        assertThat(Vec3.at(Objects.requireNonNull(plate.mesh().normals()), 0).z())
                .isEqualTo(-1);
        assertThat(plate.size()).isCloseTo(12, within(1e-9));
    }
}
