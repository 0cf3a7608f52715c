package org.isopar.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.isopar.geometry.Topology;
import org.isopar.linalg.Vec3;
import org.isopar.problem.InputException;
import org.isopar.shape.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MappedMeshTest {
    private static final Topology SQUARE =
            Drawing.of("0 0, 10 0, 10 10, 0 10").point("p", 4.9, 5.2).topology();

    @Test
    void aRectangleIsMappedAutomatically() {
        Measured grid = Measured.of(Drawing.of("0 0, 30 0, 30 10, 0 10"), Shape.QUAD9, 2.5, Method.AUTOMATIC);
        assertThat(grid.mesh().cellCount()).isEqualTo(12 * 4);
        assertThat(grid.mesh().nodeCount()).isEqualTo(25 * 9);
        assertThat(grid.mean()).isCloseTo(1, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"RISING, 16", "FALLING, 0", "ALTERNATING, 8", "SHORTER, 16"})
    void diagonalsRunAsAsked(Diagonals diagonals, int rising) {
        Topology fromTopRight = Drawing.of("10 10, 0 10, 0 0, 10 0").topology();
        Measured grid = Measured.of(
                fromTopRight,
                Specs.of(Shape.TRI3, 2.5).map("face", diagonals, false).build());
        assertThat(grid.sidesSharedBy(2).stream()
                        .map(side -> grid.mesh()
                                .position(side.get(0))
                                .minus(grid.mesh().position(side.get(1))))
                        .filter(along -> along.x() * along.y() > 1))
                .hasSize(rising);
    }

    @Test
    void theDistortedPatternGrowsOppositeWaysOnOppositeSides() {
        Measured grid = Measured.of(
                SQUARE,
                Specs.of(Shape.QUAD4, 2.5).map("face", Diagonals.SHORTER, true).build());
        assertThat(xs(grid, "a0")).containsExactly(new double[] {0, 1, 3, 6, 10}, within(1e-9));
        assertThat(xs(grid, "a2")).containsExactly(new double[] {0, 4, 7, 9, 10}, within(1e-9));
    }

    @Test
    void aBiasCarriesOverToTheOppositeSide() {
        Measured grid =
                Measured.of(SQUARE, Specs.of(Shape.QUAD4, 5).divide("a0", 4, 8).build());
        double[] expected = {0, 10 / 15.0, 30 / 15.0, 70 / 15.0, 10};
        assertThat(xs(grid, "a0")).containsExactly(expected, within(1e-9));
        assertThat(xs(grid, "a2")).containsExactly(expected, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(names = {"TRI6", "TRI10", "QUAD8", "QUAD9", "QUAD16"})
    void cellsOfAStraightSidedFaceHaveTheirNodesWhereTheirCornersPutThem(Shape shape) {
        Topology cook = Drawing.of("0 0, 48 44, 48 60, 0 44").topology();
        Mesh mesh = Measured.of(
                        cook,
                        Specs.of(shape, 20).map("face", Diagonals.RISING, true).build())
                .mesh();
        double[] corners = new double[3 * shape.nodeCount()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            mesh.gather(cell, corners);
            for (int a = 0; a < shape.nodeCount(); a++) {
                for (int axis = 0; axis < 2; axis++) {
                    assertThat(corners[3 * a + axis])
                            .isCloseTo(shape.linear().at(shape.node(a)).interpolate(corners, axis), within(1e-9));
                }
            }
        }
    }

    @Test
    void theInnerSidesOfAThinRingAreCurvedToo() {
        Topology ring = Drawing.of("10 0, 10.1 0 90, 0 10.1, 0 10 -90").topology();
        Measured grid =
                Measured.of(ring, Specs.of(Shape.QUAD8, 8).divide("a0", 4, 1).build());
        assertThat(grid.mesh().cellCount()).isEqualTo(8);
        assertThat(grid.size()).isCloseTo(Math.PI / 4 * 2.01, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"QUAD4, 27", "TRI3, 36"})
    void aTriangleBecomesThreeGridsOrOneLattice(Shape shape, int cells) {
        Measured grid = Measured.of(Drawing.of("0 0, 6 0, 3 5.196"), shape, 1, Method.MAPPED);
        assertThat(grid.mesh().cellCount()).isEqualTo(cells);
        assertThat(grid.worst()).isGreaterThan(0.85);
    }

    @Test
    void aSideMayConsistOfSeveralEdges() {
        Measured grid =
                Measured.of(Drawing.of("0 0, 3.3 0, 10 0, 10 4, 8.5 4, 6.2 4, 0 4"), Shape.QUAD4, 1, Method.MAPPED);
        assertThat(grid.sides("a0", "a1")).hasSameSizeAs(grid.sides("a3", "a4", "a5"));
        assertThat(grid.mesh().cellCount()).isEqualTo(4 * grid.sides("a0", "a1").size());
    }

    @Test
    void theNearestNodeMovesOntoANeededPoint() {
        Measured grid = Measured.of(
                SQUARE,
                Specs.of(Shape.QUAD4, 2.5).method(Method.MAPPED).need("p").build());
        assertThat(grid.positions("p")).containsExactly(new Vec3(4.9, 5.2, 0));
        assertThat(grid.mesh().nodeCount()).isEqualTo(25);
    }

    @Test
    void unequalOppositeSidesAreMeshedFreelyUnlessMappingIsDemanded() {
        Specs unequal = Specs.of(Shape.QUAD4, 2).divide("a0", 4, 1).divide("a2", 7, 1);
        assertThat(Measured.of(SQUARE, unequal.build()).size()).isCloseTo(100, within(1e-9));
        assertThatThrownBy(
                        () -> Measured.of(SQUARE, unequal.method(Method.MAPPED).build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("equal divisions on opposite sides");
    }

    @Test
    void aFaceWithSixCornersCannotBeMapped() {
        assertThatThrownBy(() -> Measured.of(Drawing.of("0 0, 8 0, 8 3, 3 3, 3 9, 0 9"), Shape.QUAD4, 1, Method.MAPPED))
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(e.problems().get(0).places()).isEqualTo(List.of("face")))
                .hasMessageContaining("three or four corners");
    }

    private static double[] xs(Measured measured, String id) {
        return measured.positions(id).stream().mapToDouble(Vec3::x).sorted().toArray();
    }
}
