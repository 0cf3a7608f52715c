package org.isopar.model;

import java.util.List;
import org.isopar.mesh.Diagonals;
import org.isopar.mesh.Method;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.jspecify.annotations.Nullable;

/** A local wish about the mesh. */
public sealed interface MeshControl extends Assignment {
    /** A smaller size at a point, along a curve or over a face. */
    record LocalSize(
            String name,
            List<String> on,
            @Measures(Quantity.LENGTH) Expression size) implements MeshControl {}

    /**
     * An exact number of elements along each curve.
     *
     * @param bias the length of the last over that of the first
     */
    record Divisions(
            String name,
            List<String> on,
            @Measures(Quantity.NUMBER) Expression count,
            @Measures(Quantity.NUMBER) @Nullable Expression bias)
            implements MeshControl {}

    /**
     * Another method for some faces.
     *
     * @param distorted element lengths 1:2:3:… along each side and reversed along the opposite one (Ko, Lee, Bathe 2017)
     */
    record Fill(
            String name,
            List<String> on,
            Method method,
            @Nullable Diagonals diagonals,
            boolean distorted) implements MeshControl {}
}
