package org.isopar.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.isopar.geometry.Topology;
import org.isopar.problem.InputException;
import org.isopar.progress.Progress;
import org.isopar.shape.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MesherTest {
    private static final Topology PLATE =
            Drawing.of("0 0, 100 0, 100 60, 0 60", Outline.hole(50, 30, 8)).topology();

    @ParameterizedTest
    @EnumSource(names = {"TRI3", "QUAD4", "QUAD8"})
    void neighboursShareTheNodesOfTheirCommonEdge(Shape shape) {
        Drawing pair = Drawing.of("0 0, 30 0, 30 21, 0 21")
                .path("n", "30 0, 50 -5 120, 50 25, 42 31, 30 21")
                .region("g", "a1", "n0", "n1", "n2", "n3");
        Measured measured = Measured.of(pair, shape, 3, Method.AUTOMATIC);
        assertThat(measured.sidesSharedBy(1))
                .containsExactlyInAnyOrderElementsOf(measured.sides("a0", "a2", "a3", "n0", "n1", "n2", "n3"));
        assertThat(measured.sides("a1")).isNotEmpty().isSubsetOf(measured.sidesSharedBy(2));
    }

    @Test
    void aFrameGetsLineCellsThatMeetAtItsJoints() {
        Topology frame = new Drawing().path("f", "0 0, 0 4, 6 4, 9 9").topology();
        Measured measured = Measured.of(
                frame,
                Specs.of(Shape.LINE2, 1)
                        .line("f0", Shape.LINE2)
                        .line("f1", Shape.LINE3)
                        .divide("f1", 2, 1)
                        .build());
        assertThat(measured.mesh().cellCount()).isEqualTo(6);
        assertThat(measured.mesh().nodeCount()).isEqualTo(9);
        assertThat(measured.mesh().groups()).containsKeys("f0", "f1", "f1_").doesNotContainKeys("f2", "f3_");
    }

    @ParameterizedTest
    @CsvSource({"QUAD4, LINE2, 4", "QUAD8, LINE3, 4", "QUAD8, LINE2, 8"})
    void aStiffenerUsesTheNodesOfItsPlate(Shape plate, Shape line, int cells) {
        Measured measured = Measured.of(
                Drawing.of("0 0, 4 0, 4 2, 0 2").topology(),
                Specs.of(plate, 1).line("a0", line).build());
        assertThat(measured.group("a0").cells()).hasSize(cells);
        assertThat(measured.group("face").nodes()).hasSize(measured.mesh().nodeCount());
    }

    @Test
    void theEstimateIsCloseToTheCount() {
        for (Specs specs : List.of(
                Specs.of(Shape.QUAD4, 3),
                Specs.of(Shape.TRI3, 3),
                Specs.of(Shape.QUAD4, 6).size("b0", 0.2),
                Specs.of(Shape.QUAD4, 6).size("a0_", 0.05),
                Specs.of(Shape.QUAD4, 8).turn(0.05))) {
            assertThat((double) Mesher.estimate(PLATE, specs.build()).cells())
                    .isCloseTo(Mesher.mesh(PLATE, specs.build(), Progress.NONE).cellCount(), withinPercentage(25));
        }
    }

    @Test
    void theDefaultSizeDoesNotDependOnTheScale() {
        Measured metres = Measured.of(Drawing.of("0 0, 0.2 0, 0.2 0.004, 0 0.004"), Shape.QUAD4, 0, Method.AUTOMATIC);
        Measured millimetres = Measured.of(Drawing.of("0 0, 200 0, 200 4, 0 4"), Shape.QUAD4, 0, Method.AUTOMATIC);
        assertThat(metres.mesh().cellCount()).isEqualTo(millimetres.mesh().cellCount());
        assertThat(metres.group("a1").sideCount()).isGreaterThanOrEqualTo(4);
    }

    @Test
    void tooManyCellsAreRefusedBeforeAnyIsMade() {
        for (Specs specs : List.of(
                Specs.of(Shape.QUAD4, 0.05),
                Specs.of(Shape.QUAD4, 1e-300),
                Specs.of(Shape.QUAD4, 5).size("a0", 1e-7),
                Specs.of(Shape.QUAD4, 5).turn(1e-9),
                Specs.of(Shape.QUAD4, 5).divide("a0", Integer.MAX_VALUE, 1))) {
            assertThatThrownBy(() -> Measured.of(PLATE, specs.build()))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("1,000,000");
        }
    }

    @Test
    void anOddOutlineWithEveryDivisionFixedIsRefusedForQuads() {
        MeshSpec spec = Specs.of(Shape.QUAD4, 1)
                .divide("a0", 3, 1)
                .divide("a1", 3, 1)
                .divide("a2", 3, 1)
                .build();
        assertThatThrownBy(() -> Measured.of(Drawing.of("0 0, 3 0, 1 3").topology(), spec))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("face", "even number");
    }

    @Test
    void aControlOnAMissingEdgeIsRefusedByName() {
        assertThatThrownBy(() -> Measured.of(
                        PLATE, Specs.of(Shape.QUAD4, 5).divide("gone", 3, 1).build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("gone");
    }

    @Test
    void bricksNeedASolid() {
        assertThatThrownBy(() -> Measured.of(PLATE, Specs.of(Shape.HEX8, 5).build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Extrude or revolve");
    }

    @Test
    void meshingCanBeCancelledMidway() {
        Progress impatient = new Progress() {
            private int asked;

            @Override
            public void stage(String name) {}

            @Override
            public void fraction(double done) {}

            @Override
            public boolean isCancelled() {
                return ++asked > 10_000;
            }
        };
        assertThatThrownBy(() -> Mesher.mesh(PLATE, Specs.of(Shape.QUAD4, 0.5).build(), impatient))
                .isInstanceOf(CancellationException.class);
    }
}
