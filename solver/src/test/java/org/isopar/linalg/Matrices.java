package org.isopar.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.isopar.progress.Progress;

/** Seeded matrices for the tests. */
final class Matrices {
    private Matrices() {}

    static SymmetricMatrix pattern(int size, List<int[]> cliques) {
        int[] start = new int[cliques.size() + 1];
        for (int clique = 0; clique < cliques.size(); clique++) {
            start[clique + 1] = start[clique] + cliques.get(clique).length;
        }
        return SymmetricMatrix.coupling(
                size, start, cliques.stream().flatMapToInt(IntStream::of).toArray());
    }

    /** Springs of random stiffness join all the members of each clique, and one more holds each equation. */
    static SymmetricMatrix springs(int size, List<int[]> cliques, double ground) {
        SymmetricMatrix matrix = pattern(size, cliques);
        Random random = new Random(size);
        for (int[] clique : cliques) {
            int count = clique.length;
            double[] block = new double[count * count];
            for (int i = 0; i < count; i++) {
                for (int j = 0; j < i; j++) {
                    double stiffness = 0.1 + random.nextDouble();
                    block[i * count + i] += stiffness;
                    block[j * count + j] += stiffness;
                    block[i * count + j] -= stiffness;
                    block[j * count + i] -= stiffness;
                }
            }
            matrix.add(clique, count, block, 0);
        }
        shift(matrix, ground);
        return matrix;
    }

    static void shift(SymmetricMatrix matrix, double amount) {
        for (int i = 0; i < matrix.size(); i++) {
            matrix.values()[matrix.position(i, i)] += amount;
        }
    }

    /** Positive definite, on a grid of so many nodes each way: quadrilaterals if one layer deep, otherwise bricks. */
    static SymmetricMatrix grid(int side, int layers, int freedoms) {
        return springs(side * side * layers * freedoms, cells(side, layers, freedoms), 0.1);
    }

    static List<int[]> cells(int side, int layers, int freedoms) {
        List<int[]> cells = new ArrayList<>();
        int corners = layers == 1 ? 4 : 8;
        for (int z = 0; z < Math.max(1, layers - 1); z++) {
            for (int y = 0; y < side - 1; y++) {
                for (int x = 0; x < side - 1; x++) {
                    int[] cell = new int[corners * freedoms];
                    for (int k = 0; k < cell.length; k++) {
                        int corner = k / freedoms;
                        int node = ((z + corner / 4) * side + y + corner / 2 % 2) * side + x + corner % 2;
                        cell[k] = node * freedoms + k % freedoms;
                    }
                    cells.add(cell);
                }
            }
        }
        return cells;
    }

    /** Positive definite, with a pattern that may be anything from scattered islands to nearly full. */
    static SymmetricMatrix random(int size, long seed) {
        Random random = new Random(seed);
        List<int[]> cliques = new ArrayList<>();
        int largest = 2 + random.nextInt(6);
        for (int left = random.nextInt(2 * size); left > 0; left--) {
            cliques.add(random.ints(1 + random.nextInt(largest), -1, size).toArray());
        }
        return springs(size, cliques, 0.1);
    }

    static SymmetricMatrix full(double[]... rows) {
        int[] all = IntStream.range(0, rows.length).toArray();
        SymmetricMatrix matrix = pattern(rows.length, List.of(all));
        matrix.add(all, all.length, new DMatrixRMaj(rows).data, 0);
        return matrix;
    }

    static DMatrixRMaj dense(SymmetricMatrix matrix) {
        DMatrixRMaj dense = new DMatrixRMaj(matrix.size(), matrix.size());
        for (int column = 0; column < matrix.size(); column++) {
            for (int at = matrix.columnStart()[column]; at < matrix.columnStart()[column + 1]; at++) {
                dense.set(matrix.rowIndex()[at], column, matrix.values()[at]);
                dense.set(column, matrix.rowIndex()[at], matrix.values()[at]);
            }
        }
        return dense;
    }

    static double[] load(int size) {
        return new Random(7).doubles(size, -1, 2).toArray();
    }

    static Ldlt factor(SymmetricMatrix matrix) {
        return Ldlt.factor(SymbolicFactor.of(matrix, Progress.NONE), matrix, 1, Progress.NONE);
    }

    static double[] solved(Ldlt factor, double[] load) {
        double[] solution = load.clone();
        factor.solve(solution);
        return solution;
    }
}
