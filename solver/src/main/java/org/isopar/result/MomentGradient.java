package org.isopar.result;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.isopar.assembly.Structure;
import org.isopar.element.ShellRecords;
import org.isopar.element.StrainMatrix;
import org.isopar.mesh.Mesh;
import org.isopar.shape.Shape;

/**
 * The transverse shear of three-node triangles, from equilibrium: Q₁ = M₁₁,₁ + M₁₂,₂ and Q₂ = M₁₂,₁ + M₂₂,₂.
 *
 * <p>DKT has no shear strain, and that of MITC3+ swings from cell to cell in a thin shell. The slope of the moments
 * within one cell is no better. So at each point a plane is fitted, by least squares, to the moments at the centres of
 * the two rings of cells around it, in the manner of patch recovery. A patch stops at folds and changes of section.
 */
final class MomentGradient {
    /** Each cell's centre, and the nine global components of its moment there. */
    private static final int SAMPLE = 12;

    private final Mesh mesh;
    private final ResultPoints points;
    private final double[] directions;
    private final double[] normals;
    private final double[] samples;

    /** The corners at each point as a linked list. Corner a of a cell is 3 cell + a + 1, and 0 ends the list. */
    private final int[] newest;

    private final int[] older;
    private final int[] visitor;
    private final double[] axes = new double[6];

    /** The sums over a patch of each of 1, x₁ and x₂ times each of 1, x₁, x₂, M₁₁, M₂₂ and M₁₂. */
    private final double[][] sums = new double[3][6];

    private final double[] row = new double[6];

    /** Takes direction 1 and the normal at each point. */
    MomentGradient(Structure structure, ResultPoints points, double[] directions, double[] normals) {
        this.mesh = structure.mesh();
        this.points = points;
        this.directions = directions;
        this.normals = normals;
        boolean any = normals.length > 0
                && IntStream.range(0, mesh.cellCount()).anyMatch(cell -> mesh.shape(cell) == Shape.TRI3);
        int cells = any ? mesh.cellCount() : 0;
        samples = new double[SAMPLE * cells];
        newest = new int[any ? points.count() : 0];
        older = new int[3 * cells + 1];
        visitor = new int[cells];
    }

    void add(int cell, ShellRecords records) {
        for (int a = 0; a < 3 && mesh.shape(cell) == Shape.TRI3; a++) {
            int point = points.ofSlot(mesh.slot(cell, a));
            older[3 * cell + a + 1] = newest[point];
            newest[point] = 3 * cell + a + 1;
            setAxes(point);
            int at = a * records.width + ShellRecords.MOMENTS;
            for (int i = 0; i < 3; i++) {
                samples[SAMPLE * cell + i] += mesh.coordinates()[3 * mesh.node(cell, a) + i] / 3;
                for (int j = 0; j < 3; j++) {
                    samples[SAMPLE * cell + 3 + 3 * i + j] += (records.values[at] * axes[i] * axes[j]
                                    + records.values[at + 1] * axes[3 + i] * axes[3 + j]
                                    + records.values[at + 2] * (axes[i] * axes[3 + j] + axes[3 + i] * axes[j]))
                            / 3;
                }
            }
        }
    }

    /** Replaces the shears at the points of triangles. Where too few cells span a plane, their own shears stay. */
    void writeShears(double[] values, int width) {
        for (int point = 0; point < newest.length; point++) {
            if (newest[point] == 0) {
                continue;
            }
            sumPatch(point);
            double first = covariance(1, 1);
            double second = covariance(2, 2);
            double mixed = covariance(1, 2);
            double determinant = first * second - mixed * mixed;
            for (int i = 0; i < 2 && determinant > 1e-9 * (first + second) * (first + second); i++) {
                int byFirst = i == 0 ? 3 : 5;
                int bySecond = i == 0 ? 5 : 4;
                values[point * width + ShellRecords.SHEARS + i] = (second * covariance(1, byFirst)
                                - mixed * covariance(2, byFirst)
                                + first * covariance(2, bySecond)
                                - mixed * covariance(1, bySecond))
                        / determinant;
            }
        }
    }

    private void sumPatch(int point) {
        setAxes(point);
        for (double[] sum : sums) {
            Arrays.fill(sum, 0);
        }
        for (int corner = newest[point]; corner > 0; corner = older[corner]) {
            for (int a = 0; a < 3; a++) {
                int neighbour = points.ofSlot(mesh.slot((corner - 1) / 3, a));
                for (int other = newest[neighbour]; other > 0; other = older[other]) {
                    int cell = (other - 1) / 3;
                    if (visitor[cell] != point + 1) {
                        visitor[cell] = point + 1;
                        sumCell(cell, points.node(point));
                    }
                }
            }
        }
    }

    private void sumCell(int cell, int origin) {
        Arrays.fill(row, 0);
        row[0] = 1;
        for (int i = 0; i < 3; i++) {
            double reach = samples[SAMPLE * cell + i] - mesh.coordinates()[3 * origin + i];
            row[1] += reach * axes[i];
            row[2] += reach * axes[3 + i];
            for (int j = 0; j < 3; j++) {
                double moment = samples[SAMPLE * cell + 3 + 3 * i + j];
                row[3] += axes[i] * moment * axes[j];
                row[4] += axes[3 + i] * moment * axes[3 + j];
                row[5] += axes[i] * moment * axes[3 + j];
            }
        }
        for (int i = 0; i < 3; i++) {
            StrainMatrix.addScaled(row[i], row, sums[i], 0);
        }
    }

    private double covariance(int i, int j) {
        return sums[i][j] - sums[0][i] * sums[0][j] / sums[0][0];
    }

    private void setAxes(int point) {
        System.arraycopy(directions, 3 * point, axes, 0, 3);
        for (int i = 0; i < 3; i++) {
            axes[3 + i] = normals[3 * point + (i + 1) % 3] * axes[(i + 2) % 3]
                    - normals[3 * point + (i + 2) % 3] * axes[(i + 1) % 3];
        }
    }
}
