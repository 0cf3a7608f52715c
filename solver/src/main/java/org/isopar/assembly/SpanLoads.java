package org.isopar.assembly;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.isopar.element.StrainMatrix;

/** For each line cell, the nodal forces that stand for the loads between its nodes. Its end forces need them again. */
public final class SpanLoads {
    private static final double[] NONE = {};

    private final Map<Integer, double[]> ofCell = new HashMap<>();

    /** Six places for each node, or none if the cell has no such load. The array is shared: read it only. */
    public double[] on(int cell) {
        return ofCell.isEmpty() ? NONE : ofCell.getOrDefault(cell, NONE);
    }

    public boolean isEmpty() {
        return ofCell.isEmpty();
    }

    SpanLoads plus(double factor, SpanLoads other) {
        if (other.isEmpty()) {
            return this;
        }
        SpanLoads sum = new SpanLoads();
        ofCell.forEach(sum::add);
        other.ofCell.forEach((cell, nodal) ->
                sum.add(cell, Arrays.stream(nodal).map(value -> factor * value).toArray()));
        return sum;
    }

    void add(int cell, double[] nodal) {
        StrainMatrix.addScaled(1, nodal, ofCell.computeIfAbsent(cell, key -> new double[nodal.length]), 0);
    }
}
