package org.isopar.mesh.planar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.isopar.problem.InputException;
import org.isopar.progress.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanarMesherTest {
    private static final double[] SQUARE = {0, 0, 2, 0, 4, 0, 4, 2, 4, 4, 2, 4, 0, 4, 0, 2};
    private static final int[] SQUARE_LOOP = IntStream.range(0, 8).toArray();

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void randomOutlinesAreCoveredOnceByConvexConformingCells(int corners) {
        for (int seed = 0; seed < 120; seed++) {
            RandomDomain random = RandomDomain.of(seed);
            assertValid(random.domain(), mesh(corners, random.domain(), random.size()));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void chainsAndPointsAreKept(int corners) {
        PlanarDomain domain = new PlanarDomain(
                squareWith(1.2, 1.9, 2.3, 2.2, 3, 0.9, 1, 3.1, 2.2, 3.2),
                List.of(SQUARE_LOOP),
                List.of(new int[] {7, 8, 9}, new int[] {11, 12}));
        assertValid(domain, mesh(corners, domain, (x, y) -> 1));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void aHoleMayTouchTheOutlineAtANode(int corners) {
        PlanarDomain domain = new PlanarDomain(
                squareWith(3, 1.5, 2, 2.5, 1, 1.5), List.of(SQUARE_LOOP, new int[] {1, 8, 9, 10}), List.of());
        assertValid(domain, mesh(corners, domain, (x, y) -> 1.5));
    }

    @Test
    void aTriangleWithSixSegmentsBecomesThreeQuads() {
        PlanarDomain domain = polygon(0, 0, 1, 0, 2, 0, 1.5, 0.9, 1, 1.8, 0.5, 0.9);
        PlanarMesh mesh = mesh(4, domain, (x, y) -> 1);
        assertValid(domain, mesh);
        assertThat(mesh.cellCount()).isEqualTo(3);
    }

    @Test
    void aDartIsFilledWithConvexQuads() {
        PlanarDomain domain = polygon(0, 0, 10, 9.9, 20, 0, 10, 10);
        assertValid(domain, mesh(4, domain, (x, y) -> 20));
    }

    @Test
    void theSameDomainGivesTheSameMesh() {
        RandomDomain random = RandomDomain.of(7);
        assertThat(mesh(4, random.domain(), random.size()))
                .usingRecursiveComparison()
                .isEqualTo(mesh(4, random.domain(), random.size()));
    }

    @Test
    void anOddOutlineIsRefusedForQuads() {
        assertThatThrownBy(() -> mesh(4, polygon(0, 0, 1, 0, 0, 1), (x, y) -> 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("odd number");
    }

    @Test
    void anOutlineThatCrossesItselfIsRefused() {
        assertThatThrownBy(() -> mesh(3, polygon(0, 0, 1, 1, 1, 0, 0, 1), (x, y) -> 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("crosses");
    }

    private static double[] squareWith(double... more) {
        double[] xy = Arrays.copyOf(SQUARE, SQUARE.length + more.length);
        System.arraycopy(more, 0, xy, SQUARE.length, more.length);
        return xy;
    }

    private static PlanarDomain polygon(double... xy) {
        return new PlanarDomain(xy, List.of(IntStream.range(0, xy.length / 2).toArray()), List.of());
    }

    private static PlanarMesh mesh(int corners, PlanarDomain domain, SizeFunction size) {
        return corners == 3
                ? PlanarMesher.triangles(domain, size, Progress.NONE)
                : PlanarMesher.quads(domain, size, Progress.NONE);
    }

    private static void assertValid(PlanarDomain domain, PlanarMesh mesh) {
        assertThat(Arrays.copyOf(mesh.xy(), domain.xy().length)).isEqualTo(domain.xy());
        assertThat(Arrays.stream(mesh.cells()).distinct().count()).isEqualTo(mesh.nodeCount());
        int corners = mesh.corners();
        Set<List<Integer>> sides = new HashSet<>();
        double area = 0;
        double leastTurn = Double.POSITIVE_INFINITY;
        for (int first = 0; first < mesh.cells().length; first += corners) {
            int[] cell = Arrays.copyOfRange(mesh.cells(), first, first + corners);
            area += area(mesh.xy(), cell);
            for (int i = 0; i < corners; i++) {
                sides.add(List.of(cell[i], cell[(i + 1) % corners]));
                leastTurn =
                        Math.min(leastTurn, area(mesh.xy(), cell[i], cell[(i + 1) % corners], cell[(i + 2) % corners]));
            }
        }
        assertThat(leastTurn).isPositive();
        assertThat(sides.size()).isEqualTo(mesh.cells().length);
        for (int[] chain : domain.chains()) {
            for (int i = 1; i < chain.length; i++) {
                assertThat(sides).contains(List.of(chain[i - 1], chain[i]), List.of(chain[i], chain[i - 1]));
            }
        }
        double expected = 0;
        for (int[] loop : domain.loops()) {
            expected += (expected == 0 ? 1 : -1) * Math.abs(area(domain.xy(), loop));
            for (int i = 0; i < loop.length; i++) {
                int next = loop[(i + 1) % loop.length];
                assertThat(sides.remove(List.of(loop[i], next)) ^ sides.remove(List.of(next, loop[i])))
                        .isTrue();
            }
        }
        assertThat(sides.stream().allMatch(side -> sides.contains(List.of(side.get(1), side.get(0)))))
                .isTrue();
        assertThat(area).isCloseTo(expected, withinPercentage(1e-8));
    }

    private static double area(double[] xy, int... polygon) {
        double sum = 0;
        for (int i = 0; i < polygon.length; i++) {
            int a = polygon[i];
            int b = polygon[(i + 1) % polygon.length];
            sum += xy[2 * a] * xy[2 * b + 1] - xy[2 * b] * xy[2 * a + 1];
        }
        return sum / 2;
    }
}
