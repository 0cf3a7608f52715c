package org.isopar.display;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.isopar.shape.Shape;
import org.isopar.shape.ShapeValues;

/**
 * A reference line, triangle or quadrilateral cut into small pieces, so that curved sides and contours draw smoothly.
 *
 * @param sides the vertices along each side in turn; of a line, all of them
 */
record Subdivision(List<ShapeValues> vertices, int[] triangles, List<int[]> sides) {
    static Subdivision of(Shape shape, int n) {
        if (shape.dimension() == 1) {
            return new Subdivision(
                    IntStream.rangeClosed(0, n)
                            .mapToObj(i -> shape.at(2.0 * i / n - 1))
                            .toList(),
                    new int[0],
                    List.of(IntStream.rangeClosed(0, n).toArray()));
        }
        boolean quad = shape.cornerCount() == 4;
        List<ShapeValues> vertices = new ArrayList<>();
        int[][] index = new int[n + 1][n + 1];
        for (int j = 0; j <= n; j++) {
            for (int i = 0; i <= (quad ? n : n - j); i++) {
                index[i][j] = vertices.size();
                vertices.add(
                        quad ? shape.at(2.0 * i / n - 1, 2.0 * j / n - 1) : shape.at((double) i / n, (double) j / n));
            }
        }
        IntStream.Builder triangles = IntStream.builder();
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < (quad ? n : n - j); i++) {
                triangles.add(index[i][j]).add(index[i + 1][j]).add(index[i][j + 1]);
                if (quad || i + j < n - 1) {
                    triangles.add(index[i + 1][j]).add(index[i + 1][j + 1]).add(index[i][j + 1]);
                }
            }
        }
        List<IntUnaryOperator> sides = quad
                ? List.of(k -> index[k][0], k -> index[n][k], k -> index[n - k][n], k -> index[0][n - k])
                : List.of(k -> index[k][0], k -> index[n - k][k], k -> index[0][n - k]);
        return new Subdivision(
                vertices,
                triangles.build().toArray(),
                sides.stream()
                        .map(side -> IntStream.rangeClosed(0, n).map(side).toArray())
                        .toList());
    }
}
