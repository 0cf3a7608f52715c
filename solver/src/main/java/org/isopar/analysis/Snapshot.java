package org.isopar.analysis;

import java.util.Map;
import org.isopar.assembly.Applied;
import org.isopar.assembly.Regime;
import org.isopar.units.Quantity;

/**
 * One state of a structure: a load case, an increment, a moment or a mode. The arrays run over all freedoms, as {@link
 * Dof#of} lays them out, and belong to the snapshot.
 *
 * @param name of the load case, or a remark such as "limit point"; may be empty
 * @param value of its measure
 * @param reactions the forces that the supports exert
 * @param extras further arrays that a procedure has, such as velocities, by name
 */
public record Snapshot(
        String name,
        Measure measure,
        double value,
        double[] displacements,
        double[] reactions,
        Applied applied,
        Regime regime,
        Map<String, double[]> extras) {
    /** What tells the frames of a step apart. */
    public enum Measure {
        CASE("Case", Quantity.NUMBER, false),
        LOAD_FACTOR("Load factor", Quantity.NUMBER, false),
        BUCKLING_FACTOR("Buckling factor", Quantity.NUMBER, true),
        TIME("Time", Quantity.TIME, false),
        NATURAL_FREQUENCY("Frequency", Quantity.FREQUENCY, true),
        FORCING_FREQUENCY("Frequency", Quantity.FREQUENCY, false),
        /** No result: the way in which a model that was refused can move. */
        MECHANISM("Mechanism", Quantity.NUMBER, true);

        private final String label;
        private final Quantity quantity;
        private final boolean isMode;

        Measure(String label, Quantity quantity, boolean isMode) {
            this.label = label;
            this.quantity = quantity;
            this.isMode = isMode;
        }

        public String label() {
            return label;
        }

        public Quantity quantity() {
            return quantity;
        }

        /** Whether the frames are shapes of arbitrary size. */
        public boolean isMode() {
            return isMode;
        }
    }

    /** A state of a linear structure. */
    public Snapshot(
            String name, Measure measure, double value, double[] displacements, double[] reactions, Applied applied) {
        this(name, measure, value, displacements, reactions, applied, Regime.LINEAR, Map.of());
    }
}
