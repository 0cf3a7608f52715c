package org.isopar.result;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.isopar.element.ShellRecords;
import org.isopar.element.StrainMatrix;
import org.isopar.mesh.Mesh;
import org.isopar.shape.Figure;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;
import org.isopar.shape.ShapeValues;

/**
 * The transverse shear from equilibrium: Q₁ = M₁₁,₁ + M₁₂,₂ and Q₂ = M₁₂,₁ + M₂₂,₂.
 *
 * <p>A cell's own shear is good if it is a parallelogram. Otherwise, in a thin shell, it swings from cell to cell by more
 * than its own size; and DKT has none. At the points of such cells a quadratic is fitted to the moments of the cells
 * around, in the manner of patch recovery, and its slope is taken. A patch stops at folds and changes of section.
 */
final class MomentGradient {
    /** A sample is a position, and the nine global components of the moment there. */
    private static final int SAMPLE = 12;

    /** A patch grows ring by ring until it has three samples for each term of the fit. */
    private static final int ENOUGH = 3 * QuadraticFit.TERMS;

    /** A quadrilateral counts as a parallelogram while its diagonals' middles are this near, for its size. */
    private static final double REGULAR = 1e-4;

    private final Mesh mesh;
    private final ResultPoints points;
    private final double[] directions;
    private final double[] normals;
    private final Map<Shape, ShapeValues[]> places = new EnumMap<>(Shape.class);
    private final BitSet fitted = new BitSet();
    private final int[] firstSample;
    private final double[] samples;
    private final double[] axes = new double[6];
    private final double[] sample = new double[SAMPLE];
    private final double[] moment = new double[3];

