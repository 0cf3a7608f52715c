package org.isopar.model;

import java.util.List;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A mass on each point that it is on. In axisymmetry it is the total around the circle.
 *
 * @param inertiaX the moment of inertia about the x axis through the point
 */
public record PointMass(
        String name,
        List<String> on,
        @Measures(Quantity.MASS) Expression mass,
        @Measures(Quantity.ROTARY_INERTIA) @Nullable Expression inertiaX,
        @Measures(Quantity.ROTARY_INERTIA) @Nullable Expression inertiaY,
        @Measures(Quantity.ROTARY_INERTIA) @Nullable Expression inertiaZ)
        implements Assignment {
    @Override
    public String title() {
        return Named.title("Mass", name);
    }
}
