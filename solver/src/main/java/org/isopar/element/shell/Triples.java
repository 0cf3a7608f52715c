package org.isopar.element.shell;

/** Arithmetic on vectors that lie three numbers apiece in flat arrays, so that nothing is allocated. */
final class Triples {
    private Triples() {}

    static double dot(double[] first, int i, double[] second, int j) {
        return first[3 * i] * second[3 * j]
                + first[3 * i + 1] * second[3 * j + 1]
                + first[3 * i + 2] * second[3 * j + 2];
    }

    /** Writes the cross product of vectors i and j as vector k of the same array. */
    static void cross(double[] rows, int i, int j, int k) {
        for (int c = 0; c < 3; c++) {
            int next = (c + 1) % 3;
            int last = (c + 2) % 3;
            rows[3 * k + c] = rows[3 * i + next] * rows[3 * j + last] - rows[3 * i + last] * rows[3 * j + next];
        }
    }

    static void normalise(double[] rows, int i) {
        double length = Math.sqrt(dot(rows, i, rows, i));
        for (int c = 3 * i; c < 3 * i + 3; c++) {
            rows[c] /= length;
        }
    }

    /** Makes three vectors a right-handed unit frame that keeps the direction of the third, and stays near the first. */
    static void squareToThird(double[] rows) {
        normalise(rows, 2);
        cross(rows, 2, 0, 1);
        normalise(rows, 1);
        cross(rows, 1, 2, 0);
    }
}
