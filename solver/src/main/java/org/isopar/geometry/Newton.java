package org.isopar.geometry;

import java.util.Arrays;
import java.util.List;

/**
 * Solves equations that may be too few or repeat one another, by the smallest change to the unknowns. Each step is a
 * damped least-squares problem (Levenberg and Marquardt), solved by conjugate gradients, which need no more than the
 * sparse rows and, started from zero, never leave their span.
 */
final class Newton {
    private static final int MOST_STEPS = 25;
    private static final double LEAST_DAMPING = 1e-11;

    private final List<Equation> equations;
    private final double[] mobility;
    private final double tolerance;
    private final double difference;
    private final Effort effort;

    /**
     * @param mobility how readily each unknown moves; zero holds it
     * @param difference the step for derivatives
     */
    Newton(List<Equation> equations, double[] mobility, double tolerance, double difference, Effort effort) {
        this.effort = effort;
        this.equations = equations;
        this.mobility = mobility;
        this.tolerance = tolerance;
        this.difference = difference;
    }

    double[] residuals(double[] values) {
        return equations.stream().mapToDouble(equation -> equation.at(values)).toArray();
    }

    /** Changes the values in place until the residuals are as wanted, and returns whether it got there. */
    boolean solve(double[] values, double[] wanted) {
        double[] misfit = misfit(values, wanted);
        double damping = LEAST_DAMPING;
        // Going on far below the tolerance is what lets round answers be recognised as round.
        for (int step = 0;
                step < MOST_STEPS && largest(misfit) > 1e-4 * tolerance && damping < 10 && !effort.isSpent();
                step++) {
            double[] change = leastSquares(rows(values), misfit, damping);
            double[] trial = values.clone();
            Arrays.setAll(trial, i -> values[i] + mobility[i] * change[i]);
            double[] after = misfit(trial, wanted);
            double gain = dot(after, after) / dot(misfit, misfit);
            if (gain < 1) {
                System.arraycopy(trial, 0, values, 0, values.length);
                misfit = after;
                damping = Math.max(LEAST_DAMPING, damping / 100);
                if (gain > 0.99) {
                    break;
                }
            } else {
                damping *= 1000;
            }
        }
        return largest(misfit) <= tolerance;
    }

    /** The derivatives of each equation by its own unknowns, scaled by their mobility. */
    double[][] rows(double[] values) {
        double[][] rows = new double[equations.size()][];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = equations.get(row).gradient(values, difference);
            effort.spend(20L * rows[row].length * equations.get(row).cost());
            for (int i = 0; i < rows[row].length; i++) {
                rows[row][i] *= mobility[equations.get(row).unknowns()[i]];
            }
        }
        return rows;
    }

    private double[] misfit(double[] values, double[] wanted) {
        double[] misfit = new double[wanted.length];
        Arrays.setAll(misfit, row -> wanted[row] - equations.get(row).at(values));
        return misfit;
    }

    private double[] leastSquares(double[][] rows, double[] misfit, double damping) {
        double[] change = new double[mobility.length];
        double[] left = misfit.clone();
        double[] slope = timesTransposed(rows, left);
        double[] direction = slope.clone();
        double steepness = dot(slope, slope);
        double enough = 1e-22 * steepness;
        for (int step = 0; step < 4 * rows.length + 20 && steepness > enough; step++) {
            effort.spend(rows.length + mobility.length / 8);
            double[] effect = times(rows, direction);
            double length = steepness / (dot(effect, effect) + damping * dot(direction, direction));
            addScaled(change, length, direction);
            addScaled(left, -length, effect);
            slope = timesTransposed(rows, left);
            addScaled(slope, -damping, change);
            double next = dot(slope, slope);
            addScaled(slope, next / steepness, direction);
            direction = slope;
            steepness = next;
        }
        return change;
    }

    private double[] times(double[][] rows, double[] vector) {
        double[] product = new double[rows.length];
        for (int row = 0; row < rows.length; row++) {
            int[] columns = equations.get(row).unknowns();
            for (int i = 0; i < columns.length; i++) {
                product[row] += rows[row][i] * vector[columns[i]];
            }
        }
        return product;
    }

    private double[] timesTransposed(double[][] rows, double[] vector) {
        double[] product = new double[mobility.length];
        for (int row = 0; row < rows.length; row++) {
            int[] columns = equations.get(row).unknowns();
            for (int i = 0; i < columns.length; i++) {
                product[columns[i]] += rows[row][i] * vector[row];
            }
        }
        return product;
    }

    private static void addScaled(double[] sum, double factor, double[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static double largest(double[] vector) {
        double largest = 0;
        for (double each : vector) {
            largest = Math.max(largest, Math.abs(each));
        }
        return largest;
    }
}
