package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.isopar.linalg.Vec3;
import org.isopar.model.Conduction;
import org.isopar.units.Expression;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/** Reads and writes *CONDUCTIVITY and *SPECIFIC HEAT. */
final class Conductivities {
    private Conductivities() {}

    static boolean hasAxes(Card conductivity) {
        return Line.key(conductivity.parameters().getOrDefault("TYPE", "")).startsWith("ORTHO");
    }

    static Conduction read(@Nullable Card conductivity, @Nullable Card specificHeat, ThermalScale scale) {
        Expression capacity = null;
        if (specificHeat != null) {
            Line line = specificHeat.onlyLine();
            line.requireAtMost(2, "specific heat, temperature");
            capacity = Expression.of(positive(line, 0, "the specific heat"));
        }
        if (conductivity == null) {
            return new Conduction(null, null, null, capacity, List.of());
        }
        int count = conductivity
                        .choice("TYPE", "ISO", "ISOTROPIC", "ORTHO", "ORTHOTROPIC")
                        .startsWith("ISO")
                ? 1
                : 3;
        List<Line> rows = conductivity.lines().isEmpty() ? List.of(conductivity.onlyLine()) : conductivity.lines();
        double[] first = IntStream.range(0, count)
                .mapToDouble(axis -> positive(rows.get(0), axis, "the conductivity"))
                .toArray();
        List<Conduction.Factor> factors = new ArrayList<>();
        for (Line row : rows) {
            row.requireAtMost(count + 1, (count == 1 ? "conductivity" : "three conductivities") + ", temperature");
            double factor = positive(row, 0, "the conductivity") / first[0];
            for (int axis = 1; axis < count; axis++) {
                if (Math.abs(positive(row, axis, "the conductivity") / first[axis] / factor - 1) > 1e-9) {
                    throw row.error(
                            "*CONDUCTIVITY is supported only if all three values vary with temperature in one proportion. Give one row.");
                }
            }
            if (!Double.isFinite(factor)) {
                throw row.error("the conductivity is too large to compute with. Use other units.");
            }
            if (rows.size() > 1) {
                factors.add(new Conduction.Factor(
                        scale.level(row.number(count, "the temperature")), Expression.of(factor)));
            }
        }
        return new Conduction(
                Expression.of(first[0]),
                count == 1 ? null : Expression.of(first[1]),
                count == 1 ? null : Expression.of(first[2]),
                capacity,
                factors);
    }

    static void write(Conduction conduction, Scope scope, DeckText deck) {
        if (conduction.conductivity() != null) {
            Vec3 along = conduction.principal(scope);
            boolean even = along.x() == along.y() && along.x() == along.z();
            deck.keyword(even ? "*CONDUCTIVITY" : "*CONDUCTIVITY, TYPE=ORTHO");
            List<Conduction.Factor> rows = conduction.factors();
            for (int i = 0; i < Math.max(1, rows.size()); i++) {
                Vec3 row =
                        along.times(rows.isEmpty() ? 1 : scope.value(rows.get(i).factor(), Quantity.NUMBER));
                List<Double> fields = new ArrayList<>(even ? List.of(row.x()) : List.of(row.x(), row.y(), row.z()));
                if (!rows.isEmpty()) {
                    fields.add(scope.value(rows.get(i).temperature(), Quantity.TEMPERATURE_LEVEL));
                }
                deck.data(fields.toArray());
            }
        }
        if (conduction.specificHeat() != null) {
            deck.keyword("*SPECIFIC HEAT");
            deck.data(scope.valueOrZero(conduction.specificHeat(), Quantity.SPECIFIC_HEAT));
        }
    }

    private static double positive(Line line, int field, String what) {
        double value = line.number(field, what);
        if (value <= 0) {
            throw line.error(what + " must be positive. Correct it.");
        }
        return value;
    }
}
