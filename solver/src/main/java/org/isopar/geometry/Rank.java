package org.isopar.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Counts the independent ones among some equations, by Gaussian elimination on their sparse derivatives. */
final class Rank {
    /** The derivatives are of order one, and differences give them to about eight digits. */
    private static final double NEGLIGIBLE = 1e-6;

    private record Pivot(int column, Map<Integer, Double> row) {}

    private final List<Pivot> pivots = new ArrayList<>();
    private final Map<Integer, Integer> pivotOfColumn = new HashMap<>();

    private Rank() {}

    static int of(List<Equation> equations, double[][] derivatives) {
        Rank rank = new Rank();
        for (int i = 0; i < derivatives.length; i++) {
            Map<Integer, Double> row = new HashMap<>();
            for (int j = 0; j < derivatives[i].length; j++) {
                row.merge(equations.get(i).unknowns()[j], derivatives[i][j], Double::sum);
            }
            rank.add(row);
        }
        return rank.pivots.size();
    }

    private void add(Map<Integer, Double> row) {
        for (OptionalInt next = earliestPivot(row); next.isPresent(); next = earliestPivot(row)) {
            Pivot pivot = pivots.get(next.getAsInt());
            double factor = row.getOrDefault(pivot.column(), 0.0) / pivot.row().getOrDefault(pivot.column(), 1.0);
            pivot.row().forEach((column, value) -> row.merge(column, -factor * value, Double::sum));
            row.remove(pivot.column());
        }
        row.entrySet().stream()
                .max(Comparator.comparingDouble(entry -> Math.abs(entry.getValue())))
                .filter(entry -> Math.abs(entry.getValue()) > NEGLIGIBLE)
                .ifPresent(entry -> {
                    pivotOfColumn.put(entry.getKey(), pivots.size());
                    pivots.add(new Pivot(entry.getKey(), row));
                });
    }

    private OptionalInt earliestPivot(Map<Integer, Double> row) {
        row.values().removeIf(value -> Math.abs(value) < 1e-12);
        return row.keySet().stream()
                .mapToInt(column -> pivotOfColumn.getOrDefault(column, -1))
                .filter(pivot -> pivot >= 0)
                .min();
    }
}
