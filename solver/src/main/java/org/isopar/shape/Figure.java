package org.isopar.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The outline of a reference cell, whatever nodes it carries. Corners and sides are in the order of {@code .inp} decks. */
@SuppressWarnings("ImmutableEnumChecker") // The arrays never leave the package.
public enum Figure {
    LINE(new double[][] {{-1}, {1}}, new int[][] {{0, 1}}, new int[0][]),
    TRIANGLE(new double[][] {{0, 0}, {1, 0}, {0, 1}}, new int[][] {{0, 1}, {1, 2}, {2, 0}}, new int[0][]),
    QUADRILATERAL(
            new double[][] {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}},
            new int[][] {{0, 1}, {1, 2}, {2, 3}, {3, 0}},
            new int[0][]),
    TETRAHEDRON(
            new double[][] {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
            new int[][] {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}},
            new int[][] {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}}),
    WEDGE(
            new double[][] {{0, 0, -1}, {1, 0, -1}, {0, 1, -1}, {0, 0, 1}, {1, 0, 1}, {0, 1, 1}},
            new int[][] {{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3}, {0, 3}, {1, 4}, {2, 5}},
            new int[][] {{0, 2, 1}, {3, 4, 5}, {0, 1, 4, 3}, {1, 2, 5, 4}, {2, 0, 3, 5}}),
    BRICK(
            new double[][] {
                {-1, -1, -1}, {1, -1, -1}, {1, 1, -1}, {-1, 1, -1}, {-1, -1, 1}, {1, -1, 1}, {1, 1, 1}, {-1, 1, 1}
            },
            new int[][] {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {4, 5}, {5, 6}, {6, 7}, {7, 4}, {0, 4}, {1, 5}, {2, 6}, {3, 7}
            },
            new int[][] {{0, 3, 2, 1}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}});

    final double[][] corners;
    final int[][] edges;
    final int[][] faces;

    Figure(double[][] corners, int[][] edges, int[][] faces) {
        this.corners = corners;
        this.edges = edges;
        this.faces = faces;
    }

    public int dimension() {
        return corners[0].length;
    }

    public int cornerCount() {
        return corners.length;
    }

    /** The centroid, with three coordinates. */
    public double[] centre() {
        return Arrays.copyOf(mean(IntStream.range(0, corners.length).toArray()), 3);
    }

    /** Moves a point outside the figure onto its boundary. */
    public void clamp(double[] point) {
        int simplexAxes = this == TETRAHEDRON ? 3 : this == TRIANGLE || this == WEDGE ? 2 : 0;
        double sum = 0;
        for (int k = 0; k < dimension(); k++) {
            point[k] = k < simplexAxes ? Math.max(0, point[k]) : Math.max(-1, Math.min(1, point[k]));
            sum += k < simplexAxes ? point[k] : 0;
        }
        for (int k = 0; k < simplexAxes && sum > 1; k++) {
            point[k] /= sum;
        }
    }

    /** The corners of each side: edges of a surface, counterclockwise; faces of a solid, with outward normals. */
    int[][] sides() {
        return dimension() == 3 ? faces : dimension() == 2 ? edges : new int[0][];
    }

    /** Corners, then the nodes along each edge, then those inside if they are asked for. */
    double[][] nodes(int order, boolean inner) {
        List<double[]> nodes = new ArrayList<>(List.of(corners));
        for (int[] edge : edges) {
            for (int i = 1; i < order; i++) {
                double[] node = new double[dimension()];
                for (int k = 0; k < node.length; k++) {
                    node[k] = (corners[edge[0]][k] * (order - i) + corners[edge[1]][k] * i) / order;
                }
                nodes.add(node);
            }
        }
        if (inner && this == QUADRILATERAL && order == 3) {
            Arrays.stream(corners).forEach(corner -> nodes.add(new double[] {corner[0] / 3, corner[1] / 3}));
        } else if (inner) {
            Arrays.stream(faces).forEach(face -> nodes.add(mean(face)));
            nodes.add(Arrays.copyOf(centre(), dimension()));
        }
        return nodes.toArray(double[][]::new);
    }

    private double[] mean(int[] someCorners) {
        double[] mean = new double[dimension()];
        Arrays.setAll(
                mean,
                k -> Arrays.stream(someCorners)
                                .mapToDouble(corner -> corners[corner][k])
                                .sum()
                        / someCorners.length);
        return mean;
    }
}
