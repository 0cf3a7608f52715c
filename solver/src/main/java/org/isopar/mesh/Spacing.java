package org.isopar.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** Where the nodes of an edge lie, as rising fractions of its length from zero to one. */
final class Spacing {
    /** The size is sampled at least this often along an edge. */
    static final int PIECES = 64;

    /** Pairs of a fraction of the edge and the number of cells that fit before it. */
    private final List<double[]> running = new ArrayList<>();

    private final DoubleUnaryOperator size;
    private final double length;

    /** Integrates one over the size along an edge, in shorter steps where the size changes fast. */
    Spacing(double length, DoubleUnaryOperator sizeAtFraction) {
        this.length = length;
        size = sizeAtFraction;
        running.add(new double[] {0, 0});
        double previous = size.applyAsDouble(0);
        for (int i = 1; i <= PIECES; i++) {
            double next = size.applyAsDouble((double) i / PIECES);
            integrate((i - 1.0) / PIECES, (double) i / PIECES, previous, next, 0);
            previous = next;
        }
    }

    private void integrate(double from, double to, double sizeFrom, double sizeTo, int depth) {
        double middle = (from + to) / 2;
        double sizeMiddle = size.applyAsDouble(middle);
        double cells = (to - from) * length * (1 / sizeFrom + 4 / sizeMiddle + 1 / sizeTo) / 6;
        double change = Math.max(Math.abs(sizeFrom - sizeMiddle), Math.abs(sizeTo - sizeMiddle));
        if (depth < 30 && cells > 0.25 && change > 0.03 * sizeMiddle) {
            integrate(from, middle, sizeFrom, sizeMiddle, depth + 1);
            integrate(middle, to, sizeMiddle, sizeTo, depth + 1);
        } else {
            running.add(new double[] {to, cells() + cells});
        }
    }

    /** How many cells of the wanted size fit. */
    double cells() {
        return running.get(running.size() - 1)[1];
    }

    /** So many cells, with lengths in proportion to the wanted size. */
    double[] fractions(int count) {
        double[] fractions = new double[count + 1];
        int step = 1;
        for (int i = 1; i < count; i++) {
            double wanted = cells() * i / count;
            while (running.get(step)[1] < wanted) {
                step++;
            }
            double[] before = running.get(step - 1);
            double[] after = running.get(step);
            fractions[i] = before[0] + (after[0] - before[0]) * (wanted - before[1]) / (after[1] - before[1]);
        }
        fractions[count] = 1;
        return fractions;
    }

    /** A geometric progression whose last cell is {@code bias} times its first. */
    static double[] biased(int count, double bias) {
        return proportional(count, cell -> Math.pow(bias, cell / Math.max(1.0, count - 1)));
    }

    /** Cells in the ratio 1:2:3:… */
    static double[] arithmetic(int count) {
        return proportional(count, cell -> cell + 1);
    }

    /** The same nodes, counted from the other end if so asked. */
    static double[] turned(double[] fractions, boolean reversed) {
        double[] turned = new double[fractions.length];
        Arrays.setAll(turned, i -> reversed ? 1 - fractions[fractions.length - 1 - i] : fractions[i]);
        return turned;
    }

    /** With the nodes that cells of an order have between their ends. */
    static double[] subdivided(double[] fractions, int order) {
        double[] fine = new double[(fractions.length - 1) * order + 1];
        for (int i = 0; i < fine.length - 1; i++) {
            fine[i] = fractions[i / order] + (fractions[i / order + 1] - fractions[i / order]) * (i % order) / order;
        }
        fine[fine.length - 1] = 1;
        return fine;
    }

    private static double[] proportional(int count, IntToDoubleFunction lengthOfCell) {
        double[] sums = new double[count + 1];
        for (int cell = 0; cell < count; cell++) {
            sums[cell + 1] = sums[cell] + lengthOfCell.applyAsDouble(cell);
        }
        return Arrays.stream(sums).map(sum -> sum / sums[count]).toArray();
    }
}
