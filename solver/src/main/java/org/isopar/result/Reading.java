package org.isopar.result;

import org.isopar.linalg.Vec3;
import org.isopar.model.Probe;
import org.jspecify.annotations.Nullable;

/**
 * What a probe read.
 *
 * @param unit empty if the value has none
 * @param position where it was read; null for a sum
 */
public record Reading(
        Probe probe, double value, String unit, @Nullable Vec3 position) {}