    /** Takes direction 1 and the normal at each point; none if the model has no shells. */
    MomentGradient(Mesh mesh, ResultPoints points, double[] directions, double[] normals) {
        this.mesh = mesh;
        this.points = points;
        this.directions = directions;
        this.normals = normals;
        firstSample = new int[mesh.cellCount() + 1];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Shape shape = mesh.shape(cell);
            boolean shell = normals.length > 0 && shape.dimension() == 2;
            firstSample[cell + 1] = firstSample[cell] + (shell ? places(shape).length : 0);
            boolean irregular = shell && !isParallelogram(cell);
            for (int a = 0; irregular && a < shape.nodeCount(); a++) {
                fitted.set(point(cell, a));
            }
        }
        samples = new double[fitted.isEmpty() ? 0 : SAMPLE * firstSample[mesh.cellCount()]];
    }

    /** Samples the moments of a shell cell. */
    void add(int cell, ShellRecords records) {
        ShapeValues[] within = places(mesh.shape(cell));
        for (int a = 0; samples.length > 0 && a < mesh.shape(cell).nodeCount(); a++) {
            setAxes(point(cell, a));
            System.arraycopy(mesh.coordinates(), 3 * mesh.node(cell, a), sample, 0, 3);
            System.arraycopy(records.values, a * records.width + ShellRecords.MOMENTS, moment, 0, 3);
            for (int i = 0; i < 3; i++) {
                for (int j = 0; j < 3; j++) {
                    sample[3 + 3 * i + j] = moment[0] * axes[i] * axes[j]
                            + moment[1] * axes[3 + i] * axes[3 + j]
                            + moment[2] * (axes[i] * axes[3 + j] + axes[3 + i] * axes[j]);
                }
            }
            for (int p = 0; p < within.length; p++) {
                StrainMatrix.addScaled(within[p].values()[a], sample, samples, SAMPLE * (firstSample[cell] + p));
            }
        }
    }

    /** Replaces the shears that need it. Where the cells are too few to give a slope, their own shears stay. */
    void writeShears(double[] values, int width) {
        int[][] cellsAt = cellsAtPoints();
        int[] visitor = new int[mesh.cellCount()];
        int[] patch = new int[mesh.cellCount()];
        QuadraticFit fit = new QuadraticFit(3);
        for (int point = fitted.nextSetBit(0); point >= 0; point = fitted.nextSetBit(point + 1)) {
            setAxes(point);
            fit.clear();
            int size = 0;
            for (int cell : cellsAt[point]) {
                if (visitor[cell] != point + 1) {
                    visitor[cell] = point + 1;
                    patch[size++] = cell;
                }
            }
            for (int done = 0; done < size && fit.count() < ENOUGH; ) {
                for (int ring = size; done < ring; done++) {
                    addTo(fit, patch[done], points.node(point));
                    size = addNeighbours(patch[done], cellsAt, visitor, patch, size);
                }
            }
            if (!isChain(patch, size, cellsAt) && fit.solve()) {
                values[point * width + ShellRecords.SHEARS] = fit.slope(0, 0) + fit.slope(2, 1);
                values[point * width + ShellRecords.SHEARS + 1] = fit.slope(2, 0) + fit.slope(1, 1);
            }
        }
    }

    /** Whether a patch is a single row of linear cells. That says nothing of the slope across it, even where it bends. */
    private boolean isChain(int[] patch, int size, int[][] cellsAt) {
        for (int i = 0; i < size; i++) {
            Shape shape = mesh.shape(patch[i]);
            for (int a = 0; a < shape.sideCount(); a++) {
                if (shape.order() > 1 || cellsAt[point(patch[i], a)].length > 2) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Appends to a patch the cells that touch one of its own, and returns its new size. */
    private int addNeighbours(int cell, int[][] cellsAt, int[] visitor, int[] patch, int size) {
        int grown = size;
        for (int a = 0; a < mesh.shape(cell).sideCount(); a++) {
            for (int other : cellsAt[point(cell, a)]) {
                if (visitor[other] != visitor[cell]) {
                    visitor[other] = visitor[cell];
                    patch[grown++] = other;
                }
            }
        }
        return grown;
    }

    private void addTo(QuadraticFit fit, int cell, int origin) {
        for (int at = SAMPLE * firstSample[cell]; at < SAMPLE * firstSample[cell + 1]; at += SAMPLE) {
            double first = 0;
            double second = 0;
            Arrays.fill(moment, 0);
            for (int i = 0; i < 3; i++) {
                double reach = samples[at + i] - mesh.coordinates()[3 * origin + i];
                first += reach * axes[i];
                second += reach * axes[3 + i];
                for (int j = 0; j < 3; j++) {
                    double global = samples[at + 3 + 3 * i + j];
                    moment[0] += axes[i] * global * axes[j];
                    moment[1] += axes[3 + i] * global * axes[3 + j];
                    moment[2] += axes[i] * global * axes[3 + j];
                }
            }
            fit.add(first, second, moment);
        }
    }

    private int[][] cellsAtPoints() {
        int[] counts = new int[points.count()];
        IntStream.range(0, mesh.slotCount()).forEach(slot -> counts[points.ofSlot(slot)]++);
        int[][] cells = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int a = 0; a < mesh.shape(cell).nodeCount(); a++) {
                int point = point(cell, a);
                counts[point]--;
                cells[point][counts[point]] = cell;
            }
        }
        return cells;
    }

    /** Where a cell's moments are best: the centre of a linear one, and the 2 x 2 Gauss points of another. */
    private ShapeValues[] places(Shape shape) {
        return places.computeIfAbsent(
                shape,
                key -> key.order() > 1 && key.figure() == Figure.QUADRILATERAL
                        ? Quadrature.gauss(2, 2).tabulate(key)
                        : new ShapeValues[] {key.at(key.figure().centre())});
    }

    private boolean isParallelogram(int cell) {
        if (mesh.shape(cell).figure() != Figure.QUADRILATERAL) {
            return false;
        }
        double[] xyz = mesh.coordinates();
        double gap = 0;
        double size = 0;
        for (int i = 0; i < 3; i++) {
            double side = xyz[3 * mesh.node(cell, 1) + i] - xyz[3 * mesh.node(cell, 0) + i];
            double opposite = xyz[3 * mesh.node(cell, 2) + i] - xyz[3 * mesh.node(cell, 3) + i];
            double diagonal = xyz[3 * mesh.node(cell, 2) + i] - xyz[3 * mesh.node(cell, 0) + i];
            gap += (side - opposite) * (side - opposite) / 4;
            size += diagonal * diagonal;
        }
        return gap <= REGULAR * REGULAR * size;
    }

    private int point(int cell, int node) {
        return points.ofSlot(mesh.slot(cell, node));
    }

    private void setAxes(int point) {
        System.arraycopy(directions, 3 * point, axes, 0, 3);
        for (int i = 0; i < 3; i++) {
            axes[3 + i] = normals[3 * point + (i + 1) % 3] * axes[(i + 2) % 3]
                    - normals[3 * point + (i + 2) % 3] * axes[(i + 1) % 3];
        }
    }
}
