package org.isopar.display;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.linalg.Vec3;

/**
 * Triangles and lines to draw. The arrays are shared: read them only.
 *
 * @param positions x, y and z of each vertex
 * @param triangles three vertices each, counterclockwise from the top or outer side
 * @param lines two vertices each
 * @param parts for each vertex, the index of the face or cell that it belongs to
 */
public record Skin(double[] positions, int[] triangles, int[] lines, int[] parts) {
    public static final Skin EMPTY = new Skin(new double[0], new int[0], new int[0], new int[0]);

    public int vertexCount() {
        return parts.length;
    }

    public Vec3 position(int vertex) {
        return Vec3.at(positions, vertex);
    }

    public Stream<Vec3> points() {
        return IntStream.range(0, vertexCount()).mapToObj(this::position);
    }

    /** The corners of each triangle of the parts that pass a test. */
    public List<List<Vec3>> triangles(IntPredicate part) {
        return IntStream.range(0, triangles.length / 3)
                .filter(t -> part.test(parts[triangles[3 * t]]))
                .mapToObj(t -> List.of(
                        position(triangles[3 * t]), position(triangles[3 * t + 1]), position(triangles[3 * t + 2])))
                .toList();
    }

    /** For each vertex, the unit mean of the normals of its triangles. */
    public double[] normals() {
        double[] normals = new double[positions.length];
        for (int t = 0; t < triangles.length; t += 3) {
            Vec3 first = position(triangles[t]);
            Vec3 normal = position(triangles[t + 1])
                    .minus(first)
                    .cross(position(triangles[t + 2]).minus(first));
            for (int corner = t; corner < t + 3; corner++) {
                Vec3.at(normals, triangles[corner]).plus(normal).store(normals, triangles[corner]);
            }
        }
        for (int vertex = 0; vertex < vertexCount(); vertex++) {
            Vec3 sum = Vec3.at(normals, vertex);
            (sum.length() > 0 ? sum.unit() : Vec3.Z).store(normals, vertex);
        }
        return normals;
    }
}
