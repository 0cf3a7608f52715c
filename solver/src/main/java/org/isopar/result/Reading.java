package org.isopar.result;

import org.isopar.element.ModelKind;
import org.isopar.linalg.Vec3;
import org.isopar.model.Probe;
import org.jspecify.annotations.Nullable;

/**
 * What a probe read.
 *
 * @param unit empty if the value has none
 * @param position where it was read; null for a sum
 * @param loadCase in which it was read; empty if the model has no cases
 */
public record Reading(
        Probe probe, double value, String unit, @Nullable Vec3 position, String loadCase) {
    /** Where and in which case it was read, in words. */
    public String place(ModelKind kind) {
        return ((position == null ? "" : "at " + kind.describe(position))
                        + (loadCase.isEmpty() ? "" : " in " + loadCase))
                .strip();
    }
}
